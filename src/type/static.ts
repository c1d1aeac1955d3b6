// Types as the checker sees them. Properties that start with `~` are for it alone.
import type { Issue, ParseOptions } from "../issues/issue.js";
import type { ValidationError } from "../issues/validation-error.js";
import type { Result } from "../result/result.js";
import type { Primitive } from "../support/values.js";
import type { Finished, Piped, Step } from "./piped.js";

/** Any Type. Constraining by these two fields is far cheaper than by the whole interface. */
export interface AnyType {
  readonly "~input": unknown;
  readonly "~output": unknown;
}

/**
 * Just `Value`. On meeting the mapped type, the checker stops trusting the variance of any alias that
 * uses this, and so compares `Optional<A>` with `Optional<B>` by what they accept and give.
 */
export type Structurally<T, Value> = { [Key in keyof T]: 0 } extends unknown ? Value : never;

/** `true`, but until `Value` is known, as in a generic function, its constraint is `unknown`. */
export type Pending<Value> = [Value] extends [never] ? unknown : true;

/** The checker puts the constraint of `Flag` in its place, and so sees `Meanwhile` while that is pending. */
export type IfKnown<Flag, Known, Meanwhile> = Flag extends unknown
  ? unknown extends Flag
    ? Meanwhile
    : Known
  : never;

/** What a Type gives. */
export type Infer<T extends AnyType> = T extends {
  readonly "~class": true;
  readonly prototype: infer Instance;
}
  ? Structurally<T, Instance>
  : T["~output"];

/** What a Type accepts. */
export type Input<T extends AnyType> = T["~input"];

export type { Primitive };

/** Any static type but `unknown`. */
export type Known = Primitive | object;

/** One object type out of an intersection, so that a hover shows its keys. */
export type Flat<Value> = { [Key in keyof Value]: Value[Key] } & {};

/** Marks a value that `is` has accepted, so that one it refuses keeps its static type. */
export interface Checked {
  readonly "~checked": true;
}

export type Marked<In> = In & (Checked | null | undefined);

/** The Standard Schema v1 properties of a Type. */
export interface StandardProps<out In, out Out> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
  ) => { readonly value: Out; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
  readonly types?: { readonly input: In; readonly output: Out } | undefined;
}

/** An immutable description of the values `In`, which checks them and gives `Out`. */
export interface Type<out In = unknown, out Out = In> {
  readonly "~input": In;
  readonly "~output": Out;
  readonly "~standard": StandardProps<In, Out>;
  /** Whether `parse` would succeed. Narrows to what the Type accepts, not to what it gives. */
  is(this: void, value: In | Known): value is Marked<In>;
  is(this: void, value: unknown): value is In;
  /** The output, or a thrown `ValidationError`. */
  readonly parse: (value: unknown, options?: ParseOptions | number) => Out;
  /** The output or the `ValidationError`, as a Result. */
  readonly validate: (
    value: unknown,
    options?: ParseOptions | number,
  ) => Result<Out, ValidationError>;
  /** The same value, untouched, or a thrown `ValidationError`. */
  readonly ensure: (value: unknown) => In;
  /** Feeds the output through further Types or functions, up to eight at a time. */
  pipe<Self, A, B, C, D, E, F, G, H>(
    this: Self,
    a: Step<Out, A>,
    b?: Step<Piped<Out, [A]>, B>,
    c?: Step<Piped<Out, [A, B]>, C>,
    d?: Step<Piped<Out, [A, B, C]>, D>,
    e?: Step<Piped<Out, [A, B, C, D]>, E>,
    f?: Step<Piped<Out, [A, B, C, D, E]>, F>,
    g?: Step<Piped<Out, [A, B, C, D, E, F]>, G>,
    h?: Step<Piped<Out, [A, B, C, D, E, F, G]>, H>,
  ): Chained<Self, [A, B, C, D, E, F, G, H], In, Finished<Out, [A, B, C, D, E, F, G, H]>>;
  /** The union of this and `other`. */
  or<T extends AnyAbsent>(other: T): ExactOptional<In | Input<T>, Out | Infer<T>>;
  or<Self, T extends AnyType>(
    this: Self,
    other: T,
  ): Chained<Self, [T], In | Input<T>, Out | Infer<T>>;
  /** The intersection of this and `other`. */
  and<Self, T extends AnyType>(
    this: Self,
    other: T,
  ): Joined<Self, [T], In & Input<T>, Out & Infer<T>> &
    ([Self] extends [AnyAbsent] ? AbsentIf<T> : unknown);
  /** The tuple of this and `others`. */
  with<Others extends readonly AnyType[]>(
    ...others: Others
  ): Type<[In, ...Inputs<Others>], [Out, ...Outputs<Others>]>;
  /** Reads like TypeScript: `Map<string, integer | symbol>`. */
  toString(): string;
}

