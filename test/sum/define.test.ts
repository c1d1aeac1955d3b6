import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { Drink, icedCoffee, sencha, Size, Temperature } from "./drinks.js";

test("the opening example prices a drink, built or parsed", () => {
  const price = (drink) =>
    drink.match({
      water: 0,
      coffee: (size) => size.match({ small: 295, large: 395 }),
      tea: ({ leaf }) => (leaf === "sencha" ? 400 : 300),
    });
  const parsed = Drink.parse({ type: "coffee", size: "small", temperature: "iced" });
  expect([icedCoffee(), parsed, sencha(), Drink.water].map(price)).toEqual([395, 295, 400, 0]);
});

describe.each([false, true])("constructors (frozen: %s)", (frozen) => {
  const Job = t.define(
    "Job",
    {
      idle: {},
      asleep: [],
      run: [{ id: t.string.pipe(Number) }, { tries: t.withDefault(t.integer, 3) }],
      wait: { seconds: t.withDefault(t.number, 1), reason: t.optional(t.string) },
      mail: { to: t.string, copies: t.integer },
      note: [{ level: t.integer }, "body"],
      wide: ["a", "b", "c", "d", { e: t.number }],
    },
    { frozen },
  );

  test.each(["idle", "asleep"])("%s is a frozen value, always the same", (name) => {
    expect(Job[name]).toBeTypeOf("object");
    expect(Job[name]).toBe(Job.parse(name));
    expect(Object.isFrozen(Job[name])).toBe(true);
    expect({ ...Job[name] }).toStrictEqual({ type: name });
  });

  test("apply conversions and defaults", () => {
    expect({ ...Job.run("7") }).toStrictEqual({ type: "run", id: 7, tries: 3 });
    expect({ ...Job.wait() }).toStrictEqual({ type: "wait", seconds: 1, reason: undefined });
    expect(Job.wide(1, 2, 3, 4, 5).members()).toEqual([1, 2, 3, 4, 5]);
  });

  test.each([undefined, null, Symbol("body"), () => 1])("an unchecked member takes %s", (body) => {
    expect(Job.note(1, body).body).toBe(body);
  });

  test("drop a key that is no member, and leave their argument alone", () => {
    const members = Object.freeze({ to: "me", copies: 1, admin: true });
    expect({ ...Job.mail(members) }).toStrictEqual({ type: "mail", to: "me", copies: 1 });
  });

  test.each([
    ["a bad argument", () => Job.run(7), /Job\.run.*id: expected string, got number/],
    ["a missing argument", () => Job.run(), /Job\.run.*id: expected string, got undefined/],
    ["a missing unchecked argument", () => Job.note(1), /Job\.note.*body/],
    ["a surplus argument", () => Job.run("7", 1, 2), /Job\.run.*2 arguments \(id, tries\)/],
    ["a second object", () => Job.wait({}, {}), /Job\.wait.*1 argument/],
    ["a bad member", () => Job.mail({ to: 1, copies: 1 }), /Job\.mail.*to: expected string/],
    ["no members", () => Job.mail(), /Job\.mail[^]*to:[^]*copies:/],
    ["members in order", () => Job.mail("me"), /Job\.mail.*expected object, got string/],
    ["null", () => Job.wait(null), /Job\.wait.*expected object, got null/],
  ])("refuse %s, naming variant and member", (_, build, message) => {
    expect(build).toThrow(t.ValidationError);
    expect(build).toThrow(message);
  });

  test("run each member's Type once", () => {
    let runs = 0;
    const Once = t.define("Once", { a: [{ n: t.number.pipe((n) => n + ++runs) }] }, { frozen });
    expect([Once.a(0).n, runs]).toEqual([1, 1]);
  });
});

describe("a variant", () => {
  test("is an instance of its own class", () => {
    expect(Object.getPrototypeOf(icedCoffee())).toBe(Object.getPrototypeOf(icedCoffee()));
    expect(Object.getPrototypeOf(icedCoffee())).not.toBe(Object.getPrototypeOf(sencha()));
    expect(sencha().constructor.name).toBe("Drink.tea");
    expect(() => new (sencha().constructor)({ leaf: 1 })).toThrow(t.ValidationError);
  });

  test("has its tag and members, and nothing else, as enumerable properties", () => {
    const keys = [];
    for (const key in icedCoffee()) keys.push(key);
    expect(keys).toEqual(["type", "size", "temperature"]);
    expect(Reflect.ownKeys({ ...icedCoffee() })).toEqual(keys);
    expect(structuredClone(icedCoffee())).toStrictEqual({
      type: "coffee",
      size: { type: "large" },
      temperature: { type: "iced" },
    });
  });

  test("tells a test runner the truth", () => {
    expect(icedCoffee()).toStrictEqual(icedCoffee());
    expect(icedCoffee()).not.toEqual(Drink.coffee(Size.small, Temperature.iced));
  });

  test("keeps its tag and members", () => {
    const tea = sencha();
    expect(() => (tea.type = "water")).toThrow(TypeError);
    expect(() => delete tea.leaf).toThrow(TypeError);
    expect(tea).toEqual(sencha());
  });

  test.each([Drink, Drink.water, sencha(), t.Maybe.just(1), t.Result.success(1)])(
    "%s is neither iterable nor thenable",
    async (value) => {
      expect(Symbol.iterator in value).toBe(false);
      expect(await value).toBe(value);
    },
  );
});

describe("the sum", () => {
  test("lists its names and memberless values, in order", () => {
    expect(Drink.names).toEqual(["water", "coffee", "tea"]);
    expect(Object.keys(Drink)).toEqual(expect.arrayContaining([...Drink.names]));
    expect(Drink.values).toEqual([Drink.water]);
    expect(Size.values[1]).toBe(Size.large);
  });

  test("cannot be changed, not even through its declaration", () => {
    const names = ["on", "off"];
    const Switch = t.define("Switch", names);
    names.push("broken");
    expect(Switch.names).toEqual(["on", "off"]);
    for (const part of [Switch, Switch.names, Switch.values, Switch.variants])
      expect(Object.isFrozen(part)).toBe(true);
  });

  const Twin = t.define("Drink", { water: {}, tea: { leaf: t.string } });
  test.each([
    ["a coffee", icedCoffee(), [true, true, true, false]],
    ["water", Drink.water, [true, false, false, true]],
    ["a clone of water", Drink.water.clone(), [true, false, false, true]],
    ["a spread copy", { ...icedCoffee() }, [false, false, false, false]],
    ["another sum's variant", Twin.water, [false, false, false, false]],
    ["a name", "water", [false, false, false, false]],
    ["null", null, [false, false, false, false]],
  ])("knows %s by instanceof", (_, value, expected) => {
    const classes = [Drink, Drink.coffee, Drink.variants.coffee, Drink.variants.water];
    expect(classes.map((Class) => value instanceof Class)).toEqual(expected);
  });

  test("prints as its name", () => {
    expect([Drink, Drink.variants.tea, t.arrayOf(Size)].map(String)).toEqual([
      "Drink",
      "Drink.tea",
      expect.stringContaining("Size"),
    ]);
  });
});

test("the enumerable keys of a sum are its variants", () => {
  const Size = t.define("Size", ["small", "large"], { statics: { count: 2 } });
  expect(Object.keys(Size)).toEqual(["small", "large"]);
  expect(Object.values(Size)).toEqual(Size.values);
});
