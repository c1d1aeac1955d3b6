// Each method takes its types from `this`. That keeps it callable on any union of these variants,
// such as the inferred result of a function that fails in several ways.
import type { WrapperCases } from "../match/static/cases.js";
import type { Anything, Form, NotCallable, Outcome } from "../match/static/form.js";
import type { IsAny, IsNever, NotAsync, Unless } from "../support/static/types.js";
import type { InstancesIn, Uncaught } from "../support/static/classes.js";
import type { Class } from "../support/values.js";
import type { Json } from "../value/data.js";
import type { AsyncResult } from "./async-result.js";
import type { Maybe } from "./maybe.js";
import type { Result } from "./result.js";

export type ValueOf<W> = W extends {
  readonly type: "success" | "just";
  readonly value: infer Value;
}
  ? Value
  : never;
export type ErrorOf<W> = W extends { readonly type: "failure"; readonly error: infer Err }
  ? Err
  : never;

/** A value, or none for `void`. With overloads instead, `promise.then(Result.success)` would lose its type. */
export type Held<Value> = [value: Value, ...ignored: unknown[]] | (void extends Value ? [] : never);

/** The errors that one of the classes may catch. */
export type Recovered<Err, Classes> = Classes extends unknown ? InstancesIn<Err, Classes> : never;

/**
 * `Out`, as the result of a call that infers `Step`. `Always` is left at `true`, so the other branches are never
 * taken. But from them the checker learns that a step should give what the caller wants. For an AsyncResult, its Result will do too.
 *
 * In `const r: Result<number, "low"> = result.chain(() => Result.failure("low"))`, that keeps `"low"` from widening.
 */
export type Guiding<Step, Out, Always> = Always extends true
  ? Out
  : Always extends false
    ? Step
    : { readonly "~step"?: { readonly gives: Step } };

/** Beside `Step`, this takes up the value that the caller wants, so that only the errors guide the step. */
export type AnyValue = Success<unknown> | AsyncResult;

/** The compile error for a fallback that `orElse` would call with an argument that it does not take. */
export interface WouldBeCalled {
  readonly "~called": true;
}

export type NotCalled<Fallback> = Unless<
  IsAny<Fallback> | IsNever<Extract<Fallback, ((...args: never) => unknown) | Class>> extends false
    ? true
    : false,
  WouldBeCalled
>;

/** What `orElse` passes to a function. */
type ReasonOf<W> = ErrorOf<W> | (W extends { readonly type: "nothing" } ? undefined : never);

// A class, so that a spread copy, which has no methods, does not compile as the real thing.
declare class WrapperMethods<Keys> {
  readonly "~payloads": Keys;
  /** Runs the arm for this variant. Every variant needs an arm, or `_`. */
  match<Self, A = unknown, Given extends PropertyKey = never, Hint = never>(
    this: Self,
    arms: Form<WrapperCases<Self, Keys>, A, Given, Hint>,
  ): Outcome<A, Hint>;
  /** Whether this is one of the named variants. */
  is<Name extends keyof Keys>(...names: Name[]): this is { readonly type: Name };
  /** The value; without one, the fallback, which is called if it is a function. */
  orElse<Self, Fallback>(
    this: Self,
    fallback: (error: ReasonOf<Self>) => Fallback,
  ): ValueOf<Self> | Fallback;
  orElse<Self, Fallback>(
    this: Self & NoInfer<NotCalled<Fallback>>,
    fallback: Fallback,
  ): ValueOf<Self> | Fallback;
  orElse<Self, Fallback extends NotCallable, Made>(
    this: Self,
    fallback: Fallback | ((error: ReasonOf<Self>) => Made),
  ): ValueOf<Self> | Fallback | Made;
  /** Structural equality. */
  equals(other: unknown): boolean;
  /** The JSON form: `{ type, value }`, `{ type, error }` or `{ type }`. */
  toJSON(): { type: keyof Keys } & Record<string, Json>;
  toString(): string;
}

