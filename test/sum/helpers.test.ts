import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { Drink, icedCoffee, sencha, Size, Temperature } from "./drinks.js";

const Price = t.define("Price", {
  of: [{ cents: t.number.pipe((euros) => euros * 100) }, "note"],
});

describe("predicates", () => {
  test("say which variant this is", () => {
    const coffee = icedCoffee();
    expect([coffee.isWater(), coffee.isCoffee(), coffee.isTea()]).toEqual([false, true, false]);
    expect([coffee.is("coffee", "tea"), coffee.is("water"), coffee.is()]).toEqual([
      true,
      false,
      false,
    ]);
    expect(() => coffee.is("coffee", "juice")).toThrow(t.UnknownVariantError);
  });

  test.each([
    ["pull_request", "isPullRequest"],
    ["user.created", "isUserCreated"],
    ["todos/add-one", "isTodosAddOne"],
    ["IN_PROGRESS", "isINPROGRESS"],
    ["camelCase", "isCamelCase"],
    ["_a__b_", "isAB"],
    ["404", "is404"],
  ])("%s gives %s", (name, predicate) => {
    const S = t.define("S", [name, "other"]);
    expect([S[name][predicate](), S.other[predicate]()]).toEqual([true, false]);
  });

  test("one that two names share throws, pointing to is", () => {
    const S = t.define("S", ["a_b", "aB", "-"]);
    expect(() => S.aB.isAB()).toThrow(/isAB.*is\(/);
    expect([S.aB.is("aB"), S.aB.is("a_b"), S["-"].is("-")]).toEqual([true, false, true]);
  });
});

describe.each([
  ["an assignment", (variant, name, value) => void (variant[name] = value)],
  ["set", (variant, name, value) => void variant.set(name, value)],
])("%s", (_, write) => {
  test("runs the member's Type once, on this variant alone", () => {
    const [price, other] = [Price.of(1, "a"), Price.of(1, "a")];
    write(price, "cents", 2);
    write(price, "note", "b");
    expect(price.toObject()).toEqual({ of: { cents: 200, note: "b" } });
    expect(other.members()).toEqual([100, "a"]);
  });

  test("changes nothing when it fails", () => {
    const coffee = icedCoffee();
    expect(() => write(coffee, "size", "huge")).toThrow(t.ValidationError);
    expect(() => write(coffee, "size", "huge")).toThrow(/Drink\.coffee.*size: expected/);
    expect(coffee.size).toBe(Size.large);
  });

  test.each(["cents", "note"])("of %s throws once the variant is frozen", (name) => {
    const price = Object.freeze(Price.of(1, "a"));
    expect(() => write(price, name, 2)).toThrow(TypeError);
    expect(price.members()).toEqual([100, "a"]);
  });
});

test("get reads a member, and set gives the variant", () => {
  const coffee = icedCoffee();
  expect(coffee.set("size", "small")).toBe(coffee);
  expect(coffee.get("size")).toBe(Size.small);
});

test.each(["leaf", "type", "toString", "__proto__"])("%s is no member of a coffee", (name) => {
  const coffee = icedCoffee();
  const uses = [
    () => coffee.get(name),
    () => coffee.set(name, 1),
    () => coffee.with({ [name]: 1 }),
    () => t.update(coffee, { [name]: 1 }),
  ];
  for (const use of uses) {
    expect(use).toThrow(t.UnknownMemberError);
    expect(use).toThrow(`Drink.coffee has no member "${name}"; it has size, temperature`);
  }
  expect(() => Drink.water.get(name)).toThrow("it has none");
});

describe("copies", () => {
  test("run only the members that change", () => {
    const price = Price.of(1, "a");
    expect(price.with({ note: "b" }).members()).toEqual([100, "b"]);
    expect(t.update(price, { cents: 2 }).members()).toEqual([200, "a"]);
    expect(price.clone().members()).toEqual([100, "a"]);
    expect(Price.parse(price.clone()).cents).toBe(100);
    expect(price.members()).toEqual([100, "a"]);
  });

  test("are checked, and independent of the original", () => {
    const tea = sencha();
    const clone = tea.clone();
    clone.leaf = "assam";
    expect(tea.leaf).toBe("sencha");
    expect(() => (clone.leaf = 1)).toThrow(t.ValidationError);
    expect(() => tea.with({ leaf: undefined })).toThrow(t.ValidationError);
    expect(() => tea.with(null)).toThrow("Drink.tea: expected an object of changes, got null");
  });

  test("of a singleton: clone is fresh and unfrozen, with is the singleton", () => {
    const clone = Drink.water.clone();
    expect(clone).not.toBe(Drink.water);
    expect([Object.isFrozen(clone), clone.equals(Drink.water)]).toEqual([false, true]);
    expect(Drink.water.with({})).toBe(Drink.water);
  });

  test("of a singleton are fresh in a frozen sum too", () => {
    const { on } = t.define("Switch", ["on"], { frozen: true });
    expect([on.clone() === on, on.clone().equals(on)]).toEqual([false, true]);
  });
});

test("members are listed by name, in order, and under the variant's name", () => {
  const coffee = icedCoffee();
  const members = { size: Size.large, temperature: Temperature.iced };
  expect(coffee.attributes()).toStrictEqual(members);
  expect(t.attributes(coffee)).toStrictEqual(members);
  expect(coffee.members()).toStrictEqual([Size.large, Temperature.iced]);
  expect(coffee.toObject()).toStrictEqual({ coffee: members });
  expect(coffee.toObject({ includeRoot: false })).toStrictEqual(members);
  expect(Drink.water.toObject()).toStrictEqual({ water: {} });
  coffee.members().fill(null);
  expect(coffee.size).toBe(Size.large);
});

test.each(["attributes", "update"])("t.%s refuses what is no variant", (name) => {
  expect(() => t[name]({ ...sencha() }, {})).toThrow(`${name}: expected a variant`);
});
