import * as t from "sumguard";
import { describe, expect, it } from "vitest";
import { Cents, ISO, Link, MOMENT, revived, Size } from "../support.js";

const Tree = t.lazy(() => t.struct({ at: t.date, children: t.arrayOf(Tree) }));
const strict = { unknownKeys: "reject" };
const always = t.refine(() => true);
const url = new URL("https://example.com/a");

/** A name, a Type, one of its outputs, and the JSON form of that. */
const cases = [
  ["a string", t.string, "a\u2028\ud800\ufffd", "a\u2028\ud800\ufffd"],
  ["a far year", t.date, new Date(8.64e15), "+275760-09-13T00:00:00.000Z"],
  ["an early year", t.date, new Date(-8.64e15), "-271821-04-20T00:00:00.000Z"],
  ["the year 50", t.date, new Date("0050-01-01T00:00Z"), "0050-01-01T00:00:00.000Z"],
  ["instanceOf(Date)", t.instanceOf(Date), MOMENT, ISO],
  ["a date's bound alone", t.min(new Date(0)), MOMENT, ISO],
  ["a bounded date", t.date.pipe(t.min(new Date(0))), MOMENT, ISO],
  ["a bounded bigint", t.bigint.pipe(t.positive), 5n, "5"],
  ["a long bigint", t.bigint, -(10n ** 400n), `-1${"0".repeat(400)}`],
  ["a bigint literal", t.literal(1n, 2n), 2n, "2"],
  ["a text literal beside a bigint", t.literal(1n, "a"), "a", "a"],
  ["numeric", t.numeric, 2, 2],
  ["a bare Set", t.set, new Set([1, "a"]), [1, "a"]],
  ["a bare Map", t.map, new Map([[1, "a"]]), [[1, "a"]]],
  ["instanceOf(Set)", t.instanceOf(Set), new Set([1]), [1]],
  ["instanceOf(Map)", t.strictInstanceOf(Map), new Map([[1, 2]]), [[1, 2]]],
  ["a checked Set", t.setOf(t.date).pipe(t.nonEmpty), new Set([MOMENT]), [ISO]],
  [
    "a Map of Sets",
    t.mapOf(t.date, t.setOf(t.bigint)),
    new Map([[MOMENT, new Set([1n])]]),
    [[ISO, ["1"]]],
  ],
  ["a hash", t.hashOf(t.string, t.date), JSON.parse("{}"), {}],
  ["converted keys", t.hashOf(t.coerce(t.integer), t.bigint), { 1: 2n }, { 1: "2" }],
  [
    "converted keys under a rule",
    t.hashOf(t.coerce(t.integer), t.date).pipe(always),
    { 1: MOMENT },
    { 1: ISO },
  ],
  ["a hash under a rule", t.hashOf(t.string, t.date).pipe(always), { a: MOMENT }, { a: ISO }],
  ["iterableOf", t.iterableOf(t.bigint), [1n], ["1"]],
  ["a sequence", t.schema([t.many(t.date), t.boolean]), [MOMENT, true], [ISO, true]],
  [
    "recursion",
    Tree,
    { at: MOMENT, children: [{ at: MOMENT, children: [] }] },
    { at: ISO, children: [{ at: ISO, children: [] }] },
  ],
  ["a rejecting struct", t.struct({ n: t.bigint }, strict), { n: 1n }, { n: "1" }],
  [
    "an intersection",
    t
      .struct({ a: t.date })
      .pipe(always)
      .and(t.struct({ b: t.bigint })),
    { a: MOMENT, b: 1n },
    { a: ISO, b: "1" },
  ],
  ["a union", t.union(t.date, t.bigint, t.number), 1n, "1"],
  ["a union with a step", t.union(t.string.pipe(Number), t.number), 5, 5],
  ["a union of enum and number", Size.or(t.number), Size.large, "large"],
  [
    "a tagged union",
    t.union(
      t.struct({ k: t.literal("a"), v: t.date }, strict),
      t.struct({ k: t.literal("b"), v: t.string }, strict),
    ),
    { k: "b", v: ISO },
    { k: "b", v: ISO },
  ],
  ["readonly and brand", t.readonly(t.arrayOf(t.brand(t.bigint, "Id"))), [1n], ["1"]],
  ["notes", t.withMessage(t.annotate(t.date, { title: "When" }), "When?"), MOMENT, ISO],
  ["not", t.not(t.date).pipe(always), "a", "a"],
  ["devOnly", t.devOnly(t.date), MOMENT, ISO],
  ["a default", t.withDefault(t.date, MOMENT), MOMENT, ISO],
  ["a fallback of the Type", t.withFallback(t.date, MOMENT), MOMENT, ISO],
  ["a fallback beyond the Type", t.withFallback(t.integer.pipe(t.positive), 0), 0, 0],
  ["tidied text", t.string.pipe(t.trim, t.toLowerCase, t.email), "a@b.co", "a@b.co"],
  ["a step that keeps its output", t.number.pipe(Math.round), 3, 3],
  ["a step alone", t.step(Math.abs), 3, 3],
  ["a step and then a Type", t.unknown.pipe((text) => new Date(text), t.date), MOMENT, ISO],
  ["json", t.json(t.date), MOMENT, ISO],
  ["jsonText", t.jsonText(t.setOf(t.bigint)), new Set([1n]), '["1"]'],
  ["jsonText of undefined", t.jsonText(t.optional(t.date)), undefined, "null"],
  ["coerce", t.coerce(t.mapOf(t.integer, t.date)), new Map([[1, MOMENT]]), [[1, ISO]]],
  ["coerce of a far year", t.coerce(t.date), new Date(8.64e15), "+275760-09-13T00:00:00.000Z"],
  [
    "a Set of items with one form",
    t.setOf(Link),
    new Set([url, new URL(url)]),
    [url.href, url.href],
  ],
  [
    "a Map of keys with one form",
    t.mapOf(Link, t.number),
    new Map().set(url, 1).set(new URL(url), 2),
    [
      [url.href, 1],
      [url.href, 2],
    ],
  ],
  [
    "steps under a rule",
    t
      .struct({ a: t.number.pipe(Math.round), b: t.withFallback(t.date, 0), c: t.not(t.date) })
      .pipe(always),
    { a: 1, b: 0, c: 1 },
    { a: 1, b: 0, c: 1 },
  ],
  [
    "wrappers under a rule",
    t.tuple(t.json(t.bigint), t.jsonText(t.bigint), t.coerce(t.bigint)).pipe(always),
    [1n, 2n, 3n],
    ["1", '"2"', "3"],
  ],
  ["withJSON", t.arrayOf(Link), [url], [url.href]],
  [
    "withJSON under a rule",
    t.struct({ price: Cents }).pipe(always),
    { price: 250 },
    { price: { cents: 250 } },
  ],
  [
    "a Maybe of a Result",
    t.maybe(t.result(Size, t.date)),
    t.Maybe.just(t.Result.failure(MOMENT)),
    { type: "just", value: { type: "failure", error: ISO } },
  ],
  [
    "a Maybe with a form",
    t.maybe(Cents),
    t.Maybe.just(250),
    { type: "just", value: { cents: 250 } },
  ],
  ["just(undefined)", t.maybe(t.nullish(t.date)), t.Maybe.just(undefined), { type: "just" }],
  ["just(null)", t.maybe(t.nullish(t.date)), t.Maybe.just(null), { type: "just", value: null }],
  [
    "just(nothing)",
    t.maybe(t.maybe(t.date)),
    t.Maybe.just(t.Maybe.nothing),
    { type: "just", value: { type: "nothing" } },
  ],
];

