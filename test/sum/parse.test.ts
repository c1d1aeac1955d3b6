import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { Drink, icedCoffee, sencha, Size, Temperature } from "./drinks.js";

const issuesOf = (type, value) =>
  t.validate(type, value).error?.issues.map(({ code, path }) => [code, ...path]);

describe("a sum accepts", () => {
  const steeped = Drink.tea({ leaf: "sencha", steepedAt: new Date(0) });

  describe.each([Drink.water, icedCoffee(), sencha(), steeped])("%s", (drink) => {
    test("as it is", () => {
      expect(Drink.parse(drink)).toBe(drink);
    });

    test.each([
      ["spread", { ...drink }],
      ["cloned", structuredClone(drink)],
      ["as JSON", JSON.parse(JSON.stringify(drink))],
    ])("%s", (_, data) => {
      expect(Drink.is(data)).toBe(true);
      expect(Drink.parse(data)).toStrictEqual(drink);
      expect(Drink.variants[drink.type].parse(data)).toStrictEqual(drink);
      expect(Drink.ensure(data)).toBe(data);
    });

    test("through fromJSON and fromObject", () => {
      expect(Drink.fromJSON(JSON.stringify(drink))).toStrictEqual(drink);
      expect(Drink.fromObject(drink.toObject())).toStrictEqual(drink);
    });
  });

  test("a memberless variant in any form, and gives the singleton", () => {
    for (const form of ["water", { type: "water" }, { type: "water", ice: true }]) {
      expect(Drink.parse(form)).toBe(Drink.water);
      expect(Drink.variants.water.parse(form)).toBe(Drink.water);
    }
    expect(Drink.parse(structuredClone(icedCoffee())).size).toBe(Size.large);
  });

  test("its place inside any Type", () => {
    const Order = t.struct({ drinks: t.mapOf(Size, t.arrayOf(Drink.or(t.null))) });
    const { drinks } = Order.parse({ drinks: new Map([["small", ["water", null]]]) });
    expect(drinks.get(Size.small)).toStrictEqual([Drink.water, null]);
  });

  test("calls that are detached", () => {
    expect(["water", "juice"].filter(Drink.is).map(Drink.parse)).toEqual([Drink.water]);
    expect(['"small"', '"large"'].map(Size.fromJSON)).toEqual(Size.values);
  });
});

describe("a sum refuses", () => {
  const Twin = t.define("Drink", { water: {} });

  test.each([
    ["an unknown tag", { type: "juice" }, [["unknown_tag", "type"]]],
    ["an inherited name as the tag", { type: "toString" }, [["unknown_tag", "type"]]],
    ["a tag that only prints as a name", { type: ["water"] }, [["unknown_tag", "type"]]],
    ["no tag", {}, [[expect.any(String), "type"]]],
    ["an unknown name", "juice", [["unknown_tag"]]],
    ["the name of a variant with members", "tea", [[expect.any(String)]]],
    ["null", null, [[expect.any(String)]]],
    ["an array", ["water"], [[expect.any(String)]]],
    ["another sum's variant", Twin.water, [[expect.any(String)]]],
    [
      "each bad member",
      { type: "coffee", size: "huge", temperature: Size.small },
      [
        ["unknown_tag", "size"],
        [expect.any(String), "temperature"],
      ],
    ],
  ])("%s", (_, value, issues) => {
    expect(Drink.is(value)).toBe(false);
    expect(issuesOf(Drink, value)).toEqual(issues);
  });

  test("an unknown tag by listing the known ones, never the given one", () => {
    const { message } = Drink.validate({ type: "s3cret" }).error;
    expect(message).toContain('type: expected "water" | "coffee" | "tea"');
    expect(message).not.toContain("s3cret");
  });

  test.each([Drink.water, "water", { type: "water" }, 1])("%s as another variant", (value) => {
    expect(() => Drink.variants.tea.parse(value)).toThrow(t.ValidationError);
  });

  test("a member that throws when it is read", () => {
    const tea = Object.defineProperty({ type: "tea" }, "leaf", { get: () => JSON.parse("{") });
    expect(issuesOf(Drink, tea)).toEqual([[expect.any(String), "leaf"]]);
  });

  test.each([
    [null, []],
    [{}, []],
    [{ water: {}, tea: {} }, []],
    [{ tea: "sencha" }, ["tea"]],
    [{ tea: { leaf: 1 } }, ["tea", "leaf"]],
  ])("%j in fromObject", (object, path) => {
    expect(t.Result.try(() => Drink.fromObject(object)).error.issues[0].path).toEqual(path);
  });

  test("an unknown name in fromObject, and broken text in fromJSON", () => {
    expect(() => Drink.fromObject({ juice: {} })).toThrow('"water" | "coffee" | "tea"');
    expect(() => Drink.fromJSON("{")).toThrow(t.ValidationError);
  });
});

