// Types inside generic functions, where the checker does not know their parts.
import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";

test("a field has its Type's output", () => {
  const open = <T extends t.AnyType>(data: T, input: unknown): t.Infer<T> =>
    t.struct({ data }).parse(input).data;
  const all = <In, Out>(item: t.Type<In, Out>, input: unknown): Out[] =>
    t.json(t.struct({ items: t.arrayOf(item) })).parse(input).items;
  expectTypeOf(open(t.date, 0)).toEqualTypeOf<Date>();
  expectTypeOf(all(t.date, 0)).toEqualTypeOf<Date[]>();
});

test("a sum can be declared from what was passed in", () => {
  const names = <Name extends string>(list: Name[]): t.Sum<t.Listed<Name>, {}, {}, "type", true> =>
    t.define("Names", list, { frozen: true });
  const tuple = <const Names extends readonly string[]>(
    list: Names,
  ): t.Sum<t.Listed<Names[number]>> => t.define("Names", list);
  const variants = <const D extends Record<string, t.Fields>>(
    declaration: D,
    options: t.SumOptions<D, {}, {}, "kind", true>,
  ): t.Sum<D, {}, {}, "kind", true> => t.define("Variants", declaration, options);
  expectTypeOf(names(["a"]).a.type).toEqualTypeOf<"a">();
  expectTypeOf(tuple(["a"]).a.type).toEqualTypeOf<"a">();
  expectTypeOf(variants({ a: {} }, { tag: "kind" }).a.kind).toEqualTypeOf<"a">();
});

test("combinators give plain Types", () => {
  const orNull = <T extends t.AnyType>(type: T): t.Type<t.Input<T> | null, t.Infer<T> | null> =>
    t.union(type, t.null);
  const orElse = <T extends t.AnyType>(
    type: T,
    value: t.Input<T>,
  ): t.Type<t.Input<T> | undefined, Exclude<t.Infer<T>, undefined>> => t.withDefault(type, value);
  expectTypeOf(orElse(orNull(t.date), null).parse(0)).toEqualTypeOf<Date | null>();
});