describe.each(cases)("%s", (_, type, value, data) => {
  it("is written and read back", () => {
    expect(t.encode(type, value)).toStrictEqual(data);
    expect(revived(type, value)).toEqual(value);
    expect(t.json(type).parse(data)).toEqual(value);
  });

  it("is written and read back as a member", () => {
    const Box = t.define("Box", { full: { item: type } });
    const box = Box.fromJSON(JSON.stringify({ type: "full", item: data }));
    expect(box.item).toEqual(value);
    expect(JSON.parse(JSON.stringify(box))).toStrictEqual({ type: "full", item: data });
  });
});

describe("undefined in a list, or on its own", () => {
  it.each([
    ["optional", t.optional(t.date)],
    ["a union after a form", t.union(t.date, t.undefined)],
    ["a rule", t.optional(t.string).pipe(always)],
    ["lazy", t.lazy(() => t.optional(t.string))],
    ["coerce", t.coerce(t.optional(t.integer))],
    ["a literal", t.literal("a", undefined)],
    [
      "withJSON",
      t.withJSON(t.optional(t.number), t.optional(t.number), {
        encode: (n) => n,
        decode: (n) => n,
      }),
    ],
  ])("travels as null under %s", (_, type) => {
    expect(t.encode(type, undefined)).toBe(null);
    expect(revived(type, undefined)).toBe(undefined);
    expect(t.encode(t.arrayOf(type), [undefined])).toEqual([null]);
    expect(revived(t.arrayOf(type), [undefined])).toStrictEqual([undefined]);
    expect(revived(t.tuple(type), [undefined])).toStrictEqual([undefined]);
    expect(revived(t.setOf(type), new Set([undefined]))).toEqual(new Set([undefined]));
  });

  it("leaves null alone where it fits, and refuses it in an object", () => {
    expect(revived(t.arrayOf(t.union(t.date, t.nil)), [null])).toEqual([null]);
    expect(t.json(t.struct({ at: t.optional(t.date) })).is({ at: null })).toBe(false);
  });
});

