// Stores wrap values in a Proxy. integration/frameworks has the real ones.
import * as t from "sumguard";
import { expect, test } from "vitest";

/** Wraps all that it hands out, as Vue does, and binds the methods of built-in objects. */
function store(value) {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return value;
  const binds = [Map, Set, Date].some((Class) => value instanceof Class);
  return new Proxy(value, {
    get(target, key, receiver) {
      const part = Reflect.get(target, key, binds ? target : receiver);
      return binds && typeof part === "function" && key !== "constructor"
        ? part.bind(target)
        : store(part);
    },
  });
}

test.each([
  [t.setOf(t.string), new Set(["a"]), ["a"]],
  [t.mapOf(t.string, t.bigint), new Map([["a", 1n]]), [["a", "1"]]],
  [t.date.pipe(t.min(new Date(0))), new Date(5), "1970-01-01T00:00:00.005Z"],
  [t.maybe(t.set), t.Maybe.just(new Set([1])), { type: "just", value: [1] }],
])("%s is checked, compared and written through a Proxy", (type, value, data) => {
  expect(type.is(store(value))).toBe(true);
  expect(t.equals(store(value), value)).toBe(true);
  expect(t.encode(type, store(value))).toEqual(data);
});

test("an object that only inherits from a built-in class is still refused", () => {
  expect(t.set.is(Object.create(Set.prototype))).toBe(false);
  expect(t.date.is(store(Object.create(Date.prototype)))).toBe(false);
});

test("a mutable variant works through a Proxy", () => {
  const Cart = t.define("Cart", { empty: {}, filled: { items: t.arrayOf(t.string) } });
  const real = Cart.filled({ items: ["a"] });
  const cart = store(real);
  expect([cart instanceof Cart, cart instanceof Cart.filled]).toEqual([true, true]);
  expect(Cart.matcher({ empty: 0, filled: ({ items }) => items.length })(cart)).toBe(1);
  expect(Cart.parse(cart).equals(real)).toBe(true);
  cart.items = ["b"];
  expect(() => cart.set("items", [1])).toThrow(t.ValidationError);
  expect(JSON.stringify(real)).toBe('{"type":"filled","items":["b"]}');
});

/** Runs `make` on something that acts as one of Immer's drafts, and then revokes that. */
function withDraft(value, make) {
  const { proxy, revoke } = Proxy.revocable(value, {
    get: (target, key) => key === Symbol.for("immer-state") || target[key],
  });
  const made = make(proxy);
  revoke();
  return made;
}

const members = { rows: t.arrayOf(t.struct({ id: t.integer })), meta: t.unknown };
const Page = t.define("Page", { full: members }, { frozen: true });
const Sheet = t.defineStruct("Sheet", members, { frozen: true });

test.each([
  ["a constructor", Page.full],
  ["parse", (given) => Page.parse({ type: "full", ...given })],
  ["with", (given) => Page.full({ rows: [] }).with(given)],
  ["a named struct", (given) => new Sheet(given)],
  ["a named struct's parse", (given) => Sheet.parse(given)],
  ["readonly", t.readonly(t.struct(members)).parse],
])("what %s freezes holds no draft", (_, make) => {
  for (let round = 0; round < 2; round++) {
    expect(withDraft([{ id: 1 }], (rows) => make({ rows })).rows).toEqual([{ id: 1 }]);
    expect(withDraft({ id: 1 }, (row) => make({ rows: [row] })).rows).toEqual([{ id: 1 }]);
    const { meta } = withDraft({ id: 1 }, (row) =>
      make({ rows: [], meta: new Map([[1, { row }]]) }),
    );
    expect(meta.get(1)).toEqual({ row: { id: 1 } });
  }
});

test("a frozen variant shares members that hold no draft, even a cycle or what cannot be read", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const cycle = [];
  cycle.push(cycle, cycle);
  for (const meta of [proxy, cycle]) expect(Page.full({ rows: [], meta }).meta === meta).toBe(true);
});
