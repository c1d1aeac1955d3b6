import * as t from "sumguard";
import { describe, expectTypeOf, test } from "vitest";
import { Drink, Size, Temperature, type Coffee, type Tea, type Water } from "./drinks.js";

declare const drink: Drink;
declare const input: unknown;

describe("constructors", () => {
  test("give the one variant", () => {
    expectTypeOf(Drink.water).toEqualTypeOf<Water>();
    expectTypeOf(Drink.coffee(Size.small, Temperature.hot)).toEqualTypeOf<Coffee>();
    expectTypeOf(Drink.tea({ leaf: "sencha" })).toEqualTypeOf<Tea>();
    expectTypeOf<Drink>().toEqualTypeOf<Water | Coffee | Tea>();
    expectTypeOf<Drink["type"]>().toEqualTypeOf<"water" | "coffee" | "tea">();
    expectTypeOf<Tea["steepedAt"]>().toEqualTypeOf<Date | undefined>();
  });

  test("refuse wrong arguments", () => {
    // @ts-expect-error A singleton is no function.
    Drink.water();
    // @ts-expect-error One is missing.
    Drink.coffee(Size.small);
    // @ts-expect-error They are swapped.
    Drink.coffee(Temperature.hot, Size.small);
    // @ts-expect-error One is surplus.
    Drink.coffee(Size.small, Temperature.hot, 1);
    // @ts-expect-error A member is missing.
    Drink.tea({});
    // @ts-expect-error There is no such member.
    Drink.tea({ leaf: "sencha", milk: true });
    // @ts-expect-error There is no such variant.
    Drink.juice;
  });

  test("take inputs and hold outputs", () => {
    const Job = t.define("Job", {
      run: [{ id: t.string.pipe(Number) }, { tries: t.withDefault(t.integer, 3) }],
      wait: { seconds: t.withDefault(t.number, 1) },
    });
    expectTypeOf(Job.run("1").id).toEqualTypeOf<number>();
    expectTypeOf(Job.run("1", 2).tries).toEqualTypeOf<number>();
    expectTypeOf(Job.wait().seconds).toEqualTypeOf<number>();
    // @ts-expect-error That is the output.
    Job.run(1);
    Drink.coffee("small", "hot");
    // @ts-expect-error No Size has that name.
    Drink.coffee("medium", "hot");
  });

  test("require an unchecked member, of any type", () => {
    const Note = t.define("Note", { text: ["body"], none: [] });
    expectTypeOf(Note.text(input).body).toBeUnknown();
    expectTypeOf(Note.none.type).toEqualTypeOf<"none">();
    Note.text(undefined);
    // @ts-expect-error It must be given.
    Note.text();
  });
});

describe("declarations that do not compile", () => {
  test("of variants", () => {
    // @ts-expect-error A Type is not a list of members.
    t.define("Wrong", { a: t.string });
    // @ts-expect-error A class is not a Type.
    t.define("Wrong", { a: { at: Date } });
    // @ts-expect-error A name is a string.
    t.define("Wrong", [1, 2]);
  });

  test("of options", () => {
    // @ts-expect-error The fallback has members.
    t.define("Wrong", { a: { n: t.number }, b: {} }, { fallback: "a" });
    // @ts-expect-error The fallback is no variant.
    t.define("Wrong", ["a"], { fallback: "b" });
    // @ts-expect-error A variant keeps nothing but its members.
    t.define("Wrong", ["a"], { unknownKeys: "keep" });
    // @ts-expect-error There is no such option.
    t.define("Wrong", ["a"], { freeze: true });
  });
});

describe("the sum", () => {
  test("is a Type", () => {
    expectTypeOf(Drink.parse(input)).toEqualTypeOf<Drink>();
    expectTypeOf(Drink.validate(input)).toEqualTypeOf<t.Result<Drink, t.ValidationError>>();
    expectTypeOf(t.arrayOf(Drink).parse(input)).toEqualTypeOf<Drink[]>();
    expectTypeOf(t.struct({ drink: Drink }).parse(input).drink).toEqualTypeOf<Drink>();
    expectTypeOf([input].map(Drink.parse)).toEqualTypeOf<Drink[]>();
    expectTypeOf(["{}"].map(Drink.fromJSON)).toEqualTypeOf<Drink[]>();
    expectTypeOf(Drink.fromObject(input)).toEqualTypeOf<Drink>();
    expectTypeOf(Drink).toExtend<t.Type<unknown, Drink>>();
  });

  test("accepts variants, plain copies and JSON", () => {
    type In = t.Input<typeof Drink>;
    expectTypeOf<Drink>().toExtend<In>();
    expectTypeOf<"water">().toExtend<In>();
    expectTypeOf<{ type: "coffee"; size: "small"; temperature: Temperature }>().toExtend<In>();
    expectTypeOf<{ type: "tea"; leaf: string; steepedAt: string }>().toExtend<In>();
    expectTypeOf<"tea">().not.toExtend<In>();
    expectTypeOf<{ type: "tea" }>().not.toExtend<In>();
  });

  test("narrows to a real variant only by instanceof", () => {
    if (input instanceof Drink) expectTypeOf(input).toEqualTypeOf<Drink>();
    if (drink instanceof Drink.variants.water) expectTypeOf(drink).toEqualTypeOf<Water>();
    if (drink instanceof Drink.coffee) expectTypeOf(drink).toEqualTypeOf<Coffee>();
  });

  test("narrows by is to what would parse", () => {
    if (Drink.is(input)) expectTypeOf(input).not.toExtend<Drink>();
  });

  test("may be declared inline", () => {
    const Order = t.struct({ kinds: t.arrayOf(t.define("Kind", ["a", "b"])) });
    expectTypeOf(Order.parse(input).kinds.map((kind) => kind.type)).toEqualTypeOf<("a" | "b")[]>();
    const Outer = t.define("Outer", { has: { inner: t.define("Inner", { a: { n: t.number } }) } });
    expectTypeOf(Outer.parse(input).inner.n).toEqualTypeOf<number>();
  });

  test("lists its parts", () => {
    expectTypeOf(Drink.names).toEqualTypeOf<readonly ("water" | "coffee" | "tea")[]>();
    expectTypeOf(Drink.values).toEqualTypeOf<readonly Water[]>();
    expectTypeOf(Size.values).toEqualTypeOf<readonly Size[]>();
    expectTypeOf(Drink.variants.tea.parse(input)).toEqualTypeOf<Tea>();
    expectTypeOf<t.VariantOf<typeof Drink, "tea" | "water">>().toEqualTypeOf<Tea | Water>();
    // @ts-expect-error There is no such variant.
    expectTypeOf<t.VariantOf<typeof Drink, "juice">>();
  });

  test("keeps its variants apart from another's", () => {
    const Shirt = t.define("Shirt", ["small", "medium", "large"]);
    expectTypeOf(Shirt.small).not.toExtend<Size>();
    expectTypeOf(Size.small).not.toExtend<t.Infer<typeof Shirt>>();
  });

  test("takes numbers as names", () => {
    const Status = t.define("Status", { 200: { body: t.string }, 404: {} });
    expectTypeOf(Status[404].type).toEqualTypeOf<"404">();
    const status = Status.parse(input);
    expectTypeOf(status.match({ 200: ({ body }) => body, 404: null })).toEqualTypeOf<
      string | null
    >();
    status.match({ 200: 1, _: (other) => expectTypeOf(other.type).toEqualTypeOf<"404">() });
    // @ts-expect-error 404 has no arm.
    status.match({ 200: 1 });
  });
});
