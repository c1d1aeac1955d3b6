// A sum as the checker sees it.
//
// 1. `Declared` tidies the declaration. A list of names becomes an object of variants with no members.
// 2. `Family` works out each variant's types from that (members.ts), with itself in place of `self`.
// 3. `Sum` joins an entry for each variant, the helpers that no variant's name hides, and the statics.
//
// So `define("Shape", { point: {}, circle: { r: number } })` has:
//
//   output    Variant<"point", {}> | Variant<"circle", { r: number }>
//   input     the output | { type: "point" } | { type: "circle"; r: number } | "point"
//   entries   { point: Variant<"point", {}>; circle: (members: { r: number }) => Variant<"circle", { r: number }> }
import type { Rule } from "../../engine/rules.js";
import type { IsGeneric, IsUnion } from "../../support/static/types.js";
import type { ParseOptions } from "../../issues/issue.js";
import type { Form, Outcome, Text } from "../../match/static/form.js";
import type { IfKnown, Pending, Primitive, Type } from "../../type/static.js";
import type { JsonText } from "../../wire/json/text.js";
import type { MemberOptions } from "../declaration.js";
import type {
  ConstructorArgs,
  FieldsOf,
  FrozenOutputs,
  MemberData,
  MemberList,
  MemberOutputs,
  SelfTypes,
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
export type Empty = Record<string, never> | readonly never[];

/** The static types of one variant. An interface is far cheaper to instantiate than an alias. */
interface Case<in out Name, in out Fields, in out F extends SumTypes> {
  readonly mutable: Variant<Name, MemberOutputs<Fields, F>, F>;
  readonly frozen: Variant<Name, FrozenOutputs<Fields, F>, F>;
  readonly data: Tagged<F["tag"], Name> & MemberData<Fields, F>;
}

/**
 * All the static types of one sum. They name each other only through members of this interface,
 * which the checker resolves when it must; aliases that named each other would never finish.
 */
export interface Family<
  in out D,
  in out Methods = {},
  in out Tag extends string = "type",
  in out Frozen extends boolean = false,
> {
  readonly tag: Tag;
  readonly frozen: Frozen;
  readonly methods: Methods;
  readonly cases: { [Name in keyof D]: Case<Text<Name>, FieldsOf<D[Name]>, this> };
  readonly kind: Frozen extends true ? "frozen" : "mutable";
  readonly variants: Column<this["cases"], this["kind"]>;
  readonly members: { [Name in keyof D as Text<Name>]: MembersOf<Text<Name>, D[Name], this> };
  readonly args: ArmArgs<D, this["variants"], this>;
  readonly output: SumOutput<D, Methods, Tag, Frozen>;
  readonly input: SumInput<D, Methods, Tag, Frozen>;
  readonly json: D[keyof D] extends Bare ? keyof D : Record<Tag, Text<keyof D>> & JsonObject;
  readonly shared: Shadowed<VariantHelpers<this>, keyof Methods | Tag> &
    ([keyof Methods] extends [never]
      ? Predicates<Text<keyof D>, Tag>
      : Shadowed<Predicates<Text<keyof D>, Tag>, keyof Methods>) &
    Methods;
  readonly sharedNames: keyof this["shared"];
}

// A hover or a declaration file prints a union by its alias, and so has the declaration once. A
// union of one is no union, so the second alias is for a sum of one variant. The hover of a user's
// own alias opens one level, which the third takes up.
export type Variants<D, Methods, Tag extends string, Frozen extends boolean> = Family<
  D,
  Methods,
  Tag,
  Frozen
>["variants"][keyof D];

export type SoleVariant<D, Methods, Tag extends string, Frozen extends boolean> = Variants<
  D,
  Methods,
  Tag,
  Frozen
> &
  ([D] extends [unknown] ? unknown : never);

/** What a sum gives: any of its variants. */
export type SumOutput<
  D,
  Methods = {},
  Tag extends string = "type",
  Frozen extends boolean = false,
> = SoleVariant<D, Methods, Tag, Frozen> | ([D] extends [unknown] ? never : never);

/** What a sum accepts: a variant, its plain data, or the name of one with no members. */
export type SumInput<D, Methods = {}, Tag extends string = "type", Frozen extends boolean = false> =
  | SumOutput<D, Methods, Tag, Frozen>
  | Family<D, Methods, Tag, Frozen>["cases"][keyof D]["data"]
  | Text<Memberless<D>>;

interface Whole extends SumTypes {
  readonly cases: unknown;
}

export type ArmArgs<D, Built extends Record<keyof D, unknown>, S extends SelfTypes> = {
  [Name in keyof D]: D[Name] extends Empty
    ? []
    : D[Name] extends readonly unknown[]
      ? MemberList<D[Name], S>
      : [variant: Built[Name]];
};

type Column<Rows extends Record<keyof Rows, Record<Key, unknown>>, Key extends string> = {
  [Name in keyof Rows]: Rows[Name][Key];
};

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

export type Memberless<D> = { [Name in keyof D]: D[Name] extends Empty ? Name : never }[keyof D];

/** The variants with no member, or with one that could take a whole input. */
export type Fallbacks<D> = {
  [Name in keyof D]: D[Name] extends Empty
    ? Name
    : TakesInput<FieldsOf<D[Name]>> extends true
      ? Name
      : never;
}[keyof D];

type TakesInput<F> =
  true extends IsUnion<keyof F>
    ? false
    : F[keyof F] extends { readonly "~input": Exclude<Primitive, string> }
      ? false
      : true;

export type RulesFor<D, S extends SelfTypes> = {
  readonly [Name in keyof D]?: D[Name] extends Empty
    ? never
    : Rule<FrozenOutputs<FieldsOf<D[Name]>, S>>;
};

interface SumHelpers<
  in out D,
  in out F extends Whole,
  out List = readonly Text<keyof D>[],
> extends Type<F["input"], F["output"]> {
  readonly "~family": F;
  /**
   * Whether `value` would parse, which its JSON form would too. To ask whether it is a real
   * variant, use `value instanceof Sum`.
   */
  readonly is: Type<F["input"], F["output"]>["is"];
  /** The variants' names, in their declared order. */
  readonly names: List;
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
  matcher<A = unknown, Given extends PropertyKey = never, Hint = never>(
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

type Parts<D, Statics, F extends Whole, List = unknown> = Entries<D, F> &
  Shadowed<
    SumHelpers<D, F, unknown extends List ? readonly Text<keyof D>[] : List>,
    keyof D | keyof Statics
  > &
  Statics;

/** What `define` gives: a Type, with a constructor or a value for each variant. */
export type Sum<
  D,
  Methods = {},
  Statics = {},
  Tag extends string = "type",
  Frozen extends boolean = false,
  List = unknown,
> = {
  // One object type, because TypeScript 5.4 finds no `Symbol.hasInstance` in an intersection.
  readonly [Key in keyof Parts<D, Statics, Family<D, Methods, Tag, Frozen>, List>]: Parts<
    D,
    Statics,
    Family<D, Methods, Tag, Frozen>,
    List
  >[Key];
};

/** What `define` gives for a list of names, with no options. `List` is the tuple of its `names`, if that is known. */
export type Enum<Names extends string, List = unknown> = Sum<
  Listed<Names>,
  {},
  {},
  "type",
  false,
  List
>;

/** The declaration that `define` was given, without the `readonly` that would fill each hover. */
export type Declared<Given> = Given extends readonly (infer Names extends string)[]
  ? Listed<Names>
  : EachPlainly<Given>;

// Apart from the `infer` above, which would make the checker build it anew at each use.
type EachPlainly<Given> = { -readonly [Name in keyof Given]: Plainly<Given[Name]> } & {};

type Plainly<Members> = Members extends readonly unknown[]
  ? Members
  : { -readonly [Key in keyof Members]: Members[Key] };

/** What `define` gives. In a generic function it is the sum of either kind of declaration. */
export type Defined<
  Given,
  Methods,
  Statics,
  Tag extends string,
  Frozen extends boolean,
  Known = Pending<Given>,
> = Known extends unknown
  ? unknown extends Known
    ? Uninferred<
        Sum<Given, Methods, Statics, Tag, Frozen> &
          Sum<Listed<Given[number & keyof Given] & string>, Methods, Statics, Tag, Frozen>,
        Given
      >
    : Briefly<Given, Methods, Statics, Tag, Frozen>
  : never;

type Briefly<Given, Methods, Statics, Tag extends string, Frozen extends boolean> = [
  Given,
  keyof Methods | keyof Statics,
  Tag,
  Frozen,
] extends [readonly (infer Names extends string)[], never, "type", false]
  ? Enum<Names, NamesIn<Given, Tag>>
  : Uninferred<Sum<Declared<Given>, Methods, Statics, Tag, Frozen, NamesIn<Given, Tag>>, Given>;

/** For a list of names that is written out, a tuple. For `Wait`, see `IsGeneric`. */
export type NamesIn<Given, Wait> =
  IsGeneric<Given[number & keyof Given], Wait> extends true
    ? unknown
    : Given extends readonly [string, ...string[]]
      ? { readonly [I in keyof Given]: Text<Given[I]> }
      : unknown;

/** Keeps a sum that is declared inline from taking its statics from its place. `NoInfer` would show in hovers. */
type Uninferred<Value, Given> = [Value][[Given] extends [unknown] ? 0 : never];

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
  /** The variant that an unknown tag parses to. If it has a member, that receives the whole input. */
  readonly fallback?: NoInfer<Text<Fallbacks<D>>> | undefined;
  /** For each variant, a rule between its members, which every way into it runs. */
  readonly rules?: NoInfer<RulesFor<D, Family<D, {}, Tag, Frozen>>> | undefined;
  /** Added to every variant. */
  readonly methods?: Methods & ThisType<Family<D, Methods, Tag, Frozen>["output"]>;
  /** Added to the sum. */
  readonly statics?: Statics & ThisType<Sum<D, Methods, Statics, Tag, Frozen>>;
}

/** What a generic function may pass on to `define`, with a declaration that it does not know. */
export type PassedOptions<Given, Methods, Statics, Tag extends string, Frozen extends boolean> = [
  known: never,
  pending: SumOptions<Given, Methods, Statics, Tag, Frozen>,
][IfKnown<Pending<Given>, 0, 1>];

/** The static type of one or more of a sum's variants. */
export type VariantOf<
  S extends { readonly "~family": { readonly variants: unknown } },
  Name extends keyof S["~family"]["variants"],
> = S["~family"]["variants"][Name];

/**
 * One more type for the variants, which nothing fits. It shows in the compile error for a TypeScript enum, and
 * leaves other errors as they are. `Given` is inferred from the argument, even if that is no declaration.
 */
export type EnumHint<Given> =
  Given extends Readonly<Record<string, string | number>>
    ? Given &
        "for a TypeScript enum, use t.enum(TheEnum), or for one of strings pass Object.values(TheEnum)"
    : never;
