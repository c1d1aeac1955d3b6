// Finds by a table the members of a union that have a pattern's tag. To compare each member with
// each pattern would take a sum of 200 variants 20,000 comparisons.
//
// 1. For each key at which the pattern asks for certain strings, sort the members into rows by what they have there.
// 2. Keep the rows of those strings, and the row of the members that may have anything.
//
// The checker remembers the table, so only the first arm pays for it. Take the pattern `{ type: "a" }`:
//
//   row       members                      kept
//   a         { type: "a" }                yes
//   b         { type: "b" }                no
//   ~open     { type: string }, null       yes
import type { IsNever, IsUnit } from "../../../support/static/types.js";
import type { LeafPattern, ObjectPattern } from "./normal.js";
import type { FieldOf, TagKeyOf } from "./pieces.js";

/** Where the members go that may have any tag. */
type Open = "~open";

type RowName<Field> = Field extends string
  ? IsUnit<Field> extends true
    ? `${Field}`
    : Open
  : Open;

type RowsByTag<V, Key> = { [Member in V as RowName<FieldOf<Member, never, Key>>]: Member };

/** Only the result of a condition is remembered, and with it these keys. */
type RowsAt<V, Key, Table = RowsByTag<V, Key>> = Key extends unknown
  ? Pick<Table, keyof Table>
  : never;

type RowsNamed<Table, Names> = Table[Names & keyof Table];

type HavingTag<V, Key, Tags> =
  IsNever<Tags> extends true ? V : RowsNamed<RowsAt<V, Key>, Tags | Open>;

/** The strings that a part asks for, if it is sure of them. */
type TagsOf<Part> =
  Part extends LeafPattern<infer Sure extends string>
    ? Open extends RowName<Sure>
      ? never
      : Sure
    : never;

type AfterFirst<List> = List extends [unknown, ...infer Rest] ? Rest : [];

// An `infer` here would make the checker instantiate `V` again.
type HavingFields<V, Parts, Keys> = Keys extends [keyof Parts, ...unknown[]]
  ? HavingFields<HavingTag<V, Keys[0], TagsOf<Parts[Keys[0]]>>, Parts, AfterFirst<Keys>>
  : V;

type HavingTagOf<V, Built, Key = TagKeyOf<Built>> = HavingTag<
  V,
  Key,
  TagsOf<LeafPattern<Built[Key & keyof Built]>>
>;

/** The members of `V` that a look at their tags does not rule out. */
export type Candidates<V, N> = N extends ObjectPattern
  ? HavingFields<V, N["parts"], N["keys"]>
  : N extends LeafPattern<{ "~cases"(): unknown }>
    ? HavingTagOf<V, N["sure"]>
    : V;
