import * as t from "sumguard";
import { describe, expect, test, vi } from "vitest";
import { bottomless, size, testWrongDeclarations } from "../kinds/cases.js";

describe("matchType", () => {
  test.each([
    [1, "integer 1"],
    [1.5, "number"],
    ["abc", "size 3"],
    [null, "other null"],
  ])("runs the first arm that accepts %o, with the output", (value, expected) => {
    const result = t
      .matchType(value)
      .when(t.integer, (n) => `integer ${n}`)
      .when(t.number, "number")
      .when(size, (n) => `size ${n}`)
      .otherwise((other) => `other ${other}`);
    expect(result).toBe(expected);
  });

  test("tries no later Type, and runs no other arm", () => {
    const spy = vi.fn();
    expect(t.matchType(1).when(t.number, undefined).when(t.step(spy), spy).otherwise(spy)).toBe(
      undefined,
    );
    expect(spy).not.toHaveBeenCalled();
  });

  test("a passed limit does not fall through", () => {
    expect(() => t.matchType(1).when(bottomless, 1).otherwise(2)).toThrow(t.ValidationError);
  });
});

test("typecheck throws unless the value itself fits every Type", () => {
  expect(t.typecheck("ab", size, t.minLength(2))).toBeUndefined();
  expect(() => t.typecheck(-1, t.integer, t.positive)).toThrow("expected more than 0");
});

describe("fn", () => {
  const repeat = t.fn(
    [t.trim, t.withDefault(t.integer, 2)],
    t.maxLength(4),
    function echo(text, n) {
      return text.repeat(n);
    },
  );

  test("hands over the outputs, and parses the result", () => {
    expect([repeat(" a "), repeat("a", 3)]).toEqual(["aa", "aaa"]);
    expect(t.fn([], size, () => "abc")()).toBe(3);
  });

  test.each([
    [[1], "echo.arguments[0]: expected string, got number"],
    [[], "echo.arguments[0]: expected string, got undefined"],
    [["a", 1, 1], "echo.arguments: expected exactly 2 items"],
    [["a", 5], "echo.result: expected at most 4 characters"],
  ])("refuses the call with %o", (args, message) => {
    expect(() => repeat(...args)).toThrow(t.ValidationError);
    expect(() => repeat(...args)).toThrow(message);
  });

  test("passes this along, and the implementation's own errors", () => {
    const read = t.fn([], t.number, function () {
      if (!this.count) throw new RangeError("empty");
      return this.count;
    });
    expect({ count: 1, read }.read()).toBe(1);
    expect(() => ({ count: 0, read }).read()).toThrow(RangeError);
  });
});

testWrongDeclarations([
  [() => t.matchType(1).when(t.number, 1).when(String, 2), /when: expected a Type/],
  [() => t.typecheck(1), /typecheck: needs at least one Type/],
  [() => t.typecheck(1, t.string, Number), /typecheck, .*expected a Type/],
  [() => t.fn(t.string, t.string, String), /fn: expected a list of Types/],
  [() => t.fn([], String, String), /fn, result: expected a Type/],
]);
