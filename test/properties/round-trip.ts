// What is written as JSON comes back equal, or is refused when it is written.
import assert from "node:assert/strict";
import fc from "fast-check";
import { forAllValues, type Properties } from "./support/check.js";
import { wireSpec, type Spec } from "./support/grammar.js";
import { STEP_LEAVES, type AnyType, type Lib } from "./support/leaves.js";
import { fittingValues } from "./support/model.js";
import { snapshot } from "./support/values.js";

const FORMLESS = new RegExp(`"(${Object.keys(STEP_LEAVES).join("|")}|symbol|regexp|Point)"`);

const inSum = (spec: Spec, frozen: boolean): Spec => [
  "sum",
  [["only", [["member", spec]]]],
  { frozen, positional: false },
  "type",
];

export function roundTrip(t: Lib): Properties {
  const comesBack =
    (write: (type: AnyType, output: unknown) => string, read, mayRefuse = false) =>
    (type: AnyType, value: unknown) => {
      const parsed = t.validate(type, value);
      if (parsed.isFailure()) return;
      let text;
      try {
        text = write(type, parsed.value);
      } catch (error) {
        if (mayRefuse && /withJSON|not "this"/.test(String(error))) return;
        throw error;
      }
      const back = read(type, text);
      assert.ok(t.equals(back, parsed.value), `${text} came back as ${snapshot(back)}`);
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
