import * as t from "sumguard";
import { describe, expect, test, vi } from "vitest";
import { errorOf, faultsOf, raise, testWrongDeclarations } from "../kinds/cases.js";

const Nest: t.Type = t.arrayOf(t.lazy(() => Nest));
const nested = (depth: number) => Array.from({ length: depth }).reduce((inner) => [inner], []);
const codesOf = (...args: Parameters<typeof errorOf>) =>
  errorOf(...args).issues.map(({ code }) => code);
const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };

describe("maxIssues", () => {
  const bad = (count: number) => Array.from({ length: count }, (_, i) => [`k${i}`, i] as const);
  test.each([
    [t.arrayOf(t.null), bad],
    [t.iterableOf(t.null), bad],
    [t.setOf(t.null), (count) => new Set(bad(count))],
    [t.mapOf(t.null, t.null), (count) => new Map(bad(count))],
    [t.hashOf(t.string, t.null), (count) => Object.fromEntries(bad(count))],
    [t.struct({}, { unknownKeys: "reject" }), (count) => Object.fromEntries(bad(count))],
  ])("holds for %s", (type, make) => {
    const outcome = (count: number, maxIssues?: number) => {
      const { issues, truncated } = errorOf(type, make(count), { maxIssues });
      return [issues.length, truncated];
    };
    expect(outcome(100)).toEqual([100, false]);
    expect(outcome(101)).toEqual([100, true]);
    expect(outcome(5, 1)).toEqual([1, true]);
    expect(outcome(150, Infinity)).toEqual([150, false]);
  });

  test("ends the walk", () => {
    const check = vi.fn(() => false);
    errorOf(t.arrayOf(t.refine(check)), Array(300_000).fill(0));
    expect(check.mock.calls.length).toBeLessThanOrEqual(102);
  });
});

describe("maxDepth", () => {
  test("is 500 unless it is set", () => {
    expect([Nest.is(nested(500)), Nest.is(nested(501))]).toEqual([true, false]);
    expect(Nest.validate(nested(600), { maxDepth: 600 }).isSuccess()).toBe(true);
    expect(faultsOf(Nest, nested(3), { maxDepth: 2 })).toEqual(["too_deep 0.0.0"]);
  });

  test("the end of the stack is the same issue", () => {
    expect(codesOf(Nest, nested(100_000), { maxDepth: Infinity })).toEqual(["too_deep"]);
    const recur = (): number => recur() + 1;
    expect(codesOf(t.step(recur), 1)).toEqual(["too_deep"]);
  });

  test("a cycle is too deep, and a value that is used twice is not", () => {
    const cycle: unknown[] = [];
    cycle.push([cycle], cycle);
    expect(codesOf(Nest, cycle)).toEqual(["too_deep"]);
    const shared = Array.from({ length: 100 }).reduce((inner) => [inner, inner], []);
    expect(Nest.is(shared)).toBe(true);
  });

  test("a shared part that is bad is reported at each place", () => {
    const bad = [...Array(3000).fill(1), ""];
    expect(faultsOf(t.arrayOf(t.arrayOf(t.number)), [bad, bad])).toEqual([
      "invalid_type 0.3000",
      "invalid_type 1.3000",
    ]);
  });
});

describe("maxItems", () => {
  test("stops an iterator, and a run of holes", () => {
    const options = { maxItems: 3 };
    expect(t.iterableOf(t.number).parse([1, 2, 3].values(), options)).toHaveLength(3);
    expect(codesOf(t.iterableOf(t.number), endless, options)).toEqual(["too_big"]);
    expect(codesOf(t.arrayOf(t.unknown), new Array(4), options)).toEqual(["too_big"]);
  });

  test("is 10 million unless it is set", () => {
    let pulled = 0;
    const counted = { [Symbol.iterator]: () => ({ next: () => (pulled++, { value: 1 }) }) };
    expect(codesOf(t.iterableOf(t.number), counted)).toEqual(["too_big"]);
    expect(pulled).toBe(10_000_001);
  });
});

describe.each([
  ["too_deep", Nest, nested(10)],
  ["too_big", t.iterableOf(t.number), endless],
])("%s", (code, type, value) => {
  const options = { maxDepth: 3, maxItems: 3 };
  test.each([
    ["not", t.not(type)],
    ["union", type.or(t.unknown)],
    ["withFallback", t.withFallback(type, [])],
  ])("is not turned into success by %s", (_, wrapped) => {
    expect(codesOf(wrapped, value, options)).toEqual([code]);
  });

  test("keeps its own message", () => {
    expect(errorOf(t.withMessage(type, "own"), value, options).message).toContain("expected");
  });
});

describe("lazy", () => {
  test("calls its factory once, when it is first needed", () => {
    const factory = vi.fn(() => t.string);
    const type = t.lazy(factory);
    expect(factory).not.toHaveBeenCalled();
    expect(["", 1].map(type.is)).toEqual([true, false]);
    expect(factory).toHaveBeenCalledTimes(1);
  });

  test("is forced only as far as the data goes", () => {
    let made = 0;
    const level = (): t.Type => (made++, t.arrayOf(t.lazy(() => level())));
    expect(level().is(nested(3))).toBe(true);
    expect(made).toBe(4);
  });
});

testWrongDeclarations([
  [() => t.string.parse("", { maxIssues: 0 }), /maxIssues must be a number, 1 or more/],
  [() => t.string.validate("", { maxDepth: NaN }), /maxDepth must be/],
  [() => t.lazy(t.string), /lazy: expected a function/],
  [() => t.lazy(() => undefined).is(1), /lazy: expected a Type, got undefined/],
  [() => t.lazy(() => raise(new Error("early"))).validate(1), /lazy: its function threw .*early/],
]);
