import * as t from "sumguard";
import { describe, expect, test } from "vitest";

describe.each([false, true])("a named struct (frozen: %s)", (frozen) => {
  class Account extends t.defineStruct(
    "Account",
    { name: t.string, balance: t.withDefault(t.number, 0), opened: t.optional(t.date) },
    { frozen },
  ) {
    deposit(amount) {
      return this.with({ balance: this.balance + amount });
    }
  }
  class Savings extends Account {}
  const cash = new Account({ name: "cash" });

  test("checks its members, and has no tag", () => {
    expect({ ...cash }).toStrictEqual({ name: "cash", balance: 0, opened: undefined });
    expect(Object.isFrozen(cash)).toBe(frozen);
    expect(() => new Account({ name: 1 })).toThrow(/Account.*name: expected string/);
    expect(() => cash.set("name", 1)).toThrow(frozen ? /frozen/ : t.ValidationError);
    expect(cash.match).toBeUndefined();
  });

  test("is a Type that gives the subclass", () => {
    const data = { name: "cash" };
    const made = [
      Account.parse(data),
      Account.validate(data).value,
      Account.fromJSON('{"name":"cash"}'),
      Account.or(t.null).parse(data),
      Account["~standard"].validate(data).value,
      t.parse(Account, data),
      t.arrayOf(Account).parse([data])[0],
    ];
    for (const account of made) expect(account).toStrictEqual(cash);
    expect(Savings.parse(data)).toBeInstanceOf(Savings);
    expect([data, {}, "Account", null].map((value) => Account.is(value))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  test("parses an instance to itself, and a base's instance to the subclass", () => {
    const savings = new Savings({ name: "rainy day" });
    expect(Account.parse(cash)).toBe(cash);
    expect(Account.parse(savings)).toBe(savings);
    expect(Savings.parse(cash)).toBeInstanceOf(Savings);
  });

  test("keeps the subclass in copies", () => {
    const savings = new Savings({ name: "rainy day" });
    for (const copy of [savings.deposit(1), savings.clone(), t.update(savings, {})])
      expect(copy).toBeInstanceOf(Savings);
    expect([savings.deposit(1).balance, savings.balance]).toEqual([1, 0]);
  });

  test("has the helpers of a variant", () => {
    expect(cash.members()).toEqual(["cash", 0, undefined]);
    expect(cash.toObject()).toEqual({ Account: { name: "cash", balance: 0 } });
    expect([cash.equals(cash.clone()), cash.equals(cash.deposit(1))]).toEqual([true, false]);
    expect(String(cash)).toBe('Account(name: "cash", balance: 0, opened: undefined)');
    expect(String(Account)).toBe("Account");
    expect(() => cash.get("owner")).toThrow(t.UnknownMemberError);
  });

  test("survives JSON, alone and as a member", () => {
    const dated = cash.with({ opened: new Date(0) });
    const Entry = t.define("Entry", { credit: [{ to: Account }] });
    expect(JSON.stringify(cash)).toBe('{"name":"cash","balance":0}');
    expect(Account.fromJSON(JSON.stringify(dated))).toStrictEqual(dated);
    expect(Entry.fromJSON(JSON.stringify(Entry.credit(dated))).to).toStrictEqual(dated);
  });
});

test("members may be positional, or named type", () => {
  class Token extends t.defineStruct("Token", [{ type: t.string }, "text"]) {}
  expect(new Token("word", "hi").toJSON()).toEqual({ type: "word", text: "hi" });
  expect(() => new Token("word")).toThrow(/Token.*text/);
  expect(() => new Token("word", "hi", 1)).toThrow(/at most 2 arguments/);
});

test("an assignment is checked", () => {
  class Point extends t.defineStruct("Point", [{ x: t.number }]) {}
  const point = new Point(1);
  point.x = 2;
  expect(() => (point.x = "3")).toThrow(t.ValidationError);
  expect(point.x).toBe(2);
});

test("a subclass's own fields exist however an instance was made, and members convert once", () => {
  class Price extends t.defineStruct("Price", [{ cents: t.number.pipe((n) => n * 100) }]) {
    #unit = "c";

    label() {
      return `${this.cents}${this.#unit}`;
    }
  }
  const made = [new Price(1), Price.parse({ cents: 1 }), new Price(1).clone()];
  expect(made.map((price) => price.label())).toEqual(["100c", "100c", "100c"]);
});

test("self is the subclass", () => {
  class Folder extends t.defineStruct("Folder", { children: t.arrayOf(t.self) }) {}
  const data = { children: [{ children: [] }] };
  expect(Folder.parse(data).children[0]).toBeInstanceOf(Folder);
  expect(new Folder(data).children[0]).toBeInstanceOf(Folder);
  expect(new Folder({ children: [] }).with(data).children[0]).toBeInstanceOf(Folder);
});

test("unknown keys are dropped, or rejected", () => {
  class Loose extends t.defineStruct("Loose", { id: t.number }) {}
  class Strict extends t.defineStruct("Strict", { id: t.number }, { unknownKeys: "reject" }) {}
  expect({ ...Loose.parse({ id: 1, admin: true }) }).toStrictEqual({ id: 1 });
  expect(() => Strict.parse({ id: 1, admin: true })).toThrow(/admin/);
  expect(() => new Strict({ id: 1, admin: true })).toThrow(/admin/);
  expect(Strict.is(new Loose({ id: 1 }))).toBe(false);
});

test("one with no members still gives the subclass", () => {
  class Ping extends t.defineStruct("Ping", {}) {}
  expect(Ping.parse({})).toStrictEqual(new Ping());
  expect(new Ping().clone()).toBeInstanceOf(Ping);
});

test.each([
  [[{ id: t.number }], /defineStruct: expected a name/],
  [["Row"], /Row: expected an object/],
  [["Row", t.struct({})], /Row: expected members, got a Type/],
  [["Row", {}, { tag: "kind" }], /no option "tag"/],
])("a wrong declaration throws at once (%#)", (args, message) => {
  expect(() => t.defineStruct(...args)).toThrow(t.DefinitionError);
  expect(() => t.defineStruct(...args)).toThrow(message);
});
