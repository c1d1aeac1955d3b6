// The corners of each generator. test/properties does the same over generated Types.
import { afterEach, expect, test, vi } from "vitest";
import { load } from "./load.js";

afterEach(() => vi.unstubAllGlobals());

const [keep, reject] = [{ unknownKeys: "keep" }, { unknownKeys: "reject" }];

const types = {
  stripping: (t) => t.struct({ a: t.number, b: t.optional(t.string) }),
  keeping: (t) => t.struct({ a: t.numeric, b: t.withDefault(t.string, "b") }, keep),
  rejecting: (t) => t.struct({ a: t.integer, b: t.exactOptional(t.string) }, reject),
  empty: (t) => t.struct({}),
  "inherited key": (t) => t.struct({ toString: t.optional(t.string) }),
  nested: (t) => t.struct({ a: t.nullish(t.struct({ a: t.boolean })), b: t.arrayOf(t.bigint) }),
  leaves: (t) => t.tuple(t.null, t.undefined, t.unknown),
  "many literals": (t) => t.arrayOf(t.literal(0, 1, 2, 3, 4, 5, 6, 7, 8)),
  "NaN literal": (t) => t.arrayOf(t.literal(NaN, 1)),
  "optional items": (t) => t.arrayOf(t.optional(t.number)),
  "trimmed items": (t) => t.arrayOf(t.string.pipe(t.trim, t.nonEmpty)),
  notes: (t) =>
    t.arrayOf(t.withMessage(t.annotate(t.brand(t.number.pipe(t.positive), "N"), {}), "no")),
  hash: (t) => t.hashOf(t.string, t.number),
  "hash of some keys": (t) => t.hashOf(t.literal("a"), t.number),
  tagged: (t) =>
    t.union(t.struct({ a: t.literal(1) }), t.struct({ a: t.literal("x"), b: t.string }), t.string),
  "shared tag": (t) =>
    t.union(
      t.struct({ a: t.literal(1) }),
      t.struct({ a: t.literal(1, 2), b: t.string }),
      t.struct({ a: t.literal("x") }),
    ),
  "NaN tag": (t) => t.union(t.struct({ a: t.literal(NaN) }), t.struct({ a: t.literal(1) })),
  "inherited tag": (t) =>
    t.union(t.struct({ valueOf: t.literal(1) }), t.struct({ valueOf: t.literal(2) })),
  untagged: (t) => t.union(t.struct({ a: t.number }), t.struct({ a: t.number, b: t.string })),
  sum: (t) => t.define("S", { x: { b: t.optional(t.string) }, y: {} }, { tag: "a", ...reject }),
  "frozen sum": (t) =>
    t.define("S", { x: { b: t.string.pipe(t.trim) } }, { tag: "a", frozen: true }),
  "odd sum": (t) => t.define("S", { x: { b: t.string } }, { tag: "toString", frozen: true }),
  "unchecked member": (t) => t.define("S", { x: ["b"], y: { then: t.number } }, { tag: "a" }),
};

class Point {
  a = 1;
}

const throwing = (target, key) =>
  Object.defineProperty(target, key, {
    enumerable: true,
    get() {
      throw new Error("unreadable");
    },
  });

const values = [
  ...[
    undefined,
    null,
    "x",
    "y",
    1,
    [],
    [1, , 2],
    [NaN],
    [1, "2", -3],
    [" a ", " "],
    [null, undefined, 1],
  ],
  ...[
    {},
    { a: 1 },
    { a: 1, b: "b" },
    { b: "b", a: 1 },
    { a: 1, b: undefined },
    { a: 1, c: 1 },
    { a: 1n },
  ],
  ...[
    { a: NaN },
    { a: "x" },
    { a: "x", b: " b " },
    { a: "x", b: 1, c: 1 },
    { a: "y" },
    { a: [], b: [] },
  ],
  ...[{ a: { a: true, c: 1 }, b: [1n] }, { b: [] }, { toString: "x", b: "" }, { valueOf: 2 }],
  ...[
    new Point(),
    Object.assign(Object.create(null), { a: 1 }),
    Object.assign(Object.create({ c: 1 }), { a: 1 }),
  ],
  ...[throwing({ a: 1 }, "b"), throwing({ a: "x" }, "b"), throwing([1], 1)],
];

const outcomes = (Type) =>
  values.map((value) => {
    const result = Type.validate(value);
    return {
      is: Type.is(value),
      same: result.isSuccess() && result.value === value,
      output: result.isSuccess() && result.value !== value && Object.entries(result.value),
      issues: result.error?.issues,
      first: Type.validate(value, { maxIssues: 1 }).error?.issues,
    };
  });

test.each(Object.entries(types))("%s", async (_, declare) => {
  const expected = outcomes(declare((await load("never")).t));
  const { t, sources } = await load(1);
  const Type = declare(t);
  expect(outcomes(Type)).toEqual(expected);
  expect(new Set(expected.map(({ is }) => is)).size).toBe(2);
  t.struct({ afterwards: t.string }).is({});
  expect(sources.at(-1)).toContain("afterwards");
});
