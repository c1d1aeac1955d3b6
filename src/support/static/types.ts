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

/** `false` for every real type. For a type parameter it is undecided, and `true` once the checker puts in its wildcard. */
type IsWildcard<V> = [V, 0] extends [never, V] ? true : false;

/**
 * Whether `V` is a type parameter, or a union or intersection with one. Before the checker leaves a condition
 * undecided, it tries it with a wildcard for each parameter, which fits every type. If the condition fails even so,
 * it takes the false branch at once. This condition fails for a wildcard, and for nothing else.
 *
 * That goes for the library's own parameters too, so `Wait` holds the test back until the user's call.
 * Pass any type that is generic until then.
 */
export type IsGeneric<V, Wait> = [Wait, { is: IsWildcard<V> }] extends [unknown, { is: false }]
  ? false
  : true;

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

/** Whether a primitive type has just one value. */
export type IsUnit<P> = P extends string | number | symbol
  ? {} extends Record<P, 0>
    ? false
    : true
  : P extends bigint
    ? {} extends Record<`${P}`, 0>
      ? false
      : true
    : true;

/** Of a list of overloads, the checker infers from the last. */
type LastOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (
  take: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;

/**
 * The members of a union, in some order. It moves the last member to the front of the list, until none is left.
 * So `"a" | "b"` becomes `ListOf<"a", ["b"]>`, and then `["a", "b"]`.
 */
export type ListOf<Union, Done extends unknown[] = [], Last = LastOf<Union>> = [Union] extends [
  never,
]
  ? Done
  : ListOf<Exclude<Union, Last>, [Last, ...Done]>;

/** The keys of any member of a union. */
export type KeysOfAny<Value> = Value extends Primitive ? never : keyof Value;

/** The keys that are spelled out, without the `string` of an index signature. */
export type NamedKeys<Value> = Value extends Primitive
  ? never
  : keyof { [Key in keyof Value as {} extends Record<Key, 0> ? never : Key]: 0 };

type IndexedField<Value> = Value extends object
  ? string extends keyof Value
    ? Value[string & keyof Value]
    : never
  : never;

/**
 * To join to the `Keys` of a struct that gives `Output`. A `rest` or another JSON form makes them `string`,
 * and this narrows that to the fields. Fields that were made in a loop have no known names, so it leaves
 * a struct that has no others, or that may have a field of any type under any key.
 */
export type OnlyFields<Keys, Output> = Unless<
  string extends Keys
    ? [NamedKeys<Output>] extends [never]
      ? false
      : unknown extends IndexedField<Output>
        ? false
        : true
    : false,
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
