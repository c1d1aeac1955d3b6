import { runInNewContext } from "node:vm";
import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { size, testMessages, testOutputs, testVerdicts } from "../kinds/cases.js";

const { string, number, integer, not } = t;
class Animal {}
class Dog extends Animal {}
const [AnyAnimal, AnyDog] = [t.instanceOf(Animal), t.instanceOf(Dog)];
const [X, Y] = [t.struct({ x: number }), t.struct({ y: number })];
const letters = t.literal("a", "b");

test.each([
  ["array.of", t.array.of(string), t.arrayOf(string)],
  ["set.of", t.set.of(string), t.setOf(string)],
  ["iterable.of", t.iterable.of(string), t.iterableOf(string)],
  ["map.of", t.map.of(string.with(number)), t.mapOf(string, number)],
  ["object.of", t.object.of(string.with(number)), t.hashOf(string, number)],
  ["a class's of", AnyDog.of(string), AnyDog.of(string)],
  ["with", string.with(number, X), t.tuple(string, number, X)],
  ["or", string.or(number).or(X), t.union(string, number.or(X))],
  ["and", integer.and(t.positive), t.intersection(integer, t.positive)],
  ["and, of structs", X.and(Y), X.and(Y)],
  ["not", not(string), not(string)],
  ["not twice", not(not(string)), string],
  ["or itself", X.or(X), X],
  ["and itself", X.and(X), X],
  ["a single step", t.compose(X), X],
  ["integer or number", integer.or(number), number],
  ["number or integer", number.or(integer), number],
  ["a subclass or its base", AnyDog.or(AnyAnimal), AnyAnimal],
  ["a strict class or the class", t.strictInstanceOf(Dog).or(AnyDog), AnyDog],
  ["literals or their kind", letters.or(string), string],
  ["a literal or more", t.literal("a").or(letters), letters],
  ["a format or string", t.email.or(string), string],
  ["null or nil", t.union(t.null, t.nil, t.undefined), t.nil],
  ["never or anything", t.never.or(string), string],
  ["anything or unknown", t.date.or(t.unknown), t.unknown],
])("%s gives the identical Type", (_, actual, expected) => {
  expect(actual).toBe(expected);
});

test("the order of operands counts", () => {
  expect(string.with(number)).not.toBe(number.with(string));
});

describe("no result changes by it", () => {
  class Picky extends Animal {
    static [Symbol.hasInstance] = (value: unknown) => value === 1;
  }
  testOutputs([
    [not(not(size)), "ab", "ab"],
    [not(not(X)), { x: 1, y: 2 }, { x: 1, y: 2 }],
    [X.or(t.unknown), { x: 1, y: 2 }, { x: 1 }],
    [t.union(integer, number.pipe(String), number), 1, 1],
  ]);
  testVerdicts([
    [t.literal(1, NaN).or(number), [NaN, 2], [""]],
    [t.instanceOf(Dog, Error).or(AnyAnimal), [new Error()], [{}]],
    [AnyDog.or(t.strictInstanceOf(Animal)), [new Dog(), new Animal()], [{}]],
    [t.instanceOf(Picky).or(AnyAnimal), [1], [2]],
    [t.strictInstanceOf(Picky).or(t.instanceOf(Picky)), [new Picky(), 1], [2]],
    [t.instanceOf(Date).or(t.instanceOf(Object)), [runInNewContext("new Date(0)")], [1]],
  ]);
});

describe("not", () => {
  testVerdicts([[string.pipe(not(t.literal("admin"))), ["guest"], ["admin", 1]]]);
  testMessages([[not(t.nil), null, "expected not (null | undefined), got null"]]);
});
