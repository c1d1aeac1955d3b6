import { isFunction, type Class } from "../support/values.js";
import { FailureValue, SuccessValue } from "./classes.js";
import { gather, isWrapper, wrappersIn } from "./gather.js";
import type { ErrorOf, Failure, Success, ValueOf } from "./static.js";

/** A value, or the error that stands in its place. */
export type Result<Value = unknown, Err = unknown> = Success<Value> | Failure<Err>;

type Caught<Classes extends readonly Class[]> = Classes extends readonly []
  ? unknown
  : InstanceType<Extract<Classes[number], abstract new (...args: never) => unknown>>;

interface ResultStatics {
  /** A Result that holds a value. */
  readonly success: { <Value>(value: Value): Success<Value>; (): Success<void> };
  /** A Result that holds an error. */
  readonly failure: <Err>(error: Err) => Failure<Err>;
  /** Runs `block`. An error of the listed classes (of any, if none is) becomes a failure; others are rethrown. */
  readonly try: <Value, Classes extends readonly Class[]>(
    block: () => Value,
    ...errorClasses: Classes
  ) => Result<Value, Caught<Classes>>;
  /** Another name for `try`. */
  readonly fromBlock: ResultStatics["try"];
  /** `try` for a promise or an asynchronous function. */
  readonly fromPromise: <Value, Classes extends readonly Class[]>(
    source: PromiseLike<Value> | (() => Value | PromiseLike<Value>),
    ...errorClasses: Classes
  ) => Promise<Result<Value, Caught<Classes>>>;
  /** All the values of a list or object of Results, or the first failure. */
  readonly all: <const All extends readonly Result[] | Readonly<Record<keyof All, Result>>>(
    results: All,
  ) => Result<
    { -readonly [Key in keyof All]: ValueOf<All[Key]> },
    ErrorOf<All extends readonly unknown[] ? All[number] : All[keyof All]>
  >;
  /** The values and the errors of a list of Results. */
  readonly partition: <Item extends Result>(
    results: Iterable<Item>,
  ) => [values: ValueOf<Item>[], errors: ErrorOf<Item>[]];
  [Symbol.hasInstance](value: unknown): value is Result;
}

function caught(error: unknown, classes: readonly Class[]) {
  if (classes.length && !classes.some((Class) => error instanceof Class)) throw error;
  return new FailureValue(error);
}

/** A wrong argument would otherwise show only on the day that something fails, and hide that failure. */
function checkClasses(classes: readonly unknown[]): void {
  if (classes.every((Class) => isFunction(Class) && "prototype" in Class)) return;
  throw new TypeError(
    "Result: expected classes of errors to catch; to convert an error, use mapFailure",
  );
}

function attempt(block: () => unknown, ...errorClasses: Class[]) {
  checkClasses(errorClasses);
  let value;
  try {
    value = block();
  } catch (error) {
    return caught(error, errorClasses);
  }
  if (!(value instanceof Promise)) return new SuccessValue(value);
  value.catch(() => undefined);
  throw new TypeError("Result.try cannot catch the rejection of a promise; use Result.fromPromise");
}

const success = (value: unknown) => new SuccessValue(value);

/**
 * Makes and combines Results.
 * @example Result.try(() => BigInt(text), SyntaxError).orElse(0n)
 */
export const Result = {
  success,
  failure: (error: unknown) => new FailureValue(error),
  try: attempt,
  fromBlock: attempt,
  async fromPromise(source: unknown, ...errorClasses: Class[]) {
    checkClasses(errorClasses);
    try {
      return success(await (isFunction(source) ? source() : source));
    } catch (error) {
      return caught(error, errorClasses);
    }
  },
  all: (results: Iterable<unknown>) => gather(results, "Result", success),
  partition(results: Iterable<Result>) {
    const values = [];
    const errors = [];
    for (const result of wrappersIn(results, "Result", "partition")) {
      if (result.type === "success") values.push(result.value);
      else errors.push(result.error);
    }
    return [values, errors];
  },
  [Symbol.hasInstance]: (value: unknown) => isWrapper(value, "Result"),
  // The classes implement the methods that the interfaces declare with their precise types.
} as unknown as ResultStatics;
