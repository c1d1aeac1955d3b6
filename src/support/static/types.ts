// Questions about types, for the checker alone.
import type { Primitive } from "../values.js";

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

/**
 * The members of a union, in some order. It takes off the last member, lists the others, and puts that at the end.
 * So `"a" | "b"` becomes `[...ListOf<"a">, "b"]`, and then `["a", "b"]`.
 */
export type ListOf<Union, Last = LastOf<Union>> = [Union] extends [never]
  ? []
  : [...ListOf<Exclude<Union, Last>>, Last];

/** The keys that are spelled out, without the `string` of an index signature. */
export type NamedKeys<Value> = Value extends Primitive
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

type BrandOf<Value> = Pick<Value, Exclude<keyof Value, keyof string | keyof number>>;

/** A primitive without the brand that it is joined to, or `unknown` if the checker cannot take that off. */
export type Unbranded<Value> = Value extends object ? WithoutBrand<Value> : Value;

type WithoutBrand<Value> = Value extends infer Bare & BrandOf<Value>
  ? Bare extends object
    ? unknown
    : Bare
  : unknown;
