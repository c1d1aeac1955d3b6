// One value out of the outputs of two sides of an intersection.
import { FAIL, failAt, refuse, refuseBy } from "../../issues/fault.js";
import { ownKeys, readField, writeField } from "../../support/properties.js";
import { isArray, isPlain, isRecord, type Keyed } from "../../support/values.js";
import { equals } from "../../value/equals.js";
import { infoOf } from "../../value/variant-info.js";
import { memoOf, type Walk } from "../walk.js";

/** Whether `view` holds only fields of `instance`, as a struct's copy of it does. */
const isViewOf = (instance: unknown, view: unknown) =>
  isRecord(instance) &&
  isPlain(view) &&
  Object.keys(view).every((key) => equals(readField(instance, key), view[key]));

export function merge(a: unknown, b: unknown, walk: Walk): unknown {
  if (a === b || b === undefined) return a;
  if (a === undefined) return b;
  const lists = isArray(a) && isArray(b) && a.length === b.length;
  if (!lists && !(isPlain(a) && isPlain(b))) {
    if (equals(a, b) || isViewOf(a, b)) return a;
    if (isViewOf(b, a)) return b;
    const expected = "both sides of the intersection to give the same value";
    if (!infoOf(isPlain(a) ? b : isPlain(b) && a)) return refuse(walk, a, expected, "conflict");
    const remedy = "a variant takes no fields; declare them as members";
    return refuseBy(walk, a, expected, "custom", { name: "intersection", args: [] }, remedy);
  }
  // Both are arrays or plain objects by now, and only the end of this function writes the notes.
  const [left, right, notes] = [a as Keyed, b as Keyed, memoOf(walk, merge)];
  const known = notes.get(a) as [unknown, unknown] | undefined;
  if (known?.[0] === b) return known[1];
  const merged = (lists ? [] : {}) as Keyed;
  for (const key of new Set([...ownKeys(left), ...ownKeys(right)])) {
    const part = merge(readField(left, key), readField(right, key), walk);
    if (part === FAIL) return failAt(walk, lists ? Number(key) : String(key));
    writeField(merged, key, part);
  }
  notes.set(a, [b, merged]);
  return merged;
}
