import * as t from "sumguard";
import { describe, expectTypeOf, test } from "vitest";
import { Pay, Status, Tree } from "./payments.js";

type Card = { type: "card"; last4: string; paidAt?: Date | undefined };
declare const pay: Pay;
declare const text: string;

describe("the types are ordinary unions", () => {
  test("of names, and of objects", () => {
    expectTypeOf<Status>().toEqualTypeOf<"draft" | "published">();
    expectTypeOf<Pay>().toEqualTypeOf<{ type: "cash" } | Card>();
    expectTypeOf<t.VariantOf<typeof Pay, "card">>().toEqualTypeOf<Card>();
    expectTypeOf(Status.draft).toEqualTypeOf<"draft">();
    expectTypeOf(Pay.card({ last4: "" })).toEqualTypeOf<Card>();
    expectTypeOf(Status).toEqualTypeOf<t.PlainEnum<readonly ["draft", "published"]>>();
    expectTypeOf(t.definePlain("One", { only: {} })).toEqualTypeOf<t.PlainSum<{ only: {} }>>();
  });

  test("that narrow in a switch", () => {
    switch (pay.type) {
      case "cash":
        return;
      default:
        expectTypeOf(pay).toEqualTypeOf<Card>();
    }
  });

  test("that may hold themselves", () => {
    type ByHand = { type: "leaf"; value: number } | { type: "fork"; children: ByHand[] };
    expectTypeOf<Tree>().toExtend<ByHand>();
    expectTypeOf<ByHand>().toExtend<Tree>();
    expectTypeOf(Tree.fork({ children: [] }).children).toEqualTypeOf<Tree[]>();
    // @ts-expect-error: a leaf's value is a number, at any depth
    Tree.fork({ children: [{ type: "fork", children: [{ type: "leaf", value: "" }] }] });
  });

  test("at any depth, and through a lazy Type", () => {
    const list = t.arrayOf;
    const members = {
      grid: list(list(list(list(list(list(t.self)))))),
      open: t.struct({ next: t.self }, { unknownKeys: "keep" }),
    };
    const deep = t.definePlain("Deep", { deep: members }).parse(0);
    expectTypeOf(deep.grid.flat(5)[0]?.open.next.type).toEqualTypeOf<"deep" | undefined>();

    const Tagged = t.definePlain("Tagged", {
      leaf: {},
      fork: { next: t.struct({ type: t.literal("leaf"), next: t.self }) },
    });
    expectTypeOf(
      Tagged.fork({ next: { type: "leaf", next: "leaf" } }).next.next.type,
    ).toEqualTypeOf<"leaf" | "fork">();

    const Box = t.defineGeneric("Box", (Item) => ({ full: { item: Item } }));
    const { box, pair } = t
      .definePlain("Held", { held: { box: Box.of(t.self), pair: t.tuple(t.unknown, t.self) } })
      .parse(0);
    expectTypeOf([box.item.type, pair[1].type]).toEqualTypeOf<"held"[]>();

    type Folder = { items: t.Infer<typeof Item>[] };
    const Item = t.definePlain("Item", {
      file: {},
      folder: { content: t.lazy((): t.Type<unknown, Folder> => Folder) },
    });
    const Folder: t.Type<unknown, Folder> = t.struct({ items: t.arrayOf(Item) });
    expectTypeOf(Item.folder({ content: {} }).content.items[0]?.type).toEqualTypeOf<
      "file" | "folder" | undefined
    >();
  });

  test("with the chosen tag, and read-only if frozen", () => {
    const List = t.definePlain(
      "List",
      { link: { next: t.optional(t.self) } },
      { tag: "kind", frozen: true },
    );
    const link = List.link();
    expectTypeOf(link.next?.next?.kind).toEqualTypeOf<"link" | undefined>();
    // @ts-expect-error: it is frozen
    link.next = undefined;
    // @ts-expect-error: so is the one inside
    if (link.next) link.next.next = undefined;
  });
});

