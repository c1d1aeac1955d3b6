// Takes list types apart at either end. A fixed item comes off as it is. Where a run of items comes first,
// the list is one of two: the run is empty, or the run gives the item and stays.
//
//   List                Firsts<List>                          Lasts<List>
//   [A, B]              [A, [B]]                              [B, [A]]
//   A[]                 [A, A[]]                              [A, A[]]
//   [A, ...B[]]         [A, B[]]                              [A, []] | [B, [A, ...B[]]]
import type { AsKnown } from "./subject.js";

/** A list that is not empty, as its first item and the others. */
export type Firsts<List> = List extends readonly []
  ? never
  : List extends readonly [infer First, ...infer Rest]
    ? [First, Rest]
    : List extends readonly [...infer Before, infer Last]
      ? ([] extends Before ? [Last, []] : never) | Extend<Firsts<Before>, [], [Last]>
      : List extends readonly [unknown?, ...infer Rest]
        ? [List[0], Rest]
        : never;

/** The same, as its last item and the others. */
export type Lasts<List> = List extends readonly []
  ? never
  : List extends readonly [...infer Before, infer Last]
    ? [Last, Before]
    : List extends readonly (infer Item)[]
      ? Item[] extends List
        ? [Item, Item[]]
        : LastsAfter<Firsts<List>>
      : never;

type LastsAfter<Split> = Split extends [infer First, infer Rest]
  ? ([] extends Rest ? [First, []] : never) | Extend<Lasts<Rest>, [First], []>
  : never;

/** Adds items around the list that is the second of each pair. */
export type Extend<Pairs, Before extends unknown[], After extends unknown[]> = Pairs extends [
  infer Label,
  infer List extends readonly unknown[],
]
  ? [Label, [...Before, ...List, ...After]]
  : never;

/** Whether it is written as an array or a tuple, and so is no subtype of one, as a RegExp's match is. */
export type IsPlainList<List extends readonly unknown[]> = [...List] extends List ? true : false;

/** The items of a subtype, which the checker gives only by their indexes. */
type ItemsByIndex<List extends readonly unknown[], Done extends unknown[] = []> = List extends {
  readonly [Index in `${Done["length"]}`]: infer Item;
}
  ? ItemsByIndex<List, [...Done, Item]>
  : List["length"] extends Done["length"]
    ? Done
    : [...Done, ...List[number][]];

type EachKnown<List> = { [I in keyof List]: AsKnown<List[I], I> };

/** Any list as a plain array or tuple of known items. */
export type AsPlainList<List extends readonly unknown[]> = EachKnown<
  IsPlainList<List> extends true ? List : ItemsByIndex<List>
>;
