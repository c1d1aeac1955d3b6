import * as t from "sumguard";
import { expect, test } from "vitest";

const fields = { name: t.string, at: t.optional(t.date) };
const Drink = t.define("Drink", { water: {}, tea: fields, milk: {} });
class Named extends t.defineStruct("Named", fields) {}

test.each([
  [t.struct(fields)],
  [Named],
  [Drink.variants.tea],
  [t.lazy(() => t.annotate(t.struct(fields).pipe(t.refine(Boolean)), {}))],
  [t.withKeys(Named, "PascalCase")],
])("fieldsOf gives the very Types: %#", (type) => {
  const found = t.fieldsOf(type) as typeof fields;
  expect([Object.keys(found), found.name === fields.name, found.at === fields.at]).toEqual([
    ["name", "at"],
    true,
    true,
  ]);
});

test("the fields of json(struct) read JSON", () => {
  expect(t.fieldsOf(t.json(t.struct(fields))).at.parse("1970-01-01T00:00:00Z")).toEqual(
    new Date(0),
  );
});

test("valuesOf lists literals and memberless variants", () => {
  expect(
    t.valuesOf(t.brand(t.union(t.literal("b", 1), t.enum({ A: "a", B: "b" })), "Key")),
  ).toEqual(["b", 1, "a"]);
  for (const Sum of [Drink, t.withLayout(Drink, { kind: "external" })])
    expect(t.valuesOf(Sum)).toEqual([Drink.water, Drink.milk]);
});

test("other Types are refused", () => {
  expect(() => t.fieldsOf(Drink)).toThrow(
    "fieldsOf: expected a struct, a named struct or one of a sum's variants, got Drink",
  );
  expect(() => t.valuesOf(t.literal("a").or(t.number))).toThrow(
    "valuesOf: expected a literal, an enum or a sum, got number",
  );
});
