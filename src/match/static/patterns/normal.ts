// Reads a pattern's type into a normal form, once, so that no later step looks at the pattern itself.
//
// 1. A pattern whose type is `unknown`, a type parameter or a union is not known until run time. Nothing is sure to fit it.
// 2. Otherwise its kind is found: a leaf, a class, an object, a list or a choice.
// 3. Its parts are read in the same way.
// 4. Each form notes what is `sure` to fit. A leaf also notes all that `may` fit.
//
// So `{ id: String, email: t.email }` becomes:
//
//   ObjectPattern<
//     { id: LeafPattern<string, string>, email: LeafPattern<never, string> },
//     ["id", "email"],
//     { id: string, email: never } // No object is sure to fit, because no string is sure to be an address.
//   >
import type { Class, Primitive } from "../../../support/values.js";
import type {
  IsAny,
  IsGeneric,
  IsNever,
  IsUnion,
  IsUnit,
  ListOf,
  Unbranded,
} from "../../../support/static/types.js";

/** What `anyOf` gives. */
export interface AnyOf<out Patterns> {
  readonly "~anyOf": Patterns;
}

/** What `noneOf` gives. */
export interface NoneOf<out Patterns> {
  readonly "~noneOf": Patterns;
}

/** `sure` may leave values out. In a leaf, `may` holds all that can fit. */
export interface Normal {
  readonly kind: string;
  readonly sure: unknown;
}

export interface LeafPattern<out Sure = unknown, out May = unknown, out Narrow = May> {
  readonly kind: "leaf";
  readonly sure: Sure;
  readonly may: May;
  /** What it makes of a wider type. */
  readonly narrow: Narrow;
}

export interface ClassPattern<out C = unknown> {
  readonly kind: "class";
  readonly sure: never;
  readonly class: C;
}

export interface ObjectPattern<out Parts = unknown, out Keys = unknown, out Sure = unknown> {
  readonly kind: "object";
  readonly sure: Sure;
  readonly parts: Parts;
  readonly keys: Keys;
}

export interface ListPattern<out Parts = unknown, out Sure = unknown> {
  readonly kind: "list";
  readonly sure: Sure;
  readonly parts: Parts;
}

/** In a list, any number of items. */
export interface ManyPattern<out Part = unknown> {
  readonly kind: "many";
  readonly sure: never;
  readonly part: Part;
}

export interface ChoicePattern<
  out Kind,
  out Options extends readonly unknown[],
  out Sure = unknown,
> {
  readonly kind: Kind;
  readonly sure: Sure;
  readonly options: Options;
}

/** Only the run time knows which of these it is, so nothing is sure to fit. */
export interface UnsurePattern<out Options = unknown> {
  readonly kind: "unsure";
  readonly sure: never;
  readonly option: Options;
}

/**
 * The types that have the same values at run time. An enum's member becomes its literal, because
 * the checker takes any `number` for a member of a numeric enum, and no `"red"` for `Color.Red`.
 */
type AtRunTime<Value> = Value extends string | number
  ? IsUnit<Value> extends true
    ? LiteralOf<Value>
    : Value
  : Value extends undefined
    ? Value | void
    : Value;

type LiteralOf<Value extends string | number> = Value extends string
  ? `${Value}`
  : `${Value}` extends `${infer Literal extends number}`
    ? Literal
    : never;

/** An arm that wants `Color.Red` must get that. A numeric enum takes the literal, and would narrow no `number`. */
type NarrowedTo<Value> = Value extends number ? AtRunTime<Value> : Value;

type Exact<Value> = LeafPattern<AtRunTime<Value>, AtRunTime<Value>, NarrowedTo<Value>>;

type Inexact<Value> = LeafPattern<never, AtRunTime<Value>, NarrowedTo<Value>>;

type SureOf<Parts> = { readonly [Key in keyof Parts]: Parts[Key]["sure" & keyof Parts[Key]] };

type NormalizeEach<Patterns> = {
  -readonly [Key in keyof Patterns]-?: Normalize<Patterns[Key], Key>;
};

type OfFunction<P> = P extends StringConstructor
  ? Exact<string>
  : P extends NumberConstructor
    ? Exact<number>
    : P extends BooleanConstructor
      ? Exact<boolean>
      : P extends BigIntConstructor
        ? Exact<bigint>
        : P extends SymbolConstructor
          ? Exact<symbol>
          : P extends ArrayConstructor
            ? Exact<readonly unknown[]>
            : P extends ObjectConstructor
              ? LeafPattern<never, object>
              : P extends Class
                ? ClassPattern<P>
                : P extends { [Symbol.hasInstance](value: unknown): value is infer Built }
                  ? ExactVariant<Built>
                  : HasPrivateConstructor<P> extends true
                    ? ClassPattern<P>
                    : Exact<never>;

