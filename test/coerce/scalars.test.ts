import * as t from "sumguard";
import { afterEach, describe, expect, it, vi } from "vitest";
import { complaint, issuesOf, Link, Size } from "../wire/support.js";

const at = (text) => new Date(text);

describe("a single value", () => {
  it.each([
    [t.number, " 12 ", 12],
    [t.number, "\ufeff\u00a012\r", 12],
    [t.number, "1e3", 1000],
    [t.number, "1.5E-3", 0.0015],
    [t.number, "1e21", 1e21],
    [t.number, "+.5", 0.5],
    [t.number, "5.", 5],
    [t.number, "1.234", 1.234],
    [t.number, "0", 0],
    [t.number, "\u22121.5", -1.5],
    [t.number, "１２．５", 12.5],
    [t.bigint, "－１２", -12n],
    [t.numeric, "2", 2],
    [t.positive, "2", 2],
    [t.multipleOf(2), "2", 2],
    [t.integer, "007", 7],
    [t.integer, "1.5e3", 1500],
    [t.integer, "12.0", 12],
    [t.integer, "-9007199254740991", -Number.MAX_SAFE_INTEGER],
    [t.bigint, " +9007199254740993 ", 9007199254740993n],
    [t.bigint.pipe(t.negative), "-1", -1n],
    ...["true", "TRUE", "1", "Yes", " on "].map((text) => [t.boolean, text, true]),
    ...["false", "False", "0", "NO", "off\r"].map((text) => [t.boolean, text, false]),
    [t.date, " 2026-04-03 ", at("2026-04-03T00:00Z")],
    [t.date, "2026-04-03 10:00z", at("2026-04-03T10:00Z")],
    [t.date, "2026-04-03  10:00 UTC", at("2026-04-03T10:00Z")],
    [t.date, "2026-04-03T10:00:30.5+02:00", at("2026-04-03T08:00:30.5Z")],
    [t.date, "2026-04-03 10:00:00 -0530", at("2026-04-03T15:30Z")],
    [t.date, "2026-04-03 10:00:00+02", at("2026-04-03T08:00Z")],
    [t.min(at(0)), "2026-04-03", at("2026-04-03T00:00Z")],
    [t.string, " pass word ", " pass word "],
    [t.string, "\ufeffone\r\ntwo\rthree\r", "one\ntwo\nthree"],
    [t.string, "007", "007"],
    [t.trim, " a ", "a"],
    [t.pattern(/^a$/), "a\r", "a"],
    [t.email, " a@b.co ", "a@b.co"],
    [t.string.pipe(t.email), " a@b.co ", "a@b.co"],
    [t.string.pipe((text) => text.split(","), t.arrayOf(t.integer)), "1, 2", [1, 2]],
    [t.literal("asc", "desc"), " DESC ", "desc"],
    [t.literal("m", "M"), " M ", "M"],
    [t.literal("café"), "CAFE\u0301", "café"],
    [t.literal(10, 20, undefined, null), "2e1", 20],
    [t.literal(true), "on", true],
    [t.literal(5n), "5", 5n],
    [t.enum({ Up: "UP" }), "up", "UP"],
    [Size, " Large", Size.large],
    [Size.variants.large, "LARGE", Size.large],
    [Link, " https://example.com/ ", new URL("https://example.com/")],
    [t.json(t.integer), "1", 1],
    [t.devOnly(t.integer), "1", 1],
    [t.coerce(t.integer), "1", 1],
    [t.jsonText(t.arrayOf(t.bigint)), '["1"]', [1n]],
    [t.not(t.number), "1", "1"],
    [t.withFallback(t.integer, 0), "x", 0],
  ])("%s reads %j", (type, text, value) => {
    expect(t.coerce(type).parse(text)).toEqual(value);
    if (t.describe(type).kind !== "jsonText" && !String(type).includes("->"))
      expect(t.coerce(type).parse(value)).toEqual(value);
  });

  it.each([
    [t.number, "1,5", "a comma is ambiguous"],
    [t.number, "1,000", "a comma is ambiguous"],
    [t.number, "1.234,5", "a comma is ambiguous"],
    ...["1 000", "1\u202f000", "1'000", "1_000", "1.000.000"].map((text) => [
      t.number,
      text,
      "no thousands separator",
    ]),
    ...["$12", "12%", "12 kg", "(12)", "0x10", "12-", "2²"].map((text) => [
      t.number,
      text,
      "no unit or symbol",
    ]),
    ...["NaN", "Infinity", "-", ".", "n/a"].map((text) => [t.number, text, "expected a number"]),
    [t.number, "1e999", "too large"],
    [t.number, "9007199254740993", "too large"],
    [t.number, "1e-999", "too small"],
    [t.integer, "1e16", "too large"],
    [t.integer, "1.5", "it has a fraction"],
    [t.integer, "1e-1", "it has a fraction"],
    [t.integer, "1.00000000000000000001", "it has a fraction"],
    [t.integer, "1.000", "could be a thousands separator"],
    [t.bigint, "1,000", "a comma is ambiguous"],
    [t.bigint, "+-1", "expected a whole number"],
    [t.boolean, "ja", "true or false (or 1/0, yes/no, on/off)"],
    ...["03/04/2026", "3.4.2026", "03-04-26"].map((text) => [
      t.date,
      text,
      "day and month is ambiguous",
    ]),
    ...["April 3, 2026", "2026/04/03", "20260403", "46115"].map((text) => [
      t.date,
      text,
      "YYYY-MM-DD",
    ]),
    [t.date, "2026-02-29", "that day does not exist"],
    [t.date, "2026-04-03T10:00", "no offset, and coerce was given no zone"],
    // In a query string, an unescaped plus is a space.
    ...["10:00:00 02:00", "3:00 PM", "24:00Z", "10:00 CET", "23:59:60Z"].map((time) => [
      t.date,
      `2026-04-03 ${time}`,
      "write the time as hh:mm",
    ]),
    [t.string, "caf\ufffd", "lost to another encoding"],
    [t.literal("ab", "AB"), "Ab", "could mean several"],
    [t.literal(1, true), "1", "could mean several"],
    [t.define("Unit", ["mb", "MB"]), "Mb", "could mean several"],
  ])("%s refuses %j", (type, text, cause) => {
    expect(complaint(t.coerce(type), text)).toContain(cause);
    expect(issuesOf(t.coerce(type), text)).toEqual([["invalid_text"]]);
  });

  it("is checked after it is read, and never quoted", () => {
    expect(complaint(t.coerce(t.integer.pipe(t.max(9))), "10")).toBe("expected at most 9");
    for (const type of [t.number, t.bigint, t.boolean, t.date, Size, t.literal(1)])
      expect(JSON.stringify(t.coerce(type).validate("s3cret").error.issues)).not.toContain(
        "s3cret",
      );
  });

  it("is converted only from text", () => {
    expect(t.coerce(t.boolean).is(1)).toBe(false);
    expect(t.coerce(t.string).is(1)).toBe(false);
    expect(t.coerce(t.number).is(null)).toBe(false);
    expect(t.coerce(t.date).is(0)).toBe(false);
  });
});

