import { computed, reactive, shallowRef } from "@vue/reactivity";
import * as t from "sumguard";
import { expect, test } from "vitest";
import { Drink, price, Size } from "./drinks.js";

const Cart = t.define("Cart", { empty: {}, filled: { tags: t.setOf(t.string), count: t.integer } });

test("a mutable variant is read, tracked and checked", () => {
  const real = Cart.filled({ tags: new Set(["a"]), count: 1 });
  const cart = reactive(real);
  const total = computed(() =>
    cart.match({ empty: 0, filled: ({ tags, count }) => tags.size + count }),
  );
  expect(total.value).toBe(2);
  cart.count = 2;
  cart.tags.add("b");
  expect(total.value).toBe(4);
  expect(() => (cart.count = 0.5)).toThrow(t.ValidationError);
  expect(cart instanceof Cart).toBe(true);
  expect(Cart.fromJSON(JSON.stringify(cart)).equals(cart)).toBe(true);
  expect(cart.with({ count: 3 }).count).toBe(3);
});

test("a Result and a Map are read through their proxies", () => {
  const state = reactive({ result: t.Result.success(1), stock: new Map([["tea", 1n]]) });
  expect(state.result instanceof t.Result).toBe(true);
  expect(t.encode(t.mapOf(t.string, t.bigint), state.stock)).toEqual([["tea", "1"]]);
});

test("a ref follows the variant that it holds", () => {
  const held = shallowRef<Drink>(Drink.water);
  const total = computed(() => price(held.value));
  expect(total.value).toBe(0);
  held.value = Drink.coffee({ size: Size.small });
  expect(total.value).toBe(250);
});

test("a singleton gets no proxy", () => {
  expect(reactive({ size: Size.small }).size).toBe(Size.small);
});
