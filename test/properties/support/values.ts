// Values that fit no Type in particular, and what the properties do to any value.
import { types } from "node:util";
import type { Random } from "./random.js";

/** Text that would end a string, a comment or a line if it were pasted into source code. */
export const CODE_LIKE = [
  'a"b',
  "a'b",
  "a\\",
  "a\u2028b",
  "a\nb",
  "`${leak}`",
  '"]);throw 1;//',
  "*/",
  "\ud800",
];

export const revoked = Proxy.revocable({}, {});
revoked.revoke();

const throwing = <Value extends object>(value: Value, key: string) =>
  Object.defineProperty(value, key, {
    enumerable: true,
    get() {
      throw new Error("unreadable");
    },
  });

/** Values that are known by identity, because looking inside them throws or never ends. */
const SEALED: unknown[] = [
  revoked.proxy,
  throwing({}, "a"),
  throwing({ a: 1 }, "type"),
  throwing([1], "1"),
  ((list: unknown[]) => (list.push(list), list))([]),
  ((node: Record<string, unknown>) => (node.next = node))({}),
];

export class Point {
  a = 1;
}
export class Pixel extends Point {}

/** Only a form of one's own can write this, and `equals` knows it only by identity. */
export class Label {
  constructor(readonly text: string) {}
}

/** What the steps of generated Types were called with, in order. */
export const calls: string[] = [];

/** Objects that have none of the fields of any generated struct, and are no data. */
export const builtIns = () => [
  new Date(0),
  Promise.resolve({ a: 1 }),
  new ArrayBuffer(1),
  new WeakMap(),
  new URLSearchParams("a=1"),
];

/** As a store wraps a Set or Map. */
export const behindProxy = (target: object) =>
  new Proxy(target, {
    get: (own, key) =>
      typeof own[key] === "function" && key !== "constructor" ? own[key].bind(own) : own[key],
  });

export const TOKEN = Symbol("token");
export const noop = () => undefined;

const PRIMITIVES = [undefined, null, true, false, 0, -0, 1, -1, 1.5, NaN, Infinity, 2 ** 53, 1n];
const TEXTS = ["", " ", "a", "b", "1", "nothing", "toString", "2026-01-31T09:00:00Z"];

export const junk = (random: Random): unknown =>
  random.pick<() => unknown>([
    () => random.pick(PRIMITIVES),
    () => random.pick(PRIMITIVES),
    () => random.pick(TEXTS),
    () => random.pick([...CODE_LIKE, TOKEN, noop]),
    () => random.pick([[], [1, , 3], ["a"], new Set([1]), new Map([["a", 1]]), new Date(NaN), /a/]),
    () => random.pick([{}, { a: 1 }, { type: "a" }, { __proto__: null }, new Pixel()]),
    () => random.pick([JSON.parse('{"__proto__":{"a":1}}'), Object.create({ a: 1, z: 1 })]),
    () => random.pick(SEALED),
    () =>
      random.pick([...builtIns(), new Uint8Array(1), new Error("a"), behindProxy(new Set(["a"]))]),
  ])();

const isOpen = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !SEALED.includes(value);

/** A copy with one part replaced, removed or added. */
export function spoil(value: unknown, random: Random): unknown {
  if (!isOpen(value) || random.oneIn(8)) return junk(random);
  const edit = <Item>(items: Item[], change: (item: Item) => Item, extra: Item) => {
    const at = random.below(items.length);
    if (!items.length || random.oneIn(5)) items.splice(at, 0, extra);
    else if (random.oneIn(4)) items.splice(at, 1);
    else items[at] = change(items[at]);
    return items;
  };
  const items = (list: Iterable<unknown>) =>
    edit([...list], (item) => spoil(item, random), junk(random));
  const entries = (list: Iterable<unknown[]>) =>
    edit([...list], ([key, item]) => [key, spoil(item, random)], [
      random.pick(["z", "a", "valueOf", "constructor", "__proto__"]),
      junk(random),
    ]) as [string, unknown][];
  if (Array.isArray(value)) return items(value);
  if (value instanceof Set) return new Set(items(value));
  if (value instanceof Map) return new Map(entries(value));
  return Object.fromEntries(entries(Object.entries(value)));
}

const partsOf = (value: object): [unknown, unknown][] =>
  value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value);

export function deepFreeze<Value>(value: Value): Value {
  if (!isOpen(value) || ArrayBuffer.isView(value)) return value;
  for (const [key, part] of partsOf(value)) [key, part].forEach(deepFreeze);
  return Object.freeze(value);
}

/** All that can be seen of a value, as text: classes, order of keys, holes, and what is frozen. */
export function snapshot(value: unknown, showFrozen = true, above: unknown[] = []): string {
  if (SEALED.includes(value)) return `sealed ${SEALED.indexOf(value)}`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "function";
  if (typeof value === "bigint") return `${value}n`;
  if (!isOpen(value)) return Object.is(value, -0) ? "-0" : String(value);
  if (above.includes(value)) return `cycle to ${above.indexOf(value)}`;
  const show = (part: unknown) => snapshot(part, showFrozen, [...above, value]);
  const frozen = showFrozen && Object.isFrozen(value) ? "frozen " : "";
  const name = Object.getPrototypeOf(value)?.constructor?.name;
  const size = types.isDate(value) ? value.getTime() : Array.isArray(value) ? value.length : "";
  const parts = partsOf(value).map(([key, part]) => `${show(key)}: ${show(part)}`);
  return `${frozen}${name}(${size}){${parts.join(", ")}}`;
}
