import { inspect } from "node:util";
import * as t from "sumguard";
import { expect, test } from "vitest";
import { Drink, icedCoffee } from "../sum/drinks.js";

const Box = t.define("Box", { of: ["item"] });

test.each([
  [icedCoffee(), "Drink.coffee(size: Size.large, temperature: Temperature.iced)"],
  [Drink.water, "Drink.water"],
  [t.Maybe.nothing, "Maybe.nothing"],
  [t.Result.success(t.Maybe.just(1)), "Result.success(value: Maybe.just(value: 1))"],
])("%s prints the same everywhere", (variant, text) => {
  expect([variant.toString(), `${variant}`, inspect(variant)]).toEqual([text, text, text]);
});

test.each([
  ['a "b"\n', String.raw`"a \"b\"\n"`],
  [1n, "1n"],
  [null, "null"],
  [Symbol("key"), "Symbol(key)"],
  [Math.max, "max"],
  [[() => 1], "[function]"],
  [{}, "{}"],
  [{ a: [1, 2], "b c": true }, '{ a: [1, 2], "b c": true }'],
  [new Set([1]), "Set(1)"],
  [new Map([["a", 1]]), 'Map(["a", 1])'],
  [new Date(0), "Date(1970-01-01T00:00:00.000Z)"],
  [new Date(NaN), "Date(invalid)"],
  [new RangeError("far"), "RangeError: far"],
  [/a/g, "/a/g"],
  [Object.assign(new (class Point {})(), { x: 1 }), "Point { x: 1 }"],
  [Object.assign(Object.create(null), { x: 1 }), "{ x: 1 }"],
])("a member prints as source (%#)", (item, text) => {
  expect(String(Box.of(item))).toBe(`Box.of(item: ${text})`);
});

const cycle = [];
cycle.push(cycle);

test.each([
  ["text", "x".repeat(10_000)],
  ["a list", Array(10_000).fill(1)],
  ["a cycle", cycle],
])("%s that is too long is shortened", (_, item) => {
  const text = String(Box.of(item));
  expect(text).toContain("…");
  expect(text.length).toBeLessThan(1000);
});
