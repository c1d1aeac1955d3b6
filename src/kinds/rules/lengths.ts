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

function sized(name: string, args: number[], bounds: { least?: number; most?: number }): never {
  const { least = 0, most = Infinity } = bounds;
  const [count = 1] = args;
  const words =
    bounds.least === bounds.most ? "exactly" : "most" in bounds ? "at most" : "at least";
  demand(
    args.every((bound) => Number.isSafeInteger(bound) && bound >= 0),
    `${name}: expected a whole number, 0 or more`,
  );
  const spec = { ...bounds, name, args, print: () => (args.length ? `${name}(${count})` : name) };
  return ruleType("length", spec, {
    applies: isSized,
    kinds: "string or collection",
    holds(value) {
      // A code point is one or two units, so most strings need no counting.
      if (isString(value) && value.length <= most && value.length >= 2 * least - 1) return true;
      const size = sizeOf(value);
      return size >= least && size <= most;
    },
    broken: (value) => [
      sizeOf(value) < least ? "too_short" : "too_long",
      `${words} ${count} ${isString(value) ? "character" : "item"}${count === 1 ? "" : "s"}`,
    ],
  });
}

/**
 * Exactly `count` code points, items or entries.
 * @example string.pipe(length(2))
 */
export const length = (count: number): Check<Sized> =>
  sized("length", [count], { least: count, most: count });

/**
 * At least `count` code points, items or entries.
 * @example string.pipe(minLength(8))
 */
export const minLength = (count: number): Check<Sized> =>
  sized("minLength", [count], { least: count });

/**
 * At most `count` code points, items or entries.
 * @example arrayOf(string).pipe(maxLength(10))
 */
export const maxLength = (count: number): Check<Sized> =>
  sized("maxLength", [count], { most: count });

/** At least one code point, item or entry. */
export const nonEmpty: Check<Sized> = /* @__PURE__ */ sized("nonEmpty", [], { least: 1 });
