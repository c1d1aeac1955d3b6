import {
  abandon,
  isFunction,
  isThenable,
  kindOf,
  type Callable,
  type Class,
} from "../support/values.js";
import { errorIn } from "../value/lazy-error.js";
import { FailureValue, isMeant, SuccessValue, type ResultValue } from "./classes.js";
import { gather, isWrapper, unpack, wrappersIn } from "./gather.js";
import { lazyFailure } from "./lazy-failure.js";
import type {
  AnyResult,
  AsResult,
  ErrorOf,
  Failure,
  Guiding,
  Held,
  Success,
  ValueOf,
} from "./static.js";

/** A value, or the error that stands in its place. */
export type Result<Value = unknown, Err = unknown> = Success<Value> | Failure<Err>;

/** Inside `Result.gen`, `yield* take(result)` gives the value, or ends the generator with the failure. */
export type Take = <Step extends Result>(
  result: Step,
) => Generator<Failure<ErrorOf<Step>>, ValueOf<Step>>;

export type Caught<Classes extends readonly Class[]> = Classes extends readonly []
  ? unknown
  : InstanceType<Extract<Classes[number], abstract new (...args: never) => unknown>>;

/** An interface, because a `Promise.reject()` inside the argument would infer a function type as its value. */
export interface Block<out Value> {
  (): Value | PromiseLike<Value>;
}

export type ItemIn<All> = All extends readonly unknown[] ? All[number] : All[keyof All];

type FirstError<All> = ErrorOf<AsResult<ItemIn<All>>>;

interface ResultStatics {
  /** A Result that holds a value. */
  readonly success: <Value = void>(...value: Held<Value>) => Success<Value>;
  /** A Result that holds an error. */
  readonly failure: <Err>(error: Err) => Failure<Err>;
  /** Runs `block`. An error of the listed classes (of any, if none is) becomes a failure; others are rethrown. */
  readonly try: <Value, Classes extends readonly Class[]>(
    block: () => Value,
    ...errorClasses: Classes
  ) => Result<Value, Caught<Classes>>;
  /** Another name for `try`. */
  readonly fromBlock: ResultStatics["try"];
  /**
   * A function with the same parameters, which gives a Result as `try` does.
   * @example const readJSON = Result.wrap((text: string): unknown => JSON.parse(text), SyntaxError)
   */
  readonly wrap: <
    Args extends readonly unknown[] = never[],
    Value = unknown,
    Classes extends readonly Class[] = [],
  >(
    throwing: (...args: Args) => Value,
    ...errorClasses: Classes
  ) => (...args: Args) => Result<Value, Caught<Classes>>;
  /** `try` for a promise or an asynchronous function. */
  readonly fromPromise: <Value, Classes extends readonly Class[]>(
    source: PromiseLike<Value> | Block<Value>,
    ...errorClasses: Classes
  ) => Promise<Result<Value, Caught<Classes>>>;
  /** All the values of a list or object of Results, or the first failure. */
  readonly all: {
    // Without this one, the checker would make a list of what `await Promise.all([a, b])` gives.
    <const All extends readonly [AnyResult, ...AnyResult[]]>(
      results: All,
    ): Result<{ -readonly [Key in keyof All]: ValueOf<AsResult<All[Key]>> }, FirstError<All>>;
    <const All extends readonly AnyResult[] | Readonly<Record<keyof All, AnyResult>>>(
      results: All,
    ): Result<{ -readonly [Key in keyof All]: ValueOf<AsResult<All[Key]>> }, FirstError<All>>;
  };
  /** As `all`, but a failure holds the errors of all the failures, in order. */
  readonly collect: {
    <const All extends readonly [AnyResult, ...AnyResult[]]>(
      results: All,
    ): Result<
      { -readonly [Key in keyof All]: ValueOf<AsResult<All[Key]>> },
      ErrorOf<AsResult<ItemIn<All>>>[]
    >;
    <const All extends readonly AnyResult[] | Readonly<Record<keyof All, AnyResult>>>(
      results: All,
    ): Result<
      { -readonly [Key in keyof All]: ValueOf<AsResult<All[Key]>> },
      ErrorOf<AsResult<ItemIn<All>>>[]
    >;
  };
  /** Runs a generator up to the first failure that it takes. It returns a Result, as `chain`'s function does. */
  readonly gen: <Stop extends Failure<unknown>, End extends Result, Always extends true = true>(
    body: (take: Take) => Generator<Stop, End>,
  ) => Guiding<End, Result<ValueOf<End>, ErrorOf<Stop | End>>, Always>;
  /** The values and the errors of a list of Results. */
  readonly partition: <Item extends Result>(
    results: Iterable<Item>,
  ) => [values: ValueOf<Item>[], errors: ErrorOf<Item>[]];
  [Symbol.hasInstance](value: unknown): value is Result;
}

