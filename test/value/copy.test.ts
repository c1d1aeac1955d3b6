// Copies are seen by users as the values of `withFallback` and `withDefault`.
import * as t from "sumguard";
import { expect, test } from "vitest";
import { Drink, sencha } from "../sum/drinks.js";

const copyOf = (value) => t.withFallback(t.never, value).parse(null);

test.each([
  [[[1]], (list) => list[0]],
  [{ a: new Date(1) }, ({ a }) => a],
  [new Set([[1]]), (set) => [...set][0]],
  [new Map([[[1], [2]]]), (map) => [...map.values()][0]],
  [t.Maybe.just(sencha()), ({ value }) => value],
])("%o is copied at every level", (value, inner) => {
  const copy = copyOf(value);
  expect(copy).toStrictEqual(value);
  expect(inner(copy)).not.toBe(inner(value));
});

test.each([Drink.water, new URL("https://a.example"), 1])("%s is shared", (value) => {
  expect(copyOf(value)).toBe(value);
});

test("a cycle stays a cycle, and __proto__ a key", () => {
  const value = JSON.parse('{"__proto__":1}');
  value.self = value;
  const copy = copyOf(value);
  expect(copy.self).toBe(copy);
  expect(Object.keys(copy)).toEqual(["__proto__", "self"]);
});

test("an array keeps its length", () => {
  expect(copyOf(Array(3))).toHaveLength(3);
});
