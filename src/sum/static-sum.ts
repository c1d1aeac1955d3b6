// A sum as the checker sees it.
import type { ParseOptions } from "../core/issues.js";
import type { Flat, Type } from "../core/static.js";
import type { ArmResult, Arms, Build, Wanted } from "../variant/match-types.js";
import type { JsonText } from "../wire/json-text.js";
import type { MemberOptions } from "./declaration.js";
import type {
  ConstructorArgs,
  Home,
  IsMemberless,
  MemberData,
  MemberInputs,
  MemberList,
  MemberOutputs,
} from "./static-members.js";
import type { JsonObject, Kin, Predicates, Shadowed, Variant } from "./static-variant.js";

/** The variants of a sum that was declared as a list of names. */
export type Listed<Names extends string> = { readonly [Name in Names]: null };

export interface MembersOf<Name, D, H extends Home> {
  readonly name: Name;
  readonly input: MemberInputs<D, H>;
  readonly output: MemberOutputs<D, H>;
  readonly list: MemberList<D, H>;
}

type Named<Name> = Name extends number ? `${Name}` : Name;

/**
 * All the static types of one sum. They name each other only through `this`, which the checker
 * resolves when it must; aliases that named each other would never finish.
 */
export interface Family<
  in out D,
  in out Methods = {},
  in out Tag extends string = "type",
  in out Frozen extends boolean = false,
> {
  readonly tag: Tag;
  readonly variants: {
    [Name in keyof D as Named<Name>]: Variant<
      Flat<
        Readonly<Record<Tag, Named<Name>>> &
          (Frozen extends true
            ? Readonly<MemberOutputs<D[Name], this>>
            : MemberOutputs<D[Name], this>)
      >,
      this
    >;
  };
  readonly members: { [Name in keyof D as Named<Name>]: MembersOf<Named<Name>, D[Name], this> };
  readonly args: {
    [Name in keyof D as Named<Name>]: IsMemberless<D[Name]> extends true
      ? []
      : D[Name] extends readonly unknown[]
        ? MemberList<D[Name], this>
        : [variant: this["variants"][Named<Name> & keyof this["variants"]]];
  };
  readonly inputs: {
    [Name in keyof D as Named<Name>]:
      | Flat<Readonly<Record<Tag, Named<Name>>> & MemberData<D[Name], this>>
      | (IsMemberless<D[Name]> extends true ? Named<Name> : never);
  };
  readonly output: this["variants"][keyof this["variants"]];
  readonly input: this["output"] | this["inputs"][keyof this["inputs"]];
  readonly json: D[keyof D] extends null ? keyof D : Record<Tag, Named<keyof D>> & JsonObject;
  readonly extras: Shadowed<Predicates<Named<keyof D>, Tag>, keyof Methods> & Methods;
}

interface Whole extends Kin, Home {
  readonly inputs: unknown;
}

/** The Type of one variant. */
export interface VariantType<out In, out Out> extends Type<In, Out> {
  [Symbol.hasInstance](value: unknown): value is Out;
}

/** Builds a variant from its members, and checks them. */
export interface VariantConstructor<in Args extends unknown[], out Built> {
  (...args: Args): Built;
  [Symbol.hasInstance](value: unknown): value is Built;
}

type At<Table, Name> = Table[Name & keyof Table];

type Memberless<D> = {
  [Name in keyof D]: IsMemberless<D[Name]> extends true ? Named<Name> : never;
}[keyof D];

interface SumHelpers<D, F extends Whole> extends Type<F["input"], F["output"]> {
  readonly "~family": F;
  /**
   * Whether `value` would parse, which its JSON form would too. To ask whether it is a real
   * variant, use `value instanceof Sum`.
   */
  readonly is: Type<F["input"], F["output"]>["is"];
  /** The variants' names, in their declared order. */
  readonly names: readonly (keyof F["variants"])[];
  /** The variants that have no members. */
  readonly values: readonly At<F["variants"], Memberless<D>>[];
  /** The Type of each variant. */
  readonly variants: {
    readonly [Name in keyof F["variants"]]: VariantType<
      F["variants"][Name] | At<F["inputs"], Name>,
      F["variants"][Name]
    >;
  };
  /** A function that matches. Its arms are checked once, here. */
  matcher<Result, Hint = never>(
    build: Build<F["args"], F["variants"], Hint, Result>,
  ): (variant: F["output"]) => Result | Wanted<Hint>;
  matcher<Given extends PropertyKey, A, Hint = never>(
    arms: A & Arms<F["args"], F["variants"], Given, Hint>,
  ): (variant: F["output"]) => ArmResult<A[keyof A]> | Wanted<Hint>;
  /** Reads the JSON form from a string or bytes, or throws a `ValidationError`. */
  readonly fromJSON: (text: JsonText, options?: ParseOptions | number) => F["output"];
  /** Reads what `toObject` gives, or throws a `ValidationError`. */
  readonly fromObject: (object: unknown, options?: ParseOptions | number) => F["output"];
  [Symbol.hasInstance](value: unknown): value is F["output"];
}

type Entries<D, F extends Whole> = {
  readonly [Name in keyof D]: IsMemberless<D[Name]> extends true
    ? At<F["variants"], Named<Name>>
    : VariantConstructor<ConstructorArgs<D[Name], F>, At<F["variants"], Named<Name>>>;
};

/** What `define` gives: a Type, with a constructor or a value for each variant. */
export type Sum<
  D,
  Methods = {},
  Statics = {},
  Tag extends string = "type",
  Frozen extends boolean = false,
> = Entries<D, Family<D, Methods, Tag, Frozen>> &
  Shadowed<SumHelpers<D, Family<D, Methods, Tag, Frozen>>, keyof D | keyof Statics> &
  Statics;

/** The options of `define`. */
export interface SumOptions<
  D,
  Methods,
  Statics,
  Tag extends string,
  Frozen extends boolean,
> extends MemberOptions<Frozen> {
  /** The tag's key. `"type"` by default. */
  readonly tag?: Tag | undefined;
  /** The memberless variant that an unknown tag parses to. */
  readonly fallback?: NoInfer<Memberless<D>> | undefined;
  /** Added to every variant. */
  readonly methods?: Methods & ThisType<Family<D, Methods, Tag, Frozen>["output"]>;
  /** Added to the sum. */
  readonly statics?: Statics & ThisType<Sum<D, Methods, Statics, Tag, Frozen>>;
}

/** The static type of one or more of a sum's variants. */
export type VariantOf<
  S extends { readonly "~family": Kin },
  Name extends keyof S["~family"]["variants"],
> = S["~family"]["variants"][Name];
