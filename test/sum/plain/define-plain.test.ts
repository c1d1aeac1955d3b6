import { inspect } from "node:util";
import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { Pay, Status, Tree } from "./payments.js";

const card = Pay.card({ last4: "1234" });

describe("the values", () => {
  test("an enum's are its names", () => {
    expect({ ...Status }).toEqual({ draft: "draft", published: "published" });
    expect([Object.keys(Pay), Object.keys(Pay.variants.card)]).toEqual([["cash", "card"], []]);
    expect([Status.names, Status.values]).toEqual(Array(2).fill(["draft", "published"]));
    expect([Status.parse("draft"), Status.parse({ type: "draft" })]).toEqual(["draft", "draft"]);
  });

  test("a variant is an ordinary object, with nothing hidden in it", () => {
    expect(card).toStrictEqual({ type: "card", last4: "1234" });
    expect(Reflect.ownKeys(card)).toEqual(["type", "last4"]);
    expect(inspect(card)).toBe("{ type: 'card', last4: '1234' }");
    expect([t.isVariant(card), Object.isFrozen(card)]).toEqual([false, false]);
  });

  test("a variant with no members is one frozen object", () => {
    expect(Pay.cash).toStrictEqual({ type: "cash" });
    expect(Object.isFrozen(Pay.cash)).toBe(true);
    for (const input of ["cash", { type: "cash", tip: 1 }]) expect(Pay.parse(input)).toBe(Pay.cash);
    expect(Pay.values).toEqual([Pay.cash]);
  });

  test("a member that is undefined is absent", () => {
    expect(Pay.card({ last4: "1", paidAt: undefined })).toStrictEqual({ type: "card", last4: "1" });
    expect("paidAt" in Pay.parse({ ...card, paidAt: undefined })).toBe(false);
  });

  test("a member may have a name that every object inherits", () => {
    const Odd = t.definePlain("Odd", {
      one: { toString: t.optional(t.string), constructor: t.number },
    });
    expect(Object.entries(Odd.one({ constructor: 1 }))).toEqual([
      ["type", "one"],
      ["constructor", 1],
    ]);
    expect(t.encode(Odd, Odd.one({ toString: "a", constructor: 1 })).toString).toBe("a");
  });
});

describe("a constructor", () => {
  test("checks its members, and names the place", () => {
    expect(() => Pay.card({ last4: 1 })).toThrow("Pay.card.last4: expected string");
    expect(() => Pay.card({ last4: "1" }, 2)).toThrow("at most 1 argument");
    expect([{ last4: "1234" }].map(Pay.card)).toEqual([card]);
  });

  test("always makes a new object", () => {
    expect(Pay.card(card)).not.toBe(card);
  });
});

describe("parse", () => {
  test("gives back a value that needs no change, and shares the parts that need none", () => {
    const leaf = Tree.leaf({ value: 1 });
    expect(Pay.parse(card)).toBe(card);
    expect(Tree.fork({ children: [leaf] }).children[0]).toBe(leaf);
  });

  test("puts the keys in their declared order, and strips the others", () => {
    for (const input of [
      { last4: "1234", type: "card" },
      { ...card, cvc: 1 },
    ])
      expect(JSON.stringify(Pay.parse(input))).toBe('{"type":"card","last4":"1234"}');
  });

  test("reads the JSON form", () => {
    const paid = Pay.card({ last4: "1", paidAt: new Date(0) });
    expect(Pay.fromJSON(JSON.stringify(paid))).toStrictEqual(paid);
  });

  test("checks a value again after it was changed", () => {
    const changed = Object.assign(Pay.card({ last4: "1" }), { last4: 1 });
    expect(Pay.is(changed)).toBe(false);
    expect(() => t.encode(Pay, changed)).toThrow("last4: expected string");
  });
});

describe("beside the same define", () => {
  const members = (Size) => ({
    none: {},
    some: { size: Size, cents: t.number.pipe((euros) => euros * 100), more: t.optional(t.self) },
  });
  const [Classes, Plain] = [t.define, t.definePlain].map((define) =>
    define("Order", members(define("Size", ["small"]))),
  );
  const plain = { type: "some", size: "small", cents: 200, more: { type: "none" } };

  test("it reads a variant, and converts no member again", () => {
    expect(
      Plain.parse(Classes.some({ size: "small", cents: 2, more: Classes.none })),
    ).toStrictEqual(plain);
    expect(Plain.parse(Classes.none)).toBe(Plain.none);
  });

  test("it refuses the variant of a sum with another name", () => {
    const Other = t.define("Other", { none: {} });
    expect([Plain.is(Other.none), Plain.variants.none.is(Other.none)]).toEqual([false, false]);
    expect(t.union(Plain, Other).parse(Other.none)).toBe(Other.none);
    expect(() => t.encode(Plain, Other.none)).toThrow("expected Order");
  });
});

