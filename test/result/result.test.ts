import * as t from "sumguard";
import { Maybe, Result } from "sumguard";
import { describe, expect, test, vi } from "vitest";

const { success, failure } = Result;
const [two, late] = [success(2), failure("late")];
const raise = (error) => () => {
  throw error;
};

test.each([
  ["isSuccess", [], true, false],
  ["isFailure", [], false, true],
  ["is", ["failure"], false, true],
  ["match", [{ success: (n) => n * 2, failure: (e) => `${e}!` }], 4, "late!"],
  ["match", [(m) => m.failure(0)._((rest) => rest)], two, 0],
  ["equals", [success(2)], true, false],
  ["toJSON", [], { type: "success", value: 2 }, { type: "failure", error: "late" }],
  ["map", [(n) => n * 2], success(4), late],
  ["mapFailure", [(e) => `${e}!`], two, failure("late!")],
  ["chain", [failure], failure(2), late],
  ["flatMap", [failure], failure(2), late],
  ["recover", [success], two, success("late")],
  ["orElse", [0], 2, 0],
  ["orElse", [(e) => e.length], 2, 4],
  ["toMaybe", [], Maybe.just(2), Maybe.nothing],
])("%s (%#)", (method, args, onSuccess, onFailure) => {
  expect(two[method](...args)).toStrictEqual(onSuccess);
  expect(late[method](...args)).toStrictEqual(onFailure);
});

test.each([
  ["mapAsync", async (n) => n * 2, success(4)],
  ["chainAsync", async (n) => failure(n), failure(2)],
])("%s always gives a promise, and catches nothing", async (method, step, expected) => {
  await expect(two[method](step)).resolves.toStrictEqual(expected);
  await expect(late[method](step)).resolves.toBe(late);
  await expect(two[method](raise(new Error("broken")))).rejects.toThrow("broken");
});

test("a step for the other side never runs", () => {
  const step = vi.fn();
  two.mapFailure(step).recover(step).orElse(step);
  late.map(step).chain(step).flatMap(step);
  expect(step).not.toHaveBeenCalled();
});

test("orThrow gives the value, or throws the error itself", () => {
  expect(two.orThrow()).toBe(2);
  expect(Result.try(() => late.orThrow())).toStrictEqual(late);
});

test("an untyped caller may update one, as any variant", () => {
  expect(t.update(two, { value: 3 })).toStrictEqual(success(3));
});

test("a match is exhaustive, whichever is at hand", () => {
  expect(() => two.match({ success: 1 })).toThrow("match on Result has no arm for failure");
  expect(() => two.match({ ok: 1, _: 0 })).toThrow(t.UnknownVariantError);
  expect(t.match(late, { success: 1, failure: (e) => e })).toBe("late");
});

test("instanceof knows a Result", () => {
  expect([two, late, { ...two }, Maybe.just(2), null].filter((v) => v instanceof Result)).toEqual([
    two,
    late,
  ]);
});

describe.each([
  ["try", Result.try],
  ["fromBlock", Result.fromBlock],
  ["fromPromise of a function", Result.fromPromise],
  ["fromPromise", (block, ...rest) => Result.fromPromise((async () => block())(), ...rest)],
])("%s", (_, attempt) => {
  const error = new RangeError("far");

  test("holds the value, or whatever is thrown", async () => {
    expect(await attempt(() => 2)).toStrictEqual(two);
    expect(await attempt(raise("late"))).toStrictEqual(late);
  });

  test("catches only the listed classes", async () => {
    expect((await attempt(raise(error), SyntaxError, RangeError)).error).toBe(error);
    await expect(async () => attempt(raise(error), SyntaxError)).rejects.toBe(error);
  });
});

test("all gives every value in the same layout, or the first failure", () => {
  expect(Result.all([two, success("b")])).toStrictEqual(success([2, "b"]));
  expect(Result.all({ a: two })).toStrictEqual(success({ a: 2 }));
  expect(Result.all([])).toStrictEqual(success([]));
  expect(Result.all([two, late, failure("lost")])).toBe(late);
  expect(Result.all({ a: two, b: late })).toBe(late);
  expect(Result.all(new Set([two, late]))).toBe(late);
  expect(Object.keys(Result.all({ ["__proto__"]: two }).value)).toEqual(["__proto__"]);
});

test.each([
  [() => Result.all([two, Promise.resolve(late)]), /Result\.all: expected a Result, got Promise/],
  [() => Result.all([two, Maybe.nothing]), /Result\.all: expected a Result/],
  [() => Result.all([, two]), /Result\.all: expected a Result, got undefined/],
  [() => Result.partition([2]), /Result\.partition: expected a Result, got number/],
])("what is no Result never counts as one (%#)", (run, message) => {
  expect(run).toThrow(message);
});

test("partition gives the values and the errors", () => {
  expect(Result.partition(new Set([two, late, success(3)]))).toEqual([[2, 3], ["late"]]);
});

test("tap, tapFailure and through keep the Result", () => {
  const log: unknown[] = [];
  const [good, bad] = [Result.success(1), Result.failure("no")];
  for (const result of [good, bad])
    expect(
      result
        .tap((value) => log.push(["value", value]))
        .tapFailure((error) => log.push(["error", error])),
    ).toBe(result);
  expect(log).toEqual([
    ["value", 1],
    ["error", "no"],
  ]);
  expect(good.through(() => Result.success(2))).toEqual(good);
  expect(good.through(() => bad)).toBe(bad);
  expect(bad.through(() => Result.failure("other"))).toBe(bad);
});

test("recover with classes handles only those errors", () => {
  const failed = Result.failure(new RangeError());
  expect(failed.recover(() => Result.success(0), SyntaxError, RangeError)).toEqual(
    Result.success(0),
  );
  expect(failed.recover(() => Result.success(0), SyntaxError)).toBe(failed);
});

test("gen stops at the first failure, and runs every finally block", () => {
  const log: unknown[] = [];
  const run = (second) =>
    Result.gen(function* (take) {
      try {
        try {
          return Result.success([yield* take(Result.success(1)), yield* take(second)]);
        } finally {
          if (second.isFailure()) yield* take(Result.failure("while closing"));
        }
      } finally {
        log.push("closed");
      }
    });
  expect(run(Result.success(2))).toEqual(Result.success([1, 2]));
  expect(run(Result.failure("no"))).toEqual(Result.failure("no"));
  expect(log).toEqual(["closed", "closed"]);
  expect(() =>
    Result.gen(function* (take) {
      return yield* take(Promise.resolve() as never);
    }),
  ).toThrow("Result.gen: expected a Result");
});

test("try refuses any thenable, and does not start it", () => {
  let calls = 0;
  expect(() => Result.try(() => ({ then: () => calls++ }))).toThrow("use Result.fromPromise");
  expect(calls).toBe(0);
});
