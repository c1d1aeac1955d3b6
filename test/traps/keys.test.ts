import { runInNewContext } from "node:vm";
import * as t from "sumguard";
import { describe, expect, it } from "vitest";
import { CODE_LIKE } from "../properties/support/values.js";
import { issues, KEYED } from "./support.js";

const INHERITED = ["__proto__", "constructor", "toString", "valueOf", "hasOwnProperty"];
const own = (key, value) => ({ [key]: value });

describe.each([...INHERITED, ...CODE_LIKE])("the key %j", (key) => {
  it("is checked, and kept as an own key of a plain object", () => {
    for (const [name, declare] of KEYED) {
      const output = declare(key, t.trim).parse(own(key, " a "));
      expect(Object.entries(output), name).toEqual([[key, "a"]]);
      expect(Object.getPrototypeOf(output), name).toBe(Object.prototype);
      expect(issues(declare(key, t.string), own(key, 1)), name).toEqual([`invalid_type at ${key}`]);
    }
  });

  it("is absent unless it is an own key", () => {
    expect(issues(t.struct(own(key, t.function)), {})).toEqual([`missing at ${key}`]);
    expect(Object.keys(t.struct(own(key, t.optional(t.number))).parse({}))).toEqual([]);
  });

  it("is unknown to whatever rejects unknown keys", () => {
    const [fields, options] = [{ id: t.number }, { unknownKeys: "reject" }];
    const value = { id: 1, [key]: 2 };
    for (const [type, tag] of [
      [t.struct(fields, options)],
      [t.deepStrict(t.struct(fields))],
      [t.defineStruct("Named", fields, options)],
      [t.define("Sum", { one: fields }, options), { type: "one" }],
      [t.lazy(() => t.struct(fields, options)).and(t.struct({}))],
      [t.coerce(t.struct(fields, options))],
    ]) {
      expect(issues(type, { ...value, ...tag })).toEqual([`unknown_key at ${key}`]);
    }
  });

  it("is an ordinary unknown tag", () => {
    const Sum = t.define("Sum", { one: {}, two: { n: t.number } });
    const Tagged = t.union(...["a", "b"].map((tag) => t.struct({ type: t.literal(tag) })));
    for (const type of [Sum, Tagged, t.coerce(Sum), t.maybe(t.number)]) {
      expect(issues(type, { type: key })).toEqual(["unknown_tag at type"]);
    }
    expect(issues(Sum, key)).toEqual(["unknown_tag"]);
    expect(() => Sum.fromObject(own(key, {}))).toThrow(t.ValidationError);
    expect(() => t.match({ type: key }, { a: 1 })).toThrow(t.MatchError);
    expect(() => Sum.two({ n: 1 }).get(key)).toThrow(t.UnknownMemberError);
  });

  it("is an ordinary field to flatten", () => {
    const { error } = t.hashOf(t.string, t.number).validate(own(key, "x"));
    expect(Object.entries(t.flatten(error).fieldErrors)).toEqual([
      [key, ["expected number, got string"]],
    ]);
  });

  it("survives JSON, a form, a default and a read-only copy", () => {
    const Hash = t.hashOf(t.string, t.bigint);
    const value = own(key, 1n);
    for (const output of [
      t.jsonText(Hash).parse(JSON.stringify(t.encode(Hash, value))),
      t.coerce(Hash).parse(own(key, "1")),
      t.withDefault(Hash, value).parse(undefined),
      t.readonly(Hash).parse(value),
    ]) {
      expect(Object.entries(output)).toEqual([[key, 1n]]);
    }
  });
});

it.each(["__proto__.admin", "__proto__[admin]", "constructor.prototype.admin"])(
  "the form key %s reaches no prototype",
  (key) => {
    const Nested = t.hashOf(t.string, t.hashOf(t.string, t.unknown));
    const output = t.coerce(Nested).parse(new URLSearchParams({ [key]: "1" }));
    expect([output.admin, {}.admin]).toEqual([undefined, undefined]);
  },
);

it.each(CODE_LIKE)("%j stays text as a literal, a tag, a variant and a member", (text) => {
  const Tagged = t.union(t.struct(own(text, t.literal(text))), t.struct(own(text, t.literal(1))));
  const Sum = t.define(text, { [text]: own(text, t.literal(text)), b: {} }, { frozen: true });
  // A compiled Type reaches each of its generated functions by the third call.
  for (let call = 0; call < 3; call++) {
    expect(issues(Tagged, own(text, text))).toEqual([]);
    expect(issues(Tagged, own(text, "other"))).toEqual([`unknown_tag at ${text}`]);
    const variant = Sum.parse({ type: text, [text]: text });
    expect(variant.match({ [text]: (it) => it[text], b: "" })).toBe(text);
  }
});

describe("plain objects", () => {
  const types = [t.object, t.hashOf(t.string, t.unknown), t.schema(new Map([[t.many(String), 1]]))];

  it.each([
    ["no prototype", Object.assign(Object.create(null), { a: 1 })],
    ["a key constructor", { constructor: 1 }],
    ["another realm", runInNewContext("({ a: 1 })")],
  ])("include one with %s", (_, value) => {
    expect(types.flatMap((type) => issues(type, value))).toEqual([]);
    expect(t.equals(value, { ...value })).toBe(true);
  });

  it.each([[[]], [new Date(0)], [new Map()], [new Set()], [/a/], [new (class Point {})()]])(
    "exclude %o",
    (value) => {
      expect(types.slice(0, 2).map((type) => type.is(value))).toEqual([false, false]);
    },
  );
});

describe("values of another realm", () => {
  it.each([
    ["new Date(0)", t.date.pipe(t.max(new Date(1))), new Date(0)],
    ["new Map([[1, 2]])", t.mapOf(t.number, t.number).pipe(t.nonEmpty), new Map([[1, 2]])],
    ["new Set([1])", t.setOf(t.number).pipe(t.length(1)), new Set([1])],
    ["[1]", t.tuple(t.number), [1]],
    ["({ a: [new Date(0)] })", t.struct({ a: t.arrayOf(t.date) }), { a: [new Date(0)] }],
  ])("%s is accepted, compared and encoded as one of this realm", (code, type, local) => {
    const foreign = runInNewContext(code);
    expect(t.equals(type.parse(foreign), local)).toBe(true);
    expect(t.encode(type, foreign)).toEqual(t.encode(type, local));
  });

  it("include regular expressions and bytes", () => {
    expect(t.regexp.is(runInNewContext("/a/"))).toBe(true);
    expect(t.jsonText(t.number).parse(runInNewContext("new Uint8Array([49]).buffer"))).toBe(1);
  });

  it.each(["Date", "Map", "Set", "RegExp"])("do not include a mere claim to be a %s", (name) => {
    const type = t[name.toLowerCase()];
    expect(type.is({ [Symbol.toStringTag]: name })).toBe(false);
    expect(type.is(Object.create(globalThis[name].prototype))).toBe(false);
  });
});
