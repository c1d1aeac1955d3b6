import * as t from "sumguard";
import { proxy, snapshot, subscribe } from "valtio/vanilla";
import { expect, test } from "vitest";

const Cart = t.define("Cart", {
  empty: {},
  filled: { items: t.arrayOf(t.string), count: t.integer },
});

test("a mutable variant is tracked, checked and copied into snapshots", () => {
  const state = proxy({ cart: Cart.filled({ items: ["a"], count: 1 }) });
  const before: unknown = snapshot(state).cart;
  let changes = 0;
  subscribe(state, () => changes++, true);
  state.cart.count = 2;
  const afterCount = changes;
  state.cart.items.push("b");
  expect(afterCount).toBeGreaterThan(0);
  expect(changes).toBeGreaterThan(afterCount);
  expect(() => (state.cart.count = 0.5)).toThrow(t.ValidationError);
  expect(JSON.stringify([before, snapshot(state).cart])).toBe(
    '[{"type":"filled","items":["a"],"count":1},{"type":"filled","items":["a","b"],"count":2}]',
  );
});

test("a memberless variant matches and equals, and parses to the real one", () => {
  const { cart } = proxy({ cart: Cart.empty });
  expect([cart.match({ empty: 0, filled: 1 }), cart.equals(Cart.empty)]).toEqual([0, true]);
  expect(Cart.parse(cart)).toBe(Cart.empty);
});