describe.each(["", "  ", "\r\n"])("the blank %j", (blank) => {
  it.each([t.number, t.boolean, t.string, t.date, Size])("is no %s", (type) => {
    expect(t.coerce(type).is(blank)).toBe(false);
    expect(issuesOf(t.coerce(t.struct({ a: type })), { a: blank })).toEqual([["missing", "a"]]);
  });

  it("is absent", () => {
    const Form = t.struct({
      a: t.optional(t.number),
      b: t.exactOptional(t.number),
      c: t.withDefault(t.number, 5),
      d: t.nullable(t.number),
      e: t.number.or(t.null),
    });
    const input = { a: blank, b: blank, c: blank, d: blank, e: blank };
    expect(t.coerce(Form).parse(input)).toStrictEqual({ c: 5, d: null, e: null });
  });
});

describe("zones", () => {
  afterEach(() => vi.unstubAllEnvs());
  const read = (text, zone) => {
    vi.stubEnv("TZ", "Europe/Berlin");
    return t.coerce(t.date, { zone }).parse(text).toISOString();
  };

  it.each([
    ["2026-07-01 10:00", "utc", "2026-07-01T10:00:00.000Z"],
    ["2026-07-01 10:00", "local", "2026-07-01T08:00:00.000Z"],
    ["2026-01-01T10:00", "local", "2026-01-01T09:00:00.000Z"],
    ["2026-03-29 03:00", "local", "2026-03-29T01:00:00.000Z"],
    ["2026-10-25 02:30+01:00", "local", "2026-10-25T01:30:00.000Z"],
    ["2026-07-01", "local", "2026-06-30T22:00:00.000Z"],
    ["2026-07-01", undefined, "2026-07-01T00:00:00.000Z"],
  ])("%s in %s is %s", (text, zone, moment) => {
    expect(read(text, zone)).toBe(moment);
  });

  it.each(["2026-03-29 02:30", "2026-10-25 02:30"])("refuse %s, when the clocks change", (text) => {
    expect(() => read(text, "local")).toThrow("the clocks change");
  });

  it("are utc or local", () => {
    expect(() => t.coerce(t.date, { zone: "Europe/Berlin" })).toThrow(t.DefinitionError);
  });
});
