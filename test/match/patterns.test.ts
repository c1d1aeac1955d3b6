import * as t from "sumguard";
import { expect, test, vi } from "vitest";

const Drink = t.define("Drink", { water: {}, tea: { leaf: t.string }, is: {} });
const Other = t.define("Other", ["water"]);
class Point extends t.defineStruct("Point", { x: t.number }) {}
const ROLE = Symbol("role");
const tea = Drink.tea({ leaf: "assam" });

test.each<[string, unknown, unknown[], unknown[]]>([
  ["a primitive", 0, [0, -0], ["0", false, null]],
  ["NaN", NaN, [NaN], [0]],
  ["undefined", undefined, [undefined], [null]],
  ["String", String, [""], [1, Object("")]],
  ["Number", Number, [1, NaN, Infinity], [1n]],
  ["Boolean, BigInt or Symbol", t.anyOf(Boolean, BigInt, Symbol), [false, 0n, Symbol()], [0]],
  ["a class", Date, [new Date(NaN)], [0, {}]],
  ["a class that is a Type", Point, [new Point({ x: 1 })], [{ x: 1 }]],
  ["a constructor", Drink.tea, [tea], [{ ...tea }, Drink.water]],
  [
    "a memberless variant",
    Drink.water,
    [Drink.water],
    ["water", { type: "water" }, Other.water, tea],
  ],
  ["nothing", t.Maybe.nothing, [t.Maybe.of(null)], [null, t.Maybe.just(1)]],
  ["a sum that hides `is`", Drink, [tea, "water"], ["tea"]],
  ["an object", { a: { b: 1 } }, [{ a: { b: 1, c: 2 }, d: 3 }], [{ a: null }, {}, null, "a"]],
  ["an absent key", { a: undefined }, [{}, { a: undefined }], [{ a: null }, undefined]],
  ["a symbol key", { [ROLE]: String }, [{ [ROLE]: "guest" }], [{ [ROLE]: 1 }, {}]],
  [
    "a symbol key beside others",
    { a: 1, [ROLE]: undefined },
    [{ a: 1 }],
    [{ a: 1, [ROLE]: 1 }, {}],
  ],
  ["a symbol that is not enumerable", Object.defineProperty({}, ROLE, { value: 1 }), [{}], [1]],
  ["an inherited getter", { size: 0 }, [new Set()], [new Set([1])]],
  ["a name on Object.prototype", { toString: undefined }, [{}], [{ toString: 1 }]],
  ["an array", [1, String], [[1, "a"]], [[1], [1, "a", 2], { 0: 1, 1: "a", length: 2 }]],
  ["many", [t.many(Number), 1, t.many(String)], [[1], [1, 1, "a"]], [[], [1, "a", 1]]],
  [
    "many with bounds",
    [t.many(1, 2, 3)],
    [
      [1, 1],
      [1, 1, 1],
    ],
    [[1], [1, 1, 1, 1]],
  ],
  ["noneOf", t.noneOf(t.nil, ""), [0, "a"], [null, undefined, ""]],
  ["a Type", t.email, ["a@b.c"], ["a", 1]],
  ["a RegExp with state", /a/g, ["a", "a", "ba"], ["b", ["a"]]],
])("%s", (_, pattern, fitting, others) => {
  const fits = (value) => t.matches(value, pattern as never);
  expect([...fitting, ...others].filter(fits)).toEqual(fitting);
});

test("the first arm that fits gets the value itself, and later ones are not looked at", () => {
  const [value, later] = [{ at: " a ", more: 1 }, vi.fn()];
  const given = t
    .match(value)
    .when({ at: t.trim }, (each) => each)
    .when(t.unknown, later, later)
    .otherwise(later);
  expect(given).toBe(value);
  expect(later).not.toHaveBeenCalled();
});

test("a guard runs only after its pattern, and an arm may be any value", () => {
  const run = (value: string | number) =>
    t
      .match(value)
      .returning<unknown>()
      .when(String, (text) => text.trim(), undefined)
      .when(Number, null)
      .otherwise("blank");
  expect(["a", 1, " "].map(run)).toEqual([undefined, null, "blank"]);
});

test("a chain that is kept may end in several ways", () => {
  const chain = t.match(1 as number).when(0, "zero");
  expect([chain.when(1, "one").otherwise(""), chain.otherwise("other")]).toEqual(["one", "other"]);
});

test("a value outside its type throws, and stays out of the message", () => {
  const run = () =>
    t
      .match("secret" as "a")
      .when("a", 1)
      .exhaustive();
  expect(run).toThrow(t.MatchError);
  expect(run).toThrow(/^match has no arm for this string$/);
});

test.each([[new Date(0)], [tea]])("%s is no pattern", (pattern) => {
  expect(() => t.matches(pattern, pattern as never)).toThrow(
    "is no pattern; use its class, or a guard",
  );
});

test("repeated parts do not backtrack", () => {
  let calls = 0;
  const counted = t.many(t.refine(() => ++calls));
  expect(t.matches(Array<unknown>(200).fill(1), [counted, counted, counted, 2])).toBe(false);
  expect(calls).toBeLessThanOrEqual(600);
});

test.each([
  ["an async function", async () => false],
  ["one that rejects", () => Promise.reject(new Error("late"))],
  ["a thenable", () => ({ then() {} })],
])("a guard may not wait: %s", (_, guard) => {
  const arm = vi.fn();
  expect(() => t.match(1).when(Number, guard, arm)).toThrow(t.MatchError);
  expect(() => t.match(1).when(Number, guard, arm)).toThrow("a guard gave a promise");
  expect(() => t.Maybe.just(1).filter(guard)).toThrow("the predicate gave a promise");
  expect(arm).not.toHaveBeenCalled();
});
