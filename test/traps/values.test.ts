import { inspect } from "node:util";
import * as t from "sumguard";
import { describe, expect, it } from "vitest";
import { codes, HOLDERS, issues } from "./support.js";

const BOUNDS = [t.min(5), t.max(5), t.gt(5), t.lt(5), t.nonNegative, t.negative, t.multipleOf(1)];

describe("numbers", () => {
  it.each([NaN, Infinity, -Infinity])("%d passes no check and no number Type", (value) => {
    const types = [...BOUNDS, t.number, t.integer, t.numeric, t.coerce(t.number)];
    expect(types.filter((type) => type.is(value) || type.is(String(value)))).toEqual([]);
  });

  it.each(HOLDERS)("an overflow is refused inside %s", (_, holder, hold) => {
    expect(codes(holder(t.number), hold(JSON.parse("1e999")))).toEqual(["invalid_type"]);
  });

  it("an overflow is refused in text, and an invalid Date passes no bound", () => {
    expect([t.jsonText(t.number).is("1e999"), t.coerce(t.number).is("1e999")]).toEqual([
      false,
      false,
    ]);
    expect(t.min(new Date(0)).is(new Date(NaN))).toBe(false);
  });

  it.each([
    [0.01, 19.99, true],
    [0.1, 0.3, true],
    [1e-8, 3e-7, true],
    [0.01, 1e21, true],
    [3n, 3n * 2n ** 70n, true],
    [0.01, 19.999, false],
    [0.1, 0.1 + 0.2, false],
    [3, 1e21, false],
  ])("multipleOf(%s) on %s is %s", (divisor, value, expected) => {
    expect(t.multipleOf(divisor).is(value)).toBe(expected);
  });
});

describe("strings", () => {
  it.each([/^x$/g, /x/y, /x/gy])("%s keeps no state between calls", (regexp) => {
    for (const type of [t.pattern(regexp), t.schema(regexp)]) {
      expect(["x", "x", "x"].map(type.is)).toEqual([true, true, true]);
    }
    expect(regexp.lastIndex).toBe(0);
  });

  it.each(["😀", "\ud800", "é"])("%j is one code point long", (text) => {
    const checks = [t.maxLength(1), t.length(1), t.minLength(1), t.minLength(2), t.maxLength(0)];
    expect(checks.map((check) => check.is(text))).toEqual([true, true, true, false, false]);
  });
});

describe("formats", () => {
  it.each([
    ["2026-04-31", false],
    ["2026-02-29", false],
    ["1900-02-29", false],
    ["2026-13-01", false],
    ["2000-02-29", true],
    ["0099-12-31", true],
  ])("that the day %s exists is %s to every reader of dates", (day, exists) => {
    const moment = `${day}T00:00:00Z`;
    expect([
      t.isoDate.is(day),
      t.coerce(t.date).is(day),
      t.isoDateTime.is(moment),
      t.json(t.date).is(moment),
    ]).toEqual([exists, exists, exists, exists]);
  });

  it.each([
    ["javascript:1", false],
    [" javascript:1", false],
    ["javascript://example.com/%0a1", false],
    ["data:text/html,a", false],
    ["http:example.com", false],
    ["//example.com", false],
    ["http://api:8080", true],
    ["HTTPS://example.com", true],
  ])("url on %j is %s", (text, expected) => {
    expect(t.url.is(text)).toBe(expected);
  });
});

describe("a secret", () => {
  const SECRET = "s3cret";
  const everythingIn = (error) =>
    [error.stack, JSON.stringify(error), inspect(error, { depth: null, showHidden: true })].join();
  const expectHidden = (type, value) => {
    const { error } = t.validate(type, value);
    expect(error).toBeInstanceOf(t.ValidationError);
    expect(everythingIn(error)).not.toContain(SECRET);
  };
  const Pin = t.define("Pin", { set: { pin: t.number }, unset: {} });

  it.each(HOLDERS)("inside %s is nowhere in the error", (_, holder, hold) => {
    expectHidden(holder(t.number), hold(SECRET));
  });

  it.each([
    t.literal("a"),
    t.email,
    t.url,
    t.pattern(/^\d+$/),
    t.maxLength(1),
    t.not(t.string),
    t.number.or(t.boolean),
    t.refine(() => false),
    t.json(t.bigint),
    t.json(t.date),
    ...[t.number, t.bigint, t.boolean, t.date, Pin].map((type) => t.coerce(type)),
    Pin,
  ])("that %s refuses is nowhere in the error", (type) => {
    expectHidden(type, SECRET);
  });

  it.each([`{"pin": ${SECRET}}`, `{"pin": "${SECRET}`, `"${SECRET}" x`, `{"type":"${SECRET}"}`])(
    "in the text %s is nowhere in the error",
    (text) => {
      expectHidden(t.jsonText(Pin), text);
      expectHidden(t.jsonText(Pin), Buffer.from(`${text}\xff`, "latin1"));
    },
  );

  it.each([
    ["a constructor", () => Pin.set({ pin: SECRET })],
    ["a setter", () => Pin.set({ pin: 1 }).set("pin", SECRET)],
    ["encode", () => t.encode(t.number, SECRET)],
    ["typecheck", () => t.typecheck(SECRET, t.number)],
    ["fn", () => t.fn([t.number], t.number, (n) => n)(SECRET)],
  ])("given to %s is nowhere in the error", (_, call) => {
    expect(everythingIn(t.Result.try(call).error)).not.toContain(SECRET);
  });
});

describe("awkward values", () => {
  const fail = () => {
    throw new Error("no");
  };
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const AWKWARD = {
    "a revoked Proxy": proxy,
    "a Proxy whose every trap throws": new Proxy({}, new Proxy({}, { get: () => fail })),
    "an object that cannot become text": { toString: fail, [Symbol.toPrimitive]: fail },
    "an object whose constructor throws": Object.defineProperty({}, "constructor", { get: fail }),
    "an object with no prototype": Object.create(null),
    "a symbol": Symbol("awkward"),
    "a bigint": 1n,
  };

  it.each(Object.keys(AWKWARD))("%s gets a readable issue wherever it is", (name) => {
    const value = AWKWARD[name];
    for (const [place, holder, hold] of HOLDERS) {
      for (const [type, input] of [
        [holder(t.number), hold(value)],
        [t.tuple(holder(t.number), t.never), [value, value]],
      ]) {
        const { error } = t.validate(type, input);
        expect(JSON.parse(JSON.stringify(error)).message, place).toMatch(/expected \w|unknown key/);
        expect(t.is(type, input), place).toBe(false);
      }
    }
  });

  it.each([
    t.struct({ a: t.number }),
    t.hashOf(t.string, t.number),
    t.define("Sum", { one: { a: t.number } }),
    t.defineStruct("Named", { a: t.number }),
  ])("a throwing getter is an issue at its key for %s", (type) => {
    const value = Object.defineProperties(
      {},
      {
        a: { get: fail, enumerable: true },
        type: { value: "one" },
      },
    );
    expect(issues(type, value)).toEqual(["unreadable at a"]);
    expect(t.validate(type, value).error.cause.message).toBe("no");
  });
});
