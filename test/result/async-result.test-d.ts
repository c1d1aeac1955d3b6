import * as t from "sumguard";
import { AsyncResult, Result } from "sumguard";
import { expectTypeOf, test } from "vitest";

class NotFound extends t.defineError("NotFound", { id: t.string }) {}
class Forbidden extends t.defineError("Forbidden") {}
declare const find: (id: string) => AsyncResult<{ name: string }, NotFound>;
declare const allow: () => Promise<Result<void, Forbidden>>;
declare const read: Result<number, SyntaxError | TypeError>;

test("a chain collects its errors, from any form of step", async () => {
  const chain = AsyncResult.from(t.string.validate(""))
    .chain(find)
    .through(allow)
    .tap(({ name }) => name)
    .map(({ name }) => Promise.resolve(name.length));
  expectTypeOf(chain).toEqualTypeOf<
    AsyncResult<number, t.ValidationError | NotFound | Forbidden>
  >();
  expectTypeOf(await chain).toEqualTypeOf<
    Result<number, t.ValidationError | NotFound | Forbidden>
  >();
  expectTypeOf(chain.orElse(null)).toEqualTypeOf<Promise<number | null>>();
  expectTypeOf(chain.match({ success: String, failure: false })).toEqualTypeOf<
    Promise<string | false>
  >();
  // @ts-expect-error: a step of chain gives a Result
  chain.chain((n) => n);
  // @ts-expect-error: an arm is missing
  void chain.match({ success: 1 });
});

test("a function that fails in several ways needs no annotation", () => {
  const step = (n: number) =>
    n > 1 ? AsyncResult.failure(new Forbidden()) : n ? Result.success("a") : find("");
  expectTypeOf(AsyncResult.success(1).chain(step)).toEqualTypeOf<
    AsyncResult<string | { name: string }, Forbidden | NotFound>
  >();
  const either = Math.random() ? AsyncResult.success(1) : AsyncResult.failure("no");
  expectTypeOf(either.map(String)).toEqualTypeOf<AsyncResult<string, string>>();
  expectTypeOf(either).toExtend<AsyncResult<number, string>>();
});

test("recover drops a class only where that drops nothing else", () => {
  const recovered = find("")
    .through(allow)
    .recover((error) => Result.success(error.id), NotFound);
  expectTypeOf(recovered).toEqualTypeOf<AsyncResult<string | { name: string }, Forbidden>>();
  expectTypeOf(read.recover(() => Result.success(0), SyntaxError)).toEqualTypeOf<typeof read>();
  const mixed = Result.failure(new Forbidden() as Forbidden | SyntaxError);
  expectTypeOf(mixed.recover(() => Result.success(0), SyntaxError)).toEqualTypeOf<
    Result<number, Forbidden>
  >();
  expectTypeOf(mixed.recover(() => Result.success(0), Error)).toEqualTypeOf<
    Result<number, never>
  >();
});

test("all keeps a tuple, also through Promise.all", async () => {
  type Both = [{ name: string }, ReturnType<() => void>];
  expectTypeOf(AsyncResult.all([find(""), allow()])).toEqualTypeOf<
    AsyncResult<Both, NotFound | Forbidden>
  >();
  expectTypeOf(Result.all(await Promise.all([find(""), allow()]))).toEqualTypeOf<
    Result<Both, NotFound | Forbidden>
  >();
  expectTypeOf(AsyncResult.all({ read })).toEqualTypeOf<
    AsyncResult<{ read: number }, SyntaxError | TypeError>
  >();
  expectTypeOf(AsyncResult.all(["a"].map(find))).toEqualTypeOf<
    AsyncResult<{ name: string }[], NotFound>
  >();
});

test("gen infers the value and the union of the errors", () => {
  const now = Result.gen(function* (take) {
    const n = yield* take(t.number.validate(1));
    return n ? Result.success(n) : Result.failure("zero" as const);
  });
  expectTypeOf(now).toEqualTypeOf<Result<number, t.ValidationError | "zero">>();
  const soon = AsyncResult.gen(async function* (take) {
    yield* take(allow());
    return Result.success((yield* take(find(""))).name);
  });
  expectTypeOf(soon).toEqualTypeOf<AsyncResult<string, NotFound | Forbidden>>();
  // @ts-expect-error: the generator returns a Result
  Result.gen(function* (take) {
    return yield* take(read);
  });
});

test("a generic helper needs no cast", () => {
  const retry = <Value, Err>(run: () => AsyncResult<Value, Err>): AsyncResult<Value, Err> =>
    run().recover(run).tapFailure(console.log);
  const pair = <Value, Err>(one: AsyncResult<Value, Err>): AsyncResult<Value[], Err> =>
    one.chain((value) => Result.success([value, value]));
  const lift = <Value, Err>(one: Result<Value, Err>): AsyncResult<Value, Err> =>
    AsyncResult.from(one);
  expectTypeOf(pair(retry(() => lift(read)))).toEqualTypeOf<
    AsyncResult<number[], SyntaxError | TypeError>
  >();
});

test("success keeps its value's type as a callback", () => {
  expectTypeOf(AsyncResult.from(Promise.resolve(1).then(Result.success))).toEqualTypeOf<
    AsyncResult<number, never>
  >();
  expectTypeOf([1].map(Result.success)).toEqualTypeOf<t.Success<number>[]>();
  expectTypeOf([1].map(AsyncResult.success)).toEqualTypeOf<AsyncResult<number, never>[]>();
  expectTypeOf(AsyncResult.success()).toEqualTypeOf<AsyncResult<void, never>>();
  expectTypeOf(Result.success(1 as number | undefined)).toEqualTypeOf<
    t.Success<number | undefined>
  >();
  // @ts-expect-error: there is no number
  Result.success() satisfies Result<number>;
});
