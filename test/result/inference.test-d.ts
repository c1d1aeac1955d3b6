import * as t from "sumguard";
import { AsyncResult, Maybe, Result } from "sumguard";
import { describe, expectTypeOf, test } from "vitest";

declare function some<Value>(): Value;
type Why = "low" | "odd";
const result = some<Result<number, Why>>();
const later = some<AsyncResult<number, Why>>();

describe("a declared result keeps a step's literals", () => {
  test("on a Result", () => {
    let out: Result<number, Why>;
    out = result.chain((n) => (n > 0 ? Result.success(n) : Result.failure("low")));
    out = result.flatMap(() => Result.failure("low"));
    out = result.through(() => Result.failure("low"));
    out = result.recover(() => Result.failure("odd"));
    out = result.recover(() => Result.failure("odd"), Error);
    out = result.mapFailure(() => "odd");
    out = Result.gen(function* (take) {
      return (yield* take(result)) ? Result.success(1) : Result.failure("low");
    });
    // @ts-expect-error: not one of the declared errors
    out = result.chain(() => Result.failure("lwo"));
    const awaited: Promise<Result<number, Why>> = result.chainAsync(async () =>
      Result.failure("low"),
    );
    const tagged: Result<{ kind: "a" }, Why> = result.chain(() => Result.success({ kind: "a" }));
    const kept: Maybe<"a"> = Maybe.of(1).chain(() => Maybe.just("a"));
    [out, awaited, tagged, kept];
  });

  test("on an AsyncResult", () => {
    let out: AsyncResult<number, Why>;
    out = later.chain((n) => (n > 0 ? Result.success(n) : Result.failure("low")));
    out = later.chain(async () => Result.failure("low"));
    out = later.chain(() => AsyncResult.failure("low"));
    out = later.through(() => Result.failure("low"));
    out = later.recover(() => Result.failure("odd"));
    out = later.recover(() => Result.failure("odd"), Error);
    out = later.mapFailure(() => "odd");
    out = AsyncResult.from(Result.failure("low"));
    out = AsyncResult.gen(async function* (take) {
      return (yield* take(later)) ? Result.success(1) : Result.failure("low");
    });
    // @ts-expect-error: not one of the declared errors
    out = later.chain(() => Result.failure("lwo"));
    const inAsync = async (): Promise<Result<number, Why>> =>
      later.chain(() => Result.failure("low"));
    [out, inAsync];
  });

  test("and with none, they widen", () => {
    let failure = Result.failure("a");
    failure = Result.failure("b");
    expectTypeOf(failure).toEqualTypeOf<t.Failure<string>>();
    const chained = result.chain(() => Result.failure("a"));
    expectTypeOf(chained).toEqualTypeOf<Result<never, string>>();
  });

  test("a step may give a type parameter", () => {
    const go = <Step extends Result<string, "late">>(step: Step) =>
      result.chain(() => step).isSuccess();
    expectTypeOf(go).returns.toBeBoolean();
  });
});

describe("no stray type gets into the value", () => {
  test("of fromPromise", () => {
    const job = AsyncResult.fromPromise(
      (async () => (some<boolean>() ? Promise.reject(new Error()) : { id: 1 }))(),
    );
    expectTypeOf(job).toEqualTypeOf<AsyncResult<{ id: number }>>();
    const plain = Result.fromPromise(
      (async () => (some<boolean>() ? Promise.reject(new Error()) : 1))(),
    );
    expectTypeOf(plain).resolves.toEqualTypeOf<Result<number>>();
    const declared: AsyncResult<{ kind: "a" }> = AsyncResult.fromPromise(async () => ({
      kind: "a",
    }));
    const either = AsyncResult.fromPromise(some<Promise<number> | (() => number)>());
    expectTypeOf(either).toEqualTypeOf<AsyncResult<number>>();
    declared;
  });

  test("of all", () => {
    const list = Result.all([Result.success(), Result.success(1)]).orThrow();
    expectTypeOf(list).toEqualTypeOf<[void, number]>();
    const object = Result.collect({ done: Result.success() }).orThrow();
    expectTypeOf(object).toEqualTypeOf<{ done: void }>();
    const waited = AsyncResult.all([Result.success(), AsyncResult.success()]).orThrow();
    expectTypeOf(waited).resolves.toEqualTypeOf<[void, void]>();
    const untyped = AsyncResult.all([new Promise((resolve) => resolve(result))]);
    expectTypeOf(untyped).toEqualTypeOf<AsyncResult<[unknown]>>();
    const parted = Result.partition([Result.success()]);
    expectTypeOf(parted).toEqualTypeOf<[void[], never[]]>();
  });
});

