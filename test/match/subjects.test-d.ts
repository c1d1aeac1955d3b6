// Subjects and patterns on which the checker's own idea of a type differs from what runs.
import * as t from "sumguard";
import { Result } from "sumguard";
import { describe, expectTypeOf, test } from "vitest";

declare function some<Value>(): Value;
type Branded<Value> = Value & { readonly brand: "coin" };
enum Status {
  Ok = 200,
  Gone = 410,
}
enum Color {
  Red = "red",
  Blue = "blue",
}

describe("an enum's member", () => {
  test("covers its own value, and no other number", () => {
    t.match(some<Status>()).when(Status.Ok, 0).when(410, 1).exhaustive();
    t.match(some<"red" | "blue">()).when(Color.Red, 0).when(Color.Blue, 1).exhaustive();
    // @ts-expect-error: 500 is left
    t.match(some<number>()).when(Status.Ok, 0).when(Status.Gone, 1).exhaustive();
    // @ts-expect-error: the same
    t.match(some<number>()).when(t.enum(Status), 0).exhaustive();
    t.match(some<{ status: number }>())
      .when({ status: Status.Ok }, ({ status }) => status satisfies Status.Ok)
      .when({ status: t.noneOf(Status.Gone) }, 1)
      .otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<{ status: number }>());
  });

  test("narrows a wider type to the enum", () => {
    t.match(some<string>()).when(Color.Red, (color) =>
      expectTypeOf(color).toEqualTypeOf<Color.Red>(),
    );
    t.match(some<{ type: Color.Red; a: 1 } | { type: Color.Blue }>()).when(
      { type: "red" },
      ({ a }) => a,
    );
  });
});

test("a key of an index signature may be absent", () => {
  const flags = t
    .match(some<Record<string, boolean>>())
    .when({ beta: true }, 1)
    .when({ beta: false }, 0);
  // @ts-expect-error: {} is left
  flags.exhaustive();
  flags.when({ beta: undefined }, 0).exhaustive();
  const query = t.match(some<Record<string, string>>());
  query.when({ lang: t.noneOf("en") }, ({ lang }) =>
    expectTypeOf(lang).toEqualTypeOf<string | undefined>(),
  );
  query.when({ lang: String }, ({ lang }) => expectTypeOf(lang).toBeString());
  // @ts-expect-error: the key 0 is a string too
  query.when({ 0: undefined }, 0).exhaustive();
});

test("a field of type any is covered only as unknown is", () => {
  const reply = t.match(some<{ body: any }>());
  // @ts-expect-error: a number is left
  reply.when({ body: String }, 0).exhaustive();
  reply.when({ body: String }, 0).otherwise(({ body }) => expectTypeOf(body).toBeAny());
  t.match(some<[1, any]>()).when([1, t.unknown], ([, body]) => expectTypeOf(body).toBeAny());
});

test("void is undefined", () => {
  const done = t.match(some<Result<void, "e">>()).when({ type: "failure" }, 0);
  done.when({ type: "success", value: undefined }, 1).exhaustive();
  // @ts-expect-error: no value is left for it
  done.when({ type: "success", value: t.noneOf(undefined) }, 1);
});

test("a brand is not there at run time", () => {
  t.match(some<Branded<"heads" | "tails">>(), {
    heads: (side) => expectTypeOf(side).toEqualTypeOf<Branded<"heads">>(),
    tails: 0,
  });
  t.matchBy("side", some<{ side: Branded<1 | 2> }>(), { 1: 0, 2: 0 });
  t.match(t.brand(t.literal("a", "b"), "Letter").parse(null), { a: 0, b: 1 });
  t.match(some<Branded<"heads" | "tails">>())
    .when(some<Branded<"heads">>(), 1)
    .when("tails", 0)
    .exhaustive();
  t.match(some<"heads" | "tails">())
    .when(some<Branded<"heads">>(), 1)
    .when("tails", 0)
    .exhaustive();
  // @ts-expect-error: tails has no arm
  t.match(some<Branded<"heads" | "tails">>(), { heads: 1 });
  // @ts-expect-error: the pattern is one of many
  t.match(some<Branded<bigint>>()).when(some<Branded<bigint>>(), 0).exhaustive();
  // @ts-expect-error: a string is no object
  t.match(some<Branded<string> | { id: 1 }>()).when({}, 0).exhaustive();
});

