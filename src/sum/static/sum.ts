// A sum as the checker sees it.
import type { ParseOptions } from "../../issues/issue.js";
import type { Form, Outcome, Text } from "../../match/static/form.js";
import type { Type } from "../../type/static.js";
import type { JsonText } from "../../wire/json/text.js";
import type { MemberOptions } from "../declaration.js";
import type {
  ConstructorArgs,
  FieldsOf,
  FrozenOutputs,
  MemberData,
  MemberList,
  MemberOutputs,
} from "./members.js";
import type {
  JsonObject,
  MembersOf,
  Predicates,
  Shadowed,
  SumTypes,
  Tagged,
  Variant,
  VariantHelpers,
} from "./variant.js";

/** No members, and a JSON form that is the name alone. */
type Bare = readonly never[] & { readonly "~bare": true };

/** The variants of a sum that was declared as a list of names. */
export type Listed<Names extends string> = { readonly [Name in Names]: Bare };

/** The declaration of a variant with no members. */
type Empty = Record<string, never> | readonly never[];

/** The static types of one variant. An interface is far cheaper to instantiate than an alias. */
interface Case<in out Name, in out Fields, in out F extends SumTypes> {
  readonly mutable: Variant<Name, MemberOutputs<Fields, F>, F>;
  readonly frozen: Variant<Name, FrozenOutputs<Fields, F>, F>;
  readonly data: Tagged<F["tag"], Name> & MemberData<Fields, F>;
}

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
  readonly frozen: Frozen;
  readonly cases: { [Name in keyof D]: Case<Text<Name>, FieldsOf<D[Name]>, this> };
  readonly kind: Frozen extends true ? "frozen" : "mutable";
  readonly variants: Column<this["cases"], this["kind"]>;
  readonly members: { [Name in keyof D as Text<Name>]: MembersOf<Text<Name>, D[Name], this> };
  readonly args: {
    [Name in keyof D]: D[Name] extends Empty
      ? []
      : D[Name] extends readonly unknown[]
        ? MemberList<D[Name], this>
        : [variant: this["cases"][Name][this["kind"]]];
  };
  readonly output: this["cases"][keyof D][this["kind"]];
  readonly input: this["output"] | this["cases"][keyof D]["data"] | Text<Memberless<D>>;
  readonly json: D[keyof D] extends Bare ? keyof D : Record<Tag, Text<keyof D>> & JsonObject;
  readonly shared: Shadowed<VariantHelpers<this>, keyof Methods | Tag> &
    Shadowed<Predicates<Text<keyof D>, Tag>, keyof Methods> &
    Methods;
  readonly sharedNames: keyof this["shared"];
}

interface Whole extends SumTypes {
  readonly cases: unknown;
}

type Column<Rows, Key> = { [Name in keyof Rows]: Rows[Name][Key & keyof Rows[Name]] };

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

type Memberless<D> = { [Name in keyof D]: D[Name] extends Empty ? Name : never }[keyof D];

interface SumHelpers<in out D, in out F extends Whole> extends Type<F["input"], F["output"]> {
  readonly "~family": F;
  /**
   * Whether `value` would parse, which its JSON form would too. To ask whether it is a real
   * variant, use `value instanceof Sum`.
   */
  readonly is: Type<F["input"], F["output"]>["is"];
  /** The variants' names, in their declared order. */
  readonly names: readonly Text<keyof D>[];
  /** The variants that have no members. */
  readonly values: readonly At<F["variants"], Memberless<D>>[];
  /** The Type of each variant. */
  readonly variants: {
    readonly [Name in keyof F["variants"]]: VariantType<
      F["variants"][Name] | At<At<F["cases"], Name>, "data"> | Text<Name & Memberless<D>>,
      F["variants"][Name]
    >;
  };
  /** A function that matches. Its arms are checked once, here. */
  matcher<A, Given extends PropertyKey = never, Hint = never>(
    arms: Form<F, A, Given, Hint>,
  ): (variant: F["output"]) => Outcome<A, Hint>;
  /** Reads the JSON form from a string or bytes, or throws a `ValidationError`. */
  readonly fromJSON: (text: JsonText, options?: ParseOptions | number) => F["output"];
  /** Reads what `toObject` gives, or throws a `ValidationError`. */
  readonly fromObject: (object: unknown, options?: ParseOptions | number) => F["output"];
  [Symbol.hasInstance](value: unknown): value is F["output"];
}

type Entries<D, F extends Whole> = {
  readonly [Name in keyof D]: D[Name] extends Empty
    ? At<F["variants"], Name>
    : VariantConstructor<ConstructorArgs<D[Name], F>, At<F["variants"], Name>>;
};

type Parts<D, Statics, F extends Whole> = Entries<D, F> &
  Shadowed<SumHelpers<D, F>, keyof D | keyof Statics> &
  Statics;

/** What `define` gives: a Type, with a constructor or a value for each variant. */
export type Sum<
  D,
  Methods = {},
  Statics = {},
  Tag extends string = "type",
  Frozen extends boolean = false,
> = {
  // One object type, because TypeScript 5.4 finds no `Symbol.hasInstance` in an intersection.
  readonly [Key in keyof Parts<D, Statics, Family<D, Methods, Tag, Frozen>>]: Parts<
    D,
    Statics,
    Family<D, Methods, Tag, Frozen>
  >[Key];
};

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
  readonly fallback?: NoInfer<Text<Memberless<D>>> | undefined;
  /** Added to every variant. */
  readonly methods?: Methods & ThisType<Family<D, Methods, Tag, Frozen>["output"]>;
  /** Added to the sum. */
  readonly statics?: Statics & ThisType<Sum<D, Methods, Statics, Tag, Frozen>>;
}

/** The static type of one or more of a sum's variants. */
export type VariantOf<
  S extends { readonly "~family": SumTypes },
  Name extends keyof S["~family"]["variants"],
> = S["~family"]["variants"][Name];