test("a constructor takes inputs, and gives outputs", () => {
  const Line = t.definePlain("Line", {
    sold: {
      count: t.withDefault(t.integer, 1),
      cents: t.string.pipe(Number),
      note: t.exactOptional(t.string),
    },
  });
  expectTypeOf(Line.sold({ cents: "1" })).toEqualTypeOf<{
    type: "sold";
    count: number;
    cents: number;
    note?: string;
  }>();
  // @ts-expect-error: cents is missing
  Line.sold({});
  // @ts-expect-error: there is no such member
  Line.sold({ cents: "1", cuont: 2 });
});

test("names and values are tuples for a list", () => {
  expectTypeOf(Status.names).toEqualTypeOf<readonly ["draft", "published"]>();
  expectTypeOf(Status.values).toEqualTypeOf<readonly ["draft", "published"]>();
  expectTypeOf(t.define("Size", ["s", "l"]).names).toEqualTypeOf<readonly ["s", "l"]>();
  expectTypeOf(t.define("Size", ["s"], { frozen: true }).names).toEqualTypeOf<readonly ["s"]>();
  expectTypeOf(t.defineGroup({ Size: ["s", "l"] }).Size.names).toEqualTypeOf<readonly ["s", "l"]>();
  const choice = <Name extends string>(names: readonly [Name, ...Name[]]): t.Enum<Name> =>
    t.define("Choice", names);
  const firstOf = <Name extends string>(Enum: t.Enum<Name>) => Enum;
  const Size = t.define("Size", ["s"]);
  expectTypeOf([firstOf(Size), choice(Size.names)]).toEqualTypeOf<t.Enum<"s">[]>();
  expectTypeOf(Pay.names).toEqualTypeOf<readonly ("cash" | "card")[]>();
  expectTypeOf(Pay.values).toEqualTypeOf<readonly { type: "cash" }[]>();
});

test("is says that a string is a name, unless a fallback takes any", () => {
  const Open = t.definePlain("Open", ["known", "other"], { fallback: "other" });
  if (Status.is(text)) expectTypeOf(text).toEqualTypeOf<Status>();
  if (Open.is(text)) expectTypeOf(text).toEqualTypeOf<string>();
  const param = new URLSearchParams().get("status");
  if (Open.is(param)) expectTypeOf(param).toEqualTypeOf<string | null>();
  expectTypeOf([text].filter(Open.is)).toEqualTypeOf<string[]>();
  expectTypeOf([text].filter(Status.is)).toEqualTypeOf<Status[]>();
  const data: unknown = { type: "draft" };
  if (Status.is(data)) expectTypeOf(data).not.toExtend<string>();
});

describe("matching", () => {
  test("each arm receives the value", () => {
    expectTypeOf(
      Pay.match(pay, { cash: (cash) => cash, card: ({ last4 }) => last4 }),
    ).toEqualTypeOf<{ type: "cash" } | string>();
    const { matcher } = Status;
    const others = matcher({ draft: null, _: (other) => other });
    expectTypeOf(others).toEqualTypeOf<(value: Status) => "published" | null>();
  });

  test("a missing or stale arm does not compile", () => {
    // @ts-expect-error: card is missing
    Pay.match(pay, { cash: 0 });
    // @ts-expect-error: there is no cheque
    Pay.matcher({ cheque: 0, _: 1 });
    // @ts-expect-error: that is no status
    Status.match(text, { _: 0 });
  });

  test("a constructor is a pattern for its tag", () => {
    const chain = t.match(pay).when(Pay.card, (card) => card);
    expectTypeOf(chain.when(Pay.cash, null).exhaustive()).toEqualTypeOf<Card | null>();
    // @ts-expect-error: cash is left
    chain.exhaustive();
    const data: unknown = pay;
    if (t.matches(data, Pay.card)) expectTypeOf(data).not.toHaveProperty("last4");
  });

  test("a union of some variants needs arms for just those", () => {
    const some = t.union(Pay.variants.card, Tree.variants.leaf).parse(0);
    expectTypeOf(
      t.match(some, { card: ({ last4 }) => last4, leaf: ({ value }) => value }),
    ).toEqualTypeOf<string | number>();
  });
});

