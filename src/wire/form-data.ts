// The flat names of a form or query string, sorted into the structure that a Type expects.
import {
  isArray,
  isFunction,
  isIterable,
  isObject,
  isPlain,
  isString,
  type Keyed,
} from "../variant/values.js";

const emptyRecord = () => Object.create(null) as Keyed;

/** Nothing was entered: white space, or a file input with no file. */
export const isBlank = (value: unknown): boolean =>
  isString(value)
    ? !value.trim()
    : isObject(value) && value.name === "" && value.size === 0 && isFunction(value.arrayBuffer);

function add(record: Keyed, name: string, value: unknown, lists: Set<unknown>): void {
  const earlier = record[name];
  if (lists.has(earlier)) (earlier as unknown[]).push(value);
  else if (name in record) lists.add((record[name] = [earlier, value]));
  else record[name] = value;
}

/** A `URLSearchParams`, `FormData` or `process.env` as an object. A repeated name gives a list. */
export function toRecord(value: unknown): unknown {
  if (!isObject(value) || isArray(value) || isPlain(value)) return value;
  if (!isFunction(value.getAll) || !isIterable(value)) {
    // `process.env` has a prototype of its own, but no class.
    return value.constructor === Object || value.constructor.name === "" ? { ...value } : value;
  }
  const record = emptyRecord();
  const lists = new Set();
  // Both classes that have `getAll` iterate over pairs.
  for (const [name, item] of value as Iterable<[string, unknown]>) add(record, name, item, lists);
  return record;
}

/** `a.b.c` and `a[b][c]` both start with `a`; the rest is a name of the same kind. */
function split(name: string): [head: string, rest: string] {
  const end = name.search(/[.[]/);
  if (end < 1) return [name, ""];
  const rest = name.slice(end);
  return [
    name.slice(0, end),
    rest.startsWith(".") ? rest.slice(1) : rest.replace(/^\[([^\]]*)\]/, "$1"),
  ];
}

/** Gathers the names under each head for which `isHead` holds into one value, and drops the blanks. */
export function regroup(source: Keyed, isHead: (name: string) => boolean, isKey = isHead): Keyed {
  const record = emptyRecord();
  const groups = new Map<string, Keyed>();
  const lists = new Set();
  for (const [given, value] of Object.entries(source)) {
    if (isBlank(value)) continue;
    const name = isKey(given) ? given : given.trim();
    const [head, rest] = isKey(name) ? [name, ""] : split(name);
    if (!isHead(head) && !isKey(head)) add(record, given, value, lists);
    else if (!rest) add(record, head, value, lists);
    else {
      if (!groups.has(head)) groups.set(head, emptyRecord());
      add(groups.get(head) as Keyed, rest, value, lists);
    }
  }
  for (const [head, group] of groups) add(record, head, group, lists);
  return { ...record };
}

const isIndex = (name: string) => /^(0|[1-9]\d{0,8})$/.test(name);

/** A list, the values under indexes in their order, or one value alone. */
export function toList(value: unknown): unknown {
  if (isArray(value) || value === undefined || value === null) return value;
  const names = isPlain(value) ? Object.keys(value) : [];
  // An object lists such keys in rising order.
  return names.length && names.every((name) => isIndex(split(name)[0]))
    ? Object.values(regroup(value as Keyed, isIndex))
    : [value];
}
