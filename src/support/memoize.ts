interface Table<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value under `key`, which `create` supplies if there is none yet. */
export function entryOf<Key, Value>(
  table: Table<Key, Value>,
  key: Key,
  create: (key: Key) => NoInfer<Value>,
): Value {
  let value = table.get(key);
  if (value === undefined) table.set(key, (value = create(key)));
  return value;
}

/** Makes `compute` run once for each key, and keeps the result for as long as the key lives. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): typeof compute {
  const results = new WeakMap<Key, Value>();
  return (key) => entryOf(results, key, compute);
}

/** Makes `compute` run at the first call, and at no later one unless it threw. */
export function once<Value>(compute: () => Value): () => Value {
  let result: [Value] | undefined;
  return () => (result ??= [compute()])[0];
}
