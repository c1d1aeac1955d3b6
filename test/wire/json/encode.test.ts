import * as t from "sumguard";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { ISO, Link, MOMENT, Size } from "../support.js";

class Point {
  x = 1;
}
const circular = Object.assign(new Point(), { self: undefined });
circular.self = circular;
const hundredfold = t.number.pipe((n) => n * 100);

describe("what would not come back equal", () => {
  it.each([
    ["a step that converts again", hundredfold, 250],
    ["a step that refuses its output", t.string.pipe((text) => text.length), 3],
    ["a step alone", t.step((n) => n + 1), 1],
    ["a check before a tidying step", t.string.pipe(t.minLength(3), t.trim), "a"],
    ["a foreign schema that converts", t.fromStandard(z.number().transform((n) => n + 1)), 1],
    ["a step that takes another option's output", t.union(hundredfold, t.number), 5],
    ["a Date that a string would claim", t.string.or(t.date), MOMENT],
    ["a string that a bigint would claim", t.bigint.or(t.string), "12"],
    ["a name that a string would claim", t.string.or(Size), Size.large],
    ["a Set that an array would claim", t.array.or(t.set), new Set()],
    [
      "a key that converts again",
      t.hashOf(
        t.string.pipe((key) => `${key}!`),
        t.number,
      ),
      { "a!": 1 },
    ],
    ["a symbol", t.symbol, Symbol()],
    ["a symbol literal", t.literal(Symbol.iterator), Symbol.iterator],
    ["an infinite literal", t.literal(Infinity), Infinity],
    ["a RegExp", t.regexp, /a/],
    ["a function", t.function, () => 1],
    ["an instance", t.instanceOf(Point), new Point()],
    ["an instance that contains itself", t.instanceOf(Point), circular],
    ["an instance with a toJSON", t.instanceOf(URL), new URL("https://example.com")],
    ["one of several classes", t.instanceOf(Date, Point), MOMENT],
    [
      "an instance that a struct kept",
      t.struct({ x: t.number }, { unknownKeys: "keep" }),
      new Point(),
    ],
    ["an invalid Date", t.instanceOf(Date), new Date(NaN)],
    ["a bigint too long to read", t.bigint, 10n ** 10_000n],
    ["a bigint under numeric", t.numeric, 1n],
    ["a Set under iterable", t.iterable, new Set([1])],
    ["a custom container", t.instanceOf(Uint8Array).of(t.number), new Uint8Array(1)],
  ])("is refused: %s", (_, type, value) => {
    expect(() => t.encode(type, value)).toThrow(t.ValidationError);
    expect(() => t.encode(type, value)).toThrow(/would not come back .* withJSON/);
  });

  it("is refused by toJSON too, with the variant and the member", () => {
    const Order = t.define("Order", { paid: { prices: t.arrayOf(hundredfold) } });
    const order = Order.paid({ prices: [0, 2.5] });
    expect(() => JSON.stringify(order)).toThrow(/^Order\.paid\.prices\[1\]: would not come back/);
    expect(order.prices).toEqual([0, 250]);
  });

  it("is named as it was declared", () => {
    const Loud = t.setOf(t.bigint).pipe((set) => set.size);
    expect(() => t.encode(Loud, 1)).toThrow("give Set<bigint> -> ");
  });

  it("reports a passed limit as that", () => {
    const Deep = t.lazy(() => t.arrayOf(Deep));
    let deep = [];
    for (let i = 0; i < 600; i++) deep = [deep];
    expect(() =>
      t.encode(
        Deep.pipe((list) => list),
        deep,
      ),
    ).toThrow("less nesting");
  });
});

describe("encode", () => {
  it.each([
    [t.struct({ at: t.date }), { at: ISO }, "at: expected Date, got string"],
    [t.setOf(t.date), [MOMENT], "expected Set, got array"],
    [t.number.or(t.string), null, "expected number | string, got null"],
    [t.number, NaN, "expected number, got NaN"],
    [t.bigint, 1, "expected bigint, got number"],
    [t.bigint.pipe(t.positive), -1n, "expected more than 0"],
    [t.jsonText(t.date), 1, "expected Date, got number"],
    [Link, "https://example.com", "expected URL, got string"],
  ])("refuses what is no output of %s", (type, value, message) => {
    expect(() => t.encode(type, value)).toThrow(message);
  });

  it("leaves out undefined and undeclared keys, and changes nothing", () => {
    const value = Object.freeze({ at: MOMENT, note: undefined, secret: 1 });
    const Visit = t.struct({ at: t.date, note: t.optional(t.string) });
    expect(t.encode(Visit, value)).toStrictEqual({ at: ISO });
  });

  it("writes what no Type describes as best it can", () => {
    const value = [MOMENT, 1n, new Set([Size.large])];
    expect(t.encode(t.unknown, value)).toEqual([ISO, "1", ["large"]]);
  });

  it("does not read a recursive union back at each level", () => {
    let calls = 0;
    const Counted = t.date.pipe(t.refine(() => ++calls));
    const Nest = t.lazy(() => t.union(Counted, t.arrayOf(Nest)));
    let nest = MOMENT;
    for (let i = 0; i < 100; i++) nest = [nest];
    t.encode(Nest, nest);
    expect(calls).toBeLessThan(5);
  });

  it("needs a Type", () => {
    expect(() => t.encode(Date, MOMENT)).toThrow(t.DefinitionError);
  });
});
