// Questions about unions and classes, for the checker alone.
import type { Class, Primitive } from "./values.js";

/** Written in line, the brackets would make the checker instantiate the operands of `X` again. */
export type IsNever<X> = [X] extends [never] ? true : false;

/**
 * `Refusal` if `IsWrong` is `true`, and otherwise `unknown`: a check to join to a parameter's type.
 * Unlike a plain condition, it lets every argument pass while a type parameter keeps it undecided,
 * because the checker then takes `check` from either branch.
 */
export type Unless<IsWrong, Refusal> = ([IsWrong] extends [true]
  ? { check: Refusal }
  : { check: unknown })["check"];

export type IsAny<Value> = 0 extends 1 & Value ? true : false;

/** The compile error for a guard that gives a promise, which is always truthy. */
export interface MustNotBeAsync {
  readonly "~async": true;
}

export type NotAsync<Verdict> = Unless<
  IsAny<Verdict> | IsNever<Verdict> extends false
    ? [Verdict] extends [PromiseLike<unknown>]
      ? true
      : false
    : false,
  MustNotBeAsync
>;

export type IsUnion<Member, All = Member> = Member extends unknown
  ? [All] extends [Member]
    ? false
    : true
  : never;

/** Of a list of overloads, the checker infers from the last. */
type LastOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (
  take: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;

/** The members of a union, in some order. */
export type ListOf<Union, Last = LastOf<Union>> = [Union] extends [never]
  ? []
  : [...ListOf<Exclude<Union, Last>>, Last];

/** A union is never the same as one type, so this tells apart even members with one structure. */
type IsSame<A, B> =
  (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;

/** A class's instances, with `unknown` for its type parameters where the checker would put `any`. */
export type InstanceOfClass<C> = C extends MapConstructor
  ? Map<unknown, unknown>
  : C extends SetConstructor
    ? Set<unknown>
    : C extends ArrayConstructor
      ? unknown[]
      : C extends ErrorConstructor
        ? C["prototype"]
        : C extends Class<infer Instance>
          ? Instance
          : never;

/** What of `Value` may be an instance of one of the classes. */
export type InstancesIn<Value, C, Instance = InstanceOfClass<C>> = Value extends Instance
  ? Value
  : Instance extends Value
    ? Instance
    : Value extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? Instance extends { has: unknown }
        ? Value
        : never
      : never;

type Lookalikes<All, Instance> = All extends Instance
  ? Instance extends All
    ? All
    : never
  : never;

/**
 * Whether `Member`, of the union `All`, is sure to be an instance of the class. The checker sees
 * only structure, by which every error is a `SyntaxError`, and a plain object may pass for an instance.
 */
export type Catches<C, Member, All, Instance = InstanceOfClass<C>> = [Member] extends [Instance]
  ? IsSame<C, ErrorConstructor> extends true
    ? true
    : [Instance] extends [Member]
      ? IsSame<Lookalikes<All, Instance> | Instance, Instance>
      : Error extends Instance
        ? false
        : [Member] extends [Record<string, unknown> | string | number | boolean]
          ? false
          : true
  : false;

/** `Errors` without those that one of the classes is sure to catch. */
export type Uncaught<Errors, Classes, All = Errors> = Errors extends unknown
  ? true extends (Classes extends unknown ? Catches<Classes, Errors, All> : never)
    ? never
    : Errors
  : never;

/** The keys that are spelled out, without the `string` of an index signature. */
type NamedKeys<Value> = Value extends Primitive
  ? never
  : keyof { [Key in keyof Value as {} extends Record<Key, 0> ? never : Key]: 0 };

/**
 * To join to the `Keys` of a struct that gives `Output`. A `rest` or another JSON form makes them `string`,
 * and this narrows that to the fields. Fields that were made in a loop have no known names, so it leaves those.
 */
export type OnlyFields<Keys, Output> = Unless<
  string extends Keys ? ([NamedKeys<Output>] extends [never] ? false : true) : false,
  NamedKeys<Output>
>;
