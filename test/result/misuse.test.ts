import * as t from "sumguard";
import { expect, test, vi } from "vitest";

test("try refuses a promise, whose rejection it could not catch", () => {
  expect(() => t.Result.try(() => Promise.reject(new Error("late")))).toThrow(
    /use Result.fromPromise/,
  );
});

test.each([() => "mapped", "SyntaxError"])(
  "%s is no class of errors, and nothing runs",
  async (wrong) => {
    const block = vi.fn();
    expect(() => t.Result.try(block, wrong)).toThrow(/use mapFailure/);
    await expect(t.Result.fromPromise(block, wrong)).rejects.toThrow(/use mapFailure/);
    expect(block).not.toHaveBeenCalled();
  },
);
