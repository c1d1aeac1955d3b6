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

const trip = { seats: t.integer, startsIn: t.struct({ townName: t.string }), leavesAt: t.date };

test.each([
  ["struct", t.struct(trip)],
  ["named struct", t.defineStruct("Trip", trip)],
  ["variant", t.define("Plan", { trip }).variants.trip],
])("the fields of a renamed %s have their declared keys, and keep the style", (_, type) => {
  const found = t.fieldsOf(t.withKeys(type, "kebab-case"));
  expect(Object.keys(found)).toEqual(["seats", "startsIn", "leavesAt"]);
  expect(found.startsIn.parse({ "town-name": "Ely" })).toEqual({ townName: "Ely" });
  expect(t.encode(found.startsIn, { townName: "Ely" })).toEqual({ "town-name": "Ely" });
});

test("a given key is not passed on to a field that has the same key inside it", () => {
  const Row = t.struct({ id: t.integer, owner: t.struct({ id: t.integer }), at: t.date });
  const { owner, at } = t.fieldsOf(t.withKeys(Row, { id: "_id" }));
  expect(t.encode(owner, { id: 1 })).toEqual({ id: 1 });
  expect(at.parse("1970-01-01T00:00:00Z")).toEqual(new Date(0));
});

test("the fields of coerce(struct) read typed text, in the same zone", () => {
  const { seats, leavesAt } = t.fieldsOf(t.coerce(t.struct(trip), { zone: "utc" }));
  expect([seats.parse(" 2 "), leavesAt.parse("1970-01-01 00:00")]).toEqual([2, new Date(0)]);
});

test("a variant with a layout has the same fields", () => {
  const found = t.fieldsOf(t.withLayout(Drink.variants.tea, { kind: "external" }));
  expect(Object.keys(found)).toEqual(["name", "at"]);
  expect([found.name.is("assam"), found.name.is(1)]).toEqual([true, false]);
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
