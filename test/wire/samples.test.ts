// The JSON form is a storage format. See samples/README.md before changing anything here.
import { readdirSync, readFileSync } from "node:fs";
import * as t from "sumguard";
import { describe, expect, it } from "vitest";
import { Cents, Link, MOMENT, Size } from "./support.js";

const Drink = t.define("Drink", {
  water: {},
  coffee: [{ size: Size }, "note"],
  tea: { leaf: t.string, steepedAt: t.optional(t.date) },
});
const Logic = t.define(
  "Logic",
  { yes: {}, not: [{ operand: t.self }] },
  { tag: "op", frozen: true },
);
class Account extends t.defineStruct("Account", { name: t.string, balance: t.bigint }) {}
class Point extends t.defineStruct("Point", [{ x: t.number }, { y: t.number }]) {}
const { just, nothing } = t.Maybe;
const big = t.bigint;

class Overdrawn extends t.defineError("Overdrawn", { by: big }) {}
const List = t.defineGeneric("List", (Item) => ({
  nil: {},
  cons: [{ head: Item }, { tail: t.self }],
}));
const { Expr, Stmt } = t.defineGroup({
  Expr: { zero: {}, run: [{ body: t.ref("Stmt") }] },
  Stmt: { say: [{ value: t.ref("Expr") }] },
});
const Open = t.define("Open", { other: ["raw"] }, { fallback: "other" });
const Status = t.definePlain("Status", ["draft", "sent"]);
const Pay = t.definePlain(
  "Pay",
  {
    cash: {},
    card: { status: Status, cents: big, paidAt: t.optional(t.date) },
    other: { sent: t.unknown },
  },
  { fallback: "other" },
);
const payments = [Pay.cash, Pay.card({ status: "sent", cents: 5n, paidAt: new Date(0) })];
const drinksIn = (layout: t.SumLayout) => [
  t.arrayOf(t.withLayout(Drink, layout)),
  [Drink.water, Drink.coffee(Size.small, "hot"), Drink.tea({ leaf: "assam" })],
];

/** The Type and the value of each entry, by file. */
const meanings = {
  "layouts.json": {
    bytes: [t.bytes, Uint8Array.of(0, 251, 255, 1)],
    error: [Overdrawn, new Overdrawn({ by: 5n })],
    "generic sum": [List.of(big), List.cons(1n, List.nil)],
    group: [Expr, Expr.run(Stmt.say(Expr.zero))],
    "kept input": [Open, Open.other({ type: "moved", to: [1] })],
    "kept input with no tag": [Open, Open.other({ op: 9 })],
    internal: drinksIn({ kind: "internal", tag: "t", tags: { coffee: 2 } }),
    adjacent: drinksIn({ kind: "adjacent", tag: "t", content: "c" }),
    external: drinksIn({ kind: "external" }),
    untagged: drinksIn({ kind: "untagged" }),
    "renamed keys": [
      t.withKeys(t.struct({ lastDrink: Drink }), "snake_case"),
      { lastDrink: Drink.tea({ leaf: "assam", steepedAt: new Date(0) }) },
    ],
  },
  "plain-sums.json": {
    enum: [Status, "draft"],
    "enum with codes": [t.withLayout(Status, { kind: "external", tags: { draft: 0 } }), "draft"],
    variants: [t.arrayOf(Pay), payments],
    "absent member": [Pay, Pay.card({ status: "draft", cents: 0n })],
    "kept input": [Pay, Pay.other({ sent: { type: "cheque", to: [1] } })],
    "layout and keys": [
      t.arrayOf(t.withKeys(t.withLayout(Pay, { kind: "adjacent", content: "c" }), "snake_case")),
      payments,
    ],
    "any error": [t.error, new RangeError("too far")],
  },
  "values.json": {
    string: [t.string, 'Café "☕"\n'],
    number: [t.number, -1.5e-7],
    boolean: [t.boolean, true],
    null: [t.null, null],
    undefined: [t.undefined, undefined],
    literals: [t.arrayOf(t.literal("open", 2, 3n)), ["open", 2, 3n]],
    date: [t.date, MOMENT],
    "date beyond 9999": [t.date, new Date(8.64e15)],
    bigint: [big, -9007199254740993n],
  },
  "collections.json": {
    array: [t.arrayOf(t.optional(big)), [1n, undefined]],
    tuple: [t.tuple(t.string, t.date), ["a", MOMENT]],
    iterable: [t.iterableOf(big), [1n]],
    set: [t.setOf(big), new Set([2n, 1n])],
    map: [t.mapOf(big, t.optional(t.string)), new Map().set(2n, "b").set(1n, undefined)],
    "map with text keys": [t.mapOf(t.string, t.number), new Map().set("a", 1)],
    hash: [t.hashOf(t.string, big), { a: 1n }],
    "hash with converted keys": [t.hashOf(t.coerce(t.integer), t.boolean), { 7: true }],
    struct: [
      t.struct({ at: t.date, none: t.nullable(big), absent: t.optional(big) }),
      { at: MOMENT, none: null },
    ],
    union: [t.arrayOf(big.or(t.number)), [1n, 1]],
  },
  "sums.json": {
    "listed variant": [Size, Size.large],
    "variant with no members": [Drink, Drink.water],
    "positional members": [Drink, Drink.coffee(Size.small, "to go")],
    "named members": [Drink, Drink.tea({ leaf: "sencha", steepedAt: MOMENT })],
    "absent member": [Drink, Drink.tea({ leaf: "assam" })],
    "own tag, and recursion": [Logic, Logic.not(Logic.yes)],
    "named struct": [Account, new Account({ name: "Savings", balance: 100n })],
    "positional named struct": [Point, new Point(1, 2)],
    nothing: [t.maybe(big), nothing],
    just: [t.maybe(big), just(1n)],
    "just null": [t.maybe(t.nil), just(null)],
    "just undefined": [t.maybe(t.nil), just(undefined)],
    "just nothing": [t.maybe(t.maybe(big)), just(nothing)],
    success: [t.result(Drink, Size), t.Result.success(Drink.water)],
    failure: [t.result(Drink, Size), t.Result.failure(Size.large)],
  },
  "forms.json": {
    "withJSON as text": [Link, new URL("https://example.com/a")],
    "withJSON as a struct": [Cents, 250],
    json: [t.json(big), 1n],
    jsonText: [t.jsonText(t.struct({ n: big })), { n: 1n }],
    coerce: [t.coerce(t.mapOf(t.integer, t.boolean)), new Map().set(1, true)],
  },
};

const folder = new URL("samples/", import.meta.url);
// What is only read, and no longer written, is tested in mistaken-keys.test.ts.
const files = readdirSync(folder).filter(
  (file) => file.endsWith(".json") && file !== "mistaken-keys.json",
);

describe.each(files)("%s", (file) => {
  const samples = JSON.parse(readFileSync(new URL(file, folder), "utf8"));

  it("has lost no entry", () => {
    expect(Object.keys(samples)).toEqual(Object.keys(meanings[file]));
  });

  it.each(Object.entries(meanings[file]))(
    "%s is read and written as ever",
    (name, [type, value]) => {
      // As text, the order of the keys counts too.
      const stored = JSON.stringify(samples[name]);
      expect(t.jsonText(type).parse(stored)).toStrictEqual(value);
      expect(JSON.stringify(t.encode(type, value))).toBe(stored);
      if (file === "sums.json") expect(JSON.stringify(value)).toBe(stored);
    },
  );
});
