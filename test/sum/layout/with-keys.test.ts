import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { issuesOf, sent } from "./support.js";

const at = "1970-01-01T00:00:00.000Z";

test.each([
  ["userID", "user_id", "user-id", "userId", "UserId", "USER_ID"],
  [
    "HTTPServer2Name",
    "http_server2_name",
    "http-server2-name",
    "httpServer2Name",
    "HttpServer2Name",
    "HTTP_SERVER2_NAME",
  ],
  ["address2", "address2", "address2", "address2", "Address2", "ADDRESS2"],
  ["first-name_x", "first_name_x", "first-name-x", "firstNameX", "FirstNameX", "FIRST_NAME_X"],
  ["_selfÉtat", "_self_état", "_self-état", "_selfÉtat", "_SelfÉtat", "_SELF_ÉTAT"],
])("%s in each style", (key, ...spellings) => {
  const styles = [
    "snake_case",
    "kebab-case",
    "camelCase",
    "PascalCase",
    "SCREAMING_SNAKE_CASE",
  ] as const;
  const Row = t.struct({ [key]: t.number });
  expect(
    styles.flatMap((style) =>
      Object.keys(t.encode(t.withKeys(Row, style), { [key]: 1 }) as object),
    ),
  ).toEqual(spellings);
});

const Event = t.define(
  "Event",
  { signedUp: { userName: t.string, invitedBy: t.optional(t.self) }, left: {} },
  { tag: "eventType" },
);
class Account extends t.defineStruct("Account", { openedAt: t.date }) {}
class Gone extends t.defineError("Gone", { userId: t.string }) {}
const Page = t.struct({
  lastSeen: t.date,
  nextPage: t.optional(t.integer),
  byName: t.hashOf(t.string, t.struct({ isAdmin: t.boolean })),
  allEvents: t.arrayOf(Event),
  mainAccount: t.maybe(Account),
});
const Snake = t.withKeys(Page, "snake_case");
const page = {
  lastSeen: new Date(at),
  nextPage: 2,
  byName: { adaL: { isAdmin: true } },
  allEvents: [
    Event.signedUp({ userName: "a", invitedBy: Event.signedUp({ userName: "b" }) }),
    Event.left,
  ],
  mainAccount: t.Maybe.just(new Account({ openedAt: new Date(at) })),
};
const form = {
  last_seen: at,
  next_page: 2,
  by_name: { adaL: { is_admin: true } },
  all_events: [
    {
      eventType: "signedUp",
      user_name: "a",
      invited_by: { eventType: "signedUp", user_name: "b" },
    },
    { eventType: "left" },
  ],
  main_account: { type: "just", value: { opened_at: at } },
};

test("a style renames fields and members at any depth, but no tag and no key of a hash", () => {
  expect(Snake.parse(form)).toStrictEqual(page);
  expect(sent(Snake, page)).toEqual(form);
  expect(sent(t.withKeys(Gone, "PascalCase"), new Gone({ userId: "1" }))).toEqual({
    type: "Gone",
    UserId: "1",
  });
});

test("it takes its own output, and a plain copy of that", () => {
  expect(Snake.parse(page)).toStrictEqual(page);
  expect(Snake.parse(t.toPlain(page))).toStrictEqual(page);
});

test("issues name the keys as they were sent, also those of a refinement", () => {
  expect(
    issuesOf(Snake, { ...form, last_seen: undefined, all_events: [{ eventType: "signedUp" }] }),
  ).toEqual([
    "last_seen: expected Date, got undefined",
    "all_events.0.user_name: expected string, got undefined",
  ]);
  const Rows = t
    .struct({ allRows: t.arrayOf(t.struct({ endsAt: t.number })) })
    .pipe(t.refine(() => false, "no", { path: ["allRows", 0, "endsAt"] }));
  expect(issuesOf(t.withKeys(Rows, "kebab-case"), { "all-rows": [] })).toEqual([
    "all-rows.0.ends-at: no",
  ]);
});

test("an object renames keys at the top, and wherever the Type holds itself", () => {
  const Tree = t.struct({
    id: t.number,
    meta: t.struct({ id: t.number }),
    kids: t.arrayOf(t.lazy(() => Tree)),
  });
  const tree = { id: 1, meta: { id: 2 }, kids: [{ id: 3, meta: { id: 4 }, kids: [] }] };
  const data = { n: 1, meta: { id: 2 }, kids: [{ n: 3, meta: { id: 4 }, kids: [] }] };
  for (const Sent of [
    t.withKeys(Tree, { id: "n" }),
    t.withKeys(
      t.lazy(() => Tree),
      { id: "n" },
    ),
  ])
    expect([Sent.parse(data), sent(Sent, tree)]).toEqual([tree, data]);
});

