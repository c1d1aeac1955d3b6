import * as t from "sumguard";
import { describe, expect, test, vi } from "vitest";
import {
  testFaults,
  testMessages,
  testOutputs,
  testVerdicts,
  testWrongDeclarations,
} from "../cases.js";

describe("bounds", () => {
  const noAmounts = ["1", "-1", NaN, Infinity, -Infinity, null, true, [1], new Date(5)];
  const at = (time: number) => new Date(time);
  testVerdicts([
    [t.positive, [1, Number.MIN_VALUE, 1n], [0, -0, 0n, -1, ...noAmounts]],
    [t.negative, [-1, -1n], [0, -0, 1, ...noAmounts]],
    [t.nonPositive, [0, -1, 0n], [0.1, ...noAmounts]],
    [t.nonNegative, [0, -0, 1n], [-0.1, ...noAmounts]],
    [t.min(5), [5, 5n, 6], [4.99, 4n, ...noAmounts]],
    [t.max(5n), [5, 5n, -6], [5.01, 6n, ...noAmounts]],
    [t.gt(2n ** 53n), [2n ** 53n + 1n], [2 ** 53]],
    [t.lt(5), [4.99], [5, 5n]],
    [t.min(at(5)), [at(5), at(6)], [at(4), at(NaN), 6]],
    [t.max(at(5)), [at(5)], [at(6), at(NaN), 4]],
    [t.gt(at(5)), [at(6)], [at(5)]],
    [t.lt(at(5)), [at(4)], [at(5)]],
    [t.multipleOf(3), [0, -9, 9n, 3e21], [1, 4.5, 10n, 1e21, ...noAmounts]],
    [t.multipleOf(0.01), [19.99, -0.07, 5, 5n, 1e300], [0.001, 19.995, 0.1 + 0.2, 1e-9]],
    [t.multipleOf(1e-8), [3e-8, 0.00001234], [1.5e-8]],
    [t.multipleOf(2n), [4, 2n ** 80n], [3, 2n ** 80n + 1n, 0.5]],
  ]);
  testFaults([
    [t.min(5), 4, "below_minimum"],
    [t.lt(5), 5, "above_maximum"],
    [t.positive, "1", "invalid_type"],
    [t.multipleOf(2), 1, "invalid_value"],
  ]);
  testMessages([
    [t.positive, 0, "expected more than 0"],
    [t.max(5), 6, "expected at most 5"],
    [t.min(at(0)), at(-1), "expected at least 1970-01-01T00:00:00.000Z"],
    [t.min(at(0)), 1, "expected Date, got number"],
  ]);

  test("a Date that changes later does not move the bound", () => {
    const bound = at(5);
    const type = t.min(bound);
    bound.setTime(100);
    expect(type.is(at(6))).toBe(true);
    expect(t.describe(type).args).toEqual([at(5)]);
  });
});

describe("lengths", () => {
  const two = ["ab", "😀😀", "e\u0301", [1, 2], { a: 1, b: 2 }, new Set("ab")];
  const one = ["a", "😀", "\ud83d", [1], { length: 2 }, new Map().set(1, 1)];
  const none = ["", [], {}, new Set(), new Map()];
  const unsized = [2, null, undefined, (a: 1, b: 2) => a + b, new Date()];
  testVerdicts([
    [t.length(2), two, [...one, "abc", ...unsized]],
    [t.minLength(2), [...two, "abc"], [...one, ...none, ...unsized]],
    [t.maxLength(1), [...one, ...none], [...two, ...unsized]],
    [t.nonEmpty, [...one, ...two], [...none, ...unsized]],
    [t.length(0), none, one],
  ]);
  testFaults([
    [t.length(2), "a", "too_short"],
    [t.length(2), "abc", "too_long"],
  ]);
  testMessages([
    [t.minLength(8), "secret", "expected at least 8 characters"],
    [t.nonEmpty, [], "expected at least 1 item"],
    [t.maxLength(1), 1, "expected string or collection, got number"],
  ]);

  test("a wide object that is used many times is measured only a few", () => {
    const ownKeys = vi.fn(Reflect.ownKeys);
    const wide = new Proxy({ ...Array(3000).fill(0) }, { ownKeys });
    expect(t.arrayOf(t.object.pipe(t.nonEmpty)).is(Array(200).fill(wide))).toBe(true);
    expect(ownKeys.mock.calls.length).toBeLessThan(20);
  });
});

describe("text", () => {
  testVerdicts([
    [t.pattern(/^\d+$/), ["12"], ["1a", 12, ["12"]]],
    [t.pattern(/^x$/g), ["x", "x"], ["y"]],
    [t.pattern(/x/iy), ["X", "xy"], ["yx"]],
    [t.startsWith("a."), ["a.b"], ["ab", "ba.", ["a."]]],
    [t.endsWith("a"), ["ba"], ["ab"]],
    [t.includes("a"), ["bab"], ["b", ["a"]]],
    [t.trim, ["a b"], [1]],
  ]);
  testOutputs([
    [t.trim, "\ufeff a b\r\n", "a b"],
    [t.toLowerCase, "ÀI", "ài"],
    [t.toUpperCase, "ßi", "SSI"],
  ]);
  testMessages([
    [t.pattern(/^a/i), "b", "expected a string that matches /^a/i"],
    [t.endsWith(".json"), "b", 'expected a string that ends with ".json"'],
  ]);

  test("pattern leaves the given expression alone", () => {
    const expression = Object.freeze(/x/g);
    expect(t.pattern(expression).is("x")).toBe(true);
    expect(expression.lastIndex).toBe(0);
  });
});

testWrongDeclarations([
  [() => t.min("5"), /min: expected a finite number, a bigint or a valid Date/],
  [() => t.max(NaN), /max: expected/],
  [() => t.gt(new Date(NaN)), /gt: expected/],
  [() => t.multipleOf(0), /multipleOf: .*above zero/],
  [() => t.minLength(-1), /minLength: expected a whole number/],
  [() => t.length(), /length: expected a whole number/],
  [() => t.pattern("^a"), /pattern: expected a regular expression/],
  [() => t.includes(/a/), /includes: expected a string/],
]);
