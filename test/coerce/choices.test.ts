import * as t from "sumguard";
import { describe, expect, it } from "vitest";
import { complaint, issuesOf, MOMENT, query, Size } from "../wire/support.js";

const Pay = t.define("Pay", {
  cash: {},
  card: { number: t.string, expiry: t.struct({ year: t.integer }) },
  split: [{ parts: t.arrayOf(t.self) }],
});
const card = Pay.card({ number: "0042", expiry: { year: 2030 } });
const always = t.refine(() => true);

describe("sums", () => {
  it.each([
    [query("type=+CARD&number=0042&expiry[year]=2030"), card],
    [query("type=Cash&number="), Pay.cash],
    ["CASH", Pay.cash],
    [query("type=split&parts[0]=cash&parts[1].type=Cash"), Pay.split([Pay.cash, Pay.cash])],
    [card.toJSON(), card],
  ])("read %s", (input, variant) => {
    expect(t.coerce(Pay).parse(input)).toStrictEqual(variant);
  });

  it("give their own variants back, and singletons", () => {
    expect(t.coerce(Pay).parse(card)).toBe(card);
    expect(t.coerce(Pay).parse({ type: "CASH" })).toBe(Pay.cash);
  });

  it.each([
    ["type=", ["missing", "type"]],
    ["type=cheque", ["unknown_tag", "type"]],
    ["type=card&number=1&expiry.year=20x", ["invalid_text", "expiry", "year"]],
  ])("refuse %s", (text, issue) => {
    expect(issuesOf(t.coerce(Pay), query(text))).toEqual([issue]);
  });

  it("refuse a tag that could mean several, and keep their options", () => {
    const options = { tag: "unit", fallback: "other", unknownKeys: "reject" };
    const Unit = t.define("Unit", { mb: {}, MB: {}, other: {} }, options);
    expect(issuesOf(t.coerce(Unit), { unit: "Mb" })).toEqual([["invalid_text", "unit"]]);
    expect(t.coerce(Unit).parse({ unit: " MB" })).toBe(Unit.MB);
    expect(t.coerce(Unit).parse({ unit: "kb" })).toBe(Unit.other);
    expect(issuesOf(t.coerce(Unit), { unit: "mb", x: "1" })).toEqual([["unknown_key", "x"]]);
  });

  it("serve as the values of an open object", () => {
    const Tabs = t.coerce(t.hashOf(t.string, Pay));
    expect(Tabs.parse(query("ann.type=cash"))).toEqual({ ann: Pay.cash });
  });

  it("include named structs, Maybe and Result", () => {
    class Stay extends t.defineStruct("Stay", { from: t.date, size: t.maybe(Size) }) {}
    const text = "from=2026-01-31+09:00&size.type=Just&size.value=LARGE";
    const stay = t.coerce(Stay, { zone: "utc" }).parse(query(text));
    expect(stay).toStrictEqual(new Stay({ from: MOMENT, size: t.Maybe.just(Size.large) }));
    expect(t.coerce(Stay).parse(stay)).toBe(stay);
    expect(t.coerce(t.hashOf(t.string, Stay)).is(query("a.from=2026-01-31&a.size=nothing"))).toBe(
      true,
    );
    const Count = t.coerce(t.result(t.integer, t.string));
    expect(Count.parse(t.Result.success("1")).value).toBe(1);
  });
});

describe("unions", () => {
  const Shape = t.union(
    t.struct({ kind: t.literal("dot") }),
    t.struct({ kind: t.literal("circle"), radius: t.number }),
  );
  const Unit = t.union(t.struct({ unit: t.literal("mb") }), t.struct({ unit: t.literal("MB") }));
  const Noted = t.union(
    t.struct({ id: t.integer }),
    t.struct({ id: t.integer, note: t.struct({ text: t.string }) }),
  );
  const Versioned = t.union(
    t.struct({ v: t.literal(1), a: t.string }),
    t.struct({ v: t.literal(2), a: t.integer }),
  );

  it.each([
    [t.integer.or(t.string), "1", 1],
    [t.string.or(t.integer), "1", "1"],
    [t.integer.or(t.literal("auto")), "AUTO", "auto"],
    [t.integer.or(t.literal("007")), "007", "007"],
    [t.literal("m").or(t.literal("M")), "M", "M"],
    [Size.or(t.literal("LARGE")), "LARGE", "LARGE"],
    [Pay.or(t.string), "Card", "Card"],
    [Shape, query("kind=Circle&radius=1.5"), { kind: "circle", radius: 1.5 }],
    [Shape.or(t.struct({ size: Size })), query("size=small"), { size: Size.small }],
    [Shape.or(t.number), 1, 1],
    [Unit, { unit: "MB" }, { unit: "MB" }],
    [Versioned, query("v=2&a=5"), { v: 2, a: 5 }],
    [Noted, query("id=1&note.text=x"), { id: 1, note: { text: "x" } }],
    [Noted, query("id=1&note.text="), { id: 1 }],
    [
      Pay.variants.cash.or(Pay.variants.card),
      query("type=CARD&number=0042&expiry.year=2030"),
      card,
    ],
  ])("%s reads %s", (type, input, value) => {
    expect(t.coerce(type).parse(input)).toStrictEqual(value);
  });

  it.each([
    [t.literal("ab").or(t.literal("AB")), "Ab", "could mean several"],
    [t.number.or(t.literal("auto")), "1,5", "a comma is ambiguous"],
    [Shape, query("kind=circle&radius=1,5"), "radius: expected a number; a comma"],
    [Shape, query("kind=square"), 'kind: expected "dot" | "circle"'],
    [Unit, { unit: "Mb" }, "unit: expected one of the choices, spelled exactly"],
  ])("%s refuses %s", (type, input, message) => {
    expect(complaint(t.coerce(type), input)).toContain(message);
  });

  it("check each level of a nested name once, however many options share it", () => {
    let calls = 0;
    const Leaf = t.optional(t.string).pipe(t.refine(() => ++calls));
    const option = (key) =>
      t.struct({
        leaf: Leaf,
        in: t.optional(t.struct({ next: t.arrayOf(Nest) })),
        [key]: t.string,
      });
    const Nest = t.lazy(() => t.union(...["a", "b", "c", "d"].map(option)));
    expect(t.coerce(Nest).is({ [`${"in.next[0].".repeat(10)}leaf`]: "x" })).toBe(false);
    expect(calls).toBeLessThan(5000);
  });
});

it("an intersection of rejecting structs takes the keys of both", () => {
  const side = (key) => t.struct({ [key]: t.integer }, { unknownKeys: "reject" }).pipe(always);
  const Both = t.coerce(side("x").and(side("y")));
  expect(Both.parse({ x: "1", y: "2" })).toEqual({ x: 1, y: 2 });
  expect(Both.parse(query("x=1&y=2"))).toEqual({ x: 1, y: 2 });
  expect(issuesOf(Both, query("x=1&y=2&z=3"))).toEqual([["unknown_key", "z"]]);
});
