// As on Result, each method takes its types from `this`, which keeps it callable on a union.
import type { WrapperCases } from "../match/static/cases.js";
import type { Form, NotCallable, Outcome } from "../match/static/form.js";
import type { Uncaught } from "../support/static/classes.js";
import type { Class } from "../support/values.js";
import type { AsyncResult } from "./async-result.js";
import type { Block, Caught, ItemIn, Result } from "./result.js";
import type {
  AnyResult,
  AnyValue,
  AsResult,
  ErrorOf,
  Failure,
  Guiding,
  Held,
  NotCalled,
  Recovered,
  ValueOf,
} from "./static.js";

/** A Result, a promise of one, or an AsyncResult. */
type ResultOrPromise = Result | PromiseLike<Result>;

type ValueIn<Source> = ValueOf<Awaited<Source>>;
type ErrorIn<Source> = ErrorOf<Awaited<Source>>;

declare class Steps {
  /** Converts a success's value. */
  map<Self, Next>(
    this: Self,
    convert: (value: ValueIn<Self>) => Next,
  ): AsyncResult<Awaited<Next>, ErrorIn<Self>>;
  /** Converts a failure's error. */
  mapFailure<Self, Next>(
    this: Self,
    convert: (error: ErrorIn<Self>) => Next,
  ): AsyncResult<ValueIn<Self>, Awaited<Next>>;
  /** Continues a success with a step that may fail. */
  chain<Self, Next extends ResultOrPromise, Always extends true = true>(
    this: Self,
    next: (value: ValueIn<Self>) => Next,
  ): Guiding<Next, AsyncResult<ValueIn<Next>, ErrorIn<Self> | ErrorIn<Next>>, Always>;
  /** Another name for `chain`. */
  flatMap: Steps["chain"];
  /** Continues a failure with a step that may succeed. */
  recover<Self, Next extends ResultOrPromise, Always extends true = true>(
    this: Self,
    next: (error: ErrorIn<Self>) => Next,
  ): Guiding<Next, AsyncResult<ValueIn<Self> | ValueIn<Next>, ErrorIn<Next>>, Always>;
  /** The same for the errors of these classes alone, which leave the error's type. */
  recover<
    Self,
    Next extends ResultOrPromise,
    Classes extends readonly [Class, ...Class[]],
    Always extends true = true,
  >(
    this: Self,
    next: (error: Recovered<ErrorIn<Self>, Classes[number]>) => Next,
    ...errorClasses: Classes
  ): Guiding<
    Next,
    AsyncResult<
      ValueIn<Self> | ValueIn<Next>,
      Uncaught<ErrorIn<Self>, Classes[number]> | ErrorIn<Next>
    >,
    Always
  >;
  /** Calls `effect` with a success's value, waits for it, and keeps the Result. */
  tap<Self>(this: Self, effect: (value: ValueIn<Self>) => unknown): Self;
  /** Calls `effect` with a failure's error, waits for it, and keeps the Result. */
  tapFailure<Self>(this: Self, effect: (error: ErrorIn<Self>) => unknown): Self;
  /** Keeps a success's value, unless `next` gives a failure. */
  through<Self, Next extends ResultOrPromise, Always extends true = true>(
    this: Self,
    next: (value: ValueIn<Self>) => Next,
  ): Guiding<Next | AnyValue, AsyncResult<ValueIn<Self>, ErrorIn<Self> | ErrorIn<Next>>, Always>;
  /** A promise of what the arm for the Result gives. */
  match<Self, A = unknown, Given extends PropertyKey = never, Hint = never>(
    this: Self,
    arms: Form<WrapperCases<Awaited<Self>, { success: "value"; failure: "error" }>, A, Given, Hint>,
  ): Promise<Awaited<Outcome<A, Hint>>>;
  /** A promise of the value; without one, of the fallback, which is called if it is a function. */
  orElse<Self, Fallback>(
    this: Self,
    fallback: (error: ErrorIn<Self>) => Fallback,
  ): Promise<ValueIn<Self> | Awaited<Fallback>>;
  orElse<Self, Fallback>(
    this: Self & NoInfer<NotCalled<Fallback>>,
    fallback: Fallback,
  ): Promise<ValueIn<Self> | Awaited<Fallback>>;
  orElse<Self, Fallback extends NotCallable, Made>(
    this: Self,
    fallback: Fallback | ((error: ErrorIn<Self>) => Made),
  ): Promise<ValueIn<Self> | Awaited<Fallback | Made>>;
  /** A promise of the value, which a failure rejects with its error. */
  orThrow<Self>(this: Self): Promise<ValueIn<Self>>;
}

