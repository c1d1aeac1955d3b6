import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Drink, Point, PORTABLE, Size } from "./samples.js";

function bodyOf(type, options) {
  const schema = t.toJSONSchema(type, options);
  delete schema.$schema;
  return schema;
}

const [string, number, date] = [
  { type: "string" },
  { type: "number" },
  { type: "string", format: "date-time" },
];
const tag = (name) => ({ type: "string", const: name });
const object = (properties, required) => ({
  type: "object",
  properties,
  ...(required && { required }),
});
const Link = t.withJSON(t.instanceOf(URL), t.string, {
  encode: String,
  decode: (text) => new URL(text),
});
const isEven = t.refine((n) => n % 2 === 0);

test.each([
  [undefined, { $schema: "https://json-schema.org/draft/2020-12/schema", type: "string" }],
  ["draft-07", { $schema: "http://json-schema.org/draft-07/schema#", type: "string" }],
  ["openapi-3.0", { type: "string" }],
])("the target %s has its own header", (target, expected) => {
  expect(t.toJSONSchema(t.string, { target })).toEqual(expected);
});

test.each([
  ["a Date", t.date, date],
  ["a bigint", t.bigint, { type: "string", pattern: "^-?\\d+$" }],
  ["a Set", t.setOf(t.string), { type: "array", items: string }],
  [
    "a Map",
    t.mapOf(t.string, t.number),
    {
      type: "array",
      items: { type: "array", prefixItems: [string, number], items: {}, minItems: 2, maxItems: 2 },
    },
  ],
  [
    "any Map",
    t.map,
    { type: "array", items: { type: "array", items: {}, minItems: 2, maxItems: 2 } },
  ],
  ["a form of one's own", Link, string],
  ["JSON text", t.jsonText(Point), { type: "string", contentMediaType: "application/json" }],
  ["typed text, in its plain form", t.coerce(t.json(t.number)), number],
  [
    "an integer's bounds",
    t.integer.pipe(t.positive, t.max(9)),
    { type: "integer", exclusiveMinimum: 0, maximum: 9 },
  ],
  [
    "rules with messages",
    t.string.pipe(t.withMessage(t.nonEmpty, "Required"), t.maxLength(9)),
    { type: "string", minLength: 1, maxLength: 9 },
  ],
  ["text as text", t.startsWith("a.b("), { type: "string", pattern: "^a\\.b\\(" }],
  [
    "nested choices, flat",
    t.nullable(t.union(t.string, t.number, t.undefined)),
    { anyOf: [{ type: ["string", "null"] }, number] },
  ],
  [
    "the outer of two titles",
    t.annotate(t.annotate(t.string, { title: "a", description: "b" }), { title: "c", own: 1 }),
    { type: "string", title: "c", description: "b" },
  ],
  [
    "a schema given for a refinement",
    t.number.pipe(t.annotate(isEven, { jsonSchema: { multipleOf: 2 } })),
    { type: "number", multipleOf: 2 },
  ],
  [
    "a key named __proto__",
    t.struct({ ["__proto__"]: t.string }),
    object({ ["__proto__"]: string }, ["__proto__"]),
  ],
])("%s is written alike on both sides", (_, type, expected) => {
  expect(bodyOf(type)).toEqual(expected);
  expect(bodyOf(type, { side: "output" })).toEqual(expected);
});

