import { AsyncResult, Result } from "sumguard";
import { describe, expect, test, vi } from "vitest";

const { success, failure } = Result;

describe.each([
  ["Result", Result],
  ["AsyncResult", AsyncResult],
])("%s.wrap", (name, { wrap }) => {
  test("passes on the arguments and this, and runs the function anew at each call", async () => {
    const add = vi.fn(function (a, b) {
      return this.base + a + b;
    });
    const counter = { base: 100, add: wrap(add) };
    expect(add).not.toHaveBeenCalled();
    expect([await counter.add(1, 2), await counter.add(3, 4)]).toEqual([
      success(103),
      success(107),
    ]);
  });

  test("turns what is thrown into a failure, or with classes only their errors", async () => {
    expect(await wrap(BigInt)("x")).toEqual(failure(expect.any(SyntaxError)));
    const read = wrap(BigInt, SyntaxError);
    expect(await read("x")).toEqual(failure(expect.any(SyntaxError)));
    await expect(async () => await read(0.5)).rejects.toThrow(RangeError);
  });

  test("refuses wrong arguments at once", () => {
    expect(() => wrap(undefined)).toThrow(`${name}.wrap: expected a function, got undefined`);
    expect(() => wrap(BigInt, () => "mapped")).toThrow("use mapFailure");
  });
});

test("Result.wrap refuses a promise, whose rejection it could not catch", () => {
  expect(Result.wrap(() => Promise.reject(new Error("late")))).toThrow("use AsyncResult.wrap");
});

test("AsyncResult.wrap waits, and never throws at the call", async () => {
  const late = new RangeError("late");
  expect(await AsyncResult.wrap(async (n) => n + 1)(1).map(String)).toEqual(success("2"));
  expect(await AsyncResult.wrap(() => Promise.reject(late), RangeError)()).toEqual(failure(late));
  await expect(AsyncResult.wrap(BigInt, SyntaxError)(0.5).orElse(0)).rejects.toThrow(RangeError);
});
