import * as t from "sumguard";
import { expect, test } from "vitest";
import { Size, Tree } from "./samples.js";

const object = (properties) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});
const orNull = (schema) => ({ anyOf: [schema, { type: "null" }] });
const string = { type: "string" };

const usual = { description: 'default: "small"' };

const Command = t.define("Command", {
  stop: {},
  brew: { size: t.withDefault(Size, "small"), at: t.optional(t.date), note: t.nullish(t.string) },
});

test("a sum goes under value, with every key required", () => {
  expect(t.toolSchema(Command).jsonSchema).toEqual(
    object({
      value: {
        anyOf: [
          object({ type: { ...string, enum: ["stop"] } }),
          object({
            type: { ...string, enum: ["brew"] },
            size: { ...orNull({ ...string, enum: ["small", "large"], ...usual }), ...usual },
            at: orNull({ ...string, format: "date-time" }),
            note: orNull(string),
          }),
        ],
      },
    }),
  );
});

test("null means absent, unless the field accepts it, and absent will do too", () => {
  const tool = t.toolSchema(Command);
  expect(tool.parse({ value: { type: "brew", size: null, at: null, note: null } })).toEqual(
    Command.brew({ note: null }),
  );
  expect(tool["~standard"].validate({ value: { type: "brew" } })).toEqual({
    value: Command.brew({}),
  });
  expect(() => tool.parse({ value: { type: "brew", size: "huge" } })).toThrow(
    /^value\.size: expected/,
  );
  const Row = t.struct({
    a: t.exactOptional(t.string),
    rows: t.arrayOf(t.maybe(t.struct({ b: t.optional(t.bigint) }))),
    c: t.string,
  });
  expect(
    t.toolSchema(Row).parse({ a: null, rows: [{ type: "just", value: { b: null } }], c: "" }),
  ).toStrictEqual({ rows: [t.Maybe.just({})], c: "" });
  expect(t.toolSchema(Row).validate({ rows: [], c: null }).isFailure()).toBe(true);
});

test.each([
  [
    t.integer.pipe(t.min(1), t.lt(9), t.multipleOf(2)),
    3,
    { type: "integer", description: "at least 1; less than 9; a multiple of 2" },
  ],
  [
    t.number.pipe(t.integer, t.positive, t.max(5)),
    0,
    { type: "integer", description: "more than 0; at most 5" },
  ],
  [
    t.string.pipe(t.trim, t.email, t.maxLength(9)),
    "a",
    { ...string, format: "email", description: "an e-mail address; at most 9 characters" },
  ],
  [
    t.annotate(t.string.pipe(t.startsWith("a"), t.pattern(/b/), t.length(1)), {
      description: "A code",
    }),
    "",
    { ...string, description: 'A code; starts with "a"; matches /b/; exactly 1 character' },
  ],
  [
    t.arrayOf(t.url).pipe(t.nonEmpty),
    [],
    {
      type: "array",
      items: { ...string, description: "a URL that starts with http: or https:" },
      description: "at least 1 item",
    },
  ],
  [
    t.string.pipe(
      t.refine(Boolean, "must be a city"),
      t.withMessage(t.refine(Boolean), "and large"),
    ),
    "",
    { ...string, description: "must be a city; and large" },
  ],
  [
    t.date.pipe(t.min(new Date(0))),
    "1969-01-01T00:00:00Z",
    { ...string, format: "date-time", description: "at least 1970-01-01T00:00:00.000Z" },
  ],
  [
    t.string.pipe(Number, t.integer, t.min(1)),
    "a",
    { ...string, description: "once converted: integer, and at least 1" },
  ],
  [
    t.string.pipe(t.nonEmpty, (text) => text.split(","), t.maxLength(3)),
    "a,b,c,d",
    { ...string, description: "at least 1 character; once converted: a length of at most 3" },
  ],
])("the checks of %s are worded, and still enforced", (type, bad, schema) => {
  const tool = t.toolSchema(t.struct({ a: type }));
  expect(tool.jsonSchema).toEqual(object({ a: schema }));
  expect(tool.validate({ a: bad }).isFailure()).toBe(true);
});