test.each([
  [
    "a default",
    t.struct({ at: t.withDefault(t.date, new Date(0)) }),
    object({ at: { ...date, default: "1970-01-01T00:00:00.000Z" } }),
    object({ at: date }, ["at"]),
  ],
  ["a default from a factory", t.withDefault(t.number, () => 1), number, number],
  [
    "a default that is JSON text",
    t.withDefault(t.jsonText(t.string), '"a"'),
    { ...string, contentMediaType: "application/json", default: '"a"' },
    { ...string, contentMediaType: "application/json" },
  ],
  [
    "a default that cannot be written",
    t.withDefault(t.annotate(t.string.pipe(Number), { jsonSchema: string }), "1"),
    string,
    string,
  ],
  [
    "a default under partial",
    t.partial(t.struct({ a: t.withDefault(t.string, "a") })),
    object({ a: string }),
    object({ a: string }),
  ],
  [
    "a fallback",
    t.struct({ a: t.withFallback(t.string, "") }),
    object({ a: {} }),
    object({ a: string }, ["a"]),
  ],
  [
    "a rule before tidying",
    t.string.pipe(t.nonEmpty, t.trim, t.toUpperCase),
    { type: "string", minLength: 1 },
    string,
  ],
  [
    "a zod default",
    t.fromStandard(z.object({ a: z.string().default("a") })),
    object({ a: { ...string, default: "a" } }),
    { ...object({ a: { ...string, default: "a" } }, ["a"]), additionalProperties: false },
  ],
  [
    "a list of names",
    Size,
    { type: "string", enum: ["small", "large"] },
    { type: "string", enum: ["small", "large"] },
  ],
  [
    "a sum",
    t.maybe(t.string),
    {
      oneOf: [
        tag("nothing"),
        object({ type: tag("nothing") }, ["type"]),
        object({ type: tag("just"), value: string }, ["type", "value"]),
      ],
    },
    {
      oneOf: [
        object({ type: tag("nothing") }, ["type"]),
        object({ type: tag("just"), value: string }, ["type", "value"]),
      ],
    },
  ],
])("the sides of %s", (_, type, input, output) => {
  expect(bodyOf(type)).toEqual(input);
  expect(bodyOf(type, { side: "output" })).toEqual(output);
});

test("keys that a sum reads are its bare names", () => {
  const type = t.hashOf(
    Size.pipe(({ type }) => type),
    t.number,
  );
  expect(bodyOf(type).propertyNames).toEqual({ type: "string", enum: ["small", "large"] });
});

test("a default variant that cannot be written is left out", () => {
  const Price = t.define("Price", { fixed: { cents: t.number.pipe((units) => units * 100) } });
  expect(bodyOf(t.withDefault(Price, { type: "fixed", cents: 1 }))).toEqual(bodyOf(Price));
});

test("a conversion has the input of what precedes it, and the output of what follows", () => {
  expect(bodyOf(t.string.pipe(Number))).toEqual(string);
  expect(bodyOf(t.string.pipe(Number, t.number), { side: "output" })).toEqual(number);
  expect(bodyOf(t.string.pipe(t.trim, t.nonEmpty), { side: "output" })).toEqual({
    type: "string",
    minLength: 1,
  });
});

test.each([
  [t.nullable(t.string), { type: "string", nullable: true }],
  [t.literal("a"), { type: "string", enum: ["a"] }],
  [t.positive, { type: "number", minimum: 0, exclusiveMinimum: true }],
  [t.jsonText(t.number), string],
  [t.annotate(t.string, { examples: ["a", "b"] }), { type: "string", example: "a" }],
  [t.annotate(t.string, { title: "a" }), { type: "string", title: "a" }],
])("OpenAPI spells %s its own way", (type, expected) => {
  expect(t.toJSONSchema(type, { target: "openapi-3.0" })).toEqual(expected);
});

describe("the result", () => {
  const spoil = (part) => {
    if (typeof part !== "object" || !part) return;
    Object.values(part).forEach(spoil);
    part.spoiled = true;
  };

  test.each(["draft-2020-12", "openapi-3.0"])(
    "for %s is JSON, and the caller's to change",
    (target) => {
      const all = t.struct({ ...PORTABLE, Drink });
      const text = JSON.stringify(t.toJSONSchema(all, { target }));
      spoil(t.toJSONSchema(all, { target }));
      expect(t.toJSONSchema(all, { target })).toStrictEqual(JSON.parse(text));
    },
  );
});
