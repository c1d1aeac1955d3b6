import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { Account, Drink, Size } from "../json-schema/samples.js";

const plain = t.plainActions()((action) => action);
const replayed = (action) => JSON.parse(JSON.stringify(plain(action)));
/** A reducer whose state is the latest action. */
const latest = (Action) => t.reducer(Action, "initial", (_, action) => action);

const Strict = t.define(
  "Strict",
  { stop: {}, go: { to: t.date }, pick: { type: t.string } },
  { tag: "kind", unknownKeys: "reject" },
);
const Price = t.define("Price", { set: { cents: t.number.pipe((units) => units * 100) } });
const at = new Date(0);

test.each([
  [Drink.water, true],
  [new Account({ name: "a" }), true],
  [t.Maybe.nothing, true],
  [t.Result.failure(1), true],
  [{ ...Drink.water }, false],
  [Drink, false],
  ["water", false],
  [null, false],
])("isVariant(%s) is %s", (value, expected) => {
  expect(t.isVariant(value)).toBe(expected);
});

describe("plainActions", () => {
  test.each([
    [Drink.water, { type: "water" }],
    [Size.small, { type: "small" }],
    [Drink.coffee(Size.large, 2), { type: "coffee", size: "large", shots: 2 }],
    [
      Drink.tea({ leaf: "a", steepedAt: at }),
      { type: "tea", leaf: "a", steepedAt: at.toISOString() },
    ],
    [Strict.stop, { type: "stop", kind: "stop" }],
    [Price.set({ cents: 2 }), { type: "set", cents: 200 }],
  ])("turns %s into plain data", (variant, expected) => {
    expect(plain(variant)).toStrictEqual(expected);
  });

  test.each([[{ type: "other" }], [() => 1], [new Account({ name: "a" })], [undefined]])(
    "passes %s on",
    (action) => {
      expect(plain(action)).toBe(action);
    },
  );
});

describe("reducer", () => {
  test.each([
    [Drink.water, Drink],
    [Drink.tea({ leaf: "a", steepedAt: at }), Drink],
    [Size.large, Size],
    [Strict.stop, Strict],
    [Strict.go({ to: at }), Strict],
    [Strict.pick({ type: "a" }), Strict],
  ])("gets %s as it is, through the middleware, and from a recording", (action, Action) => {
    const reduce = latest(Action);
    expect(reduce(undefined, action)).toBe(action);
    expect(reduce(undefined, plain(action))).toBe(action);
    expect(reduce(undefined, replayed(action))).toStrictEqual(action);
  });

  test("converts no member twice", () => {
    expect(latest(Price)(undefined, plain(Price.set({ cents: 2 }))).cents).toBe(200);
  });

  const Other = t.define("Other", ["water"]);
  test.each([
    [{ type: "@@init" }],
    [{ type: "toString" }],
    [{}],
    [undefined],
    [Other.water],
    [plain(Other.water)],
  ])("keeps the state for %j", (action) => {
    expect(latest(Drink)(undefined, action)).toBe("initial");
    expect(latest(Drink)(null, action)).toBe(null);
  });

  test("does not give a foreign action to the fallback", () => {
    const Open = t.define("Open", ["other"], { fallback: "other" });
    expect(latest(Open)(undefined, { type: "@@init" })).toBe("initial");
  });

  test("throws on its own action with wrong members", () => {
    const call = () => latest(Drink)(undefined, { type: "tea", leaf: 1 });
    expect(call).toThrow(t.ValidationError);
    expect(call).toThrow(/Drink.*leaf: expected string, got number/);
  });

  test.each([
    [t.string, () => 0],
    [Account, () => 0],
    [Drink, undefined],
  ])("refuses to be declared with %s and %s", (Action, reduce) => {
    expect(() => t.reducer(Action, 0, reduce)).toThrow(
      "reducer: expected a sum, the initial state and a function",
    );
  });
});

test.each(["type", "kind"])(
  "a fallback's kept input survives a replay, under the tag %s",
  (tag) => {
    const Event = t.define("Event", { add: {}, other: ["sent"] }, { tag, fallback: "other" });
    for (const sent of [{ [tag]: "moved", to: 2 }, "moved"])
      expect(latest(Event)(undefined, replayed(Event.parse(sent)))).toStrictEqual(
        Event.other(sent),
      );
  },
);
