import { runInNewContext } from "node:vm";
import * as t from "sumguard";
import { expect, test } from "vitest";
import { Drink, icedCoffee, sencha, Size } from "../sum/drinks.js";

const Box = t.define("Box", { of: ["item"] });
const Shirt = t.define("Size", ["small", "large"]);
const map = (...entries) => new Map(entries);
const set = (...items) => new Set(items);
const key = Symbol("key");

function ring(label) {
  const node = { label };
  return Object.assign(node, { next: node });
}

test.each([
  ["NaN", NaN, NaN],
  ["zeros", 0, -0],
  ["variants", icedCoffee(), icedCoffee()],
  ["wrappers", t.Result.failure([t.Maybe.just(1)]), t.Result.failure([t.Maybe.just(1)])],
  ["keys in any order", { a: 1, b: [2] }, { b: [2], a: 1 }],
  ["undefined and an absent key", { a: undefined }, {}],
  ["a hole and undefined", [1, , 3], [1, undefined, 3]],
  ["objects with and without a prototype", Object.create(null), {}],
  ["Dates", new Date(1), new Date(1)],
  ["invalid Dates", new Date(NaN), new Date(NaN)],
  ["Maps in any order", map([1, [1]], [[2], 2]), map([[2], 2], [1, [1]])],
  ["Sets in any order", set(1, [1], [2]), set([2], [1], 1)],
  ["Sets of variants and Dates", set(sencha(), new Date(1)), set(new Date(1), sencha())],
  [
    "Sets of objects that are written differently",
    set({ a: 0, b: 1 }),
    set({ b: 1, a: -0, c: undefined }),
  ],
  ["other realms", runInNewContext("[{}, new Date(1), new Set([1])]"), [{}, new Date(1), set(1)]],
  ["cycles", ring(1), { label: 1, next: ring(1) }],
])("equal: %s", (_, a, b) => {
  expect([t.equals(a, b), t.equals(b, a), Box.of(a).equals(Box.of(b))]).toEqual([true, true, true]);
});

test.each([
  ["kinds", 1, "1"],
  ["null and undefined", null, undefined],
  ["variants", Size.small, Size.large],
  ["members", sencha(), Drink.tea({ leaf: "assam" })],
  ["sums of one name", Size.small, Shirt.small],
  ["a variant and its copy", sencha(), { ...sencha() }],
  ["wrappers", t.Maybe.just(1), t.Result.success(1)],
  ["lengths", [1], [1, undefined]],
  ["sparse arrays", [, 1], [, 2]],
  ["an array and an object", [], {}],
  ["keys", { a: 1 }, { a: 1, b: 2 }],
  ["symbol keys", { [key]: 1 }, { [key]: 2 }],
  ["an own key and an inherited one", { constructor: Object }, {}],
  ["Dates", new Date(1), new Date(2)],
  ["a Date and a lookalike", new Date(1), Object.create(Date.prototype)],
  ["a Date and an object", new Date(1), {}],
  ["sizes", set(1), set(1, 2)],
  ["a Set's items", set(1), set(2)],
  ["a Map's values", map([1, 1]), map([1, 2])],
  ["a Map's pairing", map([[1], 1], [[2], 2]), map([[1], 2], [[2], 1])],
  ["how often a Set holds a value", set([1], [1], [2]), set([1], [2], [2])],
  ["instances in Sets", set(new Error()), set(new Error())],
  ["a Map and a Set", map([1, 1]), set(1)],
  ["instances of other classes", new URL("https://a.example"), new URL("https://a.example")],
  ["cycles", ring(1), { label: 1, next: ring(2) }],
])("unequal: %s", (_, a, b) => {
  expect([t.equals(a, b), t.equals(b, a), Box.of(a).equals(Box.of(b))]).toEqual([
    false,
    false,
    false,
  ]);
});

test("a part that is shared is compared once", () => {
  let reads = 0;
  const tower = () => {
    let part = Object.defineProperty({}, "n", { enumerable: true, get: () => ++reads && 1 });
    for (let i = 0; i < 20; i++) part = [part, part];
    return part;
  };
  expect([t.equals(tower(), tower()), reads]).toEqual([true, 2]);
});

test("Sets of objects are paired without trying every pair", () => {
  let reads = 0;
  const rows = () =>
    Array.from({ length: 200 }, (_, id) =>
      Object.defineProperty({}, "id", { enumerable: true, get: () => ++reads && id }),
    );
  expect(t.equals(new Set(rows()), new Set(rows().reverse()))).toBe(true);
  expect(reads).toBeLessThan(1000);
});
