import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";

const Remote = t.defineGeneric("Remote", (Data, Err) => ({
  idle: {},
  ready: { data: Data, at: t.optional(t.date) },
  failed: { error: Err },
}));
type Remote<Data, Err> = t.Apply<typeof Remote, Data, Err>;

const List = t.defineGeneric("List", (Item) => ({
  nil: {},
  cons: [{ head: Item }, { tail: t.self }],
}));
type List<Item> = t.Apply<typeof List, Item>;

const map = <A, B, E>(remote: Remote<A, E>, f: (a: A) => B): Remote<B, E> =>
  remote.match({
    idle: Remote.idle,
    ready: ({ data }) => Remote.ready({ data: f(data) }),
    failed: ({ error }) => Remote.failed({ error }),
  });

declare const remote: Remote<number, Error>;

test("a generic helper needs no cast, and infers its arguments", () => {
  expectTypeOf(map(remote, String)).toEqualTypeOf<Remote<string, Error>>();
  expectTypeOf(map(Remote.ready({ data: 1 }), (n) => [n])).toEqualTypeOf<Remote<number[], never>>();
  const toArray = <Item>(list: List<Item>): Item[] =>
    list.match({ nil: [], cons: (head, tail) => [head, ...toArray(tail)] });
  expectTypeOf(toArray(List.cons(1, List.cons(2, List.nil)))).toEqualTypeOf<(1 | 2)[]>();
});

test("variants are covariant and read-only", () => {
  expectTypeOf(Remote.idle).toExtend<Remote<string, Error>>();
  expectTypeOf(remote).toExtend<Remote<number | string, unknown>>();
  expectTypeOf(remote).not.toExtend<Remote<string, Error>>();
  // @ts-expect-error: the variant is frozen
  Remote.ready({ data: 1 }).data = 2;
  // @ts-expect-error: a member that is no parameter keeps its Type
  Remote.ready({ data: 1, at: "noon" });
});

test("every form of match knows the arguments", () => {
  const either = Math.random() ? Remote.ready({ data: 1 }) : Remote.failed({ error: "e" });
  expectTypeOf(
    either.match({ idle: null, ready: ({ data }) => data, failed: ({ error }) => error }),
  ).toEqualTypeOf<number | string | null>();
  expectTypeOf(t.match(remote, { ready: ({ data }) => data, _: null })).toEqualTypeOf<
    number | null
  >();
  t.match(remote)
    .when(Remote.ready, ({ data }) => expectTypeOf(data).toBeNumber())
    .when(Remote.idle, 0)
    .when({ type: "failed" }, 1)
    .exhaustive();
  if (remote.isReady()) expectTypeOf(remote.with({ data: 2 }).data).toBeNumber();
  // @ts-expect-error: an arm is missing
  remote.match({ idle: 0, ready: 1 });
});

test("of gives the Type for its arguments", () => {
  expectTypeOf(Remote.of(t.number, t.instanceOf(Error)).parse(null)).toEqualTypeOf<
    Remote<number, Error>
  >();
  expectTypeOf({ type: "ready" as const, data: "1" }).toExtend<
    t.Input<ReturnType<typeof List.of> | ReturnType<typeof Remote.of<typeof t.bigint>>>
  >();
  // @ts-expect-error: it has two parameters
  Remote.of(t.number);
  // @ts-expect-error: it has one
  List.of(t.number, t.string);
});

test("a parameter may be at any depth, also in another generic sum", () => {
  const Page = t.defineGeneric("Page", (Item) => ({
    some: { byId: t.mapOf(t.string, t.struct({ item: t.nullable(Item) })), rest: List.of(Item) },
  }));
  const page = Page.of(t.date).parse(null);
  expectTypeOf(page.byId).toEqualTypeOf<Map<string, { item: Date | null }>>();
  if (page.rest.isCons()) expectTypeOf(page.rest.head).toEqualTypeOf<Date>();
  const Tree = t.define("Tree", { node: { children: List.of(t.self) } });
  const { children } = Tree.parse(null);
  if (children.isCons()) expectTypeOf(children.head.type).toEqualTypeOf<"node">();
});

test("options", () => {
  const Box = t.defineGeneric(
    "Box",
    (Item) => ({ empty: {}, full: { item: Item, count: t.integer } }),
    {
      tag: "kind",
      rules: { full: ({ count }, report) => (count > 0 ? undefined : report("none")) },
      methods: {
        size(): number {
          return this.match({ empty: 0, full: ({ count }) => count });
        },
      },
    },
  );
  expectTypeOf(Box.empty.kind).toEqualTypeOf<"empty">();
  expectTypeOf(Box.full({ item: 1, count: 1 }).size()).toBeNumber();
});

test("the names that a declaration file prints", () => {
  type Spec = t.GenericSpec<{ one: { item: t.Type<t.Placeholder<"first">> } }, {}, "type">;
  const One = t.defineGeneric(
    "One",
    (Item) => ({ one: { item: Item } }),
    {} satisfies t.GenericOptions<{}, {}, "type">,
  );
  expectTypeOf(One).toEqualTypeOf<t.GenericSum<Spec, 1>>();
  expectTypeOf(One.one({ item: "" })).toEqualTypeOf<
    t.GenericVariant<"one", Spec, string, never, never>
  >();
  expectTypeOf(One.of(t.string)).toEqualTypeOf<
    t.Type<t.GenericInput<Spec, string>, t.GenericOutput<Spec, string>>
  >();
});
