// The user's code runs once for each place in the input, and may call the library.
import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { codes, nest, recursive } from "../traps/support.js";

const cells = t.arrayOf(t.number);
const shared = () => Array(60).fill({ cells: Array(200).fill(0) });

describe("shared rows", () => {
  test.each([
    ["a step", (id) => t.struct({ cells }).pipe((row) => ({ ...row, id: id() }))],
    ["a fallback", (id) => t.struct({ id: t.withFallback(t.integer, id), cells })],
    [
      "a later option",
      (id) =>
        t
          .struct({ cells, other: t.string })
          .or(t.struct({ id: t.withDefault(t.integer, id), cells })),
    ],
    [
      "a constructor",
      (id) =>
        class extends t.defineStruct("Row", { cells }) {
          id = id();
        },
    ],
  ])("each get a call of %s", (_, declare) => {
    let calls = 0;
    const rows = t.arrayOf(declare(() => ++calls)).parse(shared());
    expect([calls, new Set(rows.map(({ id }) => id)).size]).toEqual([60, 60]);
  });

  test("each get a call of a predicate", () => {
    let calls = 0;
    t.arrayOf(t.struct({ cells }).pipe(t.refine(() => ++calls))).parse(shared());
    expect(calls).toBe(60);
  });
});

test("where that would take exponential time, a limit gives an issue", () => {
  const Tree = recursive((self) => t.null.pipe(() => 0).or(t.arrayOf(self)));
  expect(
    codes(
      Tree,
      nest(100, null, (part) => [part, part]),
      { maxItems: 50_000 },
    ),
  ).toEqual(["too_big"]);
});

test.each([
  ["union", (link) => t.union(t.null, link({ a: t.number }), link({ b: t.number }))],
  ["intersection", (link) => t.nullable(t.lazy(() => link({})).and(link({ b: t.number })))],
  [
    "pattern",
    (link) =>
      t.nullable(
        t.schema(
          new Map([
            [String, t.number],
            [t.many(String), t.number.or(link({}))],
          ]),
        ),
      ),
  ],
])("a recursive %s with steps, on data that shares nothing, meets no limit", (name, declare) => {
  const Chain = recursive((next) =>
    declare((rest) =>
      name === "pattern" ? next : t.struct({ id: t.number.pipe(Math.abs), next, ...rest }),
    ),
  );
  expect(
    codes(
      Chain,
      nest(150, null, (next) => ({ id: 1, next, b: 1 })),
      { maxItems: 1000 },
    ),
  ).toEqual([]);
});

test.each([
  [t.arrayOf(t.trim), ["", " b"], 0, ["a", "b"]],
  [t.schema([t.string, t.many(t.trim)]), ["", " b"], 0, ["a", "b"]],
  [t.hashOf(t.string, t.trim), { x: "", y: " b" }, "x", { x: "a", y: "b" }],
  [
    t.struct({ x: t.string, y: t.trim }, { unknownKeys: "keep" }),
    { x: "", y: " b" },
    "x",
    { x: "a", y: "b" },
  ],
])("a copy by %s holds the value that was checked", (type, given, key, expected) => {
  for (let round = 0; round < 2; round++) {
    let reads = 0;
    Object.defineProperty(given, key, { get: () => (reads++ ? 42 : "a") });
    expect(type.parse(given)).toEqual(expected);
  }
});

describe("a subclass's constructor", () => {
  const Base = t.defineStruct("Base", [{ cents: t.number.pipe((euros) => euros * 100) }]);

  test("may build another instance first, from the same arguments too", () => {
    let nested = false;
    class Price extends Base {
      constructor(euros) {
        nested = !nested;
        const list = nested ? new Price(euros + 1) : null;
        super(euros);
        this.list = list;
      }
    }
    const { cents, list } = Price.parse({ cents: 1 });
    expect([cents, list.cents]).toEqual([100, 10_100]);
  });

  test("sees its own class as new.target", () => {
    class Price extends Base {
      constructor(euros) {
        super(euros);
        this.isPlain = new.target === Price;
      }
    }
    expect(Price.parse({ cents: 1 })).toMatchObject({ cents: 100, isPlain: true });
  });
});

test.each([
  ["a step", (call) => t.step(call)],
  ["a predicate", (call) => t.refine(call)],
  ["a default", (call) => t.withDefault(t.unknown, call)],
  [
    "a constructor",
    (call) =>
      t.withDefault(
        class extends t.defineStruct("Row", {}) {
          id = call();
        },
        () => ({}),
      ),
  ],
])("inside %s, a passed limit stays final and a wrong declaration is thrown", (_, around) => {
  const endless = () => t.iterableOf(t.unknown).parse([1, 2], { maxItems: 1 });
  expect(codes(t.withFallback(around(endless), 0), undefined)).toEqual(["too_big"]);
  expect(() => t.not(around(() => t.union())).is(undefined)).toThrow(t.DefinitionError);
});

test.each([
  [Buffer.from([1]), (bytes) => bytes],
  [new Float64Array([1]), (numbers) => numbers],
  [new Uint8Array([1]).buffer, (buffer) => new Uint8Array(buffer)],
  [
    new DataView(new Uint8Array([0, 1]).buffer, 1),
    (view) => new Uint8Array(view.buffer, view.byteOffset),
  ],
])("each use of the default %o has its own memory", (bytes, view) => {
  const Key = t.withDefault(t.instanceOf(bytes.constructor), bytes);
  view(Key.parse(undefined))[0] = 9;
  expect(view(Key.parse(undefined))[0]).toBe(1);
});

test("a subclass that was lowered to a function converts its members once", () => {
  const Base = t.defineStruct("Price", { cents: t.number.pipe((units) => units * 100) });
  function Price(members) {
    return Reflect.construct(Base, [{ ...members }], Object.getPrototypeOf(this).constructor);
  }
  Price.prototype = Object.create(Base.prototype, { constructor: { value: Price } });
  Object.setPrototypeOf(Price, Base);
  expect(Price.parse({ cents: 2 }).cents).toBe(200);
});
