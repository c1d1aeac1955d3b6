import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";
import { Drink } from "./drinks.js";

const Tree = t.define("Tree", {
  leaf: [{ value: t.number }],
  pair: [{ left: t.self }, { right: t.optional(t.self) }],
  nest: {
    list: t.arrayOf(t.self),
    grid: t.arrayOf(t.arrayOf(t.nullable(t.self))),
    tuple: t.tuple(t.string, t.self),
    hash: t.hashOf(t.string, t.self),
    map: t.mapOf(t.string, t.self),
    set: t.setOf(t.self),
    items: t.iterableOf(t.self),
    edges: t.arrayOf(t.struct({ weight: t.number, to: t.self })),
    maybe: t.maybe(t.self),
    result: t.result(t.self, t.string),
    either: t.union(t.string, t.self),
    fixed: t.readonly(t.arrayOf(t.self)),
    preset: t.withDefault(t.arrayOf(t.self), []),
    some: t.arrayOf(t.self).pipe(t.nonEmpty),
  },
});
type Tree = t.Infer<typeof Tree>;
declare const nest: t.VariantOf<typeof Tree, "nest">;

test("self is the sum, at any depth", () => {
  expectTypeOf(Tree.pair(Tree.leaf(1)).left).toEqualTypeOf<Tree>();
  expectTypeOf(Tree.pair(Tree.leaf(1)).right).toEqualTypeOf<Tree | undefined>();
  expectTypeOf(nest.list).toEqualTypeOf<Tree[]>();
  expectTypeOf(nest.grid).toEqualTypeOf<(Tree | null)[][]>();
  expectTypeOf(nest.tuple).toEqualTypeOf<[string, Tree]>();
  expectTypeOf(nest.hash.key).toEqualTypeOf<Tree | undefined>();
  expectTypeOf(nest.map).toEqualTypeOf<Map<string, Tree>>();
  expectTypeOf(nest.set).toEqualTypeOf<Set<Tree>>();
  expectTypeOf(nest.items).toEqualTypeOf<Tree[]>();
  expectTypeOf(nest.edges).toEqualTypeOf<{ weight: number; to: Tree }[]>();
  expectTypeOf(nest.maybe).toEqualTypeOf<t.Maybe<Tree>>();
  expectTypeOf(nest.result).toEqualTypeOf<t.Result<Tree, string>>();
  expectTypeOf(nest.either).toEqualTypeOf<string | Tree>();
  expectTypeOf(nest.fixed).toEqualTypeOf<readonly Tree[]>();
  expectTypeOf(nest.preset).toEqualTypeOf<Tree[]>();
  expectTypeOf(nest.some).toEqualTypeOf<Tree[]>();
});

test("a constructor takes the sum or its data, and nothing else", () => {
  Tree.pair({ type: "pair", left: { type: "leaf", value: 1 } });
  nest.with({ list: [Tree.leaf(1)], maybe: t.Maybe.just(Tree.leaf(1)) });
  nest.with({ map: new Map([["a", Tree.leaf(1)]]), items: new Set([Tree.leaf(1)]) });
  // @ts-expect-error A number is no Tree.
  Tree.pair(1);
  // @ts-expect-error Nor is a Drink.
  Tree.pair(Drink.water);
  // @ts-expect-error The mistake is two levels down.
  Tree.pair({ type: "pair", left: { type: "leaf", value: "1" } });
  // @ts-expect-error The mistake is in a list.
  nest.with({ list: [1] });
});

test("a recursive function needs no more than its result type", () => {
  const total = (tree: Tree): number =>
    tree.match({
      leaf: (value) => value,
      pair: (left, right) => total(left) + (right ? total(right) : 0),
      nest: ({ list }) => list.map(total).reduce((a, b) => a + b, 0),
    });
  expectTypeOf(total).parameter(0).not.toBeAny();
});

test("other members keep their types exactly", () => {
  interface Named {
    name: string;
  }
  type Nested = string | Nested[] | { [key: string]: Nested };
  const Id = t.brand(t.string, "Id");
  const Point = t.brand(t.struct({ x: t.number }), "Point");
  const Holder = t.define("Holder", {
    all: {
      id: Id,
      point: Point,
      tree: Tree,
      url: t.instanceOf(URL),
      bytes: t.instanceOf(Uint8Array),
      anything: t.unknown,
      run: t.function,
      named: t.unknown as t.Type<unknown, Named>,
      nested: t.unknown as t.Type<unknown, Nested>,
      next: t.optional(t.self),
    },
  });
  const all = Holder.parse(null);
  expectTypeOf(all.id).toEqualTypeOf<t.Infer<typeof Id>>();
  expectTypeOf(all.point).toExtend<t.Infer<typeof Point>>();
  expectTypeOf(all.tree).toEqualTypeOf<Tree>();
  expectTypeOf(all.url).toEqualTypeOf<URL>();
  expectTypeOf(all.bytes).toExtend<Uint8Array>();
  expectTypeOf(all.anything).toBeUnknown();
  expectTypeOf(all.run).toEqualTypeOf<t.Infer<typeof t.function>>();
  expectTypeOf(all.named).toEqualTypeOf<Named>();
  all.nested satisfies Nested;
});
