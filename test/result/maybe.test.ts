import * as t from "sumguard";
import { Maybe, Result } from "sumguard";
import { expect, test } from "vitest";

const { just, nothing } = Maybe;
const two = just(2);

test.each([false, 0, "", NaN, nothing])("of(%s) is just", (value) => {
  expect(Maybe.of(value)).toStrictEqual(just(value));
});

test.each([null, undefined])("of(%s) is nothing, but just holds it", (value) => {
  expect(Maybe.of(value)).toBe(nothing);
  expect({ ...just(value) }).toStrictEqual({ type: "just", value });
});

test.each([
  ["isJust", [], true, false],
  ["isNothing", [], false, true],
  ["is", ["just"], true, false],
  ["match", [{ just: (...args) => args, nothing: (...args) => args }], [2], []],
  ["match", [(m) => m.nothing(0).just((n) => n)], 2, 0],
  ["equals", [just(2)], true, false],
  ["toJSON", [], { type: "just", value: 2 }, { type: "nothing" }],
  ["map", [(n) => n * 2], just(4), nothing],
  ["map", [() => null], just(null), nothing],
  ["chain", [(n) => just([n])], just([2]), nothing],
  ["flatMap", [() => nothing], nothing, nothing],
  ["filter", [(n) => n === 2], two, nothing],
  ["filter", [(n) => n !== 2], nothing, nothing],
  ["orElse", [0], 2, 0],
  ["orElse", [() => 0], 2, 0],
  ["toNullable", [], 2, null],
  ["toResult", ["none"], Result.success(2), Result.failure("none")],
])("%s (%#)", (method, args, onJust, onNothing) => {
  expect(two[method](...args)).toStrictEqual(onJust);
  expect(nothing[method](...args)).toStrictEqual(onNothing);
});

test("orThrow gives the value, or throws", () => {
  expect(two.orThrow()).toBe(2);
  expect(() => nothing.orThrow()).toThrow("expected a value, got Maybe.nothing");
  expect(() => nothing.orThrow(new RangeError())).toThrow(RangeError);
});

test("a match is exhaustive, whichever is at hand", () => {
  expect(() => two.match({ just: 1 })).toThrow(t.UnmatchedVariantError);
});

test("nothing is frozen, and instanceof knows a Maybe", () => {
  expect(Object.isFrozen(nothing)).toBe(true);
  const values = [two, nothing, { ...two }, Result.success(2), null];
  expect(values.filter((value) => value instanceof Maybe)).toEqual([two, nothing]);
});

test("values keeps what is there, lists and undefined too", () => {
  expect(Maybe.values(new Set([just([1]), nothing, just(undefined)]))).toEqual([[1], undefined]);
  expect(() => Maybe.values([2])).toThrow("Maybe.values: expected a Maybe, got number");
});

test("all gives every value in the same layout, or nothing", () => {
  expect(Maybe.all([two, just(null)])).toStrictEqual(just([2, null]));
  expect(Maybe.all({ a: two })).toStrictEqual(just({ a: 2 }));
  expect(Maybe.all([two, nothing])).toBe(nothing);
});
