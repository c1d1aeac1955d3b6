import { entryOf } from "../support/memoize.js";
import { ownKeys, readField } from "../support/properties.js";
import {
  isArray,
  isBytes,
  isDate,
  isMap,
  isObject,
  isPlain,
  isSet,
  timeOf,
  type Keyed,
} from "../support/values.js";
import { membersOf, infoOf, type Instance } from "./variant-info.js";

/** Yields each pair of parts, and is told whether they are equal: recursion without the stack. */
type Comparison = Generator<[unknown, unknown], boolean, boolean>;

type Entry = [key: unknown, value: unknown];

type Collection = Map<unknown, unknown> | Set<unknown>;

export const sameValueZero = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

function* compareKeys(a: Keyed, b: Keyed): Comparison {
  for (const key of new Set([...ownKeys(a), ...ownKeys(b)])) {
    if (!(yield [readField(a, key), readField(b, key)])) return false;
  }
  return true;
}

function* compareLists(a: ArrayLike<unknown>, b: ArrayLike<unknown>): Comparison {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) {
    // A hole hints at a sparse array, whose length says nothing of its size.
    if (!(i in a)) return yield* compareKeys(a as never, b as never);
    if (!(yield [a[i], b[i]])) return false;
  }
  return true;
}

/** Alike for equal values, and quick to find: it looks at the primitives of one level. */
function fingerprint(value: unknown): string {
  if (isDate(value)) return String(timeOf(value));
  const parts = infoOf(value)
    ? membersOf(value as Instance)
    : isArray(value)
      ? value.slice(0, 8)
      : Object.values(isPlain(value) ? value : {});
  return parts
    .filter((part) => part !== undefined && !isObject(part))
    .map(String)
    .sort()
    .join();
}

function* compareEntries(a: Collection, b: Collection): Comparison {
  if (a.size !== b.size) return false;
  const unpaired = new Map<unknown, unknown>(b.entries());
  const strays: Entry[] = [];
  for (const [key, value] of a.entries()) {
    if (unpaired.has(key) && (yield [value, unpaired.get(key)])) unpaired.delete(key);
    else strays.push([key, value]);
  }
  // Grouping keeps the search for a key's equal from trying every key.
  const groups = new Map<string, Set<Entry>>();
  const groupOf = ([key]: Entry) => entryOf(groups, fingerprint(key), () => new Set());
  for (const entry of unpaired) groupOf(entry).add(entry);
  search: for (const entry of strays) {
    const group = groupOf(entry);
    for (const other of group) if ((yield [entry, other]) && group.delete(other)) continue search;
    return false;
  }
  return true;
}

function* compare(a: Keyed, b: Keyed): Comparison {
  const info = infoOf(a);
  const other = infoOf(b);
  if (info ?? other) {
    const alike = info?.sum.id === other?.sum.id && info?.name === other?.name;
    return alike && (yield* compareLists(membersOf(a as Instance), membersOf(b as Instance)));
  }
  if (isArray(a)) return isArray(b) && (yield* compareLists(a, b));
  if (isBytes(a)) return isBytes(b) && (yield* compareLists(a, b));
  if (isPlain(a)) return isPlain(b) && (yield* compareKeys(a, b));
  if (isDate(a)) return isDate(b) && sameValueZero(timeOf(a), timeOf(b));
  return ((isMap(a) && isMap(b)) || (isSet(a) && isSet(b))) && (yield* compareEntries(a, b));
}

/**
 * Structural equality, through arrays, plain objects, Dates, Maps, Sets, bytes and variants; anything else
 * is compared by identity. A key that holds `undefined` equals an absent key, as it does in JSON.
 * @example equals({ at: new Date(0) }, { at: new Date(0) }) // true
 */
export const equals = (a: unknown, b: unknown): boolean => equalsBut(a, b);

/** @param isExcused Whether a part of `a` counts as equal to one of `b`, whatever they hold. */
export function equalsBut(
  a: unknown,
  b: unknown,
  isExcused?: (a: Keyed, b: Keyed) => boolean,
): boolean {
  // A pair counts as equal while it is being compared, which is what ends a cycle.
  const verdicts = new Map<unknown, Map<unknown, boolean>>();
  const open: [Comparison, Map<unknown, boolean>, unknown][] = [];
  const begin = (left: unknown, right: unknown): boolean => {
    if (left === right || !isObject(left) || !isObject(right)) return sameValueZero(left, right);
    if (isExcused?.(left, right)) return true;
    const known = entryOf(verdicts, left, () => new Map());
    if (known.has(right)) return known.get(right) === true;
    known.set(right, true);
    open.push([compare(left, right), known, right]);
    return true;
  };
  let verdict = begin(a, b);
  for (let top; (top = open.at(-1));) {
    const step = top[0].next(verdict);
    if (step.done) {
      top[1].set(top[2], (verdict = step.value));
      open.pop();
    } else verdict = begin(...step.value);
  }
  return verdict;
}
