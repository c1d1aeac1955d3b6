import * as t from "sumguard";
import { describe, expectTypeOf, test } from "vitest";
import { Drink, Size, type Coffee, type Tea, type Temperature, type Water } from "./drinks.js";

declare const drink: Drink;
declare const coffee: Coffee;
declare const tea: Tea;

describe("narrowing", () => {
  test("by a predicate, in both branches", () => {
    if (drink.isCoffee()) expectTypeOf(drink).toEqualTypeOf<Coffee>();
    else expectTypeOf(drink).toEqualTypeOf<Water | Tea>();
    expectTypeOf([drink].filter((item) => item.isTea())).toEqualTypeOf<Tea[]>();
  });

  test("by is, in both branches", () => {
    if (drink.is("coffee", "tea")) expectTypeOf(drink).toEqualTypeOf<Coffee | Tea>();
    else expectTypeOf(drink).toEqualTypeOf<Water>();
    // @ts-expect-error There is no such variant.
    drink.is("juice");
  });

  test("by the tag", () => {
    if (drink.type === "tea") expectTypeOf(drink).toEqualTypeOf<Tea>();
    // @ts-expect-error Only a tea has one.
    drink.leaf;
  });

  test("with a predicate named for each part of the name", () => {
    const Event = t.define("Event", ["pull_request", "user.created", "IN_PROGRESS", "a-b c/d:e"]);
    const event = Event.parse(null);
    expectTypeOf(event.isPullRequest()).toBeBoolean();
    expectTypeOf<Extract<keyof typeof event, `is${string}`>>().toEqualTypeOf<
      "is" | "isPullRequest" | "isUserCreated" | "isINPROGRESS" | "isABCDE"
    >();
  });
});

describe("members", () => {
  test("are read by name", () => {
    expectTypeOf(coffee.size).toEqualTypeOf<Size>();
    expectTypeOf(coffee.get("size")).toEqualTypeOf<Size>();
    expectTypeOf(tea.get("steepedAt")).toEqualTypeOf<Date | undefined>();
    // @ts-expect-error That is a tea's.
    coffee.get("leaf");
  });

  test("are assigned an output, and set to an input", () => {
    coffee.size = Size.small;
    expectTypeOf(coffee.set("size", "small")).toEqualTypeOf<Coffee>();
    expectTypeOf(coffee.with({ size: "small" })).toEqualTypeOf<Coffee>();
    expectTypeOf(t.update(coffee, { size: "small" })).toEqualTypeOf<Coffee>();
    // @ts-expect-error An assignment takes the output.
    coffee.size = "small";
    // @ts-expect-error The tag is read-only.
    coffee.type = "coffee";
    // @ts-expect-error A leaf is text.
    tea.set("leaf", 1);
    // @ts-expect-error There is no such member.
    tea.with({ size: Size.small });
    // @ts-expect-error There is no such member.
    t.update(tea, { size: Size.small });
    // @ts-expect-error Water has no members.
    Drink.water.with({ size: Size.small });
  });

  test("are listed", () => {
    type Members = { size: Size; temperature: Temperature };
    expectTypeOf(coffee.attributes()).toEqualTypeOf<Members>();
    expectTypeOf(t.attributes(coffee)).toEqualTypeOf<Members>();
    expectTypeOf(coffee.members()).toEqualTypeOf<[Size, Temperature]>();
    expectTypeOf(tea.members()).toEqualTypeOf<(string | Date | undefined)[]>();
    expectTypeOf(coffee.toObject()).toEqualTypeOf<{ coffee: Members }>();
    expectTypeOf(coffee.toObject({ includeRoot: false })).toEqualTypeOf<Members>();
    expectTypeOf(coffee.toObject({ includeRoot: Boolean(drink) })).toEqualTypeOf<
      Members | { coffee: Members }
    >();
  });
});

test("the helpers are callable on any variant of the sum", () => {
  expectTypeOf(drink.clone()).toEqualTypeOf<Drink>();
  expectTypeOf(drink.equals(1)).toEqualTypeOf<boolean>();
  expectTypeOf(drink.toString()).toEqualTypeOf<string>();
  expectTypeOf(drink.toJSON().type).toEqualTypeOf<Drink["type"]>();
  expectTypeOf(Size.parse(1).toJSON()).toEqualTypeOf<"small" | "large">();
  expectTypeOf(drink.attributes()).toExtend<object>();
  expectTypeOf(drink.members()).toExtend<unknown[]>();
  expectTypeOf(drink.toObject()).toExtend<object>();
  expectTypeOf(drink.toObject({ includeRoot: false })).toExtend<object>();
});

test("a member that all variants share can be changed on any of them", () => {
  const Task = t.define("Task", { open: { id: t.number }, done: { id: t.number, by: t.string } });
  const task = Task.parse(null);
  expectTypeOf(task.get("id")).toEqualTypeOf<number>();
  expectTypeOf(task.with({ id: 2 })).toEqualTypeOf<typeof task>();
  expectTypeOf(task.set("id", 2)).toEqualTypeOf<typeof task>();
  expectTypeOf(t.update(task, { id: 2 })).toEqualTypeOf<typeof task>();
  // @ts-expect-error An open task would throw.
  task.with({ by: "me" });
  // @ts-expect-error An open task would throw.
  t.update(task, { by: "me" });
  // @ts-expect-error An open task would throw.
  task.get("by");
});

test("a spread copy is data for the sum, but no variant", () => {
  const copy = { ...coffee, size: Size.small };
  expectTypeOf(copy).toExtend<t.Input<typeof Drink>>();
  expectTypeOf(copy).not.toExtend<Drink>();
  expectTypeOf({ ...Drink.water }).not.toExtend<Drink>();
  // @ts-expect-error It has no methods.
  copy.match({ _: 0 });
});
