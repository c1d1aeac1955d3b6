// Names such as `guests[0].age`, sorted into the structure that a Type expects, one level at a time.
import { unwrap } from "../../engine/inspect.js";
import type { Node } from "../../engine/node.js";
import { memoOf, type Walk } from "../../engine/walk.js";
import { FAIL, tooDeep } from "../../issues/fault.js";
import { isArray, isPlain, type Keyed } from "../../support/values.js";
import { blankToAbsent, gather, isBlank, recordOf, toRecord, type Entry } from "./sources.js";

/** Each level copies the rest of a name, so without a limit a long one would cost its square. */
const MAX_PARTS = 32;

type Parts = readonly [head: string, rest: string];

/** Where a name belongs. An empty `rest` means that the value is that of `head` itself. */
export type Locate = (name: string, value: unknown) => Parts;

/**
 * `a.b.c` and `a[b][c]` both start with `a`; the rest is a name of the same kind.
 * @param marks What ends a head that is not in brackets.
 */
export function split(name: string, marks = /[.[]/): Parts {
  const bracketed = /^\[([^\]]+)\](?=[.[])/.exec(name);
  const end = bracketed ? bracketed[0].length : name.search(marks);
  if (end < 1) return [name, ""];
  // `a[]` is `a`. Brackets stay on where they keep a dot in a key from ending it.
  const rest = name
    .slice(end)
    .replace(/^(\[\])?\.?/, "")
    .replace(/^\[([^\]]*)\]$|^\[([^\].]+)\]/, "$1$2");
  return [bracketed?.[1] ?? name.slice(0, end), rest];
}

/** Locates names among the keys of some structs or variants. Any other name stays as it was given. */
export function among(types: readonly Node[], ...more: string[]): Locate {
  const keys = types.map(unwrap).flatMap((type) => ("keys" in type ? type.keys : []));
  const known = new Set([...keys, ...more]);
  return (given) => {
    const name = known.has(given) ? given : given.trim();
    const parts: Parts = known.has(name) ? [name, ""] : split(name);
    return known.has(parts[0]) ? parts : [given, ""];
  };
}

/** Unlike `every`, `findIndex` stops at the first hole of a sparse list. */
const isEmpty = (value: unknown) =>
  isArray(value) && value.length ? value.findIndex((item) => !isBlank(item)) < 0 : isBlank(value);

/**
 * The value of each head: `undefined` if it was left blank, an object if names go on below it.
 * The options of a union get the identical objects, so that each is checked only once.
 */
function heads(source: Keyed, locate: Locate, walk: Walk): Entry[] | typeof FAIL {
  const entries: Entry[] = [];
  const nested: [string, [given: string, rest: string]][] = [];
  for (const [given, value] of Object.entries(source)) {
    walk.work++;
    const [head, rest] = locate(given, value);
    if (!rest) entries.push([head, blankToAbsent(value)]);
    else if (given.split(/[.[]/, MAX_PARTS + 1).length > MAX_PARTS) return tooDeep(walk, source);
    else nested.push([head, [given, rest]]);
  }
  for (const [head, names] of gather(nested)) {
    const groups = memoOf(walk, source);
    const id = JSON.stringify(names);
    if (!groups.has(id))
      groups.set(id, recordOf(names.map(([given, rest]) => [rest, source[given]])));
    entries.push([
      head,
      names.every(([given]) => isEmpty(source[given])) ? undefined : groups.get(id),
    ]);
  }
  return entries;
}

/** `value` as an object with one key for each head, and none for a blank; or as it is, if it has no names. */
export function regroup(value: unknown, locate: Locate, walk: Walk): unknown {
  const source = toRecord(value);
  if (!isPlain(source)) return source;
  const entries = heads(source, locate, walk);
  return entries === FAIL ? FAIL : recordOf(entries.filter(([, item]) => item !== undefined));
}

const isIndexed = (name: string) => /^(0|[1-9]\d{0,8})$/.test(split(name)[0]);

/**
 * A list, the values under indexes in their order, or one value alone.
 * @param length That of a tuple, in which an index is a position. In any other list, gaps close up.
 */
export function toList(value: unknown, walk: Walk, length = 0): unknown {
  if (isArray(value) || value === undefined || value === null) return value;
  const names = isPlain(value) ? Object.keys(value) : [];
  if (!names.length || !names.every(isIndexed)) return [value];
  const entries = heads(value as Keyed, (name) => split(name), walk);
  if (entries === FAIL) return FAIL;
  // An object lists such keys in rising order.
  const items = recordOf(entries);
  if (!length) return Object.values(items);
  const beyond = Object.keys(items).some((index) => Number(index) >= length);
  // One item too many has the tuple say how long it is.
  return Array.from({ length: beyond ? length + 1 : length }, (_, i) => items[i]);
}
