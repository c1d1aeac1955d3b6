// Immer revokes its drafts when a recipe ends, and does not look for them inside what is frozen.
import { isArray, isMap, isObject, isPlain, isSet, type Keyed } from "../support/values.js";
import { copyContainers } from "../value/copy.js";
import { infoOf } from "../value/variant-info.js";
import { parseField } from "./visit.js";
import type { Runner, Walk } from "./walk.js";

export const DRAFT: unique symbol = /* @__PURE__ */ Symbol.for("immer-state");

/** A recipe builds no more than a few levels around its drafts. */
const MAX_LEVELS = 8;

const holds = (finder: Runner, part: unknown, walk: Walk) => (
  walk.work++,
  isObject(part) && parseField(finder, part, walk)
);

/** The same for each level, but each remembers its own results. */
const finder = (inner?: Runner): Runner => ({
  parse(value, walk) {
    const object = value as Keyed; // No other is passed.
    if (object[DRAFT]) return true;

    if (!inner || object instanceof Date) return false;
    if (object.constructor === Object) {
      for (const key in object) if (holds(inner, object[key], walk)) return true;
      return false;
    }
    if (Object.isFrozen(object)) return false;
    const parts =
      isArray(object) || isPlain(object) || infoOf(object)
        ? Object.values(object)
        : isMap(object) || isSet(object)
          ? [...object]
          : [];
    return parts.some((part) => holds(inner, part, walk));
  },
});

const findsWithin = (levels: number): Runner =>
  finder(levels ? findsWithin(levels - 1) : undefined);

const holdsDraft = /* @__PURE__ */ findsWithin(MAX_LEVELS);

/** `value` for something frozen to hold: itself, or a copy if there is a draft in it. */
export function withoutDrafts(value: unknown, walk: Walk): unknown {
  try {
    return holds(holdsDraft, value, walk) ? copyContainers(value) : value;
  } catch {
    // Nothing has promised that an unchecked value can be read.
    return value;
  }
}

/** A frozen variant must not hold Immer's drafts, so its members are copied if they have any. */
export const draftRemoverFor =
  (frozen: boolean) =>
  (values: unknown[], walk: Walk): unknown[] =>
    frozen && values.some(isObject) ? values.map((value) => withoutDrafts(value, walk)) : values;
