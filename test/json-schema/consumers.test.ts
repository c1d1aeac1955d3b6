import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { Drink, Point, Size, Tree } from "./samples.js";

const bodyOf = (type, options?) => ({ ...t.toJSONSchema(type, options), $schema: undefined });
const [string, number] = [{ type: "string" }, { type: "number" }];

test.each([
  [t.nullable(t.string), { type: ["string", "null"] }],
  [t.union(t.null, t.number), { type: ["number", "null"] }],
  [t.nullable(t.literal("a")), { type: ["string", "null"], enum: ["a", null] }],
  [t.nullish(t.nullable(Size)), { type: ["string", "null"], enum: ["small", "large", null] }],
  [t.nullable(t.arrayOf(t.string)), { type: ["array", "null"], items: string }],
  [t.union(t.literal("a"), t.literal("b")), { type: "string", enum: ["a", "b"] }],
  [t.tuple(), { type: "array", minItems: 0, maxItems: 0, items: {} }],
  [t.string.pipe(t.trim, t.minLength(2)), { type: "string", minLength: 2, pattern: "\\S" }],
  [t.string.pipe(t.toLowerCase, t.maxLength(2)), { type: "string", maxLength: 2 }],
])("the schema of %s", (type, expected) => {
  expect(bodyOf(type)).toEqual(expected);
});

describe('unrepresentable: "skip"', () => {
  const even = t.refine((n: number) => n % 2 === 0);
  const Ruled = t.defineStruct("Ruled", { n: t.number }, { rule: () => undefined });
  const row = { type: "object", properties: { n: number }, required: ["n"] };

  test.each([
    ["a refinement", t.number.pipe(even, t.max(9)), { ...number, maximum: 9 }],
    ["a check after a conversion", t.string.pipe(Number, t.integer), string],
    ["a Type with no form", t.arrayOf(t.symbol), { type: "array", items: {} }],
    ["a pattern's flags", t.pattern(/a/i), string],
    ["what not would make stricter", t.number.pipe(t.not(even)), number],
    ["a rule between members", Ruled, row],
    ["a rule between fields", t.withRule(t.struct({ n: t.number }), ["n"], () => undefined), row],
    [
      "a rule for keys",
      t.hashOf(t.uuid, t.number),
      { type: "object", additionalProperties: number },
    ],
    [
      "the order in a tuple",
      t.tuple(t.string, t.number),
      { type: "array", items: { anyOf: [string, number] }, minItems: 2, maxItems: 2 },
    ],
  ])("leaves out %s, where the default throws", (_, type, expected) => {
    expect(() => t.toJSONSchema(type, { target: "openapi-3.0" })).toThrow("cannot express");
    expect(t.toJSONSchema(type, { target: "openapi-3.0", unrepresentable: "skip" })).toEqual(
      expected,
    );
  });

  test("is an option of withJSONSchema too, and hides no broken Type", () => {
    const { jsonSchema } = t.withJSONSchema(t.number.pipe(even), { unrepresentable: "skip" })[
      "~standard"
    ];
    expect(jsonSchema.input({ target: "openapi-3.0" })).toEqual(number);
    expect(() =>
      t.toJSONSchema(t.arrayOf(t.lazy(() => 1 as never)), { unrepresentable: "skip" }),
    ).toThrow("lazy");
    expect(() => t.toJSONSchema(t.string, { unrepresentable: "any" as never })).toThrow(
      '"throw" or "skip"',
    );
  });
});

describe("toJSONSchemas", () => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

  test("refers to each name wherever its Type is used", () => {
    const Line = t.struct({ from: Point, to: t.nullable(Point), size: Size, id: t.string });
    expect(
      t.toJSONSchemas({ Line, Point: t.lazy(() => Point), Size, Id: t.string, Place: Point }),
    ).toEqual({
      Line: {
        type: "object",
        properties: {
          from: ref("Point"),
          to: { anyOf: [ref("Point"), { type: "null" }] },
          size: ref("Size"),
          id: string,
        },
        required: ["from", "to", "size", "id"],
      },
      Point: bodyOf(Point),
      Size: bodyOf(Size),
      Id: string,
      Place: ref("Point"),
    });
  });

  test("adds a name for a part that holds itself, and takes another prefix", () => {
    const schemas = t.toJSONSchemas(
      { Tree: t.arrayOf(Tree), Drink },
      { refPrefix: "#/definitions/", target: "openapi-3.0", side: "output" },
    );
    expect(Object.keys(schemas)).toEqual(["Tree", "Drink", "Tree2"]);
    expect(schemas.Tree).toEqual({ type: "array", items: { $ref: "#/definitions/Tree2" } });
    expect(JSON.stringify(schemas.Tree2)).toContain('"items":{"$ref":"#/definitions/Tree2"}');
    expect(JSON.stringify(t.toJSONSchemas({ Tree }, { target: "openapi-3.1" }))).toContain(
      JSON.stringify(ref("Tree")),
    );
  });

  test.each([
    [{ "a/b": Point }, {}, "a name may have only letters"],
    [{ Row: t.struct({ a: t.symbol }) }, {}, "cannot express symbol at Row.a"],
    [{ Row: 1 }, {}, "toJSONSchemas, key Row: expected a Type"],
    [{}, { refPrefix: 1 }, "refPrefix must be a string"],
  ])("refuses %#", (types, options, message) => {
    expect(() => t.toJSONSchemas(types as never, options as never)).toThrow(message);
  });
});
