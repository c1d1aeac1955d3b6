// A variant as the checker sees it. The helpers are declared on classes, so that a spread copy,
// which has no methods, does not compile as the real thing.
import type { Cases, Form, Outcome, Text } from "../../match/static/form.js";
import type { HasCases } from "../../type/static.js";
import type { Json } from "../../value/data.js";
import type { FieldsOf, MemberInputs, MemberList, MemberOutputs, SelfTypes } from "./members.js";

/** What the helpers need to know of one variant's members. */
export interface MemberTypes {
  readonly input: unknown;
  readonly output: unknown;
  readonly list: unknown;
  readonly rooted: unknown;
}

export interface MembersOf<in out Name, in out D, in out S extends SelfTypes> {
  readonly input: MemberInputs<FieldsOf<D>, S>;
  readonly output: MemberOutputs<FieldsOf<D>, S>;
  readonly list: MemberList<D, S>;
  readonly rooted: Record<Name & string, this["output"]>;
}

/** A variant of a declared sum, or a named struct. */
export type HasMembers = HasCases<MemberTables> | IsNamedStruct<MemberTypes>;

interface MemberTables {
  readonly tag: string;
  readonly members: unknown;
}

/** The mark on an instance of a named struct. */
export interface IsNamedStruct<out Members = unknown> {
  "~members"(): Members;
}

/** The `MemberTypes` of a variant, of a union of them, or of a named struct. */
export type MembersIn<V> =
  V extends HasCases<infer F extends MemberTables>
    ? F["members"][V[F["tag"] & keyof V] & keyof F["members"]]
    : V extends IsNamedStruct<infer Members>
      ? Members
      : never;

export type Part<Members, Name extends keyof MemberTypes> = Members[Name & keyof Members];

/** Of a union of variants, only the members that all of them have. */
export type Changes<Inputs> = [keyof Inputs] extends [never]
  ? Record<string, never>
  : Partial<Pick<Inputs, keyof Inputs>>;

type OwnPart<Self, Known, Name extends keyof MemberTypes> = Part<
  [Known] extends [never] ? MembersIn<Self> : Known,
  Name
>;

/**
 * A variant's helpers find its members through `this`, which keeps them callable on a union. A named
 * struct's are `Known`, because inside a subclass the checker cannot look into `this`.
 */
export declare class MemberHelpers<Frozen, Known = never> {
  /** One member, by name. */
  get<Self, Key extends keyof OwnPart<Self, Known, "output">>(
    this: Self,
    name: Key,
  ): OwnPart<Self, Known, "output">[Key];
  /** Checks a value and makes it a member. A frozen variant has only `with`. */
  set<Self, Key extends keyof OwnPart<Self, Known, "input">>(
    this: Self,
    name: Frozen extends true ? never : Key,
    value: OwnPart<Self, Known, "input">[Key],
  ): Self;
  /** A copy with some members changed and checked. */
  with<Self>(this: Self, changes: Changes<OwnPart<Self, Known, "input">>): Self;
  /** A shallow copy. */
  clone<Self>(this: Self): Self;
  /** The members by name. */
  attributes<Self>(this: Self): OwnPart<Self, Known, "output">;
  /** The members in order. */
  members<Self>(this: Self): OwnPart<Self, Known, "list">;
  /** The members under the variant's name, or without it. */
  toObject<Self, Root extends boolean = true>(
    this: Self,
    options?: { readonly includeRoot?: Root },
  ): Root extends true ? OwnPart<Self, Known, "rooted"> : OwnPart<Self, Known, "output">;
  /** Structural equality. */
  equals(other: unknown): boolean;
  toString(): string;
}

/** What a variant needs to know of its sum. */
export interface SumTypes extends Cases, SelfTypes {
  readonly tag: string;
  readonly frozen: boolean;
  readonly json: unknown;
  readonly members: unknown;
  /** The helpers, predicates and methods. */
  readonly shared: unknown;
  readonly sharedNames: unknown;
}

export type Tagged<Tag extends string, Name> = { readonly [Key in Tag]: Name };

// One instantiation serves all the variants of a sum, which keeps `match` callable on their union.
export declare class VariantHelpers<in out F extends SumTypes> extends MemberHelpers<F["frozen"]> {
  "~cases"(): F;
  /** Runs the arm for this variant. Every variant needs an arm, or `_`. */
  match<A = unknown, Given extends PropertyKey = never, Hint = never>(
    arms: Form<F, A, Given, Hint>,
  ): Outcome<A, Hint>;
  /** Whether this is one of the named variants. */
  is<Name extends Text<keyof F["args"]>>(...names: Name[]): this is Tagged<F["tag"], Name>;
  /** The JSON form. */
  toJSON(): F["json"];
}

export type JsonObject = Record<string, Json>;

interface Predicate<Tag extends string, Name> {
  (): this is Tagged<Tag, Name>;
}

type Separator = "-" | "_" | "." | ":" | "/" | " ";

type PascalCase<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? First extends Separator
    ? PascalCase<Capitalize<Rest>>
    : `${First}${PascalCase<Rest>}`
  : "";

type PredicateName<Name extends string> = Name extends `${string}${Separator}${string}`
  ? Exclude<`is${PascalCase<Capitalize<Name>>}`, "is">
  : `is${Capitalize<Name>}`;

/** The keys of a type with renamed keys are worked out anew at each `keyof`, and those of a `Pick` are not. */
export type Predicates<
  Names extends string,
  Tag extends string,
  Table = PredicateTable<Names, Tag>,
> = Pick<Table, keyof Table>;

/** The first branch only saves work. */
type PredicateTable<Names extends string, Tag extends string> = [
  Names & `${string}${Separator}${string}`,
] extends [never]
  ? { readonly [Name in Names as `is${Capitalize<Name>}`]: Predicate<Tag, Name> }
  : { readonly [Name in Names as PredicateName<Name>]: Predicate<Tag, Name> };

declare class Unspreadable {
  get "~real"(): true;
}

/** `Helpers` without those that are `Hidden`. With none hidden, it stays a class. */
type Hiding<Helpers, Hidden> = [Hidden] extends [never]
  ? Helpers
  : Omit<Helpers, Hidden & PropertyKey> & Unspreadable;

/** `Helpers` without those that a user's names hide. */
export type Shadowed<Helpers, Names> = Hiding<Helpers, keyof Helpers & Names>;

/** A variant: its tag and members, and then the helpers, predicates and methods of its sum. */
export type Variant<Name, Members, F extends SumTypes> = Tagged<F["tag"], Name> &
  Members &
  Hiding<F["shared"], keyof Members & F["sharedNames"]>;