describe("orElse calls a function", () => {
  test("so that must take the error", () => {
    // @ts-expect-error: the error is a number
    some<Result<number, number>>().orElse((error: string) => error.toUpperCase());
    // @ts-expect-error: the same
    some<AsyncResult<number, number>>().orElse((error: string) => error.toUpperCase());
    // @ts-expect-error: a class cannot be called
    result.orElse(Map);
  });

  test("or nothing, on a Maybe", () => {
    const add = (a: number, b: number) => a + b;
    // @ts-expect-error: it would be called
    some<Maybe<typeof add>>().orElse(add);
    // @ts-expect-error: so would this
    some<Maybe<number>>().orElse(Math.abs);
    expectTypeOf(some<Maybe<typeof add>>().orElse(() => add)).toEqualTypeOf<typeof add>();
  });

  test("also where the fallback only may be one", () => {
    const fallback = some<string | (() => boolean)>();
    expectTypeOf(result.orElse(fallback)).toEqualTypeOf<number | string | boolean>();
    expectTypeOf(later.orElse(fallback)).resolves.toEqualTypeOf<number | string | boolean>();
  });

  test("and takes any other value", () => {
    expectTypeOf(result.orElse(some<unknown>())).toBeUnknown();
    expectTypeOf(result.orElse(some<object>())).toEqualTypeOf<number | object>();
    expectTypeOf(result.orElse(JSON.parse(""))).toBeAny();
    <Value>(maybe: Maybe<Value>, fallback: Value): Value => maybe.orElse(fallback);
    <Value>(given: AsyncResult<Value>, fallback: Value) => given.orElse(fallback);
  });
});

test("a filter may not wait", () => {
  // @ts-expect-error: a promise is always truthy
  Maybe.of(1).filter(async () => false);
  Maybe.of(some<unknown>()).filter((value) => value);
  Maybe.of("").filter((text) => JSON.parse(text));
  <Value>(maybe: Maybe<Value>) => maybe.filter((value) => value);
});

test("wrap keeps the parameters", () => {
  const pad = (text: string, width?: number, ...fills: string[]) => text + width + fills.join();
  expectTypeOf(Result.wrap(pad, RangeError)).toEqualTypeOf<
    (text: string, width?: number, ...fills: string[]) => Result<string, RangeError>
  >();
  expectTypeOf(AsyncResult.wrap(async (id: number) => [id])).toEqualTypeOf<
    (id: number) => AsyncResult<number[]>
  >();
  const first = Result.wrap(<Item>(items: Item[]) => items.reduce((item) => item));
  expectTypeOf(first([new Date()])).toEqualTypeOf<Result<Date>>();
  // @ts-expect-error: not its parameter
  Result.wrap(pad)(1);
  // @ts-expect-error: a function is no class of errors
  Result.wrap(pad, () => "mapped");
});

test("collect gives a list of the errors", () => {
  const other = some<Result<string, Error>>();
  type Errors = (Why | Error)[];
  expectTypeOf(Result.collect([result, other])).toEqualTypeOf<Result<[number, string], Errors>>();
  expectTypeOf(Result.collect([1].map(() => result))).toEqualTypeOf<Result<number[], Why[]>>();
  expectTypeOf(AsyncResult.collect({ later, other })).toEqualTypeOf<
    AsyncResult<{ later: number; other: string }, Errors>
  >();
  // @ts-expect-error: one is no Result
  Result.collect([result, Maybe.just(1)]);
  // @ts-expect-error: nor is this
  AsyncResult.collect([later, Promise.resolve(1)]);
});

test("the step of through need not give the declared value", () => {
  (): Result<number, Why> => result.through((n) => (n ? Result.success() : Result.failure("low")));
  (): AsyncResult<number, Why> => later.through(() => Result.success());
  (): AsyncResult<number, Why> => later.through(() => AsyncResult.success());
  async (): Promise<Result<number, Why>> => later.through(async () => Result.success());
});

test("wrap infers a parameter from its default", () => {
  const read = Result.wrap((text: string, radix = 10) => parseInt(text, radix));
  expectTypeOf(read).toEqualTypeOf<(text: string, radix?: number) => Result<number>>();
  expectTypeOf(AsyncResult.wrap(async (page = 1) => page + 1)).parameters.toEqualTypeOf<
    [page?: number]
  >();
});

test("recover takes a class out from beside a type parameter", () => {
  class Gone extends t.defineError("Gone") {}
  <Value, Err>(given: Result<Value, Err | Gone>): Result<Value | null, Err> =>
    given.recover(() => Result.success(null), Gone);
});

test("the fallback of orElse widens, and keeps a generic type", () => {
  let value = result.orElse("x");
  value = "y";
  <Value>(maybe: Maybe<Value>, whole: NonNullable<Value>, part: Partial<Value>) => {
    const [first, second] = [maybe.orElse(whole), maybe.orElse(part)];
    [first, second] satisfies [Value, Value | Partial<Value>];
  };
  value;
});

test("the functions may be passed on", () => {
  const apply = <In, Out>(value: In, convert: (value: In) => Out) => convert(value);
  expectTypeOf(apply(Promise.resolve(1), AsyncResult.fromPromise)).toEqualTypeOf<
    AsyncResult<number>
  >();
  expectTypeOf(apply(result, AsyncResult.from)).toEqualTypeOf<typeof later>();
  expectTypeOf<ReturnType<typeof AsyncResult.from>>().toExtend<AsyncResult>();
  Maybe.of(1).filter(some<((n: number) => boolean) | ((n: number) => number)>());
});