test("a subtype of an array is a list, and keeps its own keys", () => {
  t.match("3x4".match(/(\d)x(\d)/))
    .when([String, String, String], (found) =>
      expectTypeOf([found[2], found.input]).toEqualTypeOf<(string | undefined)[]>(),
    )
    .when([String, t.many(String)], ([whole]) => whole.length)
    .when(null, 0)
    .exhaustive();
});

test("a type may hold itself", () => {
  type Pair = [Pair, Pair] | null;
  t.match(some<Pair>())
    .when(null, 0)
    .when([null, t.unknown], 1)
    .when([Array, t.unknown], 2)
    .exhaustive();
  t.match(some<t.Json>())
    .when([String], 0)
    .when({ id: Number }, ({ id }) => id + 1)
    .otherwise((rest) => rest);
});

test("a class covers its instances, however it is constructed", () => {
  class Money {
    private constructor(readonly cents: number) {}
  }
  class Cell<Item> {
    declare replace: (item: Item) => Item;
  }
  t.match(some<Money | Cell<string> | Uint8Array | null>())
    .when(Money, ({ cents }) => cents)
    .when(Cell, ({ replace }) => replace("a"))
    .when(Uint8Array, ({ length }) => length)
    .when(null, 0)
    .exhaustive();
  // @ts-expect-error: a function that is no class has no instances
  t.match(some<Money | null>()).when(() => true, 0);
});

test("a Map is no Set", () => {
  t.match(some<Map<string, number> | ReadonlySet<string>>())
    .when(Map, (map) => expectTypeOf(map).toEqualTypeOf<Map<string, number>>())
    .when(Set, (set) => set.has("a"));
});

test("otherwise is rid of what an arm has covered, whatever that holds", () => {
  class Secret {
    private readonly code = 1;
  }
  const Id = t.brand(t.brand(t.string, "Id"), "Checked");
  const Row = t.define("Row", {
    full: { ids: t.arrayOf(Id), id: Id, key: t.instanceOf(Secret) },
    count: { n: t.number },
  });
  type Row = t.Infer<typeof Row>;
  t.match(some<Row>())
    .when(Row.full, 0)
    .otherwise(({ n }) => n);
  t.match(some<[Row] | [null, 1]>())
    .when([Row.full], 0)
    .when([Row.count], 0)
    .otherwise(([, one]) => one);
  t.match(some<t.Infer<typeof Id> | Branded<bigint> | number>())
    .when(String, 0)
    .when(BigInt, 0)
    .otherwise((n) => n.toFixed());
});

test("a literal of a value that is known only at run time covers nothing", () => {
  const letter = t.match(some<"a" | "b">());
  letter.when(t.literal("a", "b"), 0).exhaustive();
  t.match(some<Color | Status>()).when(t.enum(Color), 0).when(t.enum(Status), 1).exhaustive();
  // @ts-expect-error: it is one of the two
  letter.when(t.literal(some<"a" | "b">()), 0).exhaustive();
  // @ts-expect-error: it is any string
  letter.when(t.literal(some<string>()), 0).exhaustive();
  // @ts-expect-error: the list may lack one
  letter.when(t.literal(...some<("a" | "b")[]>()), 0).exhaustive();
  // @ts-expect-error: the member is any string
  letter.when(t.enum(some<{ first: string }>()), 0).exhaustive();
  <Name extends string>(name: Name): t.ExactType<Name> => t.literal(name);
});

