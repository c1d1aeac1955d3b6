// How the checker reads the subject of a match. Most types it takes as they are, but two would
// derail its tests: `any` takes both branches of each, and a type parameter leaves each undecided.
//
// So each part of the subject is read through `AsKnown` when a pattern reaches it:
//
//   part             is read as
//   "a" | null       "a" | null
//   any              unknown
//   Item | null      Everything
//   { data: Item }   { data: Item }, until a pattern reaches `data`
import type { IsAny, IsGeneric, Unbranded } from "../../../support/static/types.js";
import type { Primitive } from "../../../support/values.js";

/** `unknown` as a union, of which a pattern can take a part away. */
type Everything = Primitive | object;

type NotAny<V> = unknown extends V ? unknown : V;

export type AsKnown<V, Wait> = IsGeneric<V, Wait> extends true ? Everything : NotAny<V>;

/** Whether `AsKnown` changes the type, which an arm must then get back. */
export type IsVague<V, Wait> = IsGeneric<V, Wait> extends true ? true : IsAny<V>;

/** What is left of `Everything`, in its shortest spelling. */
export type Shortened<V> = [Everything] extends [V]
  ? unknown
  : [NonNullable<Everything>] extends [V]
    ? {} | Extract<V, null | undefined>
    : V;

type KindOf<V, Kind = Primitive> = Kind extends unknown ? (V extends Kind ? Kind : never) : never;

/** A tuple may hold itself, and the checker maps all its levels at once. */
type MostNestedTuples = 4;

/**
 * `V` with each part known, for a test against a whole pattern at once. It may be wider than `V`:
 * an array says nothing of its items. A branded primitive would pass for an object, so it loses its brand.
 */
export type DeeplyKnown<V, Tuples extends unknown[] = []> = V extends Primitive
  ? unknown extends Unbranded<V>
    ? KindOf<V>
    : Unbranded<V>
  : // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- a class with a private constructor is no other type
    V extends Function
    ? V
    : V extends readonly unknown[]
      ? number extends V["length"] | (Tuples["length"] extends MostNestedTuples ? number : never)
        ? readonly unknown[]
        : { [I in keyof V]: DeeplyKnown<AsKnown<V[I], I>, [...Tuples, unknown]> }
      : V extends object
        ? { [Key in keyof V]: DeeplyKnown<AsKnown<V[Key], Key>> }
        : V;