export interface AsyncResultMethods<out Value, out Err> extends Steps {
  /** What a step may give, if the caller wants this. See `Guiding`. */
  readonly "~step"?: { readonly gives: Result<Value, Err> | AsyncResult<Value, Err> };
  then<Fulfilled = Result<Value, Err>, Rejected = never>(
    onResult?: ((result: Result<Value, Err>) => Fulfilled | PromiseLike<Fulfilled>) | null,
    onRejection?: ((reason: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected>;
}

/** Inside `AsyncResult.gen`, `yield* take(step)` gives the value, or ends the generator with the failure. */
export type AsyncTake = <Step extends ResultOrPromise>(
  step: Step,
) => AsyncGenerator<Failure<ErrorIn<Step>>, Awaited<ValueIn<Step>>>;

/** As `AnyResult`, it says nothing of the value. */
type AnySource = AnyResult | PromiseLike<AnyResult>;

type ListOrObjectOfResults<All> =
  readonly [] | readonly AnySource[] | Readonly<Record<keyof All, AnySource>>;

export interface AsyncResultStatics {
  /** A Result, or a promise of one, with the methods for asynchronous steps. */
  readonly from: <Source extends ResultOrPromise, Always extends true = true>(
    source: Source,
  ) => Guiding<Source, AsyncResult<ValueIn<Source>, ErrorIn<Source>>, Always>;
  /** One that will hold this value. */
  readonly success: <Value = void>(...value: Held<Value>) => AsyncResult<Value, never>;
  /** One that will hold this error. */
  readonly failure: <Err>(error: Err) => AsyncResult<never, Err>;
  /** A rejection with an error of the listed classes (of any, if none is) becomes a failure; others stay rejections. */
  readonly fromPromise: <Value, Classes extends readonly Class[]>(
    source: PromiseLike<Value> | Block<Value>,
    ...errorClasses: Classes
  ) => AsyncResult<Value, Caught<Classes>>;
  /**
   * A function with the same parameters, which gives an AsyncResult as `fromPromise` does.
   * @example const download = AsyncResult.wrap(fetch, TypeError)
   */
  readonly wrap: <
    Args extends readonly unknown[] = never[],
    Value = unknown,
    Classes extends readonly Class[] = [],
  >(
    throwing: (...args: Args) => Value,
    ...errorClasses: Classes
  ) => (...args: Args) => AsyncResult<Awaited<Value>, Caught<Classes>>;
  /** Waits for a list or object of them at once, and gives all the values, or the first failure in order. */
  readonly all: <const All extends ListOrObjectOfResults<All>>(
    results: All,
  ) => AsyncResult<
    { -readonly [Key in keyof All]: ValueOf<AsResult<Awaited<All[Key]>>> },
    ErrorOf<AsResult<Awaited<ItemIn<All>>>>
  >;
  /** As `all`, but a failure holds the errors of all the failures, in order. */
  readonly collect: <const All extends ListOrObjectOfResults<All>>(
    results: All,
  ) => AsyncResult<
    { -readonly [Key in keyof All]: ValueOf<AsResult<Awaited<All[Key]>>> },
    ErrorOf<AsResult<Awaited<ItemIn<All>>>>[]
  >;
  /** Runs an asynchronous generator up to the first failure that it takes. It returns a Result. */
  readonly gen: <
    Stop extends Failure<unknown>,
    End extends ResultOrPromise,
    Always extends true = true,
  >(
    body: (take: AsyncTake) => AsyncGenerator<Stop, End>,
  ) => Guiding<End, AsyncResult<ValueIn<End>, ErrorOf<Stop> | ErrorIn<End>>, Always>;
  [Symbol.hasInstance](value: unknown): value is AsyncResult;
}
