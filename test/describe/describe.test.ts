import * as t from "sumguard";
import { expect, test } from "vitest";
import { testVerdicts, testWrongDeclarations } from "../kinds/cases.js";

const kinds = (...names: string[]) => names.map((kind) => ({ kind }));
const { string, number } = t;
const isEven = (n: number) => n % 2 === 0;

const leaves = `string number integer bigint boolean symbol null undefined nil unknown never date
  regexp function array object map set iterable stream numeric`;
test.each(leaves.split(/\s+/))("%s is its own kind", (kind) => {
  expect(t.describe(t[kind])).toEqual({ kind, annotations: {}, children: [] });
});

const wrappers =
  "optional exactOptional nullable nullish not readonly devOnly arrayOf setOf iterableOf";
test.each(wrappers.split(" "))("%s has one child", (kind) => {
  expect(t.describe(t[kind](string))).toMatchObject({ kind, children: kinds("string") });
});

test.each(["union", "intersection", "tuple", "hashOf", "mapOf", "compose"])(
  "%s has its children in order",
  (kind) => {
    const description = t.describe(t[kind](string, number));
    expect(description).toMatchObject({ kind, children: kinds("string", "number") });
  },
);

test.each([
  [t.literal("a", 1), { kind: "literal", values: ["a", 1] }],
  [t.instanceOf(Date), { kind: "instanceOf", classes: [Date] }],
  [t.strictInstanceOf(Date), { kind: "strictInstanceOf", classes: [Date] }],
  [t.withDefault(t.array, [1]), { kind: "withDefault", value: [1] }],
  [t.withFallback(number, Math.random), { kind: "withFallback", value: Math.random }],
  [t.brand(string, "Id"), { kind: "brand", name: "Id" }],
  [t.min(5), { kind: "check", name: "min", args: [5] }],
  [t.positive, { kind: "check", name: "positive", args: [] }],
  [t.pattern(/a/g), { kind: "check", name: "pattern", args: [/a/g] }],
  [t.urlWith("wss"), { kind: "format", name: "urlWith", args: ["wss"] }],
  [t.trim, { kind: "step", name: "trim", args: [] }],
  [t.step(parseInt, 16), { kind: "step", name: "parseInt", args: [16] }],
  [t.refine(isEven), { kind: "refine", name: "isEven" }],
  [t.schema([t.many(1, 2, 3)]), { kind: "sequence", counts: [{ min: 2, max: 3 }] }],
  [t.schema(new Map([["a", 1]])), { kind: "entries", counts: [{ min: 1, max: 1 }] }],
  [t.withMessage(string, "no"), { kind: "string" }],
])("%s has its details", (type, details) => {
  expect(t.describe(type)).toMatchObject(details);
  expect(t.describe(type).type).toBe(type);
});

test("a struct lists its fields, and which an input may lack", () => {
  const { fields, unknownKeys } = t.describe(
    t.struct({
      a: string,
      b: t.exactOptional(string),
      c: t.withDefault(string, ""),
      d: t.lazy(() => t.nil),
    }),
  );
  expect(unknownKeys).toBe("strip");
  expect(fields.map(({ name, type, optional }) => [name, type.kind, optional])).toEqual([
    ["a", "string", false],
    ["b", "exactOptional", true],
    ["c", "withDefault", true],
    ["d", "lazy", true],
  ]);
});

test("a sum lists its variants, and a named struct its members", () => {
  const Drink = t.define(
    "Drink",
    { water: {}, coffee: [{ size: number }, "note"], tea: { leaf: string } },
    { tag: "kind", fallback: "water" },
  );
  class Account extends t.defineStruct("Account", { name: string }) {}
  expect(t.describe(Drink)).toMatchObject({
    kind: "sum",
    name: "Drink",
    tag: "kind",
    fallback: "water",
    variants: [
      { kind: "variant", name: "water", fields: [] },
      {
        name: "coffee",
        positional: true,
        fields: [{ name: "size" }, { name: "note", type: { kind: "unknown" }, optional: false }],
      },
      { name: "tea", positional: false, fields: [{ name: "leaf", type: { kind: "string" } }] },
    ],
  });
  expect(t.describe(Drink).type).toBe(Drink);
  expect(t.describe(Account)).toMatchObject({ kind: "namedStruct", fields: [{ name: "name" }] });
});

test("a recursive Type is finite, and leads back to itself", () => {
  const List = t.arrayOf(t.lazy(() => List));
  const description = t.describe(List);
  expect(JSON.stringify(description)).toContain('"lazy"');
  expect(description.children[0].children[0]).toBe(description);
});

test("annotations are merged, and the outer one wins", () => {
  const inner = t.annotate(string, { title: "Inner", widget: "textarea" });
  const description = t.describe(t.annotate(t.withMessage(inner, "no"), { title: "Outer" }));
  expect(description.kind).toBe("string");
  expect(description.annotations).toEqual({ title: "Outer", widget: "textarea" });
  expect(t.describe(string).annotations).toEqual({});
});

test("nothing done to a description reaches the Type", () => {
  const type = t.withDefault(t.array, []);
  const description = t.describe(t.struct({ type }));
  const { children, fields, annotations } = description;
  expect([description, children, fields, fields[0], annotations].every(Object.isFrozen)).toBe(true);
  t.describe(type).value.push(1);
  expect(type.parse(undefined)).toEqual([]);
});

testVerdicts([
  [t.withMessage(t.email, "no"), ["a@b"], ["a"]],
  [t.annotate(t.email, { title: "E-mail" }), ["a@b"], ["a"]],
]);

testWrongDeclarations([
  [() => t.describe(String), /describe: expected a Type/],
  [() => t.annotate(string, "Title"), /annotate: expected an object/],
  [() => t.withMessage(string), /withMessage: expected a string/],
]);

test("a named struct with other keys is described by its own members", () => {
  const Point = t.defineStruct("Point", { fromLeft: number });
  expect(t.describe(t.withKeys(Point, "snake_case"))).toMatchObject({
    kind: "namedStruct",
    name: "Point",
    fields: [{ name: "fromLeft", type: { kind: "number" } }],
  });
});
