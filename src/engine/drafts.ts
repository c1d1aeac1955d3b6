// Immer revokes its drafts when a recipe ends, and does not look for them inside what is frozen.
import { isArray, isMap, isObject, isPlain, isSet, type Keyed } from "../support/values.js";
import { copy } from "../value/copy.js";
import { shapeOf } from "../value/shape.js";
import { visit } from "./visit.js";
import type { Runner, Walk } from "./walk.js";

export const DRAFT: unique symbol = /* @__PURE__ */ Symbol.for("immer-state");

/** A recipe builds no more than a few levels around its drafts. */
const MAX_LEVELS = 8;

function partsIn(value: Keyed): unknown[] {
  if (isArray(value) || isPlain(value) || shapeOf(value)) return Object.values(value);
  return isSet(value) || isMap(value) ? [...value.keys(), ...value.values()] : [];
}

const finder = (inner?: Runner): Runner => ({
  parse(value, walk) {
    if (!isObject(value) || Object.isFrozen(value)) return false;
    if (value[DRAFT]) return true;
    const parts = inner ? partsIn(value) : [];
    walk.work += parts.length;
    return parts.some((part) => isObject(part) && visit(inner as Runner, part, walk));
  },
});

const holdsDraft = /* @__PURE__ */ (() =>
  Array<undefined>(MAX_LEVELS).fill(undefined).reduce<Runner>(finder, finder()))();

/** `value` for something frozen to hold: itself, or a copy if there is a draft in it. */
export function settled(value: unknown, walk: Walk): unknown {
  try {
    return isObject(value) && visit(holdsDraft, value, walk) ? copy(value) : value;
  } catch {
    // Nothing has promised that an unchecked value can be read.
    return value;
  }
}
