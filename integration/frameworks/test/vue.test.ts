import { computed, isReactive, markRaw, reactive, shallowRef } from "@vue/reactivity";
import * as t from "sumguard";
import { expect, test } from "vitest";
import { Drink, price, Size } from "./drinks.js";

const coffee = () => Drink.coffee({ size: Size.small });

test("a reactive proxy cannot read a checked member", () => {
  const state = reactive({ drink: coffee() });
  expect(() => state.drink.shots).toThrow(TypeError);
});

test("markRaw and shallowRef keep the proxy away", () => {
  const state = reactive({ drink: markRaw(coffee()) });
  const held = shallowRef<Drink>(Drink.water);
  const total = computed(() => state.drink.shots + price(held.value));
  expect(total.value).toBe(1);
  state.drink = markRaw(state.drink.with({ shots: 2 }));
  held.value = coffee();
  expect(total.value).toBe(252);
});

test("a frozen variant and a singleton get no proxy", () => {
  const Status = t.define("Status", { idle: {}, done: { count: t.integer } }, { frozen: true });
  const state = reactive({ status: Status.done({ count: 1 }), size: Size.small });
  expect([isReactive(state.status), state.status.count]).toEqual([false, 1]);
  expect(state.size).toBe(Size.small);
});