describe("a type parameter", () => {
  test("may be matched, and reaches the arms", () => {
    const orNull = <Item>(item: Item | null | undefined): Item[] =>
      t
        .match(item)
        .when(t.nil, [])
        .otherwise((given) => [given]);
    const unwrap = <Data>(query: { data: Data | undefined }, fallback: Data): Data =>
      t
        .match(query)
        .when({ data: undefined }, () => fallback)
        .when({ data: t.noneOf(undefined) }, ({ data }) => data)
        .exhaustive();
    const first = <A, B>(a: A | null, b: B): A | B =>
      t
        .match([a, b])
        .when([null, t.unknown], ([, other]) => other)
        .when([t.noneOf(null), t.unknown], ([one]) => one)
        .exhaustive();
    const ready = <Data>(state: "loading" | Data): Data | null =>
      t
        .match(state)
        .when("loading", null)
        .otherwise((data) => data);
    const valueOf = <Value, Err>(result: Result<Value | null, Err>): Value | null =>
      t
        .match(result)
        .when({ value: t.noneOf(t.nil) }, ({ value }) => value)
        .otherwise(null);
    [orNull, unwrap, first, ready, valueOf];
  });

  test("may be anything, so exhaustive wants all the rest", () => {
    <Item>(item: Item | null) =>
      // @ts-expect-error: the item is left
      t.match(item).when(null, 0).when(String, 1).exhaustive();
    <Data>(query: { data: Data }) =>
      // @ts-expect-error: the same
      t.match(query).when({ data: undefined }, 0).exhaustive();
    <Data>(query: { status: "ok"; data: Data }) =>
      // @ts-expect-error: the other fields are still checked
      t.match(query).when({ status: "ko", data: null }, 0);
  });

  test("is covered if its constraint is", () => {
    type State = { type: "idle" } | { type: "busy"; job: string };
    <S extends State>(state: S): string =>
      t
        .match(state)
        .when({ type: "idle" }, "")
        .when({ type: "busy" }, ({ job }) => job)
        .exhaustive();
    <S extends State>(state: S) =>
      // @ts-expect-error: busy is left
      t.match(state).when({ type: "idle" }, "").exhaustive();
  });

  test("may be the field of a hash", () => {
    <Item>(hash: Record<string, Item>): Item[] =>
      t
        .match(hash)
        .when({ id: t.noneOf(undefined) }, ({ id }) => [id])
        .otherwise([]);
    t.match(some<Record<string, any>>()).when({ id: t.noneOf(undefined) }, ({ id }) =>
      expectTypeOf(id).toBeAny(),
    );
  });

  test("is not covered through an any or a brand in its constraint", () => {
    <Reply extends { body: any }>(reply: Reply) =>
      // @ts-expect-error: a number is left
      t.match(reply).when({ body: String }, 0).exhaustive();
    <Id extends Branded<string>>(id: Id) =>
      // @ts-expect-error: a string is no object
      t.match(id).when({}, 0).exhaustive();
  });

  test("may be the item of a list", () => {
    <Row extends { id: string }>(rows: readonly Row[]): string =>
      t
        .match(rows)
        .when([], "")
        .when([t.unknown, t.many(t.unknown)], ([first]) => first.id)
        .exhaustive();
    t.match(some<any[]>()).when([t.unknown], ([only]) => expectTypeOf(only).toBeAny());
  });

  test("may be the stated result", () => {
    <Out>(count: number | null, show: (count: number) => Out): Out | null =>
      t
        .match(count)
        .returning<Out | null>()
        .when(null, null)
        .otherwise((given) => show(given));
    <Out>(count: number) => {
      const stated = t.match(count).returning<Out>();
      // @ts-expect-error: not the stated type
      stated.otherwise((given) => given);
    };
  });

  test("is what a class leaves", () => {
    class Gone extends t.defineError("Gone") {}
    <Value>(given: Value | Gone | Date): Value | string =>
      t
        .match(given)
        .when(Gone, ({ message }) => message)
        .when(Date, "date")
        .otherwise((value) => value);
  });

  test("is narrowed by matches", () => {
    <Value>(value: Value): [Value, string] | null =>
      t.matches(value, { id: String }) ? [value, value.id] : null;
    <Value>(value: Value | null): Value[] => (t.matches(value, t.noneOf(null)) ? [value] : []);
  });

  test("may be the type of a pattern, which covers nothing", () => {
    <Name extends string>(user: { name: string }, name: Name) => {
      const same = t.match(user).when({ name }, (given) => given.name.length);
      // @ts-expect-error: other names are left
      same.exhaustive();
      t.match(user.name).when(name, (given) => given.length);
    };
  });
});

test("a guard may not wait", () => {
  const user = t.match(some<{ id: number; flag: unknown }>());
  // @ts-expect-error: a promise is always truthy
  user.when({ id: Number }, async () => false, "allowed");
  user.when({}, ({ flag }) => flag, 0).when({}, () => JSON.parse(""), 0);
  <Verdict>(judge: () => Verdict) => user.when({}, judge, 0);
});

test("a pattern may have very many keys", () => {
  type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7;
  type Key = `key${Digit}${Digit}`;
  const zeros = t
    .match(some<Record<Key, number>>())
    .when(some<Record<Key, 0>>(), ({ key77 }) => key77);
  // @ts-expect-error: other numbers are left
  zeros.exhaustive();
  zeros.when({}, 1).exhaustive();
  t.match(some<Record<Key, 0 | 1>>())
    .when(some<Record<Key, 0>>(), 0)
    .when(t.noneOf(some<Record<Key, 0>>()), 1)
    .exhaustive();
});
