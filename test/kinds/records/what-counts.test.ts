// What counts as a record, and as a key.
import { runInNewContext } from "node:vm";
import * as t from "sumguard";
import { describe, expect, test } from "vitest";

const loose = { note: t.optional(t.string) };
const records = [
  ["a stripping struct", t.struct(loose)],
  ["a keeping struct", t.struct(loose, { unknownKeys: "keep" })],
  ["a rejecting struct", t.struct(loose, { unknownKeys: "reject" })],
  ["a named struct", t.defineStruct("Named", loose)],
  ["a coerced struct", t.coerce(t.struct(loose))],
];

describe.each(records)("%s", (_, type) => {
  class Query {
    then() {}
  }

  test.each(
    [
      new Date(0),
      new Map(),
      new Set(),
      /a/,
      new Uint8Array(0),
      new ArrayBuffer(1),
      new Response(),
      runInNewContext("new Date(0)"),
      Promise.resolve({}),
      Object.assign(Promise.resolve({}), { note: "" }),
      new Query(),
    ].map((value) => [value]),
  )("refuses %o", (value) => {
    expect([t.is(type, value), t.is(type, value)]).toEqual([false, false]);
    expect(t.validate(type, value).error.issues).toMatchObject([
      { code: "invalid_type", path: [] },
    ]);
  });

  test("takes an error, an instance, and a built-in object that has a field", () => {
    const values = [
      new RangeError(),
      new (class Empty {})(),
      Object.assign(new Map(), { note: "" }),
    ];
    expect(values.map((value) => t.is(type, value))).toEqual([true, true, true]);
  });
});

test("a constructor refuses a promise of its members", () => {
  const Search = t.define("Search", { all: loose });
  expect(() => Search.all(Promise.resolve({ note: "" }))).toThrow("expected object, got Promise");
});

test("a struct reads a URL's fields, and a thenable if it asks for `then`", () => {
  expect(t.struct({ host: t.string }).parse(new URL("https://a.example"))).toEqual({
    host: "a.example",
  });
  expect(t.struct({ then: t.function }).is(Promise.resolve())).toBe(true);
});

test("a built-in object passes the structs of a union by", () => {
  const bytes = new Uint8Array(1);
  expect(t.union(t.struct(loose), t.instanceOf(Uint8Array)).parse(bytes)).toBe(bytes);
});

test("the environment is a plain object to every Type", () => {
  const Env = t.hashOf(t.string, t.string).pipe(t.nonEmpty);
  expect([t.object.is(process.env), Env.is(process.env)]).toEqual([true, true]);
  expect(t.encode(Env, process.env)).toEqual({ ...process.env });
});

describe.each([
  ["hashOf", (key) => t.hashOf(key, t.number)],
  ["a Map pattern", (key) => t.schema(new Map([[t.many(key), t.number]]))],
])("a converted key of %s", (_, hashOf) => {
  const Size = t.define("Size", ["small", "other"], { fallback: "other" });

  test("is an enum's name", () => {
    expect(hashOf(Size).parse({ small: 1, huge: 2 })).toEqual({ small: 1, other: 2 });
  });

  test("stays as it was given if it is no primitive", () => {
    const days = { "2026-01-01": 1, "2026-01-02": 2 };
    expect(hashOf(t.coerce(t.date)).parse(days)).toEqual(days);
    expect(hashOf(t.string.pipe((name) => ({ name }))).parse(days)).toEqual(days);
  });

  test("may not meet another, even as a number beside a string", () => {
    const Mixed = t.string.pipe((key) => (key === "one" ? 1 : key));
    expect(hashOf(Mixed).validate({ 1: 1, one: 2 }).error.issues[0].code).toBe("conflict");
  });
});

test("a hash with an enum's keys is written", () => {
  const Stock = t.hashOf(t.define("Size", ["small"]), t.bigint);
  expect(t.encode(Stock, { small: 1n })).toEqual({ small: "1" });
});