describe("a generic one is a function", () => {
  const remote = <T extends t.AnyType>(data: T) =>
    t.definePlain("Remote", { idle: {}, ready: { data } });
  type Remote<Data> = t.Infer<ReturnType<typeof remote<t.Type<Data>>>>;

  test("that infers", () => {
    expectTypeOf(remote(t.date).parse(0)).toEqualTypeOf<
      { type: "idle" } | { type: "ready"; data: Date }
    >();
    expectTypeOf(remote(t.optional(t.date)).ready()).toEqualTypeOf<{
      type: "ready";
      data?: Date | undefined;
    }>();
  });

  test("whose values other generic functions can read and build", () => {
    const map = <A, B>(from: Remote<A>, change: (data: A) => B): Remote<B> =>
      from.type === "ready" ? { type: "ready", data: change(from.data) } : from;
    const ready = <T extends t.AnyType>(type: T, data: t.Input<T>): t.Infer<T> =>
      remote(type).ready({ data }).data;
    expectTypeOf(map(remote(t.date).parse(0), Number)).toEqualTypeOf<Remote<number>>();
    expectTypeOf(ready(t.string.pipe(Number), "1")).toEqualTypeOf<number>();
  });
});

test("rules and statics are typed", () => {
  const Span = t.definePlain(
    "Span",
    { span: { from: t.number } },
    {
      rules: { span: ({ from }) => void expectTypeOf(from).toEqualTypeOf<number>() },
      statics: {
        at(from: number) {
          return this.span({ from }).from;
        },
      },
    },
  );
  expectTypeOf(Span.at(1)).toEqualTypeOf<number>();
});

test("other features know its variants", () => {
  const Sent = t.withLayout(t.withKeys(Pay, { last4: "l" }), {
    kind: "external",
    tags: { cash: 0 },
  });
  expectTypeOf(Sent.parse(0)).toEqualTypeOf<Pay>();
  expectTypeOf(
    t.withLayout(Status, { kind: "external", tags: { draft: 0 } }).parse(0),
  ).toEqualTypeOf<Status>();
  // @ts-expect-error: there is no such variant
  t.withLayout(Status, { kind: "external", tags: { daft: 0 } });
  // @ts-expect-error: only a variant with no members may be a number
  t.withLayout(Pay, { kind: "external", tags: { card: 0 } });
  t.withLayout(t.coerce(Pay), { kind: "external", tags: { card: "C" } });
  t.withLayout(Sent, { kind: "untagged" });
  // @ts-expect-error: a literal is no sum
  t.withLayout(t.literal("a"), { kind: "external" });
  expectTypeOf(t.valuesOf(Pay)).toEqualTypeOf<readonly { type: "cash" }[]>();
  expectTypeOf<keyof t.FieldTypes<typeof Pay.variants.card>>().toEqualTypeOf<"last4" | "paidAt">();
  expectTypeOf(t.fieldsOf(t.withKeys(Pay.variants.card, "snake_case"))).not.toHaveProperty("type");
  expectTypeOf(t.omit(Pay, "paidAt").parse(0)).toEqualTypeOf<
    { type: "cash" } | { type: "card"; last4: string }
  >();
  expectTypeOf(t.extend(Status, { id: t.string }).parse(0).type).toEqualTypeOf<Status>();
  t.reducer(Pay, 0, (_, action) => (expectTypeOf(action).toEqualTypeOf<Pay>(), 0));
});

describe("a TypeScript enum", () => {
  enum Color {
    Red = "red",
    Blue = "blue",
  }

  test("gives its values as the names", () => {
    expectTypeOf(t.definePlain("Color", Object.values(Color)).parse(0)).toEqualTypeOf<Color>();
    expectTypeOf(t.definePlain("Color", Object.values(Color)).names).toExtend<
      readonly [Color, ...Color[]]
    >();
  });

  test("is no declaration, and a list is no TypeScript enum", () => {
    // @ts-expect-error: it takes the values
    t.definePlain("Color", Color);
    // @ts-expect-error: so does define
    t.define("Color", Color);
    // @ts-expect-error: that is for literal or definePlain
    t.enum(["red"]);
  });
});

test("what only a class can have does not compile", () => {
  // @ts-expect-error: positional members
  t.definePlain("Shape", { circle: [{ radius: t.number }] });
  // @ts-expect-error: a plain variant has no methods
  t.definePlain("Size", ["small"], { methods: { label: () => "" } });
  // @ts-expect-error: a fallback that is no variant
  t.definePlain("Size", ["small"], { fallback: "large" });
});
