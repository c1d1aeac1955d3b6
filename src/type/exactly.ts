// Holding a Type's output to a type that was written by hand.
//
// 1. `IsIdentical` decides. Each type must be assignable to the other, and at every level both have the same keys.
// 2. Only if they differ, `Differences` goes down the keys that do, and words what it finds.
// 3. That text takes the place of the parameter's type, so the compile error shows it.
//
// For the interface `{ id: string; address: { zip: string } }`:
//
//   output                                                     text
//   { address: { zip: string } }                               missing key: id
//   { id: string; address: { zip: string; city?: string } }    extra key: address.city
//   { id: number; address: { zip: string } }                   different type at key: id
import { nodeOf } from "../engine/node.js";
import { demand } from "../support/errors.js";
import type { IsAny, IsUnion, IsUnit } from "../support/static/types.js";
import type { AnyType, Infer, IsInstance, Primitive } from "./static.js";

/** A type may hold itself, so keys are compared to this depth. Below it, assignability alone decides. */
type Deeper = [1, 2, 3, 4, 5, 6, 7, 8];

type NextDepth<Depth> = Deeper[Depth & keyof Deeper];

type AreAssignable<A, B> = [A, B] extends [B, A] ? true : false;

/**
 * What a list, a Map, a Set, a Maybe or a Result holds, by key. For any other object, its own keys, unless both it
 * and the `Other` that it is compared with are instances. An interface with a function looks like an instance, too.
 */
type Contents<Value, Other> = Value extends readonly unknown[]
  ? number extends Value["length"]
    ? { "[]": Value[number] }
    : Omit<Value, keyof unknown[]>
  : Value extends ReadonlyMap<infer Key, infer Item>
    ? { "[key]": Key; "[]": Item }
    : Value extends ReadonlySet<infer Item>
      ? { "[]": Item }
      : Value extends { readonly "~payloads": unknown }
        ? Pick<Value, keyof Value & ("value" | "error")>
        : Value extends Primitive | ((...args: never) => unknown)
          ? {}
          : IsInstance<Value> | IsInstance<Other> extends true
            ? {}
            : Value;

type DifferingKeys<A, B, Depth> = {
  [Key in keyof A & keyof B]-?: IsIdentical<A[Key], B[Key], Depth> extends true ? never : Key;
}[keyof A & keyof B];

type HaveIdenticalContents<A, B, Depth> =
  AreAssignable<keyof A, keyof B> extends true
    ? [DifferingKeys<A, B, Depth>] extends [never]
      ? true
      : false
    : false;

/** Whether some member of the union `Others` is identical to `Member`, which is no union. */
type IsTwinOf<Member, Others, Depth> = Others extends unknown
  ? AreAssignable<Member, Others> extends true
    ? HaveIdenticalContents<Contents<Member, Others>, Contents<Others, Member>, NextDepth<Depth>>
    : false
  : never;

/** The objects in `Union` that have no identical one in `Others`. */
type WithoutTwin<Union, Others, Depth> = Union extends Primitive
  ? never
  : true extends IsTwinOf<Union, Others, Depth>
    ? never
    : Union;

type IsIdentical<A, B, Depth> =
  IsAny<A> extends IsAny<B>
    ? AreAssignable<A, B> extends true
      ? Depth extends 8
        ? true
        : unknown extends A
          ? true
          : [WithoutTwin<A, B, Depth> | WithoutTwin<B, A, Depth>] extends [never]
            ? true
            : false
      : false
    : false;

type PathTo<Path extends string, Key> = Key extends `[${string}`
  ? `${Path}${Key}`
  : `${Path}${Path extends "" ? "" : "."}${Key & (string | number)}`;

type DifferentType<Path extends string> = Path extends ""
  ? "the output is a different type"
  : `different type at key: ${Path}`;

type IsOptionalIn<Value, Key extends keyof Value> = {} extends Pick<Value, Key> ? true : false;

