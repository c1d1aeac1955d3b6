// A generic sum as the checker sees it. As on Result, the methods take their types from `this`, which
// keeps the variants covariant, and the methods callable on any union of them.
import type { Form, Outcome, Text } from "../../match/static/form.js";
import type { AnyType, Infer, Input, Type } from "../../type/static.js";
import type { OrJSON } from "../../wire/json/json.js";
import type {
  Bind,
  ConstructorArgs,
  FieldsOf,
  FrozenOutputs,
  MemberData,
  MemberInputs,
  MemberList,
  MemberOutputs,
  Placeholder,
  SelfTypes,
} from "./members.js";
import type { ArmArgs, Empty, Fallbacks, Memberless, RulesFor } from "./sum.js";
import {
  MemberHelpers,
  type JsonObject,
  type Predicates,
  type Shadowed,
  type Tagged,
} from "./variant.js";

/** A declaration and its options. */
export interface GenericSpec<
  out D = unknown,
  out Methods = unknown,
  out Tag extends string = string,
> {
  readonly variants: D;
  readonly methods: Methods;
  readonly tag: Tag;
}

/** What `defineGeneric` takes. */
export type Factory<Variants> = (
  first: Type<Placeholder<"first">>,
  second: Type<Placeholder<"second">>,
  third: Type<Placeholder<"third">>,
) => Variants;

/** What stands for each placeholder. */
interface Bindings<Spec extends GenericSpec, A, B, C> {
  readonly first: A;
  readonly second: B;
  readonly third: C;
  readonly input: GenericOutput<Spec, A, B, C>;
  readonly output: GenericOutput<Spec, A, B, C>;
}

/** Leaves each placeholder as it is. */
type Unbound = { readonly [Key in keyof Bindings<GenericSpec, 0, 0, 0>]: Placeholder<Key> };

type VariantTable<Spec extends GenericSpec, A, B, C> = {
  [Name in keyof Spec["variants"]]: GenericVariant<Name, Spec, A, B, C>;
};

interface GenericCases<Spec extends GenericSpec, A, B, C> {
  readonly tag: Spec["tag"];
  readonly variants: VariantTable<Spec, A, B, C>;
  readonly args: ArmArgs<Spec["variants"], VariantTable<Spec, A, B, C>, Bindings<Spec, A, B, C>>;
  readonly members: {
    [Name in keyof Spec["variants"] as Text<Name>]: {
      readonly input: MemberInputs<FieldsOf<Spec["variants"][Name]>, Bindings<Spec, A, B, C>>;
      readonly output: MemberOutputs<FieldsOf<Spec["variants"][Name]>, Bindings<Spec, A, B, C>>;
      readonly list: MemberList<Spec["variants"][Name], Bindings<Spec, A, B, C>>;
      readonly rooted: Record<
        Text<Name>,
        MemberOutputs<FieldsOf<Spec["variants"][Name]>, Bindings<Spec, A, B, C>>
      >;
    };
  };
}

/** The mark on a generic sum's variant. Its members are methods, so that a deep mapped type does not go into them. */
export interface Applied<Spec extends GenericSpec, A, B, C> {
  "~spec"(): Spec;
  "~arguments"(): [A, B, C];
  "~cases"(): GenericCases<Spec, A, B, C>;
}

type ArgumentsOf<Self> = Self extends { "~arguments"(): infer All extends unknown[] } ? All : never;

type CasesFor<Spec extends GenericSpec, All extends unknown[]> = GenericCases<
  Spec,
  All[0],
  All[1],
  All[2]
>;

declare class GenericHelpers<in out Spec extends GenericSpec> extends MemberHelpers<true> {
  /** Runs the arm for this variant. Every variant needs an arm, or `_`. */
  match<Self, A = unknown, Given extends PropertyKey = never, Hint = never>(
    this: Self,
    arms: Form<CasesFor<Spec, ArgumentsOf<Self>>, A, Given, Hint>,
  ): Outcome<A, Hint>;
  /** Whether this is one of the named variants. */
  is<Name extends Text<keyof Spec["variants"]>>(
    ...names: Name[]
  ): this is Tagged<Spec["tag"], Name>;
  /** The JSON form. */
  toJSON(): Record<Spec["tag"], Text<keyof Spec["variants"]>> & JsonObject;
}

type SharedBy<Spec extends GenericSpec> = Shadowed<
  GenericHelpers<Spec> & Predicates<Text<keyof Spec["variants"]>, Spec["tag"]>,
  keyof Spec["methods"]
> &
  Spec["methods"];

/** One variant of a generic sum. */
export type GenericVariant<
  Name extends keyof Spec["variants"],
  Spec extends GenericSpec,
  A,
  B,
  C,
