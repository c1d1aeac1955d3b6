import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import {
  bottomless,
  faultsOf,
  size,
  testFaults,
  testOutputs,
  testVerdicts,
  testWrongDeclarations,
} from "./cases.js";

const { many, oneOrMore, schema } = t;
const rules = (...entries: [unknown, unknown][]) => schema(new Map(entries));

test("a Type is its own pattern", () => {
  expect(schema(t.email)).toBe(t.email);
  expect([String, Number, Boolean, BigInt, Symbol].map(schema).map(String)).toEqual(
    "string number boolean bigint symbol".split(" "),
  );
});

testVerdicts([
  [schema(Number), [1], [NaN, new Number(1)]],
  [schema(Date), [new Date(0)], [0]],
  [schema(Function), [() => 1], [{}]],
  [schema(/^a/), ["ab"], ["b", /^a/]],
  [schema("a"), ["a"], ["b"]],
  [schema(null), [null], [undefined]],
  [schema({ a: { b: String }, c: undefined }), [{ a: { b: "" } }], [{ a: {} }]],
]);

describe("an array pattern", () => {
  testVerdicts([
    [schema([]), [[]], [[1]]],
    [schema([String, 1]), [["", 1]], [[""], ["", 2], ["", 1, 1]]],
    [schema([many(Number)]), [[], [1, 2]], [[""], 1]],
    [schema([many(Number), Number]), [[1], [1, 2]], [[], [1, ""], "12"]],
    [schema([oneOrMore(String), many(Number)]), [[""], ["", "", 1]], [[1], ["", 1, ""]]],
    [
      schema([many(1, 2, 3)]),
      [
        [1, 1],
        [1, 1, 1],
      ],
      [[1], [1, 1, 1, 1]],
    ],
    [schema([many(1, 0, 0), 2]), [[2]], [[1, 2]]],
    [schema([many(t.unknown), "x", many(t.unknown)]), [["x"], [1, "x", 2]], [[1, 2]]],
    [schema([many([String, many(Number)])]), [[[""], ["", 1]]], [[[1]]]],
  ]);
  testOutputs([
    [schema([many(size), String]), ["a", "bb", "c"], [1, 2, "c"]],
    [schema([many(size), many(t.toUpperCase)]), ["a", "b"], [1, 1]],
    [schema([many(size, 0, 1), many(t.toUpperCase)]), ["a", "b"], [1, "B"]],
  ]);
  testFaults([
    [schema([String, many(Number)]), ["", 1, true], "invalid_type 2"],
    [schema([oneOrMore({ a: Number })]), [{ a: 1 }, {}], "missing 1.a"],
    [schema([many(Number), String]), [1], "too_short"],
    [schema([many(Number, 0, 1)]), [1, 2], "too_long"],
    [schema([many(bottomless), Number]), [1], "too_deep 0"],
  ]);

  test("tries each part on each item at most once", () => {
    let calls = 0;
    const counted = many(t.refine(() => ++calls));
    expect(schema([...Array(10).fill(counted), "end"]).is(Array(200).fill(1))).toBe(false);
    expect(calls).toBeLessThanOrEqual(10 * 200);
  });

  test("counts holes before it reads them", () => {
    const type = schema([oneOrMore(t.unknown)]);
    expect(faultsOf(type, new Array(2 ** 32 - 1), { maxItems: 5 })).toEqual(["too_big 5"]);
  });
});

describe("a Map pattern", () => {
  const Scores = rules([oneOrMore(String), Number]);
  testVerdicts([
    [Scores, [{ a: 1, b: 2 }, new Map([["a", 1]])], [{}, new Map([[1, 1]]), [], new Date()]],
    [rules(), [{}, new Map()], [{ a: 1 }]],
    [rules(["id", Number], [many(/^x-/), String]), [{ "x-a": "", id: 1 }], [{ "x-a": "" }]],
    // The wide rule must give way to the narrow one, whichever entry comes first.
    [
      rules([String, Number], ["a", Number]),
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
      [{ b: 1, c: 2 }],
    ],
    [rules([/[ab]/, 1], [/[ac]/, 1], [/[cd]/, 1]), [{ c: 1, a: 1, b: 1 }], [{ a: 1, b: 1 }]],
  ]);
  testOutputs([
    [rules([many(t.trim), size]), { " a": "xy" }, { a: 2 }],
    [rules([many(String), size]), new Map([["a", "xy"]]), new Map([["a", 2]])],
  ]);
  testFaults([
    [Scores, {}, "too_short"],
    [Scores, { a: 1, b: "" }, "invalid_type b"],
    [rules(["a", Number]), { a: 1, b: 1 }, "unknown_key b"],
    [rules([String, Number]), { a: 1, b: 1 }, "too_long b"],
    [rules([many(t.trim), Number]), { a: 1, " a": 1 }, "conflict  a"],
    [rules([many(String), bottomless], [many(String), Number]), { a: 1 }, "too_deep a"],
  ]);
});

const loop: unknown[] = [];
loop.push(loop);

testWrongDeclarations([
  [() => schema({ a: [() => true] }), /schema\.a\[0\]: a function is no pattern/],
  [() => schema({ a: many(String) }), /schema\.a: many and oneOrMore belong directly in an array/],
  [() => schema([many(many(1))]), /schema\[0\]: many and oneOrMore/],
  [() => rules(["a", many(1)]), /schema, value 0: many/],
  [() => schema(loop), /contains itself; use lazy/],
  [
    () => schema({ a: t.anyOf(1, 2) }),
    /schema\.a: anyOf and noneOf are for match; use union or not/,
  ],
  [() => schema(t.noneOf(1)), /anyOf and noneOf are for match/],
  [() => schema(new Date()), /a Date is no pattern; use instanceOf or refine/],
  [() => schema(t.define("Size", ["small"]).small), /use Sum\.variants\.name/],
  [() => schema({ [Symbol()]: String }), /schema: a key must be a string/],
  [() => many(1, -1), /many: expected whole numbers/],
  [() => many(1, 2, 1), /0 <= min <= max/],
  [() => many(1, 0, 1.5), /many: expected/],
]);
