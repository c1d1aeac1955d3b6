// A tool's schema as a model reads it, and its validator as SDKs call it.
import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { validatorOf } from "./validators.js";

const fieldOf = (v, options?) => t.toolSchema(t.struct({ v }), options).jsonSchema.properties.v;
const read = (type, v, options?) => t.toolSchema(t.struct({ v: type }), options).parse({ v }).v;
const viaJson = (value) => JSON.parse(JSON.stringify(value));

describe.each([true, false])("with strict: %s", (strict) => {
  test("coerce reads what does not fit as it is", () => {
    const Row = t.coerce(t.struct({ n: t.integer, at: t.optional(t.date) }));
    expect(read(t.coerce(t.integer), "673", { strict })).toBe(673);
    expect(read(t.isoDate.pipe(t.coerce(t.date)), "2026-01-01", { strict })).toEqual(
      new Date("2026-01-01"),
    );
    expect(read(Row, { n: "1", at: "2026-01-01" }, { strict })).toEqual({
      n: 1,
      at: new Date("2026-01-01"),
    });
    expect(read(t.coerce(t.string.or(t.integer)), "", { strict })).toBe("");
    expect(read(t.coerce(t.integer).or(t.string), "007", { strict })).toBe("007");
    expect(() => read(t.coerce(t.integer), "1,5", { strict })).toThrow("a comma is ambiguous");
  });

  const limit = t.withDefault(t.integer, 25);
  test.each([
    ["a plain one", limit, "default: 25"],
    ["one with a note", t.annotate(limit, { description: "Rows" }), "Rows; default: 25"],
    ["one under coerce", t.coerce(limit), "default: 25"],
    ["one before a check", limit.pipe(t.max(99)), "at most 99; default: 25"],
    [
      "one with a JSON form",
      t.withDefault(t.date, new Date(0)),
      'default: "1970-01-01T00:00:00.000Z"',
    ],
    ["none for a function", t.withDefault(t.integer, () => 25), undefined],
    ["none where the key stays absent", t.optional(limit), undefined],
  ])("the model is told of a default: %s", (_, type, description) => {
    expect(fieldOf(type, { strict }).description).toBe(description);
  });

  test("a schema of the user's is used, alone or beside a Type", () => {
    const jsonSchema = { type: "string", enum: ["a"] };
    const isEven = t.annotate(
      t.refine((n: number) => n % 2 === 0, "even"),
      { jsonSchema: { multipleOf: 2 } },
    );
    expect(fieldOf(t.annotate(t.symbol, { jsonSchema, description: "A" }), { strict })).toEqual({
      ...jsonSchema,
      description: "A",
    });
    expect(fieldOf(t.number.pipe(isEven), { strict })).toEqual({
      type: "number",
      multipleOf: 2,
      description: "even",
    });
  });

  const Command = t.define("Command", {
    stop: {},
    set: { value: t.integer, until: t.optional(t.date) },
  });
  const Adjacent = t.withLayout(Command, { kind: "adjacent", content: "c" });
  test.each([
    ["a sum", Command, { type: "stop" }],
    ["a variant with a member named value", Command, { type: "set", value: 1 }],
    ["a sum with a default", t.withDefault(Command, "stop"), { type: "set", value: 1 }],
    ["an optional struct", t.nullish(t.struct({ n: t.integer })), { n: 1 }],
    [
      "an untagged sum",
      t.withLayout(t.define("Size", { none: {}, some: { n: t.integer } }), { kind: "untagged" }),
      { n: 1 },
    ],
    ["a layout", Adjacent, { type: "set", c: { value: 1 } }],
    [
      "a Maybe in a Maybe",
      t.maybe(t.maybe(t.string)),
      { type: "just", value: { type: "nothing" } },
    ],
    ["an enum", t.define("Size", ["small"]), "small"],
    [
      "a list",
      t.arrayOf(t.withKeys(t.struct({ rowId: t.integer }), "snake_case")),
      [{ row_id: 1 }],
    ],
    ["a struct of just a value", t.struct({ value: t.string }).or(t.number), { value: "a" }],
  ])("the stored output is read again: %s", (_, type, value) => {
    const tool = t.toolSchema(type, { strict });
    const output = tool.parse({ value });
    expect([tool.parse(viaJson(output)), tool.parse(output)]).toEqual([output, output]);
  });

  test("a wrapper with a stray key is still a wrapper, and wrong input is blamed there", () => {
    const tool = t.toolSchema(t.nullable(t.struct({ a: t.optional(t.string) })), { strict });
    expect(tool.parse({ value: { a: "a" }, reason: "" })).toEqual({ a: "a" });
    expect(() => tool.parse({ valeu: { a: "a" } })).toThrow(/^value: expected/);
    expect(() => tool.parse({ value: { a: 1 } })).toThrow(/^value\.a: expected string/);
  });

  test.each([
    ["a struct", t.struct({ n: t.integer, note: t.optional(t.string) }), { n: 1 }],
    ["an open struct", t.struct({}, { rest: t.string }), { more: "a" }],
    ["a sum", Command, { value: { type: "set", value: 1 } }],
  ])("the output schema of %s takes the output, and what gave it", (_, type, input) => {
    const tool = t.toolSchema(type, { strict });
    const schema = tool["~standard"].jsonSchema.output({ target: "draft-2020-12" });
    expect(schema.type).toBe("object");
    expect(
      [input, viaJson(tool.parse(input)), 1].map((each) =>
        validatorOf(schema, "draft-2020-12")(each),
      ),
    ).toEqual([true, true, false]);
  });
});

