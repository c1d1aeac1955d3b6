// A pattern splits a type into what is `Inside` it and what is `Outside`. The two together always hold
// the whole. Asked what is "sure" to fit, the outside holds all that may not; asked what "may" fit, the
// inside holds all that can. An arm gets what may fit, and `exhaustive` wants nothing outside what is sure to.
//
// Each member of a union is split alone. A leaf or a class takes a member whole, or leaves it. An object is cut:
//
// 1. If one of its fields has nothing inside the pattern, the object is outside, uncut.
// 2. Otherwise take the first field. With what is outside that part, the object is one outside piece.
// 3. With what is inside, go on to the next field. After the last, that is the inside piece.
//
// So the pieces do not overlap, and their number stays below that of the cases.
// Take `{ paid: boolean; size: "s" | "m" | "l" }` and the pattern `{ paid: true, size: "s" }`:
//
//   field   outside piece                     goes on as
//   paid    { paid: false }                   { paid: true }
//   size    { paid: true, size: "m" | "l" }   { paid: true, size: "s" }, the inside
//
// A list is cut in the same way, from its start; after a `many`, from its end. At each item, a list
// that may have ended is one more outside piece. Take `boolean[]` and the pattern `[true]`:
//
//   item    outside pieces                    goes on as
//   first   [] and [false, ...boolean[]]      [true, ...boolean[]]
//   end     [true, boolean, ...boolean[]]     [true], the inside
import type { IsNever } from "../../../support/static/types.js";
import type { Catches, InstancesIn } from "../../../support/static/classes.js";
import type { Primitive } from "../../../support/values.js";
import type { AsPlainList, Extend, Firsts, IsPlainList, Lasts } from "./lists.js";
import type {
  ChoicePattern,
  ClassPattern,
  LeafPattern,
  ListPattern,
  ManyPattern,
  ObjectPattern,
  UnsurePattern,
} from "./normal.js";
import type { AnyRow, Cut, FieldOf, Piece, Put, Row, WholeOf } from "./pieces.js";
import type { IsVague } from "./subject.js";

export type Mode = "sure" | "may";

/** What is sure not to fit is what lies outside all that may. */
type Flip<M> = M extends "sure" ? "may" : "sure";

export type Inside<V, N, M> = N extends LeafPattern
  ? InsideLeaf<V, N[M & Mode], N["narrow"], M>
  : N extends ObjectPattern
    ? InsideObject<V, N["parts"], N["keys"], M>
    : N extends ListPattern
      ? InsideList<V, N["parts"], M>
      : N extends ChoicePattern<"any", infer Options>
        ? Inside<V, Options[number], M>
        : N extends ChoicePattern<"none", infer Options>
          ? OutsideAll<V, Options, Flip<M>>
          : N extends ClassPattern
            ? InsideClass<V, N["class"], M>
            : N extends UnsurePattern
              ? M extends "may"
                ? Inside<V, N["option"], M>
                : never
              : never;

export type Outside<V, N, M> = N extends LeafPattern
  ? OutsideLeaf<V, N[M & Mode]>
  : N extends ObjectPattern
    ? OutsideObject<V, N["parts"], N["keys"], M>
    : N extends ListPattern
      ? OutsideList<V, N["parts"], M>
      : N extends ChoicePattern<"any", infer Options>
        ? OutsideAll<V, Options, M>
        : N extends ChoicePattern<"none", infer Options>
          ? Inside<V, Options[number], Flip<M>>
          : N extends ClassPattern
            ? OutsideClass<V, N["class"], WholeOf<V>>
            : V;

export type OutsideAll<V, Patterns, M> = [V] extends [never]
  ? never
  : Patterns extends readonly [infer First, ...infer Rest]
    ? OutsideAll<Outside<V, First, M>, Rest, M>
    : V;

/** What two types have in common. */
type Meet<V, T> = T extends V
  ? T
  : [V, T] extends [Primitive, Primitive] | [object, object]
    ? [V & T] extends [never]
      ? never
      : V & T
    : never;

type InsideLeaf<V, T, Narrow, M> = V extends Piece
  ? V["whole"] extends T
    ? V
    : M extends "may"
      ? IsNever<Meet<V["whole"], Narrow>> extends true
        ? never
        : V
      : never
  : V extends T
    ? V
    : M extends "may"
      ? Meet<V, Narrow>
      : never;

type OutsideLeaf<V, T> = V extends Piece
  ? V["whole"] extends T
    ? never
    : V
  : V extends T
    ? never
    : V;

type InsideClass<V, C, M, All = WholeOf<V>> = V extends unknown
  ? Catches<C, WholeOf<V>, All> extends true
    ? V
    : M extends "may"
      ? V extends Piece
        ? IsNever<InstancesIn<V["whole"], C>> extends true
          ? never
          : V extends Cut<infer Base extends object, infer Fields>
            ? CutOfEach<InstancesIn<Base, C>, Fields>
            : V
        : InstancesIn<V, C>
      : never
  : never;

type CutOfEach<Base, Fields> = Base extends unknown ? Cut<Base, Fields> : never;

type OutsideClass<V, C, All> = V extends unknown
  ? Catches<C, WholeOf<V>, All> extends true
    ? never
    : V
  : never;

