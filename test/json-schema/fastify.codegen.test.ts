// Generated values of generated Types go through a real Fastify route, as its body and as its reply.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import Fastify from "fastify";
import * as t from "sumguard";
import { expect, test } from "vitest";
import { seeds } from "../properties/support/check.js";
import { anySpec, mixedUnionSpec, show, wireSpec } from "../properties/support/grammar.js";
import { build, fittingValues } from "../properties/support/model.js";

const schemaOf = (type, side) =>
  t.toJSONSchema(type, { target: "draft-07", side, unrepresentable: "skip" });

/** What the handler makes of each body, or what the client makes of each reply, as the manual sets Fastify up. */
async function through(side, Message, data, options = {}) {
  const customOptions = { strictSchema: false, allowUnionTypes: true, logger: false, ...options };
  const app = Fastify({ bodyLimit: 2e7, ajv: { customOptions } });
  if (side === "body")
    app.post("/", { schema: { body: schemaOf(Message, "input") } }, ({ body }) =>
      t.encode(Message, t.json(Message).parse(body)),
    );
  else
    app.post(
      "/",
      { schema: { response: { 200: schemaOf(Message, "output") } } },
      ({ body }) => body,
    );
  try {
    return await Promise.all(
      data.map(async (body) => (await app.inject({ method: "POST", url: "/", body })).json()),
    );
  } finally {
    await app.close();
  }
}

/** The JSON forms that come back as they are with no server between. */
function formsOf(Message, inputs) {
  const viaJson = (value) => JSON.parse(JSON.stringify(t.encode(Message, value)));
  return inputs.flatMap((input) => {
    try {
      const data = viaJson(t.parse(Message, input));
      assert.deepEqual(viaJson(t.json(Message).parse(data)), data);
      // Fastify refuses such a body.
      return JSON.stringify(data).includes('"__proto__":') ? [] : [data];
    } catch {
      return [];
    }
  });
}

/** The Type is the whole message at times, if its values are objects or lists. Otherwise it is a field. */
function messagesOf(model, seed) {
  const values = fittingValues(model, seed);
  const whole = formsOf(model.type, values);
  if (seed % 2 && whole.every((each) => typeof each === "object" && each))
    return { Message: model.type, data: whole };
  const Message = t.struct({ v: model.type });
  return {
    Message,
    data: formsOf(
      Message,
      values.map((v) => ({ v })),
    ),
  };
}

/** A key that Fastify cannot handle becomes an ordinary one, so that the rest of the Type is still tried. */
function tamed(spec) {
  if (Array.isArray(spec)) return spec.map(tamed);
  const isAwkward = typeof spec === "string" && (spec in {} || /[\ud800\u2028]/.test(spec));
  return isAwkward ? `${spec.replace(/\W/g, "")}Key` : spec;
}

const schemasIn = (data) =>
  typeof data === "object" && data ? [data, ...Object.values(data).flatMap(schemasIn)] : [];

/** Whether a union has two options of this JSON type. A reference or an inner choice may be of either. */
const hasTwo = (type, schema) =>
  schemasIn(schema).some(
    ({ anyOf }) =>
      Array.isArray(anyOf) &&
      anyOf.filter((option) => !option.enum && [option.type ?? type].flat().includes(type)).length >
        1,
  );

function skipsPart(Message) {
  try {
    return !t.toJSONSchema(Message, { side: "output" });
  } catch {
    return true;
  }
}

/** The rows of the manual's table, by their first words. */
const DIFFERENCES = {
  body: {
    "A union of two lists, or of two objects": (_, Message) =>
      ["array", "object"].some((type) => hasTwo(type, schemaOf(Message, "input"))),
    "`not`": (spec) => spec.includes('"not"'),
  },
  reply: {
    "A union with a part that was skipped": (_, Message) =>
      hasTwo("object", schemaOf(Message, "output")) && skipsPart(Message),
    "An intersection": (spec) => spec.includes('"intersection"'),
    "`withFallback`": (spec) => spec.includes('"withFallback"'),
    "A recursive union": (spec) =>
      /"recursiveUnion"/.test(spec) &&
      /"(nil|null|undefined|nullable|nullish|optional)"/.test(spec),
  },
};

const cases = fc.tuple(fc.oneof(wireSpec, anySpec, mixedUnionSpec).map(tamed), seeds);
const numRuns = Number(process.env.FASTIFY_RUNS ?? 300);

test.each([
  ["a body", "body", {}, DIFFERENCES.body],
  [
    "a body that Ajv may not change",
    "body",
    { coerceTypes: false, removeAdditional: false, useDefaults: false },
    {},
  ],
  ["a reply", "reply", {}, DIFFERENCES.reply],
])(
  "%s comes through equal, unless the manual names the case",
  async (_, side, options, differences) => {
    let equal = 0;
    const property = fc.asyncProperty(cases, async ([spec, seed]) => {
      const model = build(t, spec);
      const { Message, data } = messagesOf(model, seed);
      fc.pre(data.length > 0);
      try {
        assert.deepEqual(await through(side, Message, data, options), data);
        equal++;
      } catch (error) {
        if (!Object.values(differences).some((applies) => applies(show(spec), Message)))
          throw error;
      }
    });
    await fc.assert(property, { seed: 1, numRuns });
    expect(equal / numRuns).toBeGreaterThan(0.9);
  },
  1_000_000,
);

