import * as t from "sumguard";
import { expect, test } from "vitest";
import { Account, Point, Size, Tree } from "./samples.js";

const namesIn = (type) => Object.keys(t.toJSONSchema(type).$defs ?? {});
const twice = (...types) => t.tuple(...types, ...types);
const sumNamed = (name) => t.define(name, ["a"]);

test.each([
  ["draft-2020-12", "$defs"],
  ["draft-07", "definitions"],
])("%s keeps a shared Type once, under %s", (target, keyword) => {
  const schema = t.toJSONSchema(t.struct({ a: Size, b: Size }), { target, side: "output" });
  const reference = { $ref: `#/${keyword}/Size` };
  expect(schema.properties).toEqual({ a: reference, b: reference });
  expect(schema[keyword]).toEqual({ Size: { type: "string", enum: ["small", "large"] } });
});

test("OpenAPI repeats a shared Type, and refers only to a recursive one", () => {
  const schema = t.toJSONSchema(t.struct({ a: Point, b: Point, c: Tree }), {
    target: "openapi-3.0",
  });
  expect(schema.properties.b.required).toEqual(["x", "y"]);
  expect(schema.properties.c).toEqual({ $ref: "#/definitions/Tree" });
  expect(Object.keys(schema.definitions)).toEqual(["Tree"]);
});

test.each([
  ["a Type that occurs once", t.struct({ a: Point, b: Size }), []],
  ["small Types", twice(t.string, t.arrayOf(t.date)), []],
  ["what occurs once inside a shared Type", twice(t.struct({ size: Size })), ["Type"]],
  ["structs", twice(Point, t.struct({})), ["Type", "Type2"]],
  ["a struct with a title", twice(t.annotate(Point, { title: "Map point" })), ["Map_point"]],
  ["a named struct", t.arrayOf(Account), ["Account"]],
  ["sums of one name", twice(sumNamed("A"), sumNamed("A2"), sumNamed("A")), ["A", "A2", "A3"]],
  ["a name that a pointer would misread", twice(sumNamed("a/b~c %")), ["a_b_c__"]],
])("the definitions for %s", (_, type, names) => {
  expect(namesIn(type)).toEqual(names);
});

test("a recursive root refers to the document, through lazy too", () => {
  const List = t.lazy(() => t.struct({ next: t.optional(List) }));
  expect(t.toJSONSchema(List, { target: "openapi-3.0" })).toEqual({
    type: "object",
    properties: { next: { $ref: "#" } },
  });
  expect(t.toJSONSchema(Account).properties.parent).toEqual({ $ref: "#" });
});

test("nothing stands beside a reference", () => {
  const type = t.struct({ a: t.annotate(Size, { description: "b" }), b: t.annotate(Size, {}) });
  expect(t.toJSONSchema(type, { target: "draft-07" }).properties).toEqual({
    a: { allOf: [{ $ref: "#/definitions/Size" }], description: "b" },
    b: { $ref: "#/definitions/Size" },
  });
});

test("sharing keeps the schema as small as the declaration", () => {
  let type = Point;
  for (let level = 0; level < 40; level++) type = t.struct({ left: type, right: type });
  expect(namesIn(type)).toHaveLength(40);
});
