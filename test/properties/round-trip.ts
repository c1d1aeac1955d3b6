// What is written as JSON comes back equal, or is refused when it is written.
import assert from "node:assert/strict";
import fc from "fast-check";
import { forAllValues, holdsInstance, type Properties } from "./support/check.js";
import { wireSpec, type Spec } from "./support/grammar.js";
import { STEP_LEAVES, type AnyType, type Lib } from "./support/leaves.js";
import { fittingValues } from "./support/model.js";
import { Label, snapshot } from "./support/values.js";

const FORMLESS = new RegExp(`"(${Object.keys(STEP_LEAVES).join("|")}|symbol|regexp|Point)"`);

const inSum = (spec: Spec, frozen: boolean): Spec => [
  "sum",
  [["only", [["member", spec]]]],
  { frozen, positional: false },
  "type",
];

export function roundTrip(t: Lib): Properties {
  /** A value with what `equals` knows only by identity made plain: a Label, and inherited fields. */
  function asData(value): unknown {
    if (value instanceof Label) return { label: value.text };
    if (Array.isArray(value)) return value.map(asData);
    if (value instanceof Set) return new Set([...value].map(asData));
    if (value instanceof Map) return new Map([...value].map(asData) as never);
    if (t.isVariant(value))
      return [Object.getPrototypeOf(value).constructor.name, asData({ ...value })];
    if (typeof value !== "object" || value === null || value instanceof Date) return value;
    const entries = [];
    for (const key in value)
      if (Object.hasOwn(value, key) || !(key in {})) entries.push([key, asData(value[key])]);
    return t.object.is(value) || t.object.is(Object.getPrototypeOf(value))
      ? Object.fromEntries(entries)
      : value;
  }
  const comesBack =
    (write: (type: AnyType, output: unknown) => string, read, mayRefuse = false) =>
    (type: AnyType, value: unknown) => {
      const parsed = t.validate(type, value);
      if (parsed.isFailure()) return;
      let text;
      try {
        text = write(type, parsed.value);
      } catch (error) {
        // A struct that does not strip gives an instance back, which JSON would make plain.
        if (
          (mayRefuse || holdsInstance(t, parsed.value)) &&
          /withJSON|not "this"/.test(String(error))
        )
          return;
        throw error;
      }
      const back = read(type, text);
      assert.ok(
        t.equals(asData(back), asData(parsed.value)),
        `${text} came back as ${snapshot(back)}`,
      );
    };
  const encode = (type: AnyType, output: unknown) => JSON.stringify(t.encode(type, output));
  const decode = (type: AnyType, text: string) => t.json(type).parse(JSON.parse(text));
  const withForm = wireSpec.filter((spec) => !FORMLESS.test(JSON.stringify(spec)));

  return {
    "json reads what encode writes": forAllValues(
      t,
      withForm,
      comesBack(encode, decode),
      fittingValues,
    ),

    "encode refuses what would come back changed": forAllValues(
      t,
      wireSpec,
      comesBack(encode, (type, text) => t.jsonText(type).parse(Buffer.from(text)), true),
    ),

    "fromJSON reads what JSON.stringify writes of a variant": forAllValues(
      t,
      fc.tuple(withForm, fc.boolean()).map(([spec, frozen]) => inSum(spec, frozen)),
      comesBack(
        (_, variant) => JSON.stringify(variant),
        (Sum, text) => Sum.fromJSON(text),
      ),
      fittingValues,
    ),
  };
}
