import { configureStore, createSlice, type PayloadAction } from "@reduxjs/toolkit";
import { produce } from "immer";
import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { Drink, price, Size } from "./drinks.js";

describe.each([false, true])("with frozen: %s", (frozen) => {
  const Cart = t.define(
    "Cart",
    { empty: {}, open: { items: t.arrayOf(t.string), size: Size } },
    { frozen },
  );
  const start = () => ({
    cart: Cart.open({ items: ["tea"], size: Size.small }),
    other: Cart.empty,
  });

  test("a change inside a variant leaves the old state whole", () => {
    const before = start();
    const after = produce(before, ({ cart }) => void cart.items.push("cake"));
    expect(before).toStrictEqual(start());
    expect(after.cart).toBeInstanceOf(Cart.open);
    expect(after.cart.match({ empty: [], open: ({ items }) => items })).toEqual(["tea", "cake"]);
    expect(after.cart.equals(Cart.open({ items: ["tea", "cake"], size: Size.small }))).toBe(true);
  });

  test("singletons stay identical, in a draft too", () => {
    const after = produce(start(), (draft) => {
      expect(draft.other).toBe(Cart.empty);
      if (draft.cart.size === Size.small) draft.cart.size = Size.large;
    });
    expect(after.cart.size).toBe(Size.large);
    expect(after.other).toBe(Cart.empty);
  });

  test("reading a draft changes nothing", () => {
    const before = start();
    expect(
      produce(
        before,
        ({ cart }) => void cart.match({ empty: 0, open: ({ items }) => items.length }),
      ),
    ).toBe(before);
  });

  test("parse checks Immer's copy again", () => {
    const { cart } = start();
    const spoiled = produce(cart, (draft) => void (draft.items as unknown[]).push(1));
    expect(() => Cart.parse(spoiled)).toThrow("items[1]: expected string, got number");
    const sound = produce(cart, (draft) => void draft.items.pop());
    expect(Cart.parse(sound)).toStrictEqual(Cart.open({ items: [], size: Size.small }));
  });
});

test("parse does not convert a copy's members twice", () => {
  const Price = t.define("Price", {
    fixed: { cents: t.number.pipe((units) => units * 100), note: t.string },
  });
  const copy = produce(Price.fixed({ cents: 2, note: "" }), (draft) => void (draft.note = "sale"));
  expect(Price.parse(copy).cents).toBe(200);
});

test("set on a draft is checked, and reaches only the new state", () => {
  const before = Drink.coffee({ size: Size.small });
  const after = produce(before, (draft) => void draft.set("shots", 2));
  expect([before.shots, after.shots]).toEqual([1, 2]);
  expect(() => produce(before, (draft) => void draft.set("shots", 0))).toThrow(t.ValidationError);
});

test("a Maybe, a Result and a named struct keep old states whole too", () => {
  class Tab extends t.defineStruct("Tab", { items: t.arrayOf(t.string) }) {}
  const start = () => ({
    maybe: t.Maybe.just(["a"]),
    result: t.Result.success(["a"]),
    tab: new Tab({ items: ["a"] }),
  });
  const before = start();
  const after = produce(before, ({ maybe, result, tab }) => {
    for (const list of [maybe.orThrow(), result.orThrow(), tab.items]) list.push("b");
  });
  expect(before).toStrictEqual(start());
  expect([after.maybe.orThrow(), after.result.orThrow(), after.tab.items]).toEqual(
    Array(3).fill(["a", "b"]),
  );
  expect(after.tab).toBeInstanceOf(Tab);
});

test("a slice narrows, changes and replaces a drafted variant", () => {
  const { reducer, actions } = createSlice({
    name: "order",
    initialState: { drink: Drink.water as Drink, price: 0 },
    reducers: {
      choose(state, { payload }: PayloadAction<Drink>) {
        state.drink = payload;
      },
      strengthen(state) {
        if (state.drink.isCoffee()) state.drink.shots++;
        state.price = price(state.drink);
      },
    },
  });
  const store = configureStore({
    reducer,
    middleware: (defaults) => defaults({ serializableCheck: false }),
  });
  store.dispatch(actions.choose(Drink.coffee({ size: Size.small })));
  const before = store.getState();
  store.dispatch(actions.strengthen());
  expect([price(before.drink), store.getState().price]).toEqual([250, 300]);
});

test("what is frozen inside a recipe stays readable", () => {
  const Rows = t.arrayOf(t.struct({ id: t.integer }));
  const List = t.define("List", { loaded: { rows: Rows, page: t.integer } }, { frozen: true });
  const rows = [{ id: 1 }];
  const start = { list: List.loaded({ rows, page: 1 }), rows, made: [] as unknown[] };
  const { list, made } = produce(start, (draft) => {
    draft.list = draft.list.with({ page: 2 });
    draft.made = [
      List.loaded({ rows: [...draft.rows], page: 1 }).rows,
      t.readonly(Rows).parse(draft.rows),
    ];
  });
  expect([list.rows, ...made]).toEqual([rows, rows, rows]);
});
