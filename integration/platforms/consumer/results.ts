import { flatten, integer, maybe, Maybe, result, Result, string, ValidationError } from "sumguard";
import { typeOf } from "./same.js";

export const half = (n: number) => (n % 2 ? Result.failure("odd" as const) : Result.success(n / 2));
export const chained = integer.validate(4).chain(half).map(String);
typeOf(chained).is<Result<string, ValidationError | "odd">>(true);
typeOf(chained.orElse(null)).is<string | null>(true);
typeOf(Result.all([half(2), string.validate("")]).orThrow()).is<[number, string]>(true);
typeOf(Result.try(() => 1n, RangeError)).is<Result<bigint, RangeError>>(true);
typeOf(Result.fromPromise(async () => 1)).is<Promise<Result<number>>>(true);

export const either = <Value, Err>(outcome: Result<Value, Err>): Value[] | Err[] =>
  outcome.match({ success: (value) => [value], failure: (error) => [error] });

export const first = Maybe.of(["a"].at(0)).map((text) => text.length);
typeOf(first.toNullable()).is<number | null>(true);
if (first.isJust()) typeOf(first.value).is<number>(true);

export const Reply = result(maybe(integer), string);
typeOf(Reply.parse(null)).is<Result<Maybe<number>, string>>(true);

export const messages = (error: unknown) =>
  error instanceof ValidationError ? flatten(error).formErrors : [];

// Like the setter of React's `useState`, whose parameter may be a function too.
declare function setCount(next: number | ((count: number) => number)): void;
setCount(string.validate("").match({ success: 0, failure: (error) => error.issues.length }));

export const halve = Result.wrap((n: bigint, by = 2n) => n / by, RangeError);
typeOf(Result.collect([halve(1n), half(1)])).is<Result<[bigint, number], (RangeError | "odd")[]>>(
  true,
);
export const declared: Result<number, "odd" | "low"> = half(2).chain(() => Result.failure("low"));
// @ts-expect-error: the error is no number
half(1).orElse((error: number) => error);
