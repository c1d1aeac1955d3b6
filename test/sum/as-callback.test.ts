import * as t from "sumguard";
import { expect, test } from "vitest";

const Move = t.define("Move", {
  by: [{ steps: t.number }],
  to: { x: t.number, y: t.optional(t.number) },
  retry: [{ id: t.string }, { tries: t.withDefault(t.integer, 3) }],
  row: [{ name: t.string }, { index: t.integer }],
});

test("a constructor may be the callback of map", () => {
  expect([1, 2].map(Move.by)).toEqual([Move.by(1), Move.by(2)]);
  expect([{ x: 1 }].flatMap(Move.to)).toEqual([Move.to({ x: 1 })]);
});

test("or of a function that gives an object's values, keys and the object", () => {
  const mapValues = (object, convert) =>
    Object.keys(object).map((key) => convert(object[key], key, object));
  expect(mapValues({ a: 1 }, Move.by)).toEqual([Move.by(1)]);
});

test("the index fills a second member only if that is required", () => {
  expect(["a"].map(Move.retry)).toEqual([Move.retry("a", 3)]);
  expect(["a"].map(Move.row)).toEqual([Move.row("a", 0)]);
});

test("so may a generic sum's constructor, and a function from fn", () => {
  const Box = t.defineGeneric("Box", (Item) => ({ full: [{ item: Item }] }));
  expect([1].map(Box.full)).toEqual([Box.full(1)]);
  expect([1, 2].map(t.fn([t.number], t.string, String))).toEqual(["1", "2"]);
  expect([1].map(t.fn([], t.null, () => null))).toEqual([null]);
});

test.each([[[1, 2]], [[1, 0, [2]]], [[1, 0, [1], 4]], [[1, 0, null]], [[1, null, [1]]]])(
  "any other surplus is refused: %j",
  (args) => {
    expect(() => Move.by(...args)).toThrow("at most 1 argument");
  },
);