test("a given key wins over a style, in either order, and a part keeps its own style", () => {
  const Row = t.struct({
    rowId: t.number,
    subRow: t.withKeys(t.struct({ subId: t.number }), "kebab-case"),
  });
  const row = { rowId: 1, subRow: { subId: 2 } };
  for (const Sent of [
    t.withKeys(t.withKeys(Row, { rowId: "ID" }), "snake_case"),
    t.withKeys(t.withKeys(Row, "snake_case"), { rowId: "ID" }),
  ])
    expect(sent(Sent, row)).toEqual({ ID: 1, sub_row: { "sub-id": 2 } });
});

test("it combines with a layout in either order", () => {
  const layout = { kind: "adjacent", tag: "opCode", content: "d", tags: { signedUp: 10 } } as const;
  const data = {
    opCode: 10,
    d: { user_name: "a", invited_by: { opCode: 10, d: { user_name: "b" } } },
  };
  for (const Sent of [
    t.withKeys(t.withLayout(Event, layout), "snake_case"),
    t.withLayout(t.withKeys(Event, "snake_case"), layout),
  ])
    expect([Sent.parse(data), sent(Sent, page.allEvents[0])]).toEqual([page.allEvents[0], data]);
});

test("unknown keys are kept as they are, or rejected, and none takes a field's place", () => {
  const [Open, Strict] = (["keep", "reject"] as const).map((unknownKeys) =>
    t.withKeys(t.struct({ userId: t.number }, { unknownKeys }), "snake_case"),
  );
  expect(Open.parse({ user_id: 1, other_key: 2 })).toEqual({ userId: 1, other_key: 2 });
  expect(sent(Open, { userId: 1, otherKey: 2 })).toEqual({ user_id: 1, otherKey: 2 });
  expect(issuesOf(Open, { user_id: 1, userId: 2 })).toEqual([
    "userId: expected no key that a renamed field takes",
  ]);
  expect(() => sent(Open, { userId: 1, user_id: 2 })).toThrow("user_id: expected no key");
  expect(issuesOf(Strict, { user_id: 1, userId: 2 })).toEqual(["userId: unknown key"]);
});

test("a union tells its options apart by renamed keys, as sent and as declared", () => {
  const Tagged = t.withKeys(
    t.union(
      t.struct({ rowKind: t.literal("a"), aValue: t.number }),
      t.struct({ rowKind: t.literal("b") }),
    ),
    "snake_case",
  );
  expect(Tagged.parse(Tagged.parse({ row_kind: "a", a_value: 1 }))).toEqual({
    rowKind: "a",
    aValue: 1,
  });
  expect(issuesOf(Tagged, { row_kind: "c" })[0]).toContain('row_kind: expected "a" | "b"');
  class Short extends t.defineStruct("Short", {}) {}
  const Widest = t.withKeys(
    t.union(t.struct({}), t.struct({ aValue: t.number }), Short, Account),
    "snake_case",
  );
  expect(Widest.parse(Widest.parse({ a_value: 1 }))).toEqual({ aValue: 1 });
  expect(Widest.parse({ opened_at: at })).toBeInstanceOf(Account);
});

test("derived structs, intersections and coerce keep the keys", () => {
  expect(t.pick(Snake, "nextPage").parse({ next_page: 1 })).toEqual({ nextPage: 1 });
  expect(t.deepPartial(Snake).parse({ by_name: { a: {} } })).toEqual({ byName: { a: {} } });
  expect(
    t
      .struct({ a: t.number })
      .and(t.withKeys(t.struct({ bC: t.number }), "snake_case"))
      .parse({ a: 1, b_c: 2 }),
  ).toEqual({ a: 1, bC: 2 });
  const Query = t.struct({ pageSize: t.integer, lastEvent: Event });
  const query = new URLSearchParams(
    "page_size=2&last_event.eventType=signedup&last_event.user_name=a",
  );
  for (const Sent of [
    t.coerce(t.withKeys(Query, "snake_case")),
    t.withKeys(t.coerce(Query), "snake_case"),
  ])
    expect(Sent.parse(query)).toEqual({
      pageSize: 2,
      lastEvent: Event.signedUp({ userName: "a" }),
    });
});

test("a key that is sent may be any text", () => {
  const Sent = t.withKeys(t.struct({ a: t.number, b: t.optional(t.string) }), {
    a: "__proto__",
    b: "toString",
  });
  const data = JSON.parse('{ "__proto__": 1 }');
  expect(Sent.parse(data)).toStrictEqual({ a: 1 });
  expect(JSON.stringify(t.encode(Sent, { a: 1 }))).toBe('{"__proto__":1}');
});

