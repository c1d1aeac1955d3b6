import * as t from "sumguard";
import { expect, test } from "vitest";

const fieldOf = (field) => t.toolSchema(t.struct({ field })).jsonSchema.properties.field;
const isOdd = (count) => count % 2 === 1;
const rule = () => undefined;

test("a part with a schema of the user's is not forced", () => {
  const broken = t.arrayOf(t.lazy(() => expect.unreachable()));
  const type = t.struct({ a: t.annotate(broken, { jsonSchema: { type: "string" } }) });
  expect(t.toJSONSchema(type).properties).toEqual({ a: { type: "string" } });
});

test("a named Type that may be undefined is referred to", () => {
  const Note = t.optional(t.string);
  expect(t.toJSONSchemas({ Note, Page: t.struct({ Note }) }).Page.properties).toEqual({
    Note: { $ref: "#/components/schemas/Note" },
  });
});

test("a list of names with a fallback reads any string", () => {
  const Size = t.define("Size", ["small", "other"], { fallback: "other" });
  expect(t.toJSONSchema(Size).anyOf).toEqual([
    { type: "string", enum: ["small", "other"] },
    { type: "string" },
  ]);
});

test.each([
  [t.multipleOf(2n), "multipleOf(2)"],
  [t.struct({ a: t.ref("A") }), "A at a"],
  [t.union(t.literal("a"), t.literal(NaN)), "NaN;"],
])("JSON Schema cannot express %s", (type, words) => {
  expect(() => t.toJSONSchema(type)).toThrow(`cannot express ${words}`);
});

test.each([
  [t.number.pipe(t.refine(isOdd)), "must pass isOdd"],
  [t.number.pipe(t.rule(rule)), "must pass"],
  [t.number.pipe(t.union(t.negative, t.min(2))), "less than 0, or at least 2"],
  [t.number.pipe(t.withMessage(t.min(1).pipe(t.max(2)), "no")), "at least 1; at most 2"],
  [t.number.pipe(t.annotate(t.min(1), { description: "A count" })), "A count"],
  [t.number.pipe(t.brand(t.min(1), "Count")), "min(1)"],
  [t.number.pipe(t.never), "never"],
  [t.format("iban", Boolean), "a string in the format iban"],
  [t.min(new Date(0)), "at least 1970"],
  [t.mapOf(t.string, t.string), "pairs of a key and its value"],
  [t.jsonText(t.number), "JSON text of number"],
  [t.withRule(t.struct({ a: t.number }), ["a"], rule), "a must pass a further check"],
  [t.defineStruct("Row", { a: t.number }, { rule }), "the members must pass a further check"],
])("a tool words %s", (type, words) => {
  expect(fieldOf(type).description).toContain(words);
});

test.each([
  [t.withFallback(t.string, ""), { anyOf: [{ type: "string" }, { type: "null" }] }],
  [t.unknown.pipe(t.string), { type: "string" }],
  [t.email.pipe(t.nonEmpty), { format: "email" }],
  [t.define("Open", { a: {}, other: ["raw"] }, { fallback: "other" }), { enum: ["a"] }],
])("a tool asks for what %s expects", (type, schema) => {
  expect(fieldOf(type)).toMatchObject(schema);
});

test.each([[t.array], [t.nonEmpty], [t.refine(isOdd)], [t.unknown.pipe(Number)]])(
  "a tool cannot express %s",
  (type) => {
    expect(() => fieldOf(type)).toThrow("cannot express");
  },
);
