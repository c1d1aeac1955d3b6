// Finds a part of a pattern that fits nothing, which is most likely misspelt. The pattern as a whole may
// not show it: another option may fit, and a key that no member has still reads as `undefined`.
//
// 1. Go down the pattern and the subject together, with all the members of a union at once.
// 2. A key is stray if no member may have it.
// 3. An option of a choice, or a repeated part, is stray if no value may fit it.
//
// On `{ role: "admin" | "guest"; email?: string }`, both of these fit some value, and have a stray part:
//
//   { emial: undefined }
//   { role: anyOf("admin", "gest") }
import type { IsNever, KeysOfAny } from "../../../support/static/types.js";
import type { Primitive } from "../../../support/values.js";
import type {
  ChoicePattern,
  LeafPattern,
  ListPattern,
  ManyPattern,
  ObjectPattern,
} from "./normal.js";
import type { FieldOf, KeyIn } from "./pieces.js";
import type { Inside } from "./split.js";
import type { AsKnown } from "./subject.js";

/** Whether some member of `V` may have the key. A type with no keys at all may have any. */
type MayHave<V, Key> = V extends Primitive | void
  ? never
  : [keyof V] extends [never]
    ? true
    : IsNever<KeyIn<V, Key>> extends true
      ? never
      : true;

type FieldOfAny<V, Key> = V extends unknown
  ? true extends MayHave<V, Key>
    ? FieldOf<V, never, Key>
    : never
  : never;

type ItemOfAny<V, I> = V extends readonly unknown[]
  ? AsKnown<I extends keyof V ? V[I] : V[number], I>
  : unknown[] extends V
    ? unknown
    : never;

/** `true` if a part fits nothing, and otherwise `never`. */
export type HasStray<V, N> = N extends ObjectPattern
  ? StrayField<V, N["parts"], keyof N["parts"]>
  : N extends ListPattern<infer Parts extends unknown[]>
    ? StrayItem<V, Parts, IsNever<Extract<Parts[number], ManyPattern>> extends true ? true : false>
    : N extends ChoicePattern<string, infer Options>
      ? StrayOption<V, Options[number]>
      : N extends ManyPattern<infer Part>
        ? StrayOption<V, Part>
        : never;

/** The checker remembers the keys of a union, which makes those the quick test. */
type StrayField<V, Parts, Key extends keyof Parts> = Key extends unknown
  ? true extends (Key extends KeysOfAny<V> ? true : MayHave<V, Key>)
    ? Parts[Key] extends { readonly kind: "leaf" }
      ? never
      : HasStray<FieldOfAny<V, Key>, Parts[Key]>
    : true
  : never;

type StrayItem<V, Parts extends unknown[], IsFixed> = {
  [I in keyof Parts]: HasStray<ItemOfAny<V, IsFixed extends true ? I : number>, Parts[I]>;
}[number];

/** Nobody misspells `null`, and to rule it out does no harm. */
type StrayOption<V, N> =
  N extends LeafPattern<unknown, unknown, null | undefined>
    ? never
    : IsNever<Inside<V, N, "may">> extends true
      ? true
      : HasStray<V, N>;
