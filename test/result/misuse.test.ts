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

test("all reads a symbol key as any other", async () => {
  const ROLE = Symbol("role");
  const [one, denied] = [t.Result.success(1), t.Result.failure("denied")];
  expect(t.Result.all({ id: one, [ROLE]: denied })).toBe(denied);
  expect(await t.AsyncResult.all({ id: one, [ROLE]: Promise.resolve(denied) })).toBe(denied);
  expect(t.Maybe.all({ [ROLE]: t.Maybe.nothing })).toBe(t.Maybe.nothing);
  expect(t.Result.all({ id: one, [ROLE]: one }).value).toStrictEqual({ id: 1, [ROLE]: 1 });
});
