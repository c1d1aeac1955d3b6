import * as t from "sumguard";
import { Maybe, Result } from "sumguard";
import { describe, expectTypeOf, test } from "vitest";

declare const result: Result<number, Error>;
declare const other: Result<string, "late">;

describe("making a Result", () => {
  test("from a value or an error", () => {
    expectTypeOf(Result.success(1)).toExtend<Result<number, never>>();
    expectTypeOf(Result.success()).toExtend<Result<void, never>>();
    const late = (): Result<number, "late"> => Result.failure("late");
    const tagged = (): Result<{ kind: "a" }, never> => Result.success({ kind: "a" });
    // @ts-expect-error The value is text.
    const wrong = (): Result<number, Error> => Result.success("1");
    [late, tagged, wrong];
  });

  test("from code that throws", () => {
    class Missing extends Error {
      readonly id = 1;
    }
    expectTypeOf(Result.try(() => 1)).toEqualTypeOf<Result<number, unknown>>();
    expectTypeOf(Result.fromBlock(() => 1, Missing, RangeError)).toEqualTypeOf<
      Result<number, Missing | RangeError>
    >();
    expectTypeOf(Result.fromPromise(Promise.resolve(1))).resolves.toEqualTypeOf<Result<number>>();
    expectTypeOf(Result.fromPromise(async () => 1, Missing)).resolves.toEqualTypeOf<
      Result<number, Missing>
    >();
  });

  test("from many", () => {
    type Err = Error | "late";
    expectTypeOf(Result.all([result, other])).toEqualTypeOf<Result<[number, string], Err>>();
    expectTypeOf(Result.all([1].map(() => result))).toEqualTypeOf<Result<number[], Error>>();
    expectTypeOf(Result.all({ result, other })).toEqualTypeOf<
      Result<{ result: number; other: string }, Err>
    >();
    expectTypeOf(Result.partition([result, other])).toEqualTypeOf<[(number | string)[], Err[]]>();
    // @ts-expect-error One is no Result.
    Result.all([result, 1]);
  });
});

describe("using a Result", () => {
  test("narrows in both branches", () => {
    if (result.isSuccess()) expectTypeOf(result.value).toEqualTypeOf<number>();
    else expectTypeOf(result.error).toEqualTypeOf<Error>();
    if (result.is("failure")) expectTypeOf(result).toEqualTypeOf<t.Failure<Error>>();
    const input: unknown = result;
    if (input instanceof Result) expectTypeOf(input).toEqualTypeOf<Result>();
    // @ts-expect-error It may be a failure.
    result.value;
    // @ts-expect-error Members are read-only.
    Result.success(1).value = 2;
    expectTypeOf({ ...result }).not.toExtend<Result>();
  });

  test("matches", () => {
    expectTypeOf(result.match({ success: (n) => n, failure: (e) => e.message })).toEqualTypeOf<
      number | string
    >();
    expectTypeOf(
      result.match((m) => m.success(null)._((rest) => rest)),
    ).toEqualTypeOf<null | t.Failure<Error>>();
    // @ts-expect-error Failure has no arm.
    result.match({ success: 1 });
    // @ts-expect-error There is no such variant.
    result.match({ ok: 1, _: 0 });
  });

  test("chains", () => {
    expectTypeOf(result.map(String)).toEqualTypeOf<Result<string, Error>>();
    expectTypeOf(result.mapFailure((e) => e.name)).toEqualTypeOf<Result<number, string>>();
    expectTypeOf(result.chain(() => other)).toEqualTypeOf<Result<string, Error | "late">>();
    expectTypeOf(result.flatMap(() => other)).toEqualTypeOf<Result<string, Error | "late">>();
    expectTypeOf(result.recover(() => other)).toEqualTypeOf<Result<number | string, "late">>();
    expectTypeOf(result.mapAsync(async (n) => [n])).resolves.toEqualTypeOf<
      Result<number[], Error>
    >();
    expectTypeOf(result.chainAsync(async () => other)).resolves.toEqualTypeOf<
      Result<string, Error | "late">
    >();
    // @ts-expect-error The step gives no Result.
    result.chain((n) => n + 1);
  });

  test("unwraps", () => {
    expectTypeOf(result.orElse(null)).toEqualTypeOf<number | null>();
    expectTypeOf(result.orElse((e) => e.message)).toEqualTypeOf<number | string>();
    expectTypeOf(result.orThrow()).toEqualTypeOf<number>();
    expectTypeOf(result.toMaybe()).toEqualTypeOf<Maybe<number>>();
  });

  test("needs no annotation on a function that fails in several ways", () => {
    const half = (n: number) => {
      if (n < 0) return Result.failure(new RangeError());
      return n % 2 ? Result.failure("odd" as const) : Result.success(n / 2);
    };
    expectTypeOf(half(4).chain(half)).toEqualTypeOf<Result<number, RangeError | "odd">>();
    expectTypeOf(half(4).match({ success: null, failure: (e) => e })).toEqualTypeOf<
      null | RangeError | "odd"
    >();
  });
});

test("T and E reach the arms and steps of a generic function", () => {
  function use<T, E, U>(given: Result<T, E>, fine: (value: T) => U, bad: (error: E) => U) {
    given.match({ success: (value) => fine(value), failure: (error) => bad(error) }) satisfies U;
    given.match({ success: fine, failure: bad }) satisfies U;
    given.match((m) => m.success(fine).failure((error) => bad(error))) satisfies U;
    t.match(given, { success: (value) => fine(value), failure: bad }) satisfies U;
    given.match({ success: (value) => value, _: ({ error }) => error }) satisfies T | E;
    given.map(fine).mapFailure(bad) satisfies Result<U, U>;
    given.chain((value) => Result.success(fine(value))) satisfies Result<U, E>;
    given.recover(() => given) satisfies Result<T, E>;
    given.orThrow() satisfies T;
    given.orElse(bad) satisfies T | U;
    Result.all([given, given]) satisfies Result<[T, T], E>;
    Result.all([given].map((item) => item)) satisfies Result<T[], E>;
    Result.partition([given]) satisfies [T[], E[]];
    // @ts-expect-error The error is no T.
    given.match({ success: fine, failure: fine });
    return given.match({ success: (value) => [value], failure: (error) => error });
  }
  expectTypeOf(use<number, Error, string>).returns.toEqualTypeOf<number[] | Error>();
});

test("t.result is the Type of a Result", () => {
  const Reply = t.result(t.string.pipe(Number), t.date);
  expectTypeOf(Reply.parse(null)).toEqualTypeOf<Result<number, Date>>();
  expectTypeOf<Result<string, Date>>().toExtend<t.Input<typeof Reply>>();
  expectTypeOf<{ type: "failure"; error: string }>().toExtend<t.Input<typeof Reply>>();
  expectTypeOf<{ type: "success" }>().not.toExtend<t.Input<typeof Reply>>();
});
