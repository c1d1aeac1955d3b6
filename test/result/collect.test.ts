import * as t from "sumguard";
import { AsyncResult, Result } from "sumguard";
import { describe, expect, test } from "vitest";

const { success, failure } = Result;
const ROLE = Symbol("role");

describe.each([
  ["Result", Result],
  ["AsyncResult", AsyncResult],
])("%s.collect", (_, { collect }) => {
  test.each([
    [[], success([])],
    [[success(1), success("b")], success([1, "b"])],
    [{ a: success(1), [ROLE]: success(2) }, success({ a: 1, [ROLE]: 2 })],
    [[failure("a"), success(1), failure(["b"])], failure(["a", ["b"]])],
    [{ a: failure(undefined), b: success(1), [ROLE]: failure("c") }, failure([undefined, "c"])],
    [new Set([success(1), failure("a")]), failure(["a"])],
  ])("of %o", async (results, expected) => {
    expect(await collect(results)).toStrictEqual(expected);
  });

  test("keeps each ValidationError", async () => {
    const { error } = await collect([1, "a", null].map(t.string.validate));
    expect(error.map(({ issues }) => issues[0].received)).toEqual(["number", "null"]);
  });

  test("refuses what is no Result, also after a failure", async () => {
    await expect(async () => await collect([failure("a"), t.Maybe.nothing])).rejects.toThrow(
      "Result.collect: expected a Result",
    );
  });
});

test("AsyncResult.collect lists the errors in order, not in time", async () => {
  const slow = new Promise((resolve) => setTimeout(resolve, 1, failure("slow")));
  expect(await AsyncResult.collect([slow, AsyncResult.failure("quick")])).toEqual(
    failure(["slow", "quick"]),
  );
});
