/** The values under each name, in order. */
export function gather<Value>(entries: Iterable<readonly [string, Value]>): Map<string, Value[]> {
  const lists = new Map<string, Value[]>();
  for (const [name, value] of entries) {
    if (!lists.get(name)?.push(value)) lists.set(name, [value]);
  }
  return lists;
}
