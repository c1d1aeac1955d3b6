// What is left of an object or a list after a cut. To rebuild the type at each cut would cost all its
// keys, so a piece only notes what has become narrower. An arm gets the piece rebuilt, and an error its outline.
//
//   type Order = { type: "order"; paid: boolean; items: string[] };
//
//   piece     Cut<Order, ["paid", true] | ["items", Row<[]>]>
//   Rebuilt   Order & { paid: true; items: [] }
//   Outline   { type: "order"; paid: true; items: [] }
import type { IsNever, NamedKeys } from "../../../support/static/types.js";
import type { Spellings } from "../form.js";
import type { AsKnown, IsVague, Shortened } from "./subject.js";

export interface Piece {
  readonly "~piece": true;
  readonly whole: unknown;
}

/** `Base` with narrower fields, which are a union of `[key, type]`. */
export interface Cut<in out Base, in out Fields> extends Piece {
  readonly whole: Base;
  readonly fields: Fields;
}

/** A list of pieces. `Base` is the list's own type, where that says more than its items do. */
export interface Row<in out List, in out Base = unknown> extends Piece {
  readonly whole: Base & List;
  readonly items: List;
  readonly base: Base;
}

export type AnyRow = Piece & { readonly items: unknown; readonly base: unknown };

export type WholeOf<V> = V extends Piece ? V["whole"] : V;

/** Unlike `Record`, this is not met by an index signature. */
type Having<Key> = { readonly [Each in Key & PropertyKey]: unknown };

type FieldAt<Base, Key extends keyof Base> =
  Base extends Having<Key> ? AsKnown<Base[Key], Key> : AsKnown<Base[Key], Key> | undefined;

/** The key as `Base` spells it, which may be `0` for `"0"` or the other way round. */
export type KeyIn<Base, Key> = Key extends keyof Base ? Key : Extract<Spellings<Key>, keyof Base>;

/** A key that is absent reads as `undefined`. A type with no keys at all says nothing of them. */
type DeclaredField<Base, Key> = Base extends AnyRow
  ? DeclaredField<Base["whole"], Key>
  : Key extends keyof Base
    ? FieldAt<Base, Key>
    : [keyof Base] extends [never]
      ? unknown
      : IsNever<KeyIn<Base, Key>> extends true
        ? undefined
        : FieldAt<Base, KeyIn<Base, Key> & keyof Base>;

export type FieldOf<Base, Fields, Key> =
  IsNever<Extract<Fields, [Key, unknown]>> extends true
    ? DeclaredField<Base, Key>
    : Extract<Fields, [Key, unknown]>[1];

/** An index signature hides that its key may be absent, so only a named field counts. */
type IsNamed<Base, Key> =
  Base extends Having<Key> ? true : Key extends NamedKeys<Base> ? true : false;

/** Notes that a field has become `Part`. One that is as narrow as it was needs no entry. */
export type Put<Base, Fields, Key, Part> = [
  IsNamed<Base, Key>,
  FieldOf<Base, Fields, Key>,
] extends [true, Part]
  ? Fields
  : Exclude<Fields, [Key, unknown]> | [Key, Part];

type KeysIn<Fields> = Fields extends [infer Key extends PropertyKey, unknown] ? Key : never;

/** The type that a piece stands for. */
export type Rebuilt<V> = V extends Piece
  ? V extends Cut<infer Base, infer Fields>
    ? Rebuilt<Base> & {
        readonly [Key in KeysIn<Fields>]: VagueField<Base, Key> &
          Shortened<Rebuilt<FieldOf<Base, Fields, Key>>>;
      }
    : V["base" & keyof V] & RebuiltItems<V["items" & keyof V], V["base" & keyof V]>
  : V;

/** An intersection does not carry over the `any` or type parameter of an index signature. */
type VagueField<Base, Key> = Key extends keyof Base
  ? IsVague<Base[Key], Key> extends true
    ? Base[Key] | undefined
    : unknown
  : unknown;

type RebuiltItems<List, Base = unknown> = {
  [I in keyof List]: DeclaredItem<Base, I> & Shortened<Rebuilt<List[I]>>;
};

/** Nor does it carry the type of an array's items over to a tuple. */
type DeclaredItem<Base, I> = Base extends readonly unknown[]
  ? Base[I extends keyof Base ? I : number]
  : unknown;

export type TagKeyOf<Base> = Base extends { "~cases"(): { readonly tag: infer Tag extends string } }
  ? Tag
  : "type" & keyof Base;

/** A piece as an error shows it: only the tags, and the fields that make the difference. */
export type Outline<V> =
  V extends Cut<infer Base, infer Fields>
    ? OutlineFields<Base, Fields> & {}
    : V extends AnyRow
      ? OutlineItems<V["items"]>
      : IsNever<TagKeyOf<V>> extends true
        ? V
        : OutlineFields<V, never> & {};

type OutlineFields<Base, Fields> = {
  [Key in TagKeyOf<Base> | KeysIn<Fields>]: Outline<FieldOf<Base, Fields, Key>>;
} & {};

type OutlineItems<List> = { [I in keyof List]: Outline<List[I]> };
