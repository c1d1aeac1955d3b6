import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import {
  bottomless,
  faultsOf,
  raise,
  size,
  testFaults,
  testMessages,
  testOutputs,
  testVerdicts,
  testWrongDeclarations,
  withBrokenKey,
} from "../cases.js";

const mapFrom = (object: object) => new Map(Object.entries(object));

describe("arrayOf and tuple", () => {
  testVerdicts([
    [t.arrayOf(t.number), [[], [1, 2]], [new Set([1]), { length: 0 }, "", [NaN]]],
    [t.arrayOf(t.optional(t.number)), [[1, , 3]], [[null]]],
    [t.tuple(), [[]], [[1], {}]],
    [t.tuple(t.string, t.optional(t.number)), [["", undefined]], [[""], ["", 1, 2]]],
  ]);
  testOutputs([
    [t.arrayOf(size.or(t.number)), [1, "ab", 3], [1, 2, 3]],
    [t.tuple(t.string, size), ["a", "b"], ["a", 1]],
  ]);
  testFaults([
    [t.arrayOf(t.number), [1, , 3], "invalid_type 1"],
    [t.arrayOf(size), [0, "a", 0], "invalid_type 0", "invalid_type 2"],
    [t.arrayOf(t.number), withBrokenKey(["", 2], 1), "invalid_type 0", "unreadable 1"],
    [t.tuple(t.string, t.number), [1, ""], "invalid_type 0", "invalid_type 1"],
    [t.tuple(t.string), [], "too_short"],
    [t.tuple(t.string, t.string), ["", "", ""], "too_long"],
  ]);
  testMessages([[t.tuple(t.string), [], "expected exactly 1 item"]]);
});

describe("hashOf", () => {
  const key = Symbol("key");
  const Counts = t.hashOf(t.string, t.number);
  testVerdicts([
    [Counts, [{}, { a: 1 }, Object.create(null), { [key]: "" }], [[], new Map(), new Date()]],
    [t.hashOf(t.literal("a", "b"), t.number), [{}, { b: 1 }], [{ c: 1 }]],
    [t.hashOf(t.symbol, t.number), [{ [key]: 1 }], [{ [key]: "" }, { a: 1 }]],
  ]);
  testOutputs([
    [t.hashOf(t.toUpperCase, size), { A: "x", b: "yy" }, { A: 1, B: 2 }],
    [t.hashOf(t.toUpperCase, t.number), { A: 1, b: 2, C: 3 }, { A: 1, B: 2, C: 3 }],
  ]);
  testFaults([
    [Counts, { a: "", b: 1, c: "" }, "invalid_type a", "invalid_type c"],
    [Counts, JSON.parse('{"__proto__":""}'), "invalid_type __proto__"],
    [Counts, withBrokenKey({}, "a"), "unreadable a"],
    [t.hashOf(t.symbol, t.number), { [key]: "" }, "invalid_type Symbol(key)"],
    [t.hashOf(t.toLowerCase, t.number), { a: 1, A: 2 }, "conflict A"],
    [t.hashOf(t.toLowerCase, t.number), { A: 1, a: 2 }, "conflict a"],
    [t.hashOf(bottomless, t.number), { a: 1 }, "too_deep a"],
    [t.hashOf(bottomless, t.number), { [key]: 1 }, "too_deep Symbol(key)"],
  ]);
  testMessages([
    [t.hashOf(t.uuid, t.number), { a: 1 }, "a: invalid key: expected a UUID"],
    [
      t.hashOf(
        t.refine(() => false, "taken"),
        t.number,
      ),
      { a: 1 },
      "a: invalid key: taken",
    ],
    [t.hashOf(t.withMessage(t.uuid, "not an id"), t.number), { a: 1 }, "a: not an id"],
  ]);

  test("keeps __proto__ as an own key of a converted copy", () => {
    const output = t.hashOf(t.string, size).parse(JSON.parse('{"__proto__":"ab"}'));
    expect(Object.entries(output)).toEqual([["__proto__", 2]]);
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
  });
});

describe("mapOf and setOf", () => {
  const Id = t.struct({ id: t.integer, name: t.string });
  testVerdicts([
    [t.mapOf(t.string, t.number), [new Map(), mapFrom({ a: 1 })], [{}, [["a", 1]]]],
    [t.setOf(t.number), [new Set(), new Set([1])], [[1], new Map()]],
  ]);
  testOutputs([
    [t.mapOf(t.trim, size), mapFrom({ " a": "xy" }), mapFrom({ a: 2 })],
    [t.setOf(t.trim), new Set(["a", " a", "b "]), new Set(["a", "b"])],
  ]);
  testFaults([
    [t.mapOf(t.string, t.number), mapFrom({ a: "" }), "invalid_type a"],
    [t.mapOf(t.number, t.number), new Map().set(7, 1).set(8, ""), "invalid_type 1"],
    [t.mapOf(Id, t.number), new Map().set({}, 1).set({}, 2), "invalid_key 0", "invalid_key 1"],
    [t.setOf(t.number), new Set([1, ""]), "invalid_type 1"],
  ]);
});

describe("iterableOf", () => {
  const Numbers = t.iterableOf(t.number);
  testOutputs([
    [Numbers, new Set([1, 2]), [1, 2]],
    [Numbers, new Uint8Array([1]), [1]],
    [t.iterableOf(size.or(t.number)), [5, "ab", 6], [5, 2, 6]],
    [t.iterableOf(t.string.with(t.number)), mapFrom({ a: 1 }), [["a", 1]]],
  ]);
  testFaults([
    [t.iterableOf(t.string), "text", "invalid_type"],
    [Numbers, { [Symbol.iterator]: () => raise(new Error("closed")) }, "unreadable"],
    [Numbers, { [Symbol.iterator]: () => ({ next: () => raise(1) }) }, "unreadable 0"],
  ]);

  test("finds a bad item of a generator at its index", () => {
    expect(faultsOf(Numbers, [1, 2, "3"].values())).toEqual(["invalid_type 2"]);
  });

  test("shows every item to each option of a union", () => {
    const Either = Numbers.or(t.iterableOf(t.number.or(t.string)));
    expect(Either.parse([1, "2", 3].values())).toEqual([1, "2", 3]);
  });

  test("stops reading at a failure and closes the iterator, even if closing throws", () => {
    const calls: string[] = [];
    const iterator = {
      next: () => (calls.push("next"), { value: "" }),
      return: () => (calls.push("return"), raise(new Error("stuck"))),
    };
    expect(Numbers.is({ [Symbol.iterator]: () => iterator })).toBe(false);
    expect(calls).toEqual(["next", "return"]);
  });
});

testWrongDeclarations([
  [() => t.arrayOf(Date), /arrayOf: .*instanceOf\(Class\) or schema\(Class\)/],
  [() => t.arrayOf({ id: t.string }), /arrayOf: expected a Type, got object; use struct/],
  [() => t.tuple(t.string, 1), /tuple, argument 2: expected a Type, got number/],
  [() => t.mapOf(t.string), /mapOf, argument 2: expected a Type, got undefined/],
  [() => t.hashOf(t.integer, t.string), /hashOf: .*use coerce\(integer\) or mapOf/],
  [() => t.hashOf(t.literal(1, 2), t.string), /hashOf: .*use coerce\(1 \| 2\) or mapOf/],
  [() => t.map.of(t.string), /write Key\.with\(Value\)/],
  [() => t.object.of(t.tuple(t.string)), /holds pairs/],
  [() => t.string.of(t.string), /of: string is no container/],
]);
