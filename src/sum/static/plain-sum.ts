// A plain sum as the checker sees it.
//
// `definePlain("Pay", { cash: {}, card: { last4: string } })` has:
//
//   output    { type: "cash" } | { type: "card"; last4: string }
//   input     that of the same `define`
//   entries   { cash: { type: "cash" }; card: (members: { last4: string }) => { type: "card"; last4: string } }
//
// The output has no name, so a hover shows it in full. A declaration file cannot print a type that holds
// itself without a name, so `self` stands for `PlainSelf`, which is the same union with one.
import type { ParseOptions } from "../../issues/issue.js";
import type { Cases, Form, Outcome, Text } from "../../match/static/form.js";
import type { Fields } from "../../kinds/records/struct.js";
import type { Known, Marked, Type } from "../../type/static.js";
import type { JsonText } from "../../wire/json/text.js";
import type { MemberOptions } from "../declaration.js";
import type {
  PlainConstructorArgs,
  PlainKeys,
  PlainSelfTypes,
  PlainValueAt,
} from "./plain-members.js";
import type { Declared, Fallbacks, Family, Memberless, RulesFor, SumInput } from "./sum.js";
import type { Shadowed, Tagged } from "./variant.js";

/** What `definePlain` takes for its variants, besides a list of names. Members are never positional. */
export type PlainDeclarations = Readonly<Record<string, Fields | readonly never[]>>;

type UnnamedVariant<Keys, Name, Members, Tag, S extends PlainSelfTypes> = {
  [Key in keyof Keys]: PlainValueAt<Key, Name, Members, Tag, S>;
} & {};

/** One variant of a plain sum, where the sum holds itself. */
export type PlainVariant<Name extends keyof D, D, Tag extends string, Frozen extends boolean> = {
  [Key in keyof PlainKeys<D[Name], Tag, Frozen>]: PlainValueAt<
    Key,
    Text<Name>,
    D[Name],
    Tag,
    PlainFamily<D, Tag, Frozen>
  >;
};

/** What `self` stands for in a plain sum. */
export type PlainSelf<D, Tag extends string, Frozen extends boolean> = {
  [Name in keyof D]: PlainVariant<Name, D, Tag, Frozen>;
}[keyof D];

/** All the static types of one plain sum. As in `Family`, they name each other only through this interface. */
export interface PlainFamily<in out D, in out Tag extends string, in out Frozen extends boolean> {
  readonly input: SumInput<D, {}, Tag>;
  /** For `self`. The sum's own output is `union`. */
  readonly output: PlainSelf<D, Tag, Frozen>;
  readonly variants: {
    [Name in keyof D]: UnnamedVariant<
      PlainKeys<D[Name], Tag, Frozen>,
      Text<Name>,
      D[Name],
      Tag,
      this
    >;
  };
  readonly union: this["variants"][keyof D];
  readonly tagged: Tagged<Tag, Text<keyof D>>;
  readonly memberless: this["variants"][Memberless<D>];
  readonly args: EachAsArgument<this["variants"]>;
}

/** The same for a list of names. */
export interface PlainEnumFamily<in out Names extends string> {
  readonly variants: { [Name in Names]: Name };
  readonly args: { [Name in Names]: [value: Name] };
}

type EachAsArgument<Variants> = { [Name in keyof Variants]: [value: Variants[Name]] };

/** Builds a plain variant from its members, and checks them. As a pattern, it tests the tag. */
export interface PlainConstructor<in Args extends unknown[], out Built, out HasTag> {
  (...args: Args): Built;
  [Symbol.hasInstance](value: unknown): value is HasTag;
}

interface PlainHelpers<in out C extends Cases, out In, in out Out> extends Type<In, Out> {
  readonly "~family": C;
  /** Runs the arm for the value, which that arm receives. Every variant needs an arm, or `_`. */
  match<A = unknown, Given extends PropertyKey = never, Hint = never>(
    this: void,
    value: Out,
    arms: Form<C, A, Given, Hint>,
  ): Outcome<A, Hint>;
  /** A function that matches. Its arms are checked once, here. */
  matcher<A = unknown, Given extends PropertyKey = never, Hint = never>(
    this: void,
    arms: Form<C, A, Given, Hint>,
  ): (value: Out) => Outcome<A, Hint>;
  /** Reads the JSON form from a string or bytes, or throws a `ValidationError`. */
  readonly fromJSON: (text: JsonText, options?: ParseOptions | number) => Out;
}

interface PlainSumHelpers<
  in out D,
  in out Tag extends string,
  in out Frozen extends boolean,
> extends PlainHelpers<
  PlainFamily<D, Tag, Frozen>,
  SumInput<D, {}, Tag>,
  PlainFamily<D, Tag, Frozen>["union"]
> {
  /** The variants' names, in their declared order. */
  readonly names: readonly Text<keyof D>[];
  /** The variants that have no members. */
  readonly values: readonly PlainFamily<D, Tag, Frozen>["memberless"][];
  /** The Type of each variant. */
  readonly variants: {
    readonly [Name in keyof D]: Type<
      InputOfVariant<Name, D, Tag>,
      PlainFamily<D, Tag, Frozen>["variants"][Name]
    >;
  };
}

