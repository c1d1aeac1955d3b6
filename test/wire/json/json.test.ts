import * as t from "sumguard";
import { afterEach, describe, expect, it, vi } from "vitest";
import { Cents, complaint, ISO, issuesOf, Link, MOMENT } from "../support.js";

describe("json", () => {
  it("accepts the value, its form, or a mix, and leaves the Type as it was", () => {
    const Log = t.mapOf(t.bigint, t.setOf(t.date));
    const log = new Map([[1n, new Set([MOMENT])]]);
    expect(t.json(Log).parse(log)).toBe(log);
    expect(t.json(Log).parse([["1", [ISO]]])).toEqual(log);
    expect(t.json(Log).parse(new Map([["1", new Set([ISO])]]))).toEqual(log);
    expect(Log.is([])).toBe(false);
    expect(String(t.json(Log))).toBe("Map<bigint, Set<Date>>");
  });

  it.each(["2026-01-31T09:00:00Z", "2026-01-31t10:30:00.000000+01:30"])("reads %s", (text) => {
    expect(t.json(t.date).parse(text)).toEqual(MOMENT);
  });

  it.each([
    [t.date, "2026-01-31", "with Z or an offset"],
    [t.date, "2026-01-31T09:00:00", "with Z or an offset"],
    [t.date, "2026-04-31T09:00:00Z", "YYYY-MM-DD"],
    [t.date, "2016-12-31T23:59:60Z", "YYYY-MM-DD"],
    [t.date, "31/01/2026", "YYYY-MM-DD"],
    [t.date, "+275761-01-01T00:00:00Z", "YYYY-MM-DD"],
    [t.date, 0, "expected Date, got number"],
    [t.bigint, "", "decimal digits"],
    [t.bigint, " 1", "decimal digits"],
    [t.bigint, "0x10", "decimal digits"],
    [t.bigint, "1".repeat(10_001), "at most 10000 digits"],
    [t.bigint, 12, "expected a bigint, or its digits as a string, got number"],
    [t.literal(1n), "2", "expected 1n"],
    [t.number, "1", "expected number, got string"],
    [t.setOf(t.bigint), ["1", "x"], "[1]: expected a whole number"],
    [t.setOf(t.bigint), {}, "expected Set, got object"],
    [t.mapOf(t.string, t.number), [["a"]], "[0]: expected exactly 2 items"],
    [
      t.mapOf(t.bigint, t.number),
      [
        ["1", 1],
        ["01", 2],
      ],
      "each key once",
    ],
    [t.not(t.string), ISO, "expected"],
  ])("refuses a bad form of %s (%#)", (type, data, message) => {
    expect(complaint(t.json(type), data)).toContain(message);
  });

  it("gives the same as a field as on its own", () => {
    const type = t.json(t.date.or(t.string));
    expect(t.struct({ at: type }).parse({ at: ISO })).toEqual({ at: type.parse(ISO) });
    expect(t.struct({ at: t.json(t.exactOptional(t.date)) }).parse({})).toStrictEqual({});
  });

  it("never reads a default as a stored form", () => {
    const same = { encode: (n) => n, decode: (n) => n };
    const Price = t.withDefault(
      t.withJSON(
        t.number.pipe((n) => n * 100),
        t.number,
        same,
      ),
      5,
    );
    const Tag = t.define("Tag", { priced: { price: Price } });
    expect(Tag.priced({}).price).toBe(500);
    expect(Tag.parse({ type: "priced" }).price).toBe(500);
    expect(t.coerce(Price).parse("")).toBe(500);
    expect(t.json(t.withDefault(t.number, 1)).parse(undefined)).toBe(1);
  });

  describe("in production", () => {
    afterEach(() => vi.unstubAllEnvs());

    it("reads the same forms, and skips what devOnly skips", () => {
      vi.stubEnv("NODE_ENV", "production");
      expect(t.json(t.devOnly(t.date)).parse(ISO)).toEqual(MOMENT);
      expect(t.json(t.devOnly(t.number)).is("a")).toBe(true);
    });
  });
});

describe("withJSON", () => {
  it("is its Type, outside json", () => {
    expect(Cents.parse(2.5)).toBe(250);
    expect(Cents.is({ cents: 250 })).toBe(false);
    expect(String(Link)).toBe("URL");
  });

  it("tries the form, and then the Type", () => {
    expect(t.json(Cents).parse({ cents: 250 })).toBe(250);
    expect(t.json(Cents).parse(2.5)).toBe(250);
    expect(issuesOf(t.json(Cents), { cents: 0.5 })).toEqual([["invalid_type", "cents"]]);
  });

  it("takes a form that has a JSON form of its own", () => {
    const Stamp = t.withJSON(t.integer, t.date, { encode: (n) => new Date(n), decode: Number });
    expect(t.encode(Stamp, +MOMENT)).toBe(ISO);
    expect(t.json(Stamp).parse(ISO)).toBe(+MOMENT);
  });

  it("may hold the sum being declared", () => {
    const same = { encode: (list) => list, decode: (list) => list };
    const Nest = t.define("Nest", {
      of: [{ items: t.withJSON(t.arrayOf(t.self), t.arrayOf(t.self), same) }],
    });
    const nest = Nest.of([Nest.of([])]);
    expect(Nest.fromJSON(JSON.stringify(nest)).equals(nest)).toBe(true);
  });

  it("checks what each function gives", () => {
    const Odd = t.withJSON(t.integer.pipe(t.positive), t.string, {
      encode: (n) => n,
      decode: Number,
    });
    expect(() => t.encode(Odd, 1)).toThrow("expected string, got number");
    expect(complaint(t.json(Odd), "-1")).toBe("expected more than 0");
  });

  it("turns what a function throws into an issue", () => {
    const fail = () => {
      throw new Error("no such thing");
    };
    const Broken = t.struct({ a: t.withJSON(t.number, t.string, { encode: fail, decode: fail }) });
    expect(() => t.encode(Broken, { a: 1 })).toThrow("a: no such thing");
    expect(complaint(t.json(Broken), { a: "1" })).toBe("a: no such thing");
  });

  it.each([
    ["no codec", () => t.withJSON(t.number, t.string), "{ encode, decode }"],
    ["half a codec", () => t.withJSON(t.number, t.string, { encode: String }), "both functions"],
    ["a class as the form", () => t.withJSON(t.number, String, {}), "withJSON, form"],
  ])("refuses %s", (_, declare, message) => {
    expect(declare).toThrow(t.DefinitionError);
    expect(declare).toThrow(message);
  });
});