test("the manual has each of those cases", () => {
  const page = readFileSync(new URL("../../docs/integrations.md", import.meta.url), "utf8");
  for (const words of Object.keys({ ...DIFFERENCES.body, ...DIFFERENCES.reply }))
    expect(page.includes(`| ${words}`), words).toBe(true);
});

const Json = t.lazy(() =>
  t.union(t.null, t.string, t.number, t.boolean, t.arrayOf(Json), t.hashOf(t.string, Json)),
);
const Holes = t.lazy(() => t.union(t.string, t.arrayOf(t.optional(Holes))));
const Tagged = (kind, zip) => t.struct({ zip, kind: t.literal(kind) });
const Size = t.define("Size", ["1", "large"]);
const Strict = t.define(
  "Strict",
  { none: {}, some: { note: t.optional(t.string) } },
  { unknownKeys: "reject" },
);

test.each([
  ["string or number", t.string.or(t.number), [5, "5"]],
  ["integer or string", t.integer.or(t.string), ["007", 7]],
  [
    "a fraction beside an integer",
    t.union(t.integer, t.number.pipe(t.max(2)), t.string),
    [1.5, 7, "1.5"],
  ],
  ["one or many", t.string.or(t.arrayOf(t.string)), ["a", ["a"]]],
  ["two patterns", t.startsWith("0").pipe(t.endsWith("7")).or(t.number), ["007", 7]],
  ["an option with a note", t.annotate(t.number, { description: "a" }).or(t.string), ["1", 1]],
  [
    "a shared enum",
    t.tuple(t.number.or(Size), t.nullable(Size)),
    [
      ["1", null],
      [1, "1"],
    ],
  ],
  ["any JSON", Json, [[0, "", null, false, ["1"], { a: [null] }]]],
  ["a list that holds itself or nothing", Holes, [[null, [], "1"]]],
  ["variants that reject unknown keys", Strict, [{ type: "some", note: "a" }]],
  [
    "tags of several types",
    t.withLayout(Strict, { kind: "internal", tags: { some: 1 } }),
    [{ type: 1 }, { type: "none" }],
  ],
  [
    "an open option after a closed one",
    t.struct({ id: t.integer }).or(t.struct({ id: t.integer }, { unknownKeys: "keep" })),
    [{ id: 1, a: 2 }],
  ],
  [
    "a tag that is declared last",
    t.union(Tagged("a", t.integer), Tagged("b", t.string)),
    [{ zip: "007", kind: "b" }],
  ],
  ["an option that takes anything", t.number.or(t.withFallback(t.string, "")), ["1", 1]],
  [
    "kept input that has the fallback's own tag",
    t.definePlain("Open", { other: { raw: t.unknown } }, { fallback: "other" }),
    [
      { type: "other", item: 1 },
      { type: "other", raw: 1, item: 1 },
      { type: "other", raw: 1 },
    ],
  ],
  ["megabytes", t.bytes, ["A".repeat(8e6)]],
])("Fastify changes nothing of %s", async (_, v, values) => {
  const data = values.map((value) => ({ v: value }));
  for (const side of ["body", "reply"])
    expect(await through(side, t.struct({ v }), data)).toEqual(data);
});

test("a union of primitives is a list of types, only on the input side of draft-07", () => {
  const Id = t.string.or(t.number.pipe(t.min(1)));
  expect(schemaOf(Id, "input")).toMatchObject({
    type: ["string", "number"],

    minimum: 1,
  });
  expect([schemaOf(Id, "output"), t.toJSONSchema(Id)].map(({ anyOf }) => anyOf.length)).toEqual([
    2, 2,
  ]);
  expect(t.toJSONSchemas({ Id }, { target: "draft-07" }).Id.type).toEqual(["string", "number"]);
});

test("a message may hold itself", async () => {
  const Tree = t.define("Tree", { leaf: {}, fork: { kids: t.arrayOf(t.self) } });
  const data = [{ type: "fork", kids: [{ type: "leaf" }] }];
  for (const side of ["body", "reply"]) expect(await through(side, Tree, data)).toEqual(data);
});

test("text that fits no option as it is, such as a path's, is still converted", async () => {
  const params = schemaOf(t.struct({ id: t.union(t.uuid, t.integer, t.literal("me")) }), "input");
  const app = Fastify({ ajv: { customOptions: { allowUnionTypes: true } } });
  app.get("/:id", { schema: { params } }, (request) => request.params);
  expect([(await app.inject("/5")).json(), (await app.inject("/me")).json()]).toEqual([
    { id: 5 },
    { id: "me" },
  ]);
  await app.close();
});

test.each([
  ["several formats", (inner) => t.union(t.arrayOf(inner), t.email, t.uuid, t.isoDate)],
  [
    "a list with a note",
    (inner) => t.annotate(t.arrayOf(inner), { description: "a" }).or(t.number),
  ],
])("the schema of nested unions with %s grows with their depth alone", (_, around) => {
  const sizeAt = (depth) =>
    JSON.stringify(schemaOf(Array.from({ length: depth }).reduce(around, t.string), "input"))
      .length;
  expect(sizeAt(20)).toBeLessThan(2.5 * sizeAt(10));
});
