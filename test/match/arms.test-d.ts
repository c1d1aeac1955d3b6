import * as t from "sumguard";
import { describe, expectTypeOf, test } from "vitest";
import { Drink, Size, Temperature, type Coffee, type Tea, type Water } from "../sum/drinks.js";

declare const drink: Drink;

describe("the hash form", () => {
  test("gives each arm its arguments", () => {
    drink.match({
      water: (...args) => expectTypeOf(args).toEqualTypeOf<[]>(),
      coffee: (...args) => expectTypeOf(args).toEqualTypeOf<[Size, Temperature]>(),
      tea: (tea) => expectTypeOf(tea).toEqualTypeOf<Tea>(),
    });
    drink.match({ tea: 0, _: (other) => expectTypeOf(other).toEqualTypeOf<Water | Coffee>() });
    drink.match({
      _: (other) => expectTypeOf(other).toEqualTypeOf<Water | Coffee>(),
      tea: () => 0,
    });
  });

  test("gives the union of the arms' results", () => {
    expectTypeOf(
      drink.match({ water: null, coffee: (size) => size, tea: ({ leaf }) => leaf }),
    ).toEqualTypeOf<null | Size | string>();
    expectTypeOf(drink.match({ water: [1], _: new Date() })).toEqualTypeOf<number[] | Date>();
    expectTypeOf(drink.match({ _: () => () => 1 })).returns.toBeNumber();
    expectTypeOf(drink.match({ water: async () => 1, _: async () => 2 })).resolves.toBeNumber();
    expectTypeOf(drink.match({ _: (): unknown => 1 })).toBeUnknown();
    expectTypeOf(drink.match({ water: undefined, _: 1 })).toEqualTypeOf<number | undefined>();
  });

  test("nests", () => {
    const price = drink.match({
      water: 0,
      coffee: (size, temperature) =>
        size.match({ small: 295, large: () => temperature.match({ hot: 395, iced: "ask" }) }),
      tea: ({ leaf }) => (leaf === "sencha" ? 400 : 300),
    });
    expectTypeOf(price).toEqualTypeOf<number | string>();
  });

  test("refuses mistakes", () => {
    // @ts-expect-error Tea has no arm.
    drink.match({ water: 0, coffee: 1 });
    // @ts-expect-error Tea has no arm.
    drink.match({ water: () => 0, coffee: (size) => size });
    // @ts-expect-error Nothing has an arm.
    drink.match({});
    // @ts-expect-error There is no such variant.
    drink.match({ water: 0, coffee: 1, tea: 2, juice: 3 });
    // @ts-expect-error A stale arm does not hide beside `_`.
    drink.match({ juice: () => 3, _: 0 });
    // @ts-expect-error A size is no number.
    drink.match({ coffee: (size: number) => size, _: 0 });
    // @ts-expect-error Water's arm is given nothing.
    drink.match({ water: (water: Water) => water, _: 0 });
    // @ts-expect-error One arm gives text.
    const price: number = drink.match({ water: "free", _: 1 });
    price;
    // @ts-expect-error A known variant still needs every arm.
    Drink.water.match({ water: 0 });
    // @ts-expect-error Arms are an object or a function.
    drink.match(1);
  });

  test("checks arms that were written elsewhere", () => {
    const complete = { water: 0, _: (other: Drink) => other.type };
    const stale = { juice: 0, _: 1 };
    const unsure: { water?: number; coffee: number; tea: number } = { coffee: 1, tea: 2 };
    expectTypeOf(drink.match(complete)).toEqualTypeOf<number | Drink["type"]>();
    // @ts-expect-error There is no such variant.
    drink.match(stale);
    // @ts-expect-error Water may have no arm.
    drink.match(unsure);
  });
});

