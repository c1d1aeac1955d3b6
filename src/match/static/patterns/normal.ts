// A pattern as the checker reads it, once: what kind it is, what is `sure` to fit, and what `may`.
import type { Class, Primitive } from "../../../support/values.js";
import type { IsNever, IsUnion, ListOf } from "../../../support/static/types.js";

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

export interface LeafPattern<out Sure = unknown, out May = unknown> {
  readonly kind: "leaf";
  readonly sure: Sure;
  readonly may: May;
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

type Exact<Value> = LeafPattern<Value, Value>;

export type IsUnit<P> = P extends string | number | symbol
  ? {} extends Record<P, 0>
    ? false
    : true
  : bigint extends P
    ? false
    : true;

type SureOf<Parts> = { readonly [Key in keyof Parts]: Parts[Key]["sure" & keyof Parts[Key]] };

type NormalizeEach<Patterns> = { -readonly [Key in keyof Patterns]-?: Normalize<Patterns[Key]> };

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
                  ? Exact<Built>
                  : Exact<never>;

interface Repeated<Part = unknown, Min = unknown> {
  readonly "~repeat": Part;
  readonly min: Min;
}

type Times<Part, Count, Done extends unknown[] = []> = Done["length"] extends Count
  ? Done
  : Times<Part, Count, [...Done, Part]>;

type Unrolled<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? First extends Repeated<infer Part, infer Min>
    ? [...Times<Normalize<Part>, Min>, ManyPattern<Normalize<Part>>, ...Unrolled<Rest>]
    : [Normalize<First>, ...Unrolled<Rest>]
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

/** A variant stands for itself only if it has no members. */
type OfVariant<P> = P extends { readonly "~payloads": unknown }
  ? Exact<Extract<P, { readonly type: "nothing" }>>
  : P extends { "~cases"(): { readonly tag: infer Tag; readonly args: infer Args } }
    ? Exact<Args[P[Tag & keyof P] & keyof Args] extends [] ? WithAnyArguments<P, Tag> : never>
    : never;

type OfObject<P> = P extends readonly unknown[]
  ? OfList<P>
  : P extends ((...args: never) => unknown) | Class
    ? P extends { readonly "~input": infer In; readonly bind?: never }
      ? LeafPattern<never, In>
      : OfFunction<P>
    : P extends { readonly "~input": infer In }
      ? LeafPattern<"~exact" extends keyof P ? In : never, In>
      : P extends AnyOf<infer Options>
        ? OfChoice<"any", NormalizeEach<Options>>
        : P extends NoneOf<infer Options>
          ? OfChoice<"none", NormalizeEach<Options>>
          : P extends RegExp
            ? LeafPattern<never, string>
            : P extends { readonly "~payloads": unknown } | { "~cases"(): unknown }
              ? OfVariant<P>
              : ObjectPattern<NormalizeEach<P>, ListOf<keyof P>, object & SureOf<NormalizeEach<P>>>;

type OfOne<P> = P extends Primitive
  ? LeafPattern<IsUnit<P> extends true ? P : never, P>
  : OfObject<P>;

export type Normalize<P> = unknown extends P
  ? LeafPattern<never>
  : true extends IsUnion<P>
    ? UnsurePattern<OfOne<P>>
    : OfOne<P>;
