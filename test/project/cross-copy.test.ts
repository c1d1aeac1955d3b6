// A program may load several builds, as when one dependency imports the library and another requires it.
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";

const require = createRequire(import.meta.url);
const copies = {
  "portable ESM": await import("../../dist/index.js"),
  "compiled ESM": await import("../../dist/compiled.js"),
  "portable CJS": require("../../dist/index.cjs"),
  "compiled CJS": require("../../dist/compiled.cjs"),
};
const pairs = Object.keys(copies).flatMap((maker) =>
  Object.keys(copies).flatMap((user) => (maker === user ? [] : [[maker, user]])),
);

function thrownBy(block) {
  try {
    block();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

const issuesOf = (result) => result.error.issues.map(({ code, path }) => [code, ...path]);

/** Enough calls for a Type to be compiled. */
function whileHeating(check) {
  for (let call = 0; call < 300; call++) check();
}

describe.each(pairs)("made by %s, used by %s", (maker, user) => {
  const [a, b] = [copies[maker], copies[user]];
  const Size = a.define("Size", ["small", "large"]);
  const Drink = a.define("Drink", {
    water: {},
    coffee: [{ size: Size }],
    tea: { leaf: a.string, at: a.date },
  });
  const tea = Drink.tea({ leaf: "sencha", at: new Date(0) });
  const User = a.struct({ name: a.string, age: a.withDefault(a.integer, 0) });

  test("errors are instances of the same classes, and of no others", () => {
    const errors = [
      [thrownBy(() => a.string.parse(1)), "ValidationError"],
      [a.string.validate(1).error, "ValidationError"],
      [thrownBy(() => a.union()), "DefinitionError"],
      [thrownBy(() => tea.get("milk")), "UnknownMemberError"],
      [thrownBy(() => tea.match({ tea: 1 })), "MatchError", "UnmatchedVariantError"],
      [thrownBy(() => tea.match({ beer: 1, _: 2 })), "MatchError", "UnknownVariantError"],
      [thrownBy(() => tea.match((m) => m.tea(1).tea(2))), "DuplicateMatchError", "MatchError"],
      [thrownBy(() => tea.match((m) => m._(1).tea(2))), "MatchAfterWildcardError", "MatchError"],
    ];
    const classes = Object.keys(b).filter((name) => name.endsWith("Error"));
    expect(b.ValidationError).not.toBe(a.ValidationError);
    for (const [error, ...expected] of errors) {
      expect(classes.filter((name) => error instanceof b[name]).sort()).toEqual(expected);
    }
  });

  test("errors are caught by class, and flattened", () => {
    const { error } = b.Result.try(() => User.parse({ name: 1 }), b.ValidationError);
    expect(b.flatten(error).fieldErrors).toEqual({ name: ["expected string, got number"] });
  });

  test("a broken declaration is not mistaken for bad input", () => {
    const Broken = b.arrayOf(a.lazy(() => "no Type"));
    expect(() => Broken.validate([1])).toThrow(b.DefinitionError);
  });

  test("Types nest, cold and hot", () => {
    const Order = b.struct({ users: b.arrayOf(User), drink: Drink, note: a.optional(a.string) });
    const good = { users: [{ name: "Ada", extra: 1 }], drink: "water" };
    const bad = { users: [{ name: 1 }], drink: { type: "coffee", size: "huge" } };
    whileHeating(() => {
      expect(Order.parse(good)).toEqual({ users: [{ name: "Ada", age: 0 }], drink: Drink.water });
      expect([Order.is(good), Order.is(bad)]).toEqual([true, false]);
      expect(issuesOf(Order.validate(bad))).toEqual([
        ["invalid_type", "users", 0, "name"],
        ["unknown_tag", "drink", "size"],
      ]);
    });
  });

  test("Types combine", () => {
    expect(b.string.pipe(a.trim, a.minLength(2)).parse(" ab ")).toBe("ab");
    expect(b.number.or(User).parse({ name: "Ada" })).toEqual({ name: "Ada", age: 0 });
    expect(b.struct({ id: b.integer }).and(User).is({ id: 1 })).toBe(false);
    expect(b.map.of(a.string.with(a.number)).is(new Map([["a", 1]]))).toBe(true);
    expect(b.not(a.string).is(1)).toBe(true);
    expect(b.schema([a.many(Number), a.string]).is([1, 2, "end"])).toBe(true);
  });

  test("structs are derived", () => {
    expect(b.partial(User).parse({})).toEqual({});
    expect(b.pick(User, "age").parse({})).toEqual({ age: 0 });
    expect(b.extend(User, { id: b.integer }).is({ name: "Ada" })).toBe(false);
    expect(issuesOf(b.deepStrict(User).validate({ name: "", x: 1 }))).toEqual([
      ["unknown_key", "x"],
    ]);
    expect(b.struct({ id: a.exactOptional(a.integer) }).is({})).toBe(true);
  });

  test("Types are read as data", () => {
    const Tree = a.define("Tree", { leaf: { value: a.maybe(Drink) }, node: [{ left: a.self }] });
    for (const type of [User, Drink, Tree]) {
      expect(b.toJSONSchema(type)).toEqual(a.toJSONSchema(type));
      expect(b.describe(type).kind).toBe(a.describe(type).kind);
    }
    expect(b.coerce(User).parse(new URLSearchParams("name=Ada&age=36")).age).toBe(36);
    expect(b.coerce(Drink).parse({ type: "Coffee", size: "LARGE" }).size).toBe(Size.large);
  });

  test("limits hold across both", () => {
    const Nested = b.arrayOf(a.lazy(() => Nested));
    const cycle = [];
    cycle.push(cycle);
    expect(b.withFallback(Nested, []).validate(cycle).error.issues[0].code).toBe("too_deep");
    const { error } = b.arrayOf(a.arrayOf(a.string)).validate([[1, 2, 3]], { maxIssues: 2 });
    expect([error.issues.length, error.truncated]).toEqual([2, true]);
  });

  test("variants are matched, compared and updated", () => {
    expect(b.isVariant(tea)).toBe(true);
    expect(b.parse(Drink, tea)).toBe(tea);
    expect(b.match(Drink.coffee(Size.large), { coffee: (size) => size, _: 0 })).toBe(Size.large);
    expect(() => b.match(tea, { tea: 1 })).toThrow(b.UnmatchedVariantError);
    expect(b.equals(tea, tea.clone())).toBe(true);
    expect(b.equals(tea, b.update(tea, { leaf: "assam" }))).toBe(false);
    expect(b.attributes(tea)).toEqual({ leaf: "sencha", at: new Date(0) });
    expect(() => b.update(tea, { leaf: 1 })).toThrow(b.ValidationError);
  });

  test.each([false, true])("members survive JSON (frozen: %s)", (frozen) => {
    class Account extends a.defineStruct("Account", { balance: a.bigint }) {}
    const members = { drink: a.maybe(Drink), payer: Account, tags: a.setOf(a.string) };
    const Order = b.define("Order", { one: members, both: { of: a.arrayOf(a.self) } }, { frozen });
    const payer = new Account({ balance: 5n });
    whileHeating(() => {
      const one = Order.one({ drink: b.Maybe.just(tea), payer, tags: new Set(["hot"]) });
      const order = Order.both({ of: [one] });
      const copy = Order.fromJSON(JSON.stringify(order));
      expect(a.equals(copy, order)).toBe(true);
      expect(copy.of[0].payer).toBeInstanceOf(Account);
    });
    expect(b.json(Drink).parse(b.encode(Drink, tea))).toEqual(tea);
  });

  test("Maybe and Result mix", () => {
    expect(a.Result.success(1) instanceof b.Result).toBe(true);
    expect(a.Maybe.nothing instanceof b.Maybe).toBe(true);
    expect(a.Maybe.nothing instanceof b.Result).toBe(false);
    expect(b.Maybe.nothing.equals(a.Maybe.nothing)).toBe(true);
    expect(b.Result.success(1).chain(a.Result.failure).equals(b.Result.failure(1))).toBe(true);
    expect(b.Result.all([a.Result.success(1), b.Result.success(2)]).value).toEqual([1, 2]);
    expect(b.Maybe.all([a.Maybe.just(1), a.Maybe.nothing]).isNothing()).toBe(true);
    expect(b.maybe(b.date).parse(a.Maybe.just(new Date(0))).value).toEqual(new Date(0));
    expect(b.maybe(b.date).parse(a.Maybe.nothing).isNothing()).toBe(true);
    expect(b.result(b.string, b.number).is(a.Result.failure("text"))).toBe(false);
  });

  test("an action passes from one copy's middleware to the other's reducer", () => {
    const reduce = b.reducer(Drink, "", (_, drink) => String(drink));
    const dispatch = a.plainActions()((action) => reduce("", action));
    expect(dispatch(Drink.coffee(Size.small))).toBe("Drink.coffee(size: Size.small)");
  });
});