describe("toJSON", () => {
  test("gives the tag and members, and a bare name for a listed enum", () => {
    expect(Drink.coffee(Size.large, Temperature.hot).toJSON()).toStrictEqual({
      type: "coffee",
      size: "large",
      temperature: "hot",
    });
    expect(Drink.water.toJSON()).toStrictEqual({ type: "water" });
    expect(sencha().toJSON()).toStrictEqual({ type: "tea", leaf: "sencha" });
  });

  test("refuses what it could never finish", () => {
    const cycle = [];
    cycle.push(cycle);
    expect(() => t.Maybe.just(cycle).toJSON()).toThrow(/contains itself/);
    expect(() => t.Maybe.just(Array(2 ** 32 - 1)).toJSON()).toThrow(/holes is too long/);
  });

  test("writes what an unchecked member holds as data", () => {
    const Box = t.define("Box", { of: ["item"] });
    const shared = [1n];
    expect(Box.of(/a/).toJSON().item).toEqual(/a/);
    const item = [new Set([shared]), new Map([[Size.small, shared]]), new Date(0), undefined];
    expect(Box.of({ item, gone: undefined }).toJSON().item).toStrictEqual({
      item: [[["1"]], [["small", ["1"]]], "1970-01-01T00:00:00.000Z", null],
    });
  });
});

describe("self", () => {
  const Tree = t.define("Tree", {
    leaf: {},
    pair: [{ left: t.self }, { right: t.optional(t.self) }],
    nest: {
      edges: t.arrayOf(t.struct({ to: t.nullable(t.self) })),
      byName: t.mapOf(t.string, t.maybe(t.self)),
    },
  });

  test("is the sum, at any depth", () => {
    const pair = Tree.pair(Tree.pair(Tree.leaf), Tree.leaf);
    const byName = new Map([["a", t.Maybe.just(pair)]]);
    const tree = Tree.nest({ edges: [{ to: pair }, { to: null }], byName });
    expect(tree.edges[0].to).toBe(pair);
    expect(Tree.fromJSON(JSON.stringify(tree))).toStrictEqual(tree);
  });

  test("reports the whole path", () => {
    const data = { type: "nest", byName: [], edges: [{ to: { type: "pair", left: "twig" } }] };
    expect(issuesOf(Tree, data)).toEqual([["unknown_tag", "edges", 0, "to", "left"]]);
  });

  test("belongs to the nearest sum, even in a shared Type", () => {
    const children = t.arrayOf(t.self);
    const A = t.define("A", { a: { children } });
    const B = t.define("B", { b: { children, inner: t.optional(A) } });
    const a = A.a({ children: [] });
    expect(B.b({ children: [], inner: A.a({ children: [a] }) }).inner.children).toEqual([a]);
    expect(() => B.b({ children: [a] })).toThrow(t.ValidationError);
  });

  test("means nothing outside a declaration", () => {
    expect(() => t.arrayOf(t.self).parse([1])).toThrow(t.DefinitionError);
  });
});