/** The `prototype` of any other function is `any`. */
type HasPrivateConstructor<P> = IsAny<P["prototype" & keyof P]> extends true ? false : true;

interface Repeated<Part = unknown, Min = unknown> {
  readonly "~repeat": Part;
  readonly min: Min;
}

type Times<Part, Count, Done extends unknown[] = []> = Done["length"] extends Count
  ? Done
  : Times<Part, Count, [...Done, Part]>;

type Unrolled<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? First extends Repeated<infer Part, infer Min>
    ? [...Times<Normalize<Part, Min>, Min>, ManyPattern<Normalize<Part, Min>>, ...Unrolled<Rest>]
    : [Normalize<First, Rest>, ...Unrolled<Rest>]
  : [];

type HasOpenCount<Part> =
  Part extends Repeated<unknown, infer Min>
    ? "~bounded" extends keyof Part
      ? true
      : number extends Min
        ? true
        : IsUnion<Min>
    : false;

type OfList<P extends readonly unknown[]> = number extends P["length"]
  ? LeafPattern<never, readonly unknown[]>
  : IsNever<Extract<P[number], Repeated>> extends true
    ? ListPattern<NormalizeEach<P>, SureOf<NormalizeEach<P>>>
    : true extends HasOpenCount<P[number]>
      ? UnsurePattern<ListPattern<Unrolled<P>, never>>
      : ListPattern<Unrolled<P>, never>;

type OfChoice<Kind, Options> = Options extends readonly Normal[]
  ? number extends Options["length"]
    ? Kind extends "any"
      ? UnsurePattern<Options[number]>
      : LeafPattern<never>
    : ChoicePattern<Kind, Options, Kind extends "any" ? Options[number]["sure"] : never>
  : never;

/** A generic sum has one such variant, whatever the arguments. */
type WithAnyArguments<P, Tag> = P extends { "~spec"(): unknown }
  ? Pick<P, "~spec" | (Tag & keyof P)>
  : P;

/** A variant is known by its sum and its tag. Its members may be out of sight: see `DeeplyKnown`. */
type ExactVariant<Built> = Built extends { "~cases"(): { readonly tag: infer Tag } }
  ? LeafPattern<Pick<Built, "~cases" | (Tag & keyof Built)>, Built>
  : Exact<Built>;

/** A variant stands for itself only if it has no members. */
type OfVariant<P> = P extends { readonly "~payloads": unknown }
  ? Exact<Extract<P, { readonly type: "nothing" }>>
  : P extends { "~cases"(): { readonly tag: infer Tag; readonly args: infer Args } }
    ? Args[P[Tag & keyof P] & keyof Args] extends []
      ? ExactVariant<WithAnyArguments<P, Tag>>
      : Exact<never>
    : never;

type IsExact<T> = "~inexact" extends keyof T ? false : "~exact" extends keyof T ? true : false;

type OfObject<P> = P extends readonly unknown[]
  ? OfList<P>
  : // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- a class with a private constructor is no other type
    P extends Function
    ? P extends { readonly "~input": infer In; readonly bind?: never }
      ? Inexact<In>
      : OfFunction<P>
    : P extends { readonly "~input": infer In }
      ? IsExact<P> extends true
        ? Exact<In>
        : Inexact<In>
      : P extends AnyOf<infer Options>
        ? OfChoice<"any", NormalizeEach<Options>>
        : P extends NoneOf<infer Options>
          ? OfChoice<"none", NormalizeEach<Options>>
          : P extends RegExp
            ? LeafPattern<never, string>
            : P extends { readonly "~payloads": unknown } | { "~cases"(): unknown }
              ? OfVariant<P>
              : ObjectPattern<NormalizeEach<P>, ListOf<keyof P>, object & SureOf<NormalizeEach<P>>>;

/** A brand is not there at run time, so `"a" & Brand` fits every `"a"`. */
type OfPrimitive<P, Bare = Unbranded<P>> = [Bare, IsUnit<Bare>] extends [Primitive, true]
  ? LeafPattern<AtRunTime<Bare>, AtRunTime<Bare>, NarrowedTo<P>>
  : Inexact<P>;

type OfOne<P> = P extends Primitive ? OfPrimitive<P> : OfObject<P>;

type OfKnown<P> = unknown extends P
  ? LeafPattern<never>
  : true extends IsUnion<P>
    ? UnsurePattern<OfOne<P>>
    : OfOne<P>;

/** The normal form of a pattern. For `Wait`, see `IsGeneric`. */
export type Normalize<P, Wait> = IsGeneric<P, Wait> extends true ? LeafPattern<never> : OfKnown<P>;