export type Inputs<Types extends readonly AnyType[]> = {
  -readonly [I in keyof Types]: Input<Types[I]>;
};
export type Outputs<Types extends readonly AnyType[]> = {
  -readonly [I in keyof Types]: Infer<Types[I]>;
};

/** A Type that accepts every value of its static type, so `is` narrows in both branches. */
export interface ExactType<out Value> extends Type<Value> {
  readonly "~exact"?: true;
  // A call takes the first signature, and `filter` the last. The one between makes this a `Type`.
  is(this: void, value: unknown): value is Value;
  is(this: void, value: Value | Known): value is Marked<Value>;
  is(this: void, value: unknown): value is Value;
}

/** A Type that gives back what it is given, so as a step it keeps the static type before it. */
export interface Check<out In, out Out = In> extends Type<In, Out> {
  readonly "~keeps": true;
}

/** A Type made of a function of the user's, which as a step must take all that comes before it. */
export interface Takes<in Value> {
  readonly "~takes"?: (value: Value) => void;
}

/** A Type whose key in a struct may be absent, but may not hold `undefined`. */
export interface ExactOptional<out In, out Out> extends Type<In, Out> {
  readonly "~absent": true;
}

/** Any `ExactOptional`. */
export interface AnyAbsent extends AnyType {
  readonly "~absent": true;
}

/** The mark of `ExactOptional`, for a Type that is made of `T` and keeps that trait. */
export type AbsentIf<T> = [T] extends [AnyAbsent] ? { readonly "~absent": true } : unknown;

/** The mark on a variant. It is a method, so that a deep mapped type does not go into it. */
export interface HasCases<out F = unknown> {
  "~cases"(): F;
}

type SumInputIn<Value> = Value extends HasCases<{ readonly input: infer In }> ? In : never;

/**
 * Whether a union is all primitives and what sums accept. Such a one is left as it is, with its
 * name, which a declaration file prints once.
 */
export type IsSettled<Value> = [Value] extends [Primitive | SumInputIn<Value>] ? true : false;

/** Any `Check`. */
export interface AnyCheck extends AnyType {
  readonly "~keeps": true;
}

/** An `unknown` part is a step that was not given. */
type AllChecks<Parts> = Parts extends [infer First, ...infer Rest]
  ? unknown extends First
    ? true
    : First extends AnyCheck
      ? AllChecks<Rest>
      : false
  : true;

/** A Type made of several, which is a `Check` if they all are. */
type Joined<First, Rest, In, Out> = [First] extends [AnyCheck]
  ? AllChecks<Rest> extends true
    ? Check<In, Out>
    : Type<In, Out>
  : Type<In, Out>;

/** Like `Joined`, where a key may be absent if it may for the first part. */
export type Chained<First, Rest, In, Out> = [First] extends [{ readonly "~absent": true }]
  ? ExactOptional<In, Out>
  : Joined<First, Rest, In, Out>;

/** The static type of a wrapper that changes nothing that the checker can see. */
export type Alike<T extends AnyType> = Chained<T, [], Input<T>, Infer<T>>;

/** Whether an object's type looks like a class's: named, and with a method. */
export type IsInstance<Value> =
  Value extends Record<string, unknown>
    ? false
    : [Extract<Value[keyof Value], (...args: never) => unknown>] extends [never]
      ? false
      : true;

export type AllOf<Values> = Values extends [infer First, ...infer Rest]
  ? First & AllOf<Rest>
  : unknown;

/** For a Type whose name is a function in other libraries: calling it is an error that gives the remedy. */
export interface NotAFunction<Remedy> {
  (slip: Remedy, ...more: unknown[]): this;
  /** By this, a match takes it as a value. */
  readonly bind?: never;
}
