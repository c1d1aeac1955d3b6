import * as t from "sumguard";
import { expect, test } from "vitest";
import { issuesOf, sent } from "./layout/support.js";

const Remote = t.defineGeneric("Remote", (Data, Err) => ({
  idle: {},
  ready: { data: Data, tries: t.withDefault(t.integer, 1) },
  failed: { error: t.union(Err, t.literal("timeout")) },
}));
const List = t.defineGeneric("List", (Item) => ({
  nil: {},
  cons: [{ head: Item }, { tail: t.self }],
}));
const Dates = Remote.of(t.setOf(t.date), t.integer);
const at = "1970-01-01T00:00:00.000Z";

test("variants are frozen and of one class, and constructors check all but the parameters", () => {
  const parsed = Dates.parse({ type: "ready", data: [at] });
  expect(parsed).toStrictEqual(Remote.ready({ data: new Set([new Date(at)]) }));
  expect([
    parsed instanceof Remote,
    parsed instanceof Remote.ready,
    Object.isFrozen(parsed),
  ]).toEqual([true, true, true]);
  expect(Dates.parse("idle")).toBe(Remote.idle);
  expect(() => Remote.ready({ data: Symbol(), tries: 0.5 })).toThrow(
    /^Remote.ready.tries: [^\n]*$/,
  );
});

test("of checks the parameters, in data and in variants", () => {
  expect(issuesOf(Dates, { type: "ready", data: ["x"] })[0]).toMatch(/^data.0: expected a date/);
  expect(issuesOf(Dates, Remote.ready({ data: 1 }))[0]).toMatch(/^data: expected Set/);
  expect([7, "timeout", "other"].filter((error) => Dates.is(Remote.failed({ error })))).toEqual([
    7,
    "timeout",
  ]);
  const fitting = Remote.failed({ error: 7 });
  expect(Dates.parse(fitting)).toBe(fitting);
  expect(issuesOf(List.of(t.number), List.cons<unknown>(1, List.cons("2", List.nil)))[0]).toMatch(
    /^tail.head: expected number/,
  );
});

test("a member that is no parameter is converted once", () => {
  const Priced = t.defineGeneric("Priced", (Item) => ({
    one: { item: Item, cents: t.number.pipe((euros) => euros * 100) },
  }));
  expect(Priced.of(t.string).parse(Priced.one({ item: "a", cents: 1 })).cents).toBe(100);
});

test("of encodes the parameters by their Types, and toJSON as it writes unknown", () => {
  const Link = t.withJSON(t.instanceOf(URL), t.url, {
    encode: ({ host }) => `http://${host}`,
    decode: (text) => new URL(text),
  });
  const list = List.cons(new URL("https://a.b/c"), List.nil);
  expect(sent(List.of(Link), list)).toEqual({
    type: "cons",
    head: "http://a.b",
    tail: { type: "nil" },
  });
  expect(list.toJSON().head).toBe("https://a.b/c");
  expect(() => sent(List.of(t.string), list)).toThrow("head: expected string");
});

test("an argument may be a parameter, self or another generic sum", () => {
  const Rose = t.defineGeneric("Rose", (Item) => ({
    node: { item: Item, kids: List.of(t.self), last: Remote.of(Item, t.never) },
  }));
  const leaf = (item) => ({
    type: "node",
    item,
    kids: { type: "nil" },
    last: { type: "ready", data: item, tries: 1 },
  });
  const rose = (item) => ({
    ...leaf("1"),
    kids: { type: "cons", head: leaf(item), tail: { type: "nil" } },
  });
  const Big = Rose.of(t.bigint);
  expect(sent(Big, Big.parse(rose("2")))).toEqual(rose("2"));
  expect(issuesOf(Big, rose("x")).map((issue) => issue.split(":")[0])).toEqual([
    "kids.head.item",
    "kids.head.last.data",
  ]);
});

test("it is the same Type for the same arguments, and works with the other passes", () => {
  expect(List.of(t.string)).toBe(List.of(t.string));
  expect(String(Dates)).toBe("Remote<Set<Date>, integer>");
  expect(t.describe(List.of(t.string))).toMatchObject({
    kind: "sum",
    variants: [{}, { fields: [{ type: { kind: "string" } }, {}] }],
  });
  expect(t.describe(List)).toMatchObject({
    variants: [{}, { fields: [{ type: { kind: "unknown" } }, {}] }],
  });
  expect(
    t.coerce(List.of(t.number)).parse(new URLSearchParams("type=cons&head=1&tail=nil")),
  ).toEqual(List.cons(1, List.nil));
  const Sent = t.withKeys(
    t.withLayout(List.of(t.struct({ userId: t.number })), { kind: "external" }),
    "snake_case",
  );
  expect(sent(Sent, List.cons({ userId: 1 }, List.nil))).toEqual({ cons: [{ user_id: 1 }, "nil"] });
});

test.each([
  [() => t.defineGeneric("", (A) => ({ a: { A } })), "expected a name"],
  [() => t.defineGeneric("G", () => ({ a: {} })), "a function of one to three Types"],
  [() => t.defineGeneric("G", (_) => ["a"] as never), "must give an object of variants"],
  [() => t.defineGeneric("G", (A) => ({ of: { A } })), "give that variant another name"],
  [
    () => t.defineGeneric("G", (A) => ({ a: { A } }), { frozen: false } as never),
    'no option "frozen"',
  ],
  [() => t.defineGeneric("G", (A) => ({ a: { A } }), null as never), "an object of options"],
  [() => Reflect.apply(Remote.of, Remote, [t.string]), "Remote.of: expected 2 Types, got 1"],
  [() => List.of(String as never), "List.of, argument 1: expected a Type"],
])("a wrong declaration throws at once: %#", (declare, message) => {
  expect(declare).toThrow(t.DefinitionError);
  expect(declare).toThrow(message);
});
