// Checks on the length of strings and collections.
import { demand } from "../../support/errors.js";
import { isArray, isMap, isPlain, isSet, isString, type Keyed } from "../../support/values.js";
import type { Check } from "../../type/static.js";
import { ruleType } from "./rule.js";

/** What has a length: in code points, items or entries. */
export type Sized =
  | string
  | readonly unknown[]
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | Readonly<Keyed>;

const isSized = (value: unknown): value is Sized =>
  isString(value) || isArray(value) || isPlain(value) || isSet(value) || isMap(value);

function sizeOf(value: Sized): number {
  if (isArray(value)) return value.length;
  if (!isString(value))
    return isSet(value) || isMap(value) ? value.size : Object.keys(value).length;
  let size = 0;
  for (let i = 0; i < value.length; i += (value.codePointAt(i) as number) > 0xffff ? 2 : 1) size++;
  return size;
}

function sized(name: string, args: number[], least: number, most: number, words: string): never {
  const count = args.length ? (args[0] as number) : 1;
  demand(Number.isSafeInteger(count) && count >= 0, `${name}: expected a whole number, 0 or more`);
  const spec = { least, most, name, args, print: () => (args.length ? `${name}(${count})` : name) };
  return ruleType("length", spec, {
    applies: isSized,
    kinds: "string or collection",
    types: ["string", "array", "Set", "Map", "object"],
    // A code point is one or two units, so most strings need no counting.
    shortcut: (check) => (value, walk) =>
      isString(value) && value.length <= most && value.length >= 2 * least - 1
        ? value
        : check(value, walk),
    holds(value) {
      const size = sizeOf(value);
      return size >= least && size <= most;
    },
    broken: (value) => [
      sizeOf(value) < least ? "too_short" : "too_long",
      `${words} ${count} ${isString(value) ? "character" : "item"}${count === 1 ? "" : "s"}`,
    ],
  });
}

const atLeast = (name: string, args: number[], least: number) =>
  sized(name, args, least, Infinity, "at least");

/**
 * Exactly `count` code points, items or entries.
 * @example string.pipe(length(2))
 */
export const length = (count: number): Check<Sized> =>
  sized("length", [count], count, count, "exactly");

/**
 * At least `count` code points, items or entries.
 * @example string.pipe(minLength(8))
 */
export const minLength = (count: number): Check<Sized> => atLeast("minLength", [count], count);

/**
 * At most `count` code points, items or entries.
 * @example arrayOf(string).pipe(maxLength(10))
 */
export const maxLength = (count: number): Check<Sized> =>
  sized("maxLength", [count], -Infinity, count, "at most");

/** At least one code point, item or entry. */
export const nonEmpty: Check<Sized> = /* @__PURE__ */ atLeast("nonEmpty", [], 1);