type InsideObject<V, Parts, Keys, M> = V extends Primitive | void
  ? never
  : V extends Cut<infer Base, infer Fields>
    ? InsideFields<Base, Fields, Parts, Keys, M>
    : V extends object
      ? InsideFields<V, never, Parts, Keys, M>
      : M extends "may"
        ? InsideFields<object, never, Parts, Keys, M>
        : never;

type InsideFields<Base, Fields, Parts, Keys, M> = Keys extends [
  infer Key extends keyof Parts,
  ...infer Rest,
]
  ? Inside<FieldOf<Base, Fields, Key>, Parts[Key], M> extends infer Part
    ? [Part] extends [never]
      ? never
      : InsideFields<Base, Put<Base, Fields, Key, Part>, Parts, Rest, M>
    : never
  : [Fields] extends [never]
    ? Base
    : Cut<Base, Fields>;

type OutsideObject<V, Parts, Keys, M> = V extends unknown
  ? IsNever<InsideObject<V, Parts, Keys, M>> extends true
    ? V
    : V extends Cut<infer Base, infer Fields>
      ? OutsideFields<Base, Fields, Parts, Keys, M>
      : V extends object
        ? OutsideFields<V, never, Parts, Keys, M>
        : V
  : never;

/** `Pieces` gathers the result, so that a pattern with many keys does not nest too deeply for the checker. */
type OutsideFields<Base, Fields, Parts, Keys, M, Pieces = never> = Keys extends [
  infer Key extends keyof Parts,
  ...infer Rest,
]
  ? FieldOf<Base, Fields, Key> extends infer Field
    ? OutsideFields<
        Base,
        Put<Base, Fields, Key, Inside<Field, Parts[Key], M>>,
        Parts,
        Rest,
        M,
        Pieces | CutAt<Base, Fields, Key, Outside<Field, Parts[Key], M>>
      >
    : never
  : Pieces;

type CutAt<Base, Fields, Key, Part> = [Part] extends [never]
  ? never
  : Cut<Base, Put<Base, Fields, Key, Part>>;

/** A list that is inside the pattern, or outside it. */
type Sided<IsInside = boolean, List = readonly unknown[]> = [IsInside, List];

type RowsOn<Lists, IsInside, Base> =
  Lists extends Sided<IsInside, infer List> ? Row<List, Base> : never;

/** A list as a row that is still uncut. In the mode "may", also a wider type that a list may have. */
type AsRow<V, M> = V extends AnyRow
  ? V
  : V extends readonly unknown[]
    ? Row<
        AsPlainList<V>,
        [IsPlainList<V>, IsVague<V[number], M>] extends [true, false] ? unknown : V
      >
    : M extends "may"
      ? V extends Piece
        ? AsRow<V["whole"], M>
        : unknown[] extends V
          ? Row<unknown[]>
          : never
      : never;

type SplitRow<R, Parts, M, IsInside> = R extends AnyRow
  ? RowsOn<SplitList<R["items"], Parts, M>, IsInside, R["base"]>
  : never;

type InsideList<V, Parts, M> = SplitRow<AsRow<V, M>, Parts, M, true>;

type OutsideList<V, Parts, M> = V extends AnyRow | readonly unknown[]
  ? IsNever<InsideList<V, Parts, M>> extends true
    ? V
    : SplitRow<AsRow<V, M>, Parts, M, false>
  : V;

type IfEmpty<List, IsInside> = [] extends List ? Sided<IsInside, []> : never;

type SplitList<List, Parts, M> = List extends readonly unknown[]
  ? Parts extends [infer First, ...infer Rest]
    ? First extends ManyPattern<infer Part>
      ? SplitMany<List, Parts, Part, M>
      : IfEmpty<List, false> | SplitAt<Firsts<List>, First, Rest, M, "start">
    : IfEmpty<List, true> | Rejoined<Firsts<List>>
  : never;

type Rejoined<Split> = Split extends [infer First, infer Rest extends unknown[]]
  ? Sided<false, [First, ...Rest]>
  : never;

type Attach<Lists, Item, End> = [Item] extends [never]
  ? never
  : End extends "start"
    ? Extend<Lists, [Item], []>
    : Extend<Lists, [], [Item]>;

/** Cuts along the item at one end. */
type SplitAt<Split, Part, Others, M, End> = Split extends [infer Item, infer List]
  ? | Attach<Sided<false, List>, Outside<Item, Part, M>, End>
    | (Inside<Item, Part, M> extends infer Fitting
        ? [Fitting] extends [never]
          ? never
          : Attach<SplitList<List, Others, M>, Fitting, End>
        : never)
  : never;

/** For a pattern that starts with a repeated part. With a second one, nothing is sure to fit. */
type SplitMany<List extends readonly unknown[], Parts, Part, M> = Parts extends [unknown]
  ? IsNever<Outside<List[number], Part, M>> extends true
    ? Sided<true, List>
    : List[number][] extends List
      ? Rejoined<Firsts<List>> | Sided<true, M extends "may" ? Inside<List[number], Part, M>[] : []>
      : List extends readonly [...unknown[], unknown]
        ? SplitAt<Lasts<List>, Part, Parts, M, "end">
        : IfEmpty<List, true> | SplitAt<Firsts<List>, Part, Parts, M, "start">
  : Parts extends [...infer Before, infer Last]
    ? Last extends ManyPattern
      ? Sided<false, List> | (M extends "may" ? Sided<true, List> : never)
      : IfEmpty<List, false> | SplitAt<Lasts<List>, Last, Before, M, "end">
    : never;
