import { inspect } from "node:util";
import * as t from "sumguard";
import { describe, expect, test } from "vitest";

const INHERITED = ["constructor", "toString", "valueOf", "hasOwnProperty"];
const AWKWARD = ['a"b', "a\\b", "a\u2028b", "0", ""];

const VARIANT_NAMES = [
  ...["and", "or", "is", "parse", "validate", "ensure", "pipe", "with", "of", "name", "default"],
  ...["names", "values", "variants", "matcher", "fromJSON", "fromObject", "length", "prototype"],
  ...["type", "call", "toJSON"],
];

const MEMBER_NAMES = [
  ...["attributes", "members", "match", "is", "isEntry", "get", "set", "with", "clone"],
  ...["equals", "toObject", "value", "length"],
];

describe.each([...VARIANT_NAMES, ...INHERITED, ...AWKWARD])("a variant named %j", (name) => {
  const S = t.define("S", { [name]: { next: t.optional(t.self) }, other: {} });
  const value = S[name]({ next: S.other });

  test("is built, parsed and matched", () => {
    expect(value.type).toBe(name);
    expect(t.parse(S, JSON.parse(JSON.stringify(value)))).toStrictEqual(value);
    expect(t.validate(t.arrayOf(S), [value, "other"]).value).toEqual([value, S.other]);
    expect(t.is(S, { type: name, next: 1 })).toBe(false);
    expect(value instanceof S).toBe(true);
    expect(t.describe(S).kind).toBe("sum");
    expect(value.match({ [name]: 1, other: 2 })).toBe(1);
    expect(value.match((m) => m[name](1).other(2))).toBe(1);
  });

  test("needs an arm of its own", () => {
    expect(() => value.match({ other: 2 })).toThrow(t.UnmatchedVariantError);
    expect(value.match({ other: 2, _: 3 })).toBe(3);
  });
});

describe.each([...MEMBER_NAMES, ...INHERITED, ...AWKWARD])("a member named %j", (name) => {
  test.each([false, true])("is ordinary (frozen: %s)", (frozen) => {
    const S = t.define("S", { entry: [{ [name]: t.number }], loose: [name] }, { frozen });
    for (const entry of [S.entry(1), S.loose(1)]) {
      expect(entry[name]).toBe(1);
      expect(Object.entries(t.attributes(entry))).toEqual([[name, 1]]);
      expect(t.update(entry, { [name]: 2 })[name]).toBe(2);
      expect(t.match(entry, { entry: (n) => n, loose: (n) => n })).toBe(1);
      expect(t.equals(S.fromJSON(JSON.stringify(entry)), entry)).toBe(true);
      expect(inspect(entry)).toMatch(/^S\.\w+\(.*: 1\)$/su);
      expect(S.is({ type: entry.type })).toBe(false);
    }
  });
});

test("methods and statics replace helpers, which the library does not call", () => {
  const Coin = t.define("Coin", ["heads", "tails"], {
    methods: { match: () => "mine", equals: () => true, isHeads: () => "mine" },
    statics: { parse: () => "mine" },
  });
  expect([Coin.heads.match({}), Coin.tails.isHeads(), Coin.parse(1)]).toEqual(
    Array(3).fill("mine"),
  );
  expect(t.match(Coin.heads, { heads: 1, tails: 2 })).toBe(1);
  expect(t.equals(Coin.heads, Coin.tails)).toBe(false);
  expect(Coin.fromJSON('"tails"')).toBe(Coin.tails);
});
