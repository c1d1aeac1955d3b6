import * as t from "sumguard";
import { expect, test } from "vitest";
import { TARGETS, validatorOf } from "./validators.js";

const Shape = t.define("Shape", { point: {}, circle: { radius: t.number } });
const User = t.withKeys(t.struct({ lastSeen: t.date }), "snake_case");

test.each([
  ["renamed keys", User, { lastSeen: new Date(0) }, { last_seen: "1970-01-01T00:00:00.000Z" }],
  ["bytes", t.bytes, new Uint8Array([97]), "YQ=="],
  ["JSON text", t.jsonText(t.arrayOf(t.number)), [1], "[1]"],
  [
    "a layout",
    t.withLayout(Shape, { kind: "external" }),
    Shape.circle({ radius: 1 }),
    { circle: { radius: 1 } },
  ],
])("an example with %s is written as encode writes it, and fits", (_, type, example, data) => {
  for (const target of TARGETS)
    for (const side of ["input", "output"]) {
      const schema = t.toJSONSchema(t.annotate(type, { examples: [example] }), { target, side });
      expect(schema.examples ?? [schema.example]).toEqual([data]);
      expect(validatorOf(schema, target)(data)).toBe(true);
    }
});

test("an example in its JSON form is given as it is, and one that does not fit is left out", () => {
  const examples = ["YQ==", new Uint8Array([98]), 1n];
  expect(t.toJSONSchema(t.annotate(t.bytes, { examples })).examples).toEqual(["YQ==", "Yg=="]);
});

test("an example does not outlive the fields that it was written for", () => {
  const Row = t.annotate(t.struct({ a: t.string }), { examples: [{ a: "" }] });
  expect(t.toJSONSchema(t.extend(Row, { b: t.string })).examples).toEqual([]);
});
