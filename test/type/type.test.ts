import { inspect } from "node:util";
import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { size, testWrongDeclarations } from "../kinds/cases.js";

const User = t.struct({ name: t.trim });

test("a Type is a frozen object, not a function", () => {
  expect(typeof User).toBe("object");
  expect(() => Object.assign(User, { extra: 1 })).toThrow(TypeError);
  expect(() => Object.assign(User, { parse: 1 })).toThrow(TypeError);
});

test("parse and validate give the output, and ensure the input", () => {
  const input = { name: " a ", extra: 1 };
  expect(User.parse(input)).toEqual({ name: "a" });
  expect(User.validate(input)).toEqual(t.Result.success({ name: "a" }));
  expect(User.ensure(input)).toBe(input);
  expect(input).toEqual({ name: " a ", extra: 1 });
});

test("is, parse and validate are also functions", () => {
  expect([t.is(size, "a"), t.is(size, 1)]).toEqual([true, false]);
  expect(t.parse(size, "ab")).toBe(2);
  expect(() => t.parse(size, 1, { message: () => "nein" })).toThrow("nein");
  expect(t.validate(size, 1, { message: () => "nein" }).error.message).toBe("nein");
});

test("the first four methods work detached, whatever else a caller passes", () => {
  const rows = [{ name: " a" }, { name: "b" }];
  expect([null, ...rows].filter(User.is)).toEqual(rows);
  expect(rows.map(User.parse)).toEqual([{ name: "a" }, { name: "b" }]);
  expect(rows.map(User.ensure)).toEqual(rows);
  expect([1, ...rows].map(User.validate).map(({ type }) => type)).toEqual([
    "failure",
    "success",
    "success",
  ]);
  expect(User.validate(rows[0], null).isSuccess()).toBe(true);
  expect(User.parse).toBe(User.parse);
});

test("a Type is a Standard Schema", () => {
  const { version, vendor, validate } = User["~standard"];
  expect([version, vendor]).toEqual([1, "sumguard"]);
  expect(validate({ name: " a" })).toEqual({ value: { name: "a" } });
  expect(validate({})).toMatchObject({ issues: [{ path: ["name"] }] });
});

describe("String(T)", () => {
  const { string, number, integer } = t;
  const Tree = t.struct({ kids: t.arrayOf(t.lazy(() => Tree)) });
  test.each([
    ["Map<string, integer | symbol>", t.map.of(string.with(integer.or(t.symbol)))],
    ["Set<Date>", t.setOf(t.date)],
    ["Record<string, unknown>", t.hashOf(string, t.unknown)],
    ["Iterable<RegExp>", t.iterableOf(t.regexp)],
    ["string[][]", t.arrayOf(t.arrayOf(string))],
    ["(string | null)[]", t.arrayOf(t.nullable(string))],
    ['"a b"[]', t.arrayOf(t.literal("a b"))],
    ["[string, number][]", t.arrayOf(string.with(number))],
    ['"a" | 1 | 2n | true | null', t.literal("a", 1, 2n, true, null)],
    ["string | null | undefined", t.nullish(string)],
    ["{}", t.struct({})],
    ['{ a: string; "b-c"?: number }', t.struct({ a: string, "b-c": t.exactOptional(number) })],
    ["{ a?: string | undefined }[]", t.arrayOf(t.struct({ a: t.optional(string) }))],
    ["{ a: string | null }", t.required(t.struct({ a: t.nullish(string) }))],
    ["not (string | number)", t.not(string.or(number))],
    ["(string | number) & positive", string.or(number).and(t.positive)],
    ["integer & min(1) & max(9)", integer.pipe(t.min(1), t.max(9))],
    ["string -> trim & email", string.pipe(t.trim, t.email)],
    ["string -> Number", string.pipe(Number)],
    ["Error<string>", t.instanceOf(Error).of(string)],
    ["[string, ...number[]]", t.schema([String, t.many(Number)])],
    ["[...string[1..], ...1[0..2]]", t.schema([t.oneOrMore(String), t.many(1, 0, 2)])],
    ['{ ["a", number] }', t.schema(new Map([["a", Number]]))],
    ["{ kids: { kids: …[] }[] }", Tree],
  ])("%s", (text, type) => {
    expect(String(type)).toBe(text);
    expect(inspect(type)).toBe(`Type<${text}>`);
  });
});

testWrongDeclarations([
  [() => t.string.or(Number), /or: expected a Type/],
  [() => t.string.and(null), /and: expected a Type, got null/],
  [() => t.string.with(t.array, t.arrayOf), /with, argument 2: .*call it if it makes a Type/],
  [() => t.parse("value", t.string), /parse: expected a Type, got string/],
]);

test("compile gives the Type, which works as before", () => {
  const Point = t.struct({ x: t.number });
  expect(t.compile(Point)).toBe(Point);
  expect([Point.parse({ x: 1, y: 2 }), Point.is({})]).toEqual([{ x: 1 }, false]);
});