describe("strict: false", () => {
  const User = t.struct({
    name: t.string,
    phone: t.nullable(t.string),
    role: t.withDefault(t.string, "guest"),
  });
  const update = t.toolSchema(t.partial(User), { strict: false } satisfies t.ToolSchemaOptions);

  test("an update tool tells leaving a field from clearing it", () => {
    expect(update.jsonSchema).toEqual({
      type: "object",
      properties: {
        name: { type: "string" },
        phone: { anyOf: [{ type: "string" }, { type: "null" }] },
        role: { type: "string" },
      },
      required: [],
      additionalProperties: false,
    });
    expect([{ name: "a" }, { phone: null }].map((sent) => update.parse(sent))).toStrictEqual([
      { name: "a" },
      { phone: null },
    ]);
    expect(() => update.parse({ name: null })).toThrow("name: expected string");
  });

  test.each([
    [t.unknown, {}],
    [t.array, { type: "array", items: {} }],
    [t.object, { type: "object", additionalProperties: true }],
    [
      t.hashOf(t.minLength(2), t.number),
      {
        type: "object",
        additionalProperties: { type: "number" },
        description: "each key: at least 2 characters",
      },
    ],
  ])("it takes %s, which strict mode refuses with that remedy", (type, schema) => {
    expect(fieldOf(type, { strict: false })).toEqual(schema);
    expect(() => fieldOf(type)).toThrow("pass strict: false");
  });

  test("a struct says what its other keys may hold, and leaves out a field that nothing fits", () => {
    const others = (options) =>
      fieldOf(t.struct({}, options), { strict: false }).additionalProperties;
    expect(
      [{}, { unknownKeys: "keep" }, { rest: t.string }, { rest: t.never }].map(others),
    ).toEqual([false, true, { type: "string" }, false]);
    expect(fieldOf(t.optional(t.never), { strict: false })).toBeUndefined();
  });

  test("a hash is the root itself", () => {
    const tool = t.toolSchema(t.hashOf(t.string, t.date), { strict: false });
    expect([tool.jsonSchema.required, tool.parse({ a: "1970-01-01T00:00:00Z" })]).toEqual([
      [],
      { a: new Date(0) },
    ]);
  });
});

test.each([{ strict: "no" }, { loose: true }])("the options %j are refused", (options) => {
  expect(() => t.toolSchema(t.string, options as never)).toThrow("the only option is strict");
});

test("the description of a nullable field stands on its option too", () => {
  const note = t.annotate(t.nullable(t.annotate(t.string, { description: "text" })), {
    description: "A note",
  });
  expect(fieldOf(note)).toEqual({
    anyOf: [{ type: "string", description: "A note; text" }, { type: "null" }],
    description: "A note; text",
  });
});
