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
import type { IsAny, Unbranded } from "../../../support/static/types.js";
import type { Primitive } from "../../../support/values.js";

/** `unknown` as a union, of which a pattern can take a part away. */
type Everything = Primitive | object;

/** `false` for every real type. For a type parameter it is undecided, and `true` once the checker puts in its wildcard. */
type IsWildcard<V> = [V, 0] extends [never, V] ? true : false;

/**
 * Whether `V` is a type parameter, or a union or intersection with one. Before the checker leaves a condition
 * undecided, it tries it with a wildcard for each parameter, which fits every type. If the condition fails even so,
 * it takes the false branch at once. This condition fails for a wildcard, and for nothing else.
 *
 * That goes for the library's own parameters too, so `Wait` holds the test back until the user's call.
 * Pass any type that is generic until then.
 */
export type IsGeneric<V, Wait> = [Wait, { is: IsWildcard<V> }] extends [unknown, { is: false }]
  ? false
  : true;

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

/** A tuple may hold itself, and the checker maps all its levels at once. */
type MostNestedTuples = 4;

/**
 * `V` with each part known, for a test against a whole pattern at once. It may be wider than `V`:
 * an array says nothing of its items. A branded primitive would pass for an object, so it loses its brand.
 */
export type DeeplyKnown<V, Tuples extends unknown[] = []> = V extends Primitive
  ? Unbranded<V>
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
