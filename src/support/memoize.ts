/** Makes `compute` run once for each key, and keeps the result for as long as the key lives. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): typeof compute {
  const results = new WeakMap<Key, Value>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = compute(key)));
    return result;
  };
}

/** Makes `compute` run at the first call, and at no later one unless it threw. */
export function once<Value>(compute: () => Value): () => Value {
  let result: [Value] | undefined;
  return () => (result ??= [compute()])[0];
}