describe("the type that the caller wants", () => {
  type State = { status: "idle" } | { status: "brewing"; size: Size } | { status: "done" };

  test("keeps literals in a reducer", () => {
    const reduce = (state: State, action: Drink): State =>
      action.match({
        water: { status: "idle" },
        coffee: (size) => ({ status: "brewing", size }),
        tea: () => (state.status === "idle" ? state : { status: "done" }),
      });
    const build = (action: Drink): State =>
      action.match((m) => m.water({ status: "idle" })._(() => ({ status: "done" })));
    const nested = (action: Drink): State =>
      t.match(action, {
        coffee: (size) => size.match({ small: { status: "idle" }, _: () => ({ status: "done" }) }),
        _: { status: "done" },
      });
    const later = async (): Promise<State> =>
      drink.match({ water: async () => ({ status: "idle" }), _: { status: "done" } });
    const word = (): "free" | "paid" => drink.match({ water: "free", _: () => "paid" });
    const pair = (): [number, string] => drink.match({ water: [0, ""], _: () => [1, ""] });
    // @ts-expect-error No state has that status.
    const wrong = (): State => drink.match({ _: () => ({ status: "lost" }) });
    [reduce, build, nested, later, word, pair, wrong];
  });

  test("may be anything, or a function", () => {
    console.log(drink.match({ tea: ({ leaf }) => leaf, _: (other) => other.type }));
    console.log(drink.match((m) => m.tea(({ leaf }) => leaf)._(0)));
    const label: (prefix: string) => string = drink.match({
      tea: (tea) => (prefix) => prefix + tea.leaf,
      _: () => (prefix) => prefix,
    });
    expectTypeOf(label).returns.toBeString();
  });

  test("may be a type parameter", () => {
    const pick = <T>(free: T, paid: () => T): T => drink.match({ water: () => free, _: paid });
    expectTypeOf(pick(1, () => 2)).toEqualTypeOf<number>();
    const list = <T>(item: T) => drink.match({ water: [], _: () => [item] });
    expectTypeOf(list("a")).toExtend<string[]>();
  });
});

describe("the builder form", () => {
  test("types arms and results as the hash form does", () => {
    const result = drink.match((m) =>
      m
        .water(null)
        .coffee((size) => size)
        .tea(({ leaf }) => leaf),
    );
    expectTypeOf(result).toEqualTypeOf<null | Size | string>();
    expectTypeOf(drink.match((m) => m.tea(null)._((other) => other))).toEqualTypeOf<
      null | Water | Coffee
    >();
  });

  test("refuses mistakes", () => {
    // @ts-expect-error Tea has no arm.
    drink.match((m) => m.water(0).coffee(1));
    // @ts-expect-error Nothing has an arm.
    drink.match((m) => m);
    // @ts-expect-error There is no such variant.
    drink.match((m) => m.juice(0)._(1));
    // @ts-expect-error Water has two arms.
    drink.match((m) => m.water(0).water(1)._(2));
    // @ts-expect-error Nothing follows `_`.
    drink.match((m) => m._(0).water(1));
    // @ts-expect-error A size is no number.
    drink.match((m) => m.coffee((size: number) => size)._(0));
    // @ts-expect-error That is no chain.
    drink.match(() => 1);
  });
});

test("matcher gives a function of the sum", () => {
  const size = Drink.matcher({ coffee: (size) => size, _: null });
  expectTypeOf(size).toEqualTypeOf<(variant: Drink) => Size | null>();
  expectTypeOf(Drink.matcher((m) => m.tea(({ leaf }) => leaf)._(null))).returns.toEqualTypeOf<
    string | null
  >();
  const word: (drink: Drink) => "free" | "paid" = Drink.matcher({ water: "free", _: "paid" });
  word;
  // @ts-expect-error That is another sum's.
  size(Temperature.hot);
  // @ts-expect-error Large has no arm.
  Size.matcher({ small: 0 });
  // @ts-expect-error There is no such variant.
  Size.matcher({ medium: 0, _: 1 });
});