describe("variants", () => {
  class Account extends t.defineStruct("Account", { opened: t.date, balance: Cents }) {}
  const Pay = t.define("Pay", { cash: {}, bank: [{ account: Account }] }, { tag: "via" });
  const Order = t.define(
    "Order",
    { one: { size: Size, pay: t.maybe(Pay) }, many: [{ orders: t.mapOf(t.bigint, t.self) }] },
    { frozen: true },
  );
  const account = new Account({ opened: MOMENT, balance: 2.5 });
  const one = (pay) => Order.one({ size: Size.large, pay });
  const order = Order.many(
    new Map([
      [1n, one(t.Maybe.just(Pay.bank(account)))],
      [2n, one(t.Maybe.just(Pay.cash))],
      [3n, one(t.Maybe.nothing)],
    ]),
  );

  it("keep every tag, class and singleton", () => {
    const back = Order.fromJSON(JSON.stringify(order));
    expect(back.equals(order)).toBe(true);
    expect(back.orders.get(1n).pay.value.account).toBeInstanceOf(Account);
    expect(back.orders.get(1n).pay.value.account.balance).toBe(250);
    expect(back.orders.get(2n).pay.value).toBe(Pay.cash);
    expect(back.orders.get(3n).size).toBe(Size.large);
  });

  it("give the same data through toJSON and encode", () => {
    expect(order.toJSON()).toStrictEqual(t.encode(Order, order));
    expect(account.toJSON()).toStrictEqual({ opened: ISO, balance: { cents: 250 } });
    expect(Account.fromJSON(JSON.stringify(account))).toStrictEqual(account);
  });

  it("take no JSON form in a constructor", () => {
    expect(() => new Account({ opened: ISO, balance: 1 })).toThrow("expected Date, got string");
  });

  it("keep a key called __proto__ as a key", () => {
    const Bag = t.define("Bag", { of: { items: t.hashOf(t.string, t.bigint) } });
    const text = '{"type":"of","items":{"__proto__":"1"}}';
    expect(JSON.stringify(Bag.fromJSON(text))).toBe(text);
  });
});