type DifferenceAtKey<Wanted, Actual, Key, Path extends string, Depth> = Key extends keyof Wanted
  ? Key extends keyof Actual
    ? IsOptionalIn<Wanted, Key> extends IsOptionalIn<Actual, Key>
      ? Differences<Wanted[Key], Actual[Key], PathTo<Path, Key>, Depth>
      : `key must be ${IsOptionalIn<Wanted, Key> extends true ? "optional" : "required"}: ${PathTo<Path, Key>}`
    : `missing key: ${PathTo<Path, Key>}`
  : `extra key: ${PathTo<Path, Key>}`;

/** An instance that shares no key with the other side is another type altogether. */
type DifferencesOfKeys<Wanted, Actual, Path extends string, Depth> = [
  keyof Wanted & keyof Actual,
  true,
] extends [never, IsInstance<Wanted> | IsInstance<Actual>]
  ? never
  : DifferenceAtKey<Wanted, Actual, keyof Wanted | keyof Actual, Path, Depth>;

/** The keys that hold one literal, such as a tag. */
type LiteralFieldsOf<Value> = {
  [
    Key in keyof Value as [Value[Key], IsUnion<Value[Key]>, IsUnit<Value[Key]>] extends [
      string | number | boolean,
      false,
      true,
    ]
      ? Key
      : never
  ]: Value[Key];
};

/** Compares each object that has no twin with the one that was probably meant: the only one left, or one with its tag. */
type DifferencesOfObjects<
  Wanted,
  Actual,
  Path extends string,
  Depth,
  All = Wanted,
> = Wanted extends unknown
  ? (
      true extends IsUnion<Actual> | IsUnion<All>
        ? Extract<Actual, LiteralFieldsOf<Wanted>>
        : Actual
    ) extends infer Meant
    ? Meant extends unknown
      ? DifferencesOfKeys<Contents<Wanted, Meant>, Contents<Meant, Wanted>, Path, Depth>
      : never
    : never
  : never;

/** A literal itself, or the tag of an object. */
type OptionName<Option> = Option extends string | number
  ? IsUnit<Option> extends true
    ? Option
    : never
  : Option extends Primitive
    ? never
    : LiteralFieldsOf<Option>[keyof LiteralFieldsOf<Option>] & (string | number);

type AtPath<Path extends string> = Path extends "" ? "" : `, at key: ${Path}`;

/** For two unions that have some options in common, the names of the others. */
type DifferencesOfOptions<Wanted, Actual, Path extends string> = [
  Extract<OptionName<Wanted>, OptionName<Actual>>,
] extends [never]
  ? never
  : | `missing option: ${Exclude<OptionName<Wanted>, OptionName<Actual>>}${AtPath<Path>}`
    | `extra option: ${Exclude<OptionName<Actual>, OptionName<Wanted>>}${AtPath<Path>}`;

type OrElse<Found, Otherwise> = [Found] extends [never] ? Otherwise : Found;

type Differences<Wanted, Actual, Path extends string, Depth> =
  IsIdentical<Wanted, Actual, Depth> extends true
    ? never
    : Depth extends 8
      ? DifferentType<Path>
      : true extends IsAny<Wanted> | IsAny<Actual>
        ? DifferentType<Path>
        : OrElse<
            DifferencesOfObjects<
              WithoutTwin<Wanted, Actual, Depth>,
              Exclude<WithoutTwin<Actual, Wanted, Depth>, Primitive>,
              Path,
              NextDepth<Depth>
            >,
            OrElse<DifferencesOfOptions<Wanted, Actual, Path>, DifferentType<Path>>
          >;

/** `T`, or the text of the compile error. */
export type Exactly<Wanted, T extends AnyType> =
  IsIdentical<Wanted, Infer<T>, 0> extends true ? T : Differences<Wanted, Infer<T>, "", 0>;

/**
 * Gives the Type as it is, and compiles only if its output is exactly `Wanted`. The error names the key that differs.
 * @example const User = exactly<UserRow>()(struct({ id: string, age: optional(integer) }))
 */
export function exactly<Wanted>(): <T extends AnyType>(type: Exactly<Wanted, T>) => T;
export function exactly(...surplus: unknown[]): unknown {
  demand(!surplus.length, "exactly: takes the Type in a second call; write exactly<User>()(T)");
  return (type: unknown) => (nodeOf(type, "exactly"), type);
}