describe("a member that a step converts", () => {
  const Price = t.definePlain("Price", { fixed: { cents: t.number.pipe((euros) => euros * 100) } });
  const price = Price.fixed({ cents: 2 });

  test("is not converted again, wherever the value goes", () => {
    const Line = t.definePlain("Line", { sold: { price: Price } });
    const reduce = t.reducer(Price, 0, (sum, { cents }) => sum + cents);
    expect(Price.parse(price)).toBe(price);
    expect(Price.variants.fixed.parse(price)).toBe(price);
    expect(Line.sold({ price }).price).toBe(price);
    expect(t.withKeys(Price, "PascalCase").parse(price)).toBe(price);
    expect(reduce(0, price)).toBe(200);
  });

  test("is not converted again in a copy that the library makes", () => {
    const copies = [
      t.withDefault(Price, price).parse(undefined),
      t.withFallback(Price, price).parse(0),
      t.readonly(Price).parse(price),
    ];
    expect(copies.map(Price.parse)).toEqual([price, price, price]);
  });

  test("does not make a value keep the tag that it was built with, or pass for another sum's", () => {
    const members = { cents: t.lazy(() => t.number) };
    const [Bill, Other] = ["Bill", "Other"].map((name) =>
      t.definePlain(name, { open: members, paid: members }),
    );
    expect(Bill.parse(Object.assign(Bill.open({ cents: 1 }), { type: "paid" })).type).toBe("paid");
    expect(Other.parse(Bill.open({ cents: 1 }))).toEqual({ type: "open", cents: 1 });
  });

  test.each([
    [t.withJSON(t.number, t.number, { encode: (n) => n * 100, decode: (n) => n / 100 }), 2],
    [t.bigint.or(t.string), "12"],
  ])("nor is an output of %s read as a JSON form", (member, value) => {
    const Held = t.definePlain("Held", { held: { member } });
    expect(Held.parse(Held.held({ member: value })).member).toBe(value);
  });

  test("is converted in a copy, and in an input that came through unchanged before", () => {
    const input = { type: "fixed", cents: 0 };
    Price.parse(input);
    input.cents = 3;
    expect([Price.parse({ ...price }).cents, Price.parse(input).cents]).toEqual([20_000, 300]);
  });

  test("is left alone in a copy that another Type checks as an output", () => {
    const Boxed = t.withJSON(Price, t.number, {
      encode: ({ cents }) => cents,
      decode: (cents) => ({ type: "fixed", cents }),
    });
    expect(t.encode(Boxed, { ...price })).toBe(200);
    expect(t.json(Boxed).parse(200)).toEqual(price);
  });
});

describe("options", () => {
  const inOrder = ({ from, to }, report) => {
    if (to < from) report("is before the start", { path: ["to"] });
  };
  const Stay = t.definePlain(
    "Stay",
    { booked: { from: t.number, to: t.number }, other: { sent: t.unknown } },
    {
      tag: "kind",
      frozen: true,
      unknownKeys: "reject",
      fallback: "other",
      rules: { booked: inOrder },
      statics: {
        night(from) {
          return this.booked({ from, to: from + 1 });
        },
      },
    },
  );

  test("tag, statics and frozen", () => {
    const input = { kind: "booked", from: 1, to: 2 };
    expect(Stay.night(1)).toStrictEqual(input);
    expect([Stay.night(1), Stay.parse(input), input].map(Object.isFrozen)).toEqual([
      true,
      true,
      false,
    ]);
  });

  test("unknownKeys", () => {
    expect(() => Stay.parse({ ...Stay.night(1), guests: 2 })).toThrow("guests: unknown key");
  });

  test("a rule holds for the constructor, parse and encode", () => {
    const wrong = { kind: "booked", from: 2, to: 1 };
    for (const run of [
      () => Stay.booked(wrong),
      () => Stay.parse(wrong),
      () => t.encode(Stay, wrong),
    ])
      expect(run).toThrow("to: is before the start");
  });

  test("a fallback keeps its input, and encode writes that back", () => {
    const sent = { kind: "hourly", hours: 3 };
    const kept = Stay.parse(sent);
    expect(kept).toStrictEqual({ kind: "other", sent });
    expect([t.encode(Stay, kept), Stay.fromJSON(JSON.stringify(kept))]).toEqual([sent, kept]);
  });

  test("a variant's name hides a helper", () => {
    const Word = t.definePlain("Word", ["match", "names", "parse"]);
    expect([Word.match, Word.names, t.parse(Word, "parse")]).toEqual(["match", "names", "parse"]);
  });
});

describe("a wrong declaration names the right call", () => {
  const Color = { Red: "red", Blue: "blue" };
  test.each([
    [() => t.definePlain("S", { a: [{ x: t.number }] }), /S\.a: .*positional.*with define/],
    [() => t.definePlain("S", { a: ["x"] }), /S\.a: .*positional.*with define/],
    [() => t.definePlain("S", ["a"], { methods: {} }), /S: .*no methods.*with define/],
    [() => t.definePlain(["a"]), /definePlain: expected a name/],
    [() => t.definePlain("S", ["a"], { freeze: true }), /no option "freeze"/],
    [() => t.definePlain("Color", Color), /Color: .*TypeScript enum; use t\.enum.*Object\.values/],
    [() => t.define("Color", Color), /Color: .*TypeScript enum; use t\.enum/],
    [() => t.define("Level", { 0: "Low", Low: 0 }), /Level: .*TypeScript enum; use t\.enum/],
    [() => t.definePlain("Level", ["Low", 0]), /Level: .*numeric TypeScript enum use t\.enum/],
    [() => t.struct({ color: Color }), /color: .*enum for a TypeScript enum/],
    [() => t.enum(["a"]), /use literal or definePlain/],
  ])("%s", (declare, message) => {
    expect(declare).toThrow(t.DefinitionError);
    expect(declare).toThrow(message);
  });

  test("an empty list of members is no positional one", () => {
    expect(t.definePlain("S", { a: [] }).a).toEqual({ type: "a" });
  });
});
