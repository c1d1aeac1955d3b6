// What is left of an object or a list after a cut. Rebuilding the type would cost all its keys.
import type { IsNever } from "../../../support/static/types.js";

export interface Piece {
  readonly "~piece": true;
  readonly whole: unknown;
}

/** `Base` with narrower fields, which are a union of `[key, type]`. */
export interface Cut<in out Base, in out Fields> extends Piece {
  readonly whole: Base;
  readonly fields: Fields;
}

/** A list of pieces. */
export interface Row<in out List> extends Piece {
  readonly whole: List;
  readonly items: List;
}

export type WholeOf<V> = V extends Piece ? V["whole"] : V;

/** A key that is absent reads as `undefined`. A type with no keys at all says nothing of them. */
type DeclaredField<Base, Key> =
  Base extends Row<infer List>
    ? DeclaredField<List, Key>
    : Key extends keyof Base
      ? Base extends Record<Key, unknown>
        ? NotAny<Base[Key]>
        : NotAny<Base[Key]> | undefined
      : [keyof Base] extends [never]
        ? unknown
        : undefined;

/** `any` would take both branches of every test. */
export type NotAny<V> = unknown extends V ? unknown : V;

export type FieldOf<Base, Fields, Key> =
  IsNever<Extract<Fields, [Key, unknown]>> extends true
    ? DeclaredField<Base, Key>
    : Extract<Fields, [Key, unknown]>[1];

/** A field that is as narrow as it was needs no entry. */
export type Put<Base, Fields, Key, Part> = [Key, FieldOf<Base, Fields, Key>] extends [
  keyof Base,
  Part,
]
  ? Fields
  : Exclude<Fields, [Key, unknown]> | [Key, Part];

type KeysIn<Fields> = Fields extends [infer Key extends PropertyKey, unknown] ? Key : never;

/** The type that a piece stands for. */
export type Rebuilt<V> = V extends Piece
  ? V extends Cut<infer Base, infer Fields>
    ? Rebuilt<Base> & { readonly [Key in KeysIn<Fields>]: Rebuilt<FieldOf<Base, Fields, Key>> }
    : RebuiltItems<V["whole"]>
  : V;

type RebuiltItems<List> = { [I in keyof List]: Rebuilt<List[I]> };

export type TagKeyOf<Base> = Base extends { "~cases"(): { readonly tag: infer Tag extends string } }
  ? Tag
  : "type" & keyof Base;

/** A piece as an error shows it: only the tags, and the fields that make the difference. */
export type Outline<V> =
  V extends Cut<infer Base, infer Fields>
    ? OutlineFields<Base, Fields> & {}
    : V extends Row<infer List>
      ? OutlineItems<List>
      : IsNever<TagKeyOf<V>> extends true
        ? V
        : OutlineFields<V, never> & {};

type OutlineFields<Base, Fields> = {
  [Key in TagKeyOf<Base> | KeysIn<Fields>]: Outline<FieldOf<Base, Fields, Key>>;
} & {};

type OutlineItems<List> = { [I in keyof List]: Outline<List[I]> };