test.each([
  [
    t.struct({ userId: t.number, userID: t.number }),
    "snake_case",
    "userId and userID would both be user_id",
  ],
  [t.struct({ a: t.number, b: t.number }), { a: "b", b: "a" }, "a and b would both be b"],
  [
    Event,
    { userName: "eventType" },
    "Event.signedUp: userName and the tag would both be eventType",
  ],
  [Page, { isAdmin: "admin" }, "has no key isAdmin; it has lastSeen"],
  [Page, "snake", "expected one of snake_case, kebab-case"],
  [Page, { lastSeen: 1 }, "expected one of"],
])("a wrong declaration throws at once: %#", (type, keys, message) => {
  expect(() => t.withKeys(type as never, keys as never)).toThrow(t.DefinitionError);
  expect(() => t.withKeys(type as never, keys as never)).toThrow(message);
});

test("a struct is derived from a sum or named struct that has other keys", () => {
  expect(
    t.extend(t.withKeys(Account, "snake_case"), { n: t.number }).parse({ opened_at: at, n: 1 }),
  ).toEqual({ openedAt: new Date(at), n: 1 });
  const One = t.defineGeneric("One", (Item) => ({ one: { item: Item } }));
  expect([1, "1", undefined].map((item) => t.partial(One.of(t.number)).is({ item }))).toEqual([
    true,
    false,
    true,
  ]);
});

test("a refinement in an intersection sees the declared keys, and a hash there is refused", () => {
  const Row = t.struct({ aB: t.string });
  expect(
    t
      .withKeys(Row.and(t.refine((row: { aB: string }) => row.aB === "x")), "snake_case")
      .parse({ a_b: "x" }),
  ).toEqual({ aB: "x" });
  expect(() => t.withKeys(Row.and(t.hashOf(t.string, t.string)), "snake_case")).toThrow(
    "give the struct a rest",
  );
  expect(() => t.withKeys(Gone, { type: "code" })).toThrow("has no key type; it has userId");
});

test("encode writes the keys that are sent, even after a step", () => {
  const Rows = t.arrayOf(t.struct({ userId: t.integer }));
  const written = (step, data) => {
    const Sent = t.withKeys(Rows.pipe(step), "snake_case");
    return sent(Sent, Sent.parse(data));
  };
  const rows = [{ user_id: 1 }, { user_id: 2 }];
  const sort = (list) => list.toSorted((a, b) => a.userId - b.userId);
  expect(written(sort, rows.toReversed())).toEqual(rows);
  const label = (list) => list.map((row) => ({ ...row, label: `#${row.userId}` }));
  expect(written(label, [rows[0]])).toEqual([{ user_id: 1, label: "#1" }]);
  expect(() => written((list) => list.length, rows)).toThrow("withJSON");
});

test("a renamed union in another union is still chosen by its tag", () => {
  const option = (kind) => t.struct({ kind: t.literal(kind), rowId: t.integer });
  const Any = t.withKeys(option("a").or(option("b")), "snake_case").or(option("c"));
  expect(issuesOf(Any, { kind: "d" })[0]).toContain('kind: expected "a" | "b" | "c"');
  expect(t.extend(Any, { noteText: t.string }).is({ kind: "a", row_id: 1, note_text: "" })).toBe(
    true,
  );
});

describe("a recursive part beside a hash", () => {
  const beside = (fields) => t.struct(fields).and(t.hashOf(t.string, t.unknown));
  const declare = (keys, member, recursion = t.self) =>
    t.define("Doc", {
      leaf: { attrs: beside({ [member]: t.string, next: t.optional(recursion) }) },
      list: { body: t.withKeys(t.struct({ items: t.arrayOf(recursion) }), keys) },
    });
  const list = (key, attrs) => ({ type: "list", body: { [key]: [{ type: "leaf", attrs }] } });

  test.each([
    [{ items: "all" }, "all"],
    ["snake_case", "items"],
  ])("is read and written under %j, which renames nothing in it", (keys, key) => {
    const data = list(key, { id: "a", more: 1 });
    const Doc = declare(keys, "id");
    expect(sent(Doc, Doc.parse(data))).toEqual(data);
    const Lazy = declare(
      keys,
      "id",
      t.lazy(() => Lazy),
    );
    expect(sent(Lazy, Lazy.parse(data))).toEqual(data);
  });

  test("is refused once data reaches a key that would be renamed", () => {
    const Inner = t.lazy(() => t.struct({ aB: t.string }));
    const Sent = t.withKeys(beside({ inner: t.optional(Inner) }), "snake_case");
    expect(Sent.parse({ more: 1 })).toEqual({ more: 1 });
    expect(() => Sent.parse({ inner: { a_b: "x" } })).toThrow("give the struct a rest");
    expect(() => declare("snake_case", "aB").parse(list("items", { a_b: "x" }))).toThrow(
      "give the struct a rest",
    );
  });

  test("is refused at once if it may have a given key", () => {
    const Row = t.struct({ id: t.string });
    const Later = t.lazy(() => Row).and(t.hashOf(t.string, t.unknown));
    expect(() => t.withKeys(Row.or(Later), { id: "ID" })).toThrow("give the struct a rest");
  });
});
