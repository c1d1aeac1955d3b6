// A variant as the checker sees it. The helpers are declared on classes, so that a spread copy,
// which has no methods, does not compile as the real thing.
import type { Json } from "../variant/data.js";
import type { ArmResult, Arms, Build, Wanted } from "../variant/match-types.js";

/** What the helpers need to know of one variant's members. */
export interface MemberTypes {
  readonly name: unknown;
  readonly input: unknown;
  readonly output: unknown;
  readonly list: unknown;
}

export interface HasMembers {
  readonly "~members": MemberTypes;
}

export declare class MemberHelpers<M extends MemberTypes> {
  get "~members"(): M;
  /** One member, by name. */
  get<Key extends keyof M["output"]>(name: Key): M["output"][Key];
  /** Checks a value and makes it a member. Throws on a frozen variant. */
  set<Self, Key extends keyof M["input"]>(this: Self, name: Key, value: M["input"][Key]): Self;
  /** A copy with some members changed and checked. */
  with<Self>(this: Self, changes: Partial<M["input"]>): Self;
  /** A shallow copy. */
  clone<Self>(this: Self): Self;
  /** The members by name. */
  attributes(): M["output"];
  /** The members in order. */
  members(): M["list"];
  /** The members under the variant's name, or without it. */
  toObject(options: { readonly includeRoot: false }): M["output"];
  toObject(options?: { readonly includeRoot?: true }): Record<M["name"] & string, M["output"]>;
  /** Structural equality. */
  equals(other: unknown): boolean;
  toString(): string;
}

/** What a variant needs to know of its sum. */
export interface Kin {
  readonly tag: string;
  readonly variants: unknown;
  readonly args: unknown;
  readonly members: unknown;
  readonly json: unknown;
  readonly extras: unknown;
}

// One instantiation serves all the variants of a sum, which keeps `match` callable on their union.
export declare class SumHelpers<F extends Kin> {
  get "~cases"(): F;
  /** Runs the arm for this variant. Every variant needs an arm, or `_`. */
  match<Result, Hint = never>(
    build: Build<F["args"], F["variants"], Hint, Result>,
  ): Result | Wanted<Hint>;
  match<Given extends PropertyKey, A, Hint = never>(
    arms: A & Arms<F["args"], F["variants"], Given, Hint>,
  ): ArmResult<A[keyof A]> | Wanted<Hint>;
  /** Whether this is one of the named variants. */
  is<Name extends keyof F["variants"]>(...names: Name[]): this is Readonly<Record<F["tag"], Name>>;
  /** The JSON form. */
  toJSON(): F["json"];
}

export type JsonObject = Record<string, Json>;

interface Predicate<Tagged> {
  (): this is Tagged;
}

type Separator = "-" | "_" | "." | ":" | "/" | " ";

type Joined<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? First extends Separator
    ? Joined<Capitalize<Rest>>
    : `${First}${Joined<Rest>}`
  : "";

type PascalCase<Name extends string> = Name extends `${string}${Separator}${string}`
  ? Joined<Capitalize<Name>>
  : Capitalize<Name>;

export type Predicates<Names, Tag extends string> = {
  readonly [Name in Names & string as Exclude<`is${PascalCase<Name>}`, "is">]: Predicate<
    Readonly<Record<Tag, Name>>
  >;
};

/** `Helpers` without those that a user's names hide. With none hidden, it stays a class. */
export type Shadowed<Helpers, Names> = [keyof Helpers & Names] extends [never]
  ? Helpers
  : Omit<Helpers, Names & PropertyKey> & Unspreadable;

declare class Unspreadable {
  get "~real"(): true;
}

type Helpers<Members, F extends Kin> = SumHelpers<F> &
  MemberHelpers<F["members"][Members[F["tag"] & keyof Members] & keyof F["members"]] & MemberTypes>;

/** A variant: its tag and members, and then the helpers, predicates and methods of its sum. */
export type Variant<Members, F extends Kin> = Members &
  Shadowed<Helpers<Members, F>, keyof Members | keyof F["extras"]> &
  Shadowed<F["extras"], keyof Members>;
