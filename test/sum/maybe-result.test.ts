import * as t from "sumguard";
import { Maybe, Result } from "sumguard";
import { expect, test } from "vitest";
import { Drink, icedCoffee } from "./drinks.js";

const Reply = t.result(t.integer, t.date);

test.each([
  [Maybe.nothing, t.maybe(t.string)],
  [Maybe.just(null), t.maybe(t.null)],
  [Maybe.just(undefined), t.maybe(t.undefined)],
  [Maybe.just(Maybe.nothing), t.maybe(t.maybe(t.string))],
  [Maybe.just(icedCoffee()), t.maybe(Drink)],
  [Result.success(1), Reply],
  [Result.failure(new Date(0)), Reply],
  [Result.success(new Set([1n])), t.result(t.setOf(t.bigint), t.never)],
])("%s parses to itself, and survives a copy and JSON", (value, type) => {
  expect(type.parse(value)).toBe(value);
  expect(type.parse(structuredClone(value))).toStrictEqual(value);
  expect(type.parse(JSON.parse(JSON.stringify(value)))).toStrictEqual(value);
});

test("nothing is accepted by name, and stays the singleton", () => {
  expect(t.maybe(t.string).parse("nothing")).toBe(Maybe.nothing);
  expect(t.maybe(t.string).parse({ type: "nothing" })).toBe(Maybe.nothing);
});

test("what a wrapper holds is converted in a new one", () => {
  const given = Maybe.just("7");
  expect(t.maybe(t.string.pipe(Number)).parse(given)).toStrictEqual(Maybe.just(7));
  expect(given.value).toBe("7");
});

test.each([
  [Result.success("1"), ["value"]],
  [{ type: "failure", error: 1 }, ["error"]],
  [{ type: "success" }, ["value"]],
  [{ type: "ok", value: 1 }, ["type"]],
  [Maybe.just(1), []],
  [1, []],
])("a Result's Type refuses %s", (value, path) => {
  expect(Reply.validate(value).error.issues.map((issue) => issue.path)).toEqual([path]);
});

test("they print as in TypeScript, and take only Types", () => {
  expect([t.maybe(t.string), Reply].map(String)).toEqual([
    "Maybe<string>",
    "Result<integer, Date>",
  ]);
  expect(() => t.maybe(String)).toThrow(t.DefinitionError);
  expect(() => t.result(t.string)).toThrow(t.DefinitionError);
});
