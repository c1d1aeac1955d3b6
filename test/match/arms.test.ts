import * as t from "sumguard";
import { describe, expect, test, vi } from "vitest";
import { Drink, icedCoffee, sencha, Size, Temperature } from "../sum/drinks.js";

const asBuilder = (arms) => (m) =>
  Object.entries(arms).reduce((chain, [name, arm]) => chain[name](arm), m);

const all = (...args) => args;

describe.each([
  ["the hash form", (drink, arms) => drink.match(arms)],
  ["the builder form", (drink, arms) => drink.match(asBuilder(arms))],
  ["t.match", (drink, arms) => t.match(drink, arms)],
  ["t.match with a builder", (drink, arms) => t.match(drink, asBuilder(arms))],
  ["matcher", (drink, arms) => Drink.matcher(arms)(drink)],
  ["matcher with a builder", (drink, arms) => Drink.matcher(asBuilder(arms))(drink)],
])("%s", (_, match) => {
  test("gives an arm nothing, the members in order, or the variant", () => {
    const arms = { tea: all, water: all, coffee: all };
    const tea = sencha();
    expect(match(Drink.water, arms)).toEqual([]);
    expect(match(icedCoffee(), arms)).toEqual([Size.large, Temperature.iced]);
    expect(match(tea, arms)).toHaveLength(1);
    expect(match(tea, arms)[0]).toBe(tea);
  });

  test.each([0, "", false, null, undefined, { a: 1 }])("returns the arm %j as it is", (arm) => {
    expect(match(Drink.water, { water: arm, _: "other" })).toBe(arm);
    expect(match(Drink.water, { tea: "other", _: arm })).toBe(arm);
  });

  test("gives `_` the variant, and runs one arm only", () => {
    const unused = vi.fn();
    expect(match(icedCoffee(), { tea: unused, _: all })).toEqual([icedCoffee()]);
    expect(match(Drink.water, { water: 1, coffee: unused, tea: unused, _: unused })).toBe(1);
    expect(unused).not.toHaveBeenCalled();
  });

  test("lists all the missing arms, on every call, before any arm runs", () => {
    const water = vi.fn();
    for (const drink of [Drink.water, sencha(), Drink.water]) {
      expect(() => match(drink, { water })).toThrow(t.UnmatchedVariantError);
      expect(() => match(drink, { water })).toThrow("match on Drink has no arm for coffee, tea");
    }
    expect(water).not.toHaveBeenCalled();
  });
});

test.each([{ _: 0 }, { coffee: 0 }, { coffee: 0, tea: 0 }])(
  "a method refuses a stale arm in %j",
  (rest) => {
    const water = vi.fn();
    const run = () => Drink.water.match({ water, juice: 0, ...rest });
    expect(run).toThrow(t.UnknownVariantError);
    expect(run).toThrow('Drink has no variant "juice"; it has water, coffee, tea');
    expect(water).not.toHaveBeenCalled();
  },
);

test("t.match takes arms for the other members of a union, which make up for no missing one", () => {
  expect(t.match(Drink.water, { juice: 0, water: 1, coffee: 2, tea: 3 })).toBe(1);
  expect(t.match(Drink.water, { juice: 0, _: 1 })).toBe(1);
  expect(() => t.match(Drink.water, { juice: 0, water: 1, coffee: 2 })).toThrow("no arm for tea");
});

test("`_` may stand anywhere in a hash", () => {
  expect(Drink.water.match({ _: 1, water: 2 })).toBe(2);
});

test("arms that changed since the last call are checked again", () => {
  const arms = { water: 0, coffee: 1, tea: 2 };
  expect(Drink.water.match(arms)).toBe(0);
  delete arms.tea;
  expect(() => Drink.water.match(arms)).toThrow(t.UnmatchedVariantError);
});

test.each([1, 2, 3, 4, 5])("an arm receives all of %i members", (count) => {
  const names = [..."abcde"].slice(0, count);
  const Row = t.define("Row", { of: names });
  expect(Row.of(...names).match({ of: all })).toEqual(names);
  expect(Row.matcher({ of: all })(Row.of(...names))).toEqual(names);
});

test("an arm sees a member as it is now", () => {
  expect(icedCoffee().set("size", "small").match({ coffee: all, _: 0 })[0]).toBe(Size.small);
});

test.each([
  [t.DuplicateMatchError, (m) => m.water(0).water(1)._(2), /"water" twice/],
  [t.MatchAfterWildcardError, (m) => m._(0).water(1), /"water" after _/],
  [t.MatchAfterWildcardError, (m) => m._(0)._(1), /after _/],
  [t.UnmatchedVariantError, () => 1, /water, coffee, tea/],
  [t.MatchError, undefined, /got undefined/],
  [t.MatchError, null, /got null/],
])("a wrong match throws a MatchError (%#)", (Class, arms, message) => {
  const { error } = t.Result.try(() => Drink.water.match(arms));
  expect(error).toBeInstanceOf(Class);
  expect(error).toBeInstanceOf(t.MatchError);
  expect(error.name).toBe(Class.name);
  expect(error.message).toMatch(message);
});

describe("matcher", () => {
  test("checks its arms at once, and keeps them", () => {
    expect(() => Drink.matcher({ water: 0 })).toThrow(t.UnmatchedVariantError);
    const arms = { water: 0, _: 1 };
    const price = Drink.matcher(arms);
    arms.water = arms._ = 2;
    expect([Drink.water, sencha()].map(price)).toEqual([0, 1]);
  });

  test.each([Size.small, { type: "water" }, "water", null])("refuses %s", (value) => {
    expect(() => Drink.matcher({ _: 0 })(value)).toThrow(t.MatchError);
  });
});