export function caught(error: unknown, classes: readonly Class[]): ResultValue {
  if (!isMeant(error, classes)) throw error;
  return new FailureValue(error);
}

/** A wrong argument would otherwise show only on the day that something fails, and hide that failure. */
export function checkClasses(classes: readonly unknown[]): void {
  if (classes.every((Class) => isFunction(Class) && "prototype" in Class)) return;
  throw new TypeError("Result: expected classes; for a function, use mapFailure");
}

/** @param complaint The message for a block that gives a promise, whose rejection could not be caught. */
function run(block: () => unknown, errorClasses: readonly Class[], complaint: string) {
  let value;
  try {
    value = block();
  } catch (error) {
    return caught(error, errorClasses);
  }
  if (!isThenable(value)) return new SuccessValue(value);
  abandon(value);
  throw new TypeError(complaint);
}

function attempt(block: () => unknown, ...errorClasses: Class[]) {
  checkClasses(errorClasses);
  return run(
    block,
    errorClasses,
    "Result.try: the function gave a promise; use Result.fromPromise",
  );
}

/** The arguments of `wrap`, which would otherwise fail only at a call, and as a failure. */
export function checkWrapped(throwing: unknown, classes: readonly Class[], place: string): void {
  if (!isFunction(throwing))
    throw new TypeError(`${place}: expected a function, got ${kindOf(throwing)}`);
  checkClasses(classes);
}

function wrap(throwing: Callable, ...errorClasses: Class[]) {
  checkWrapped(throwing, errorClasses, "Result.wrap");
  const complaint = "Result.wrap: the function gave a promise; use AsyncResult.wrap";
  return function (this: unknown, ...args: unknown[]) {
    return run(() => throwing.apply(this, args), errorClasses, complaint);
  };
}

const success = (value: unknown) => new SuccessValue(value);

export const all = (results: Iterable<unknown>): unknown => gather(results, "Result", success);

export function collect(results: Iterable<unknown>): unknown {
  const [items, repack] = unpack(results);
  const wrappers = wrappersIn(items, "Result", "collect");
  const failures = wrappers.filter(({ type }) => type === "failure");
  return failures.length
    ? lazyFailure((callee) => failures.map((failure) => errorIn(failure, callee)))
    : success(repack(wrappers.map(({ value }) => value)));
}

function partition(results: Iterable<unknown>): [values: unknown[], errors: unknown[]] {
  const values = [];
  const errors = [];
  for (const result of wrappersIn(results, "Result", "partition")) {
    if (result.type === "success") values.push(result.value);
    else errors.push(errorIn(result, partition));
  }
  return [values, errors];
}

export function* take(result: ResultValue): Generator<ResultValue> {
  if (wrappersIn([result], "Result", "gen")[0]?.type === "failure") yield result;
  return result.value;
}

/**
 * Makes and combines Results.
 * @example Result.try(() => BigInt(text), SyntaxError).orElse(0n)
 */
export const Result = {
  success,
  failure: (error: unknown) => new FailureValue(error),
  try: attempt,
  fromBlock: attempt,
  wrap,
  async fromPromise(source: unknown, ...errorClasses: Class[]) {
    checkClasses(errorClasses);
    try {
      return success(await (isFunction(source) ? source() : source));
    } catch (error) {
      return caught(error, errorClasses);
    }
  },
  all,
  collect,
  gen(body: (taker: typeof take) => Generator) {
    const steps = body(take);
    const first = steps.next();
    // This runs the `finally` blocks, which may fail in their turn.
    for (let step = first; !step.done;) step = steps.return(undefined);
    return first.value as unknown;
  },
  partition,
  [Symbol.hasInstance]: (value: unknown) => isWrapper(value, "Result"),
  // The classes implement the methods that the interfaces declare with their precise types.
} as unknown as ResultStatics;