declare class ResultMethods extends WrapperMethods<{ success: "value"; failure: "error" }> {
  isSuccess(): this is { readonly type: "success" };
  isFailure(): this is { readonly type: "failure" };
  /** Converts a success's value. */
  map<Self, Next>(this: Self, convert: (value: ValueOf<Self>) => Next): Result<Next, ErrorOf<Self>>;
  /** Converts a failure's error. */
  mapFailure<Self, Next>(
    this: Self,
    convert: (error: ErrorOf<Self>) => Next,
  ): Result<ValueOf<Self>, Next>;
  /** Continues a success with a step that may fail. */
  chain<Self, Next extends Result, Always extends true = true>(
    this: Self,
    next: (value: ValueOf<Self>) => Next,
  ): Guiding<Next, Result<ValueOf<Next>, ErrorOf<Self> | ErrorOf<Next>>, Always>;
  /** Another name for `chain`. */
  flatMap: ResultMethods["chain"];
  /** Continues a failure with a step that may succeed. */
  recover<Self, Next extends Result, Always extends true = true>(
    this: Self,
    next: (error: ErrorOf<Self>) => Next,
  ): Guiding<Next, Result<ValueOf<Self> | ValueOf<Next>, ErrorOf<Next>>, Always>;
  /** The same for the errors of these classes alone, which leave the error's type. */
  recover<
    Self,
    Next extends Result,
    Classes extends readonly [Class, ...Class[]],
    Always extends true = true,
  >(
    this: Self,
    next: (error: Recovered<ErrorOf<Self>, Classes[number]>) => Next,
    ...errorClasses: Classes
  ): Guiding<
    Next,
    Result<ValueOf<Self> | ValueOf<Next>, Uncaught<ErrorOf<Self>, Classes[number]> | ErrorOf<Next>>,
    Always
  >;
  /** Calls `effect` with a success's value, and gives this Result. */
  tap<Self>(this: Self, effect: (value: ValueOf<Self>) => unknown): Self;
  /** Calls `effect` with a failure's error, and gives this Result. */
  tapFailure<Self>(this: Self, effect: (error: ErrorOf<Self>) => unknown): Self;
  /** Keeps a success's value, unless `next` gives a failure. */
  through<Self, Next extends Result, Always extends true = true>(
    this: Self,
    next: (value: ValueOf<Self>) => Next,
  ): Guiding<Next | AnyValue, Result<ValueOf<Self>, ErrorOf<Self> | ErrorOf<Next>>, Always>;
  /** `map` with an asynchronous function. A rejection is not caught. */
  mapAsync<Self, Next>(
    this: Self,
    convert: (value: ValueOf<Self>) => Next,
  ): Promise<Result<Awaited<Next>, ErrorOf<Self>>>;
  /** `chain` with an asynchronous function. A rejection is not caught. */
  chainAsync<Self, Next extends Result, Always extends true = true>(
    this: Self,
    next: (value: ValueOf<Self>) => Next | PromiseLike<Next>,
  ): Promise<Guiding<Next, Result<ValueOf<Next>, ErrorOf<Self> | ErrorOf<Next>>, Always>>;
  /** The value; a failure throws its error. */
  orThrow<Self>(this: Self): ValueOf<Self>;
  /** `just` the value, or `nothing`. */
  toMaybe<Self>(this: Self): Maybe<ValueOf<Self>>;
}

/** Any Result. As a constraint, `Result` itself would make the value of a `Result.success()` `unknown`. */
export type AnyResult = ResultMethods;

/** An item that took its type from that constraint, as `new Promise(...)` does, may be any Result. */
export type AsResult<Item> = Item extends unknown
  ? AnyResult extends Item
    ? Result
    : Item
  : never;

declare class MaybeMethods extends WrapperMethods<{ nothing: null; just: "value" }> {
  isJust(): this is { readonly type: "just" };
  isNothing(): this is { readonly type: "nothing" };
  /** Converts the value. The result is `just`, even of `null`. */
  map<Self, Next>(this: Self, convert: (value: ValueOf<Self>) => Next): Maybe<Next>;
  /** Continues with a step that may give nothing. */
  chain<Self, Next extends Maybe, Always extends true = true>(
    this: Self,
    next: (value: ValueOf<Self>) => Next,
  ): Guiding<Next, Maybe<ValueOf<Next>>, Always>;
  /** Another name for `chain`. */
  flatMap: MaybeMethods["chain"];
  /** Keeps the value only if it passes. */
  filter<Self, Kept extends ValueOf<Self>>(
    this: Self,
    guard: (value: ValueOf<Self>) => value is Kept,
  ): Maybe<Kept>;
  filter<Self, Verdict = unknown>(
    this: Self,
    predicate: ((value: ValueOf<Self>) => Verdict | Anything) & NoInfer<NotAsync<Verdict>>,
  ): Maybe<ValueOf<Self>>;
  /** The value; `nothing` throws `error`, or a `TypeError`. */
  orThrow<Self>(this: Self, error?: Error): ValueOf<Self>;
  /** The value, or `null`. */
  toNullable<Self>(this: Self): ValueOf<Self> | null;
  /** A success of the value, or a failure of `error`. */
  toResult<Self, Err>(this: Self, error: Err): Result<ValueOf<Self>, Err>;
}

/** The Result that holds a value. */
export interface Success<out Value> extends ResultMethods {
  readonly type: "success";
  readonly value: Value;
}

/** The Result that holds an error. */
export interface Failure<out Err> extends ResultMethods {
  readonly type: "failure";
  readonly error: Err;
}

/** The Maybe that holds a value. */
export interface Just<out Value> extends MaybeMethods {
  readonly type: "just";
  readonly value: Value;
}

/** The Maybe that holds no value. */
export interface Nothing extends MaybeMethods {
  readonly type: "nothing";
}
