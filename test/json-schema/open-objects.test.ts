import * as t from "sumguard";
import { expect, test } from "vitest";
import { Point } from "./samples.js";

const number = { type: "number" };
const Kept = t.struct({ x: t.number }, { unknownKeys: "keep" });
const Event = t.define("Event", { ping: {}, other: ["raw"] }, { fallback: "other" });
const schemaOf = (type, side) => t.toJSONSchema(type, { target: "openapi-3.0", side });

/** Whether a serializer that writes only the keys which its schema allows would write `key`. */
function writes(schema, key) {
  const options = schema.anyOf ?? schema.oneOf ?? schema.allOf ?? [];
  return (
    schema.additionalProperties === true ||
    key in { ...schema.properties } ||
    options.some((option) => writes(option, key))
  );
}

test.each([
  ["any object", t.object],
  ["a keeping struct", Kept],
  ["a keeping struct with a length", Kept.pipe(t.nonEmpty)],
  ["a keeping struct before a Type that accepts anything", Kept.pipe(t.unknown)],
  ["a length alone", t.nonEmpty],
  ["the length of anything", t.unknown.pipe(t.nonEmpty, t.maxLength(3))],
  ["a struct and any object", Point.and(t.object)],
  ["an option that keeps", t.union(t.string, Kept).pipe(t.nonEmpty)],
  ["a kept input", Event],
  ["a kept input beside its tag", t.withLayout(Event, { kind: "internal" })],
  ["a kept input in an envelope", t.withLayout(Event, { kind: "adjacent", content: "c" })],
])("the schema of %s is open", (_, type) => {
  const data = { type: "new", x: 1, y: 2 };
  expect(t.encode(type, t.parse(type, data))).toEqual(data);
  for (const side of ["input", "output"])
    expect(Object.keys(data).filter((key) => !writes(schemaOf(type, side), key))).toEqual([]);
});

test("a kept input whose one key is its tag is open", () => {
  expect(writes(schemaOf(t.withLayout(Event, { kind: "external" }), "output"), "new")).toBe(true);
});

test.each([
  ["a struct", Point],
  ["a struct with a length", Point.pipe(t.nonEmpty)],
  ["a nullable struct with a length", t.nonEmpty.and(t.nullable(Point))],
  ["a struct with two lengths", Point.pipe(t.withMessage(t.nonEmpty.pipe(t.maxLength(2)), "no"))],
  ["a struct that follows any object", t.object.pipe(Point)],
  ["a hash", t.hashOf(t.string, t.number).pipe(t.nonEmpty)],
  ["a struct with a rest", t.struct({}, { rest: t.number })],
])("the schema of %s is not opened", (_, type) => {
  for (const side of ["input", "output"])
    expect(JSON.stringify(schemaOf(type, side))).not.toContain('"additionalProperties":true');
});

test("an open object is still one schema", () => {
  expect(schemaOf(Kept.pipe(t.nonEmpty), "output")).toEqual({
    type: "object",
    properties: { x: number },
    required: ["x"],
    additionalProperties: true,
    minProperties: 1,
  });
});
