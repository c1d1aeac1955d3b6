// What the properties have in common.
import fc from "fast-check";
import type { Spec } from "./grammar.js";
import type { AnyType, Lib } from "./leaves.js";
import { build, valuesFor } from "./model.js";
import { deepFreeze, Label, snapshot } from "./values.js";

/** Named properties of one copy of the library. Both the tests and `npm run fuzz` run them. */
export type Properties = Record<string, fc.IProperty<unknown[]>>;

export const seeds = fc.noShrink(fc.noBias(fc.nat()));

/** All that a caller can learn from `validate`, as text. */
export function outcome(t: Lib, type: AnyType, value: unknown, options?: object, frozen = true) {
  const result = t.validate(type, value, options);
  return result.isSuccess()
    ? `gives ${Object.is(result.value, value) ? "its input" : snapshot(result.value, frozen)}`
    : exhaustedStack(result.error)
      ? "fails too deep"
      : `fails ${JSON.stringify(result.error)}`;
}

/** Where the stack ends depends on the size of its frames. */
const exhaustedStack = ({ issues }) =>
  issues.some(({ code, path }) => code === "too_deep" && path.length > 200);

/** Whether a struct has given back an instance, or an heir of another object, as it came. */
export function holdsInstance(t: Lib, value: unknown): boolean {
  if (
    typeof value !== "object" ||
    value === null ||
    value instanceof Date ||
    value instanceof Label
  )
    return false;
  const holds = (part: unknown) => holdsInstance(t, part);
  if (value instanceof Set || value instanceof Map) return [...value].some(holds);
  const isData = Array.isArray(value) || t.object.is(value) || t.isVariant(value);
  return !isData || Object.values(value).some(holds);
}

/** Runs `check`, and names the value if it fails. */
export function about(value: unknown, check: () => void): void {
  try {
    check();
  } catch (cause) {
    throw new Error(`on ${snapshot(value, false)}: ${String(cause)}`, { cause });
  }
}

/** Holds `check` for generated Types, on deep-frozen values that fit, nearly fit and do not. */
export const forAllValues = (
  t: Lib,
  specs: fc.Arbitrary<Spec>,
  check: (type: AnyType, value: unknown, spec: Spec) => void,
  choose = valuesFor,
) =>
  fc.property(specs, seeds, (spec, seed) => {
    const model = build(t, spec);
    for (const value of choose(model, seed)) {
      about(value, () => check(model.type, deepFreeze(value), spec));
    }
  });

export const anything = fc.anything({
  maxDepth: 2,
  maxKeys: 3,
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
});
