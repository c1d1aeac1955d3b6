import { runInNewContext } from "node:vm";
import * as t from "sumguard";
import { describe } from "vitest";
import { size, testFaults, testMessages, testVerdicts, testWrongDeclarations } from "../cases.js";

describe("literal", () => {
  const key = Symbol("key");
  testVerdicts([
    [t.literal("a", 1, 1n, true), ["a", 1, 1n, true], ["A", "1", 2n, false, null, undefined]],
    [t.literal(NaN, 0), [NaN, 0, -0], ["NaN", 0n, false]],
    [t.literal(null), [null], [undefined]],
    [t.literal(undefined), [undefined], [null]],
    [t.literal(key), [key], [Symbol("key")]],
  ]);
  testMessages([
    [t.literal("open", "closed"), "x", 'expected "open" | "closed", got another string'],
  ]);
  testFaults([[t.literal(1), 2, "invalid_value"]]);
});

describe("enum", () => {
  enum Numbered {
    Up,
    Down,
    Half = 0.5,
    Back = -1,
  }
  enum Named {
    Red = "red",
    Self = "Self",
  }
  testVerdicts([
    [t.enum(Numbered), [0, 1, 0.5, -1], ["Up", "Half", "Back", "0", 2]],
    [t.enum(Named), ["red", "Self"], ["Red"]],
    [t.enum({ A: 1, 1: "A", B: "A" }), [1, "A"], ["B"]],
  ]);
});

describe("classes", () => {
  class Animal {}
  class Dog extends Animal {}
  const foreign = (code: string) => runInNewContext(code);
  testVerdicts([
    [t.instanceOf(Animal), [new Animal(), new Dog()], [{}, Animal, null, 1]],
    [t.instanceOf(Dog, Error), [new Dog(), new TypeError()], [new Animal()]],
    [t.instanceOf(Date), [new Date(0), foreign("new Date(0)")], [0]],
    [t.instanceOf(Map, Set), [foreign("new Map()"), foreign("new Set()")], [[]]],
    [t.instanceOf(Array), [[], foreign("[]")], [{}]],
    [t.instanceOf(Function), [() => 1], [{}]],
    [t.strictInstanceOf(Animal, Error), [new Animal(), new Error()], [new Dog(), new TypeError()]],
    [t.strictInstanceOf(String, Function), [new String(""), () => 1], ["", null, undefined]],
  ]);
  testMessages([
    [t.instanceOf(Dog, Date), new Animal(), "expected Dog | Date, got Animal"],
    [t.instanceOf([class {}][0]), 1, "expected anonymous class, got number"],
  ]);
});

describe("a custom container", () => {
  class Queue {
    constructor(readonly items: unknown[]) {}
    [Symbol.iterator]() {
      return this.items.values();
    }
  }
  testVerdicts([
    [t.instanceOf(Queue).of(t.integer), [new Queue([]), new Queue([1, 2])], [[1]]],
    [t.instanceOf(Queue).of(size), [new Queue(["not converted"])], [new Queue([1])]],
  ]);
  testFaults([
    [t.instanceOf(Queue).of(t.integer), new Queue([1, "2"]), "invalid_type 1"],
    [t.instanceOf(Date).of(t.integer), new Date(0), "invalid_type"],
  ]);
});

testWrongDeclarations([
  [() => t.literal(), /literal: needs at least one value/],
  [() => t.literal(["a", "b"]), /literal: .*spread a list/],
  [() => t.literal(String), /literal: takes primitives/],
  [() => t.enum(["a"]), /enum: .*use literal or define/],
  [() => t.enum({}), /enum: needs at least one member/],
  [() => t.enum({ A: {} }), /enum: .*strings or numbers/],
  [() => t.instanceOf(), /instanceOf: expected one or more classes/],
  [() => t.instanceOf(() => 1), /^instanceOf: expected/],
  [() => t.strictInstanceOf(t.date), /strictInstanceOf: expected/],
]);