type InputOfVariant<Name extends keyof D, D, Tag extends string> =
  | Family<D, {}, Tag>["variants"][Name]
  | Family<D, {}, Tag>["cases"][Name]["data"]
  | Text<Name & Memberless<D>>;

/** Unlike a comparison with `Empty`, this is decided while a member's Type is still a type parameter. */
type HasNoMembers<Members> = Members extends readonly unknown[]
  ? true
  : [keyof Members] extends [never]
    ? true
    : false;

type PlainEntries<D, Tag extends string, Frozen extends boolean> = {
  readonly [Name in keyof D]: HasNoMembers<D[Name]> extends true
    ? PlainFamily<D, Tag, Frozen>["variants"][Name]
    : PlainConstructor<
        PlainConstructorArgs<D[Name], PlainFamily<D, Tag, Frozen>>,
        PlainFamily<D, Tag, Frozen>["variants"][Name],
        Tagged<Tag, Text<Name>>
      >;
};

/** What `definePlain` gives for an object of variants: a Type, with a constructor or a value for each. */
export type PlainSum<
  D,
  Statics = {},
  Tag extends string = "type",
  Frozen extends boolean = false,
> = PlainEntries<D, Tag, Frozen> &
  Shadowed<PlainSumHelpers<D, Tag, Frozen>, keyof D | keyof Statics> &
  Statics;

/** What a plain enum accepts: a name, or an object with that as its tag, as a variant of `define` is. */
export type PlainEnumInput<Names, Tag extends string> = Names | Tagged<Tag, Names>;

/** For a string, being accepted is the same as being one of the names. */
interface IsName<Names, In> {
  (this: void, value: string | null | undefined): value is Names & string;
  (this: void, value: In | Known): value is Marked<In>;
  (this: void, value: unknown): value is In;
  // A call takes the first signature that fits, and `filter` the last.
  (this: void, value: string | null | undefined): value is Names & string;
}

interface PlainEnumHelpers<
  in out List extends readonly string[],
  in out Tag extends string,
  in out HasFallback,
> extends PlainHelpers<
  PlainEnumFamily<List[number]>,
  PlainEnumInput<List[number], Tag>,
  List[number]
> {
  /** Whether `value` would parse. With a fallback, any string would, so it narrows nothing. */
  readonly is: HasFallback extends true
    ? ((this: void, value: unknown) => boolean) & Type<PlainEnumInput<List[number], Tag>>["is"]
    : IsName<List[number], PlainEnumInput<List[number], Tag>>;
  /** The names, in their declared order. */
  readonly names: List;
  /** The same as `names`, since each variant is its name. */
  readonly values: List;
  /** The Type of each variant. */
  readonly variants: { readonly [Name in List[number]]: Type<PlainEnumInput<Name, Tag>, Name> };
}

/** Names that are known only at run time give no constants, and hide no helper. */
type SpelledOut<Names> = string extends Names ? never : Names;

/** What `definePlain` gives for a list of names: a Type, with each name as a constant. */
export type PlainEnum<
  List extends readonly string[],
  Statics = {},
  Tag extends string = "type",
  HasFallback extends boolean = false,
> = { readonly [Name in SpelledOut<List[number]>]: Name } & Shadowed<
  PlainEnumHelpers<List, Tag, HasFallback>,
  SpelledOut<List[number]> | keyof Statics
> &
  Statics;

/** A sum has at least one variant, even if the length of its list is not known. */
type NonEmpty<List extends readonly string[]> = number extends List["length"]
  ? readonly [List[number], ...List[number][]]
  : Readonly<List>;

/** What `definePlain` gives. */
export type PlainDefined<Given, Statics, Tag extends string, Frozen extends boolean, Fallback> = [
  Given,
] extends [readonly string[]]
  ? PlainEnum<NonEmpty<Given>, Statics, Tag, [Fallback] extends [never] ? false : true>
  : PlainSum<Declared<Given>, Statics, Tag, Frozen>;

/** The options of `definePlain`. */
export interface PlainOptions<
  Given,
  Statics,
  Tag extends string,
  Frozen extends boolean,
  Fallback,
> extends MemberOptions<Frozen> {
  /** The tag's key. `"type"` by default. */
  readonly tag?: Tag | undefined;
  /** The variant that an unknown tag parses to. If it has a member, that receives the whole input. */
  readonly fallback?: Fallback | undefined;
  /** For each variant, a rule between its members, which its constructor and `parse` run. */
  readonly rules?:
    NoInfer<RulesFor<Declared<Given>, PlainFamily<Declared<Given>, Tag, Frozen>>> | undefined;
  /** Added to the sum. */
  readonly statics?: Statics & ThisType<PlainDefined<Given, Statics, Tag, Frozen, Fallback>>;
  readonly methods?: "a plain variant has no methods; use statics, or define";
}

export type PlainFallbacks<Given> = Text<Fallbacks<Declared<Given>>>;
