import { PassThrough, Readable, Writable } from "node:stream";
import { runInNewContext } from "node:vm";
import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { testMessages, testOutputs, testVerdicts } from "../cases.js";

class Point {}

/** What a Type accepts is listed by name, so that it is also tried on each of the others. */
const samples = {
  text: "1",
  blank: "",
  zero: -0,
  safe: Number.MAX_SAFE_INTEGER,
  unsafe: 2 ** 53,
  fraction: 1.5,
  nan: NaN,
  infinite: JSON.parse("1e999"),
  bigint: 1n,
  yes: true,
  no: false,
  symbol: Symbol("s"),
  null: null,
  undefined: undefined,
  date: new Date(0),
  invalidDate: new Date(NaN),
  regexp: /x/,
  arrow: () => 1,
  class: Point,
  instance: new Point(),
  array: [1],
  object: { a: 1 },
  bare: Object.create(null),
  constructorKey: { constructor: 1 },
  map: new Map(),
  set: new Set(),
  bytes: new Uint8Array(1),
  boxed: new String("x"),
  fakeDate: Object.create(Date.prototype),
  fakeRegExp: Object.create(RegExp.prototype),
  weakMap: new WeakMap(),
};

const accepted: [t.Type, string][] = [
  [t.string, "text blank"],
  [t.number, "zero safe unsafe fraction"],
  [t.integer, "zero safe"],
  [t.bigint, "bigint"],
  [t.boolean, "yes no"],
  [t.symbol, "symbol"],
  [t.null, "null"],
  [t.undefined, "undefined"],
  [t.nil, "null undefined"],
  [t.unknown, Object.keys(samples).join(" ")],
  [t.never, ""],
  [t.date, "date"],
  [t.regexp, "regexp"],
  [t.function, "arrow class"],
  [t.array, "array"],
  [t.object, "object bare constructorKey"],
  [t.map, "map"],
  [t.set, "set"],
  [t.iterable, "array map set bytes boxed"],
  [t.stream, ""],
  [t.numeric, "zero safe unsafe fraction bigint"],
];

const pick = (names: string, listed: boolean) =>
  Object.entries(samples)
    .filter(([name]) => names.split(" ").includes(name) === listed)
    .map(([, value]) => value);

testVerdicts(accepted.map(([type, names]) => [type, pick(names, true), pick(names, false)]));

describe("values of another realm", () => {
  testVerdicts([
    [t.date, [runInNewContext("new Date(0)")], [runInNewContext("new Date(NaN)")]],
    [t.regexp, [runInNewContext("/x/")], [{ [Symbol.toStringTag]: "RegExp" }]],
    [t.map, [runInNewContext("new Map()")], [Object.create(Map.prototype)]],
    [t.set, [runInNewContext("new Set()")], [{ [Symbol.toStringTag]: "Set" }]],
    [t.object, [runInNewContext("({})")], [runInNewContext("new (class {})()")]],
    [t.array, [runInNewContext("[]")], [{ length: 0 }]],
  ]);
});

describe("stream", () => {
  testVerdicts([
    [
      t.stream,
      [
        Readable.from([]),
        new Writable(),
        new PassThrough(),
        new ReadableStream(),
        new WritableStream(),
        new TransformStream(),
      ],
      [t.string, { pipe() {} }, { readable: new ReadableStream() }, Promise.resolve()],
    ],
  ]);

  test("does not lock a web stream", () => {
    expect(t.stream.parse(new ReadableStream())).toHaveProperty("locked", false);
  });
});

describe("numeric", () => {
  testOutputs([
    [t.numeric, { valueOf: () => 2.5 }, 2.5],
    [t.numeric, { valueOf: () => 2n }, 2n],
    [t.numeric, new Number(3), 3],
  ]);
  testVerdicts([[t.numeric, [], [{ valueOf: () => "2" }, { valueOf: () => NaN }, { valueOf: 2 }]]]);
});

test("iterable does not read its value", () => {
  const items = [1, 2].values();
  t.iterable.parse(items);
  expect([...items]).toEqual([1, 2]);
});

testMessages([
  [t.number, NaN, "expected number, got NaN"],
  [t.number, -Infinity, "expected number, got -Infinity"],
  [t.integer, 1.5, "expected integer, got number"],
  [t.integer, 2 ** 53, "expected safe integer, got number"],
  [t.date, new Date(NaN), "expected Date, got invalid Date"],
  [t.object, [], "expected object, got array"],
  [t.object, new Point(), "expected object, got Point"],
  [t.nil, 0n, "expected null | undefined, got bigint"],
  [t.string, Symbol("secret"), "expected string, got symbol"],
]);