> = Tagged<Spec["tag"], Text<Name>> &
  FrozenOutputs<FieldsOf<Spec["variants"][Name]>, Bindings<Spec, A, B, C>> &
  Shadowed<
    SharedBy<Spec>,
    Spec["variants"][Name] extends Empty ? never : keyof FieldsOf<Spec["variants"][Name]>
  > &
  Applied<Spec, A, B, C>;

/** Any variant of a generic sum. */
export type GenericOutput<Spec extends GenericSpec, A = never, B = never, C = never> =
  VariantTable<Spec, A, B, C>[keyof Spec["variants"]] | ([Spec] extends [unknown] ? never : never);

/** In plain data, the sum holds plain data too. */
interface DataBindings<Spec extends GenericSpec, A, B, C> {
  readonly first: OrJSON<A>;
  readonly second: OrJSON<B>;
  readonly third: OrJSON<C>;
  readonly input: GenericInput<Spec, A, B, C>;
  readonly output: GenericOutput<Spec, A, B, C>;
}

type DataTable<Spec extends GenericSpec, A, B, C> = {
  [Name in keyof Spec["variants"]]: Tagged<Spec["tag"], Text<Name>> &
    MemberData<FieldsOf<Spec["variants"][Name]>, DataBindings<Spec, A, B, C>>;
};

/** What the Type of a generic sum accepts. */
export type GenericInput<Spec extends GenericSpec, A = never, B = never, C = never> =
  | GenericOutput<Spec, A, B, C>
  | DataTable<Spec, A, B, C>[keyof Spec["variants"]]
  | Text<Memberless<Spec["variants"]>>;

type BindArgs<Args, S extends SelfTypes> = Extract<
  { [I in keyof Args]: Bind<Args[I], S> },
  unknown[]
>;

/** Builds a variant of a generic sum, and checks all but the parameters. */
export interface GenericConstructor<Name extends keyof Spec["variants"], Spec extends GenericSpec> {
  <A = never, B = never, C = never>(
    ...args: BindArgs<ConstructorArgs<Spec["variants"][Name], Unbound>, Bindings<Spec, A, B, C>>
  ): GenericVariant<Name, Spec, A, B, C>;
  [Symbol.hasInstance](
    value: unknown,
  ): value is GenericVariant<Name, Spec, unknown, unknown, unknown>;
}

interface GenericSumHelpers<Spec extends GenericSpec, Count> extends Type<
  GenericInput<Spec, unknown, unknown, unknown>,
  GenericOutput<Spec, unknown, unknown, unknown>
> {
  "~spec"(): Spec;
  /** The Type for these arguments, which checks and encodes them too. */
  readonly of: <
    A extends AnyType,
    B extends AnyType = Type<never>,
    C extends AnyType = Type<never>,
  >(
    ...types: Count extends 1
      ? [first: A]
      : Count extends 2
        ? [first: A, second: B]
        : [first: A, second: B, third: C]
  ) => Type<
    GenericInput<Spec, Input<A>, Input<B>, Input<C>>,
    GenericOutput<Spec, Infer<A>, Infer<B>, Infer<C>>
  >;
  /** The variants' names, in their declared order. */
  readonly names: readonly Text<keyof Spec["variants"]>[];
  [Symbol.hasInstance](value: unknown): value is GenericOutput<Spec, unknown, unknown, unknown>;
}

type GenericParts<Spec extends GenericSpec, Count> = {
  readonly [Name in keyof Spec["variants"]]: Spec["variants"][Name] extends Empty
    ? GenericVariant<Name, Spec, never, never, never>
    : GenericConstructor<Name, Spec>;
} & Shadowed<GenericSumHelpers<Spec, Count>, keyof Spec["variants"]>;

/** What `defineGeneric` gives. */
export type GenericSum<Spec extends GenericSpec, Count> = {
  readonly [Key in keyof GenericParts<Spec, Count>]: GenericParts<Spec, Count>[Key];
};

/** The variants of a generic sum, for these arguments. */
export type Apply<Sum extends { "~spec"(): GenericSpec }, A, B = never, C = never> = GenericOutput<
  ReturnType<Sum["~spec"]>,
  A,
  B,
  C
>;

/** The options of `defineGeneric`. */
export interface GenericOptions<D, Methods, Tag extends string> {
  /** The tag's key. `"type"` by default. */
  readonly tag?: Tag | undefined;
  /** What becomes of a key that is no member. `"strip"` by default. */
  readonly unknownKeys?: "strip" | "reject" | undefined;
  /** The variant that an unknown tag parses to. If it has a member, that receives the whole input. */
  readonly fallback?: NoInfer<Text<Fallbacks<D>>> | undefined;
  /** For each variant, a rule between its members. */
  readonly rules?:
    NoInfer<RulesFor<D, Bindings<GenericSpec<D, {}, Tag>, unknown, unknown, unknown>>> | undefined;
  /** Added to every variant. */
  readonly methods?: Methods &
    ThisType<GenericOutput<GenericSpec<D, Methods, Tag>, unknown, unknown, unknown>>;
}