test("only what holds itself is a definition, and the root is still an object", () => {
  const Chain = t.struct({
    next: t.optional(
      t.annotate(
        t.lazy(() => Chain),
        { title: "More" },
      ),
    ),
  });
  const link = object({ next: { ...orNull({ $ref: "#/$defs/Type" }), description: "More" } });
  expect(t.toolSchema(Chain).jsonSchema).toEqual({ ...link, $defs: { Type: link } });
  expect(t.toolSchema(Tree).jsonSchema).toMatchObject(object({ value: { $ref: "#/$defs/Tree" } }));
});

test("each caller of the Standard JSON Schema gets a copy", () => {
  const { jsonSchema, "~standard": standard } = t.toolSchema(Size);
  standard.jsonSchema.input({ target: "draft-07" }).type = "changed";
  expect(standard.jsonSchema.output({ target: "draft-2020-12" })).toEqual(jsonSchema);
  expect(() => standard.jsonSchema.input({ target: "openapi-3.0" })).toThrow("the target must be");
});

test.each([
  [t.hashOf(t.string, t.number), "Record<string, number> at rows[item].a"],
  [t.unknown, "unknown at rows[item].a"],
  [t.tuple(t.string, t.number), "a tuple or Map of different Types"],
  [t.never, "a, which no JSON fits"],
  [t.file(), "File at"],
])("it cannot express %s", (a, words) => {
  const declare = () => t.toolSchema(t.struct({ rows: t.arrayOf(t.struct({ a })) }));
  expect(declare).toThrow(t.DefinitionError);
  expect(declare).toThrow(`toolSchema: cannot express ${words}`);
});

test("with no tag, the keys say which variant is meant", () => {
  const Note = t.define("Note", {
    short: { id: t.integer },
    long: { id: t.integer, text: t.string },
    bare: [{ n: t.integer }],
  });
  const tool = t.toolSchema(t.withLayout(Note, { kind: "untagged" }));
  expect([{ id: 1, text: "a" }, 2].map((value) => tool.parse({ value }))).toEqual([
    Note.long({ id: 1, text: "a" }),
    Note.bare(2),
  ]);
});

test.each([
  ["a Date by its class", t.instanceOf(Date), { type: "string", format: "date-time" }],
  ["a Date with a bound", t.date.pipe(t.min(new Date(0))), { type: "string", format: "date-time" }],
  ["a lone bound", t.min(3), { type: "number" }],
  ["null", t.literal(null), { type: "null" }],
  ["a Type and a check", t.intersection(t.string, t.minLength(2)), { type: "string" }],
])("a field that is %s gets its JSON type", (_, field, schema) => {
  expect(t.toolSchema(t.struct({ field })).jsonSchema).toMatchObject({
    properties: { field: schema },
  });
});

test.each([
  ["a class with no JSON form", t.instanceOf(Promise)],
  ["an intersection of two lists", t.intersection(t.arrayOf(t.number), t.tuple(t.integer))],
])("%s is refused, at its place", (_, field) => {
  const declare = () => t.toolSchema(t.struct({ field })).jsonSchema;
  expect(declare).toThrow(t.DefinitionError);
  expect(declare).toThrow(/field/);
});

test("an untagged variant with no members is null", () => {
  const Limit = t.define("Limit", { none: {}, upTo: [{ n: t.number }] });
  const tool = t.toolSchema(t.withLayout(Limit, { kind: "untagged" }));
  expect(tool.jsonSchema).toEqual(
    object({ value: { anyOf: [{ type: "null" }, { type: "number" }] } }),
  );
  expect(tool.parse({ value: null })).toBe(Limit.none);
});

test("a model sends JSON, so coerce does not take its empty text for a blank", () => {
  const tool = t.toolSchema(t.coerce(t.struct({ note: t.optional(t.string) })));
  expect([{ note: "" }, { note: null }].map((sent) => tool.parse(sent))).toStrictEqual([
    { note: "" },
    {},
  ]);
});

test("a Type that starts with a function says nothing of its input, and is refused", () => {
  const Loose = t.struct({ name: t.compose((value) => `${value}`, t.string) });
  expect(() => t.toolSchema(Loose)).toThrow("cannot express step at name");
});
