import * as t from "sumguard";
import { describe, expect, it } from "vitest";
import { codes, counter, HOLDERS, nest, recursive } from "./support.js";

const Nested = recursive(t.arrayOf);
const arrays = (levels) => nest(levels, [], (inner) => [inner]);
const deep = arrays(100_000);

describe("deep nesting", () => {
  it.each(HOLDERS)("through %s is too_deep", (_, holder, hold) => {
    const type = recursive((self) => holder(t.union(t.literal(0), self)));
    expect(codes(type, nest(20, 0, hold))).toEqual([]);
    expect(codes(type, nest(5000, 0, hold))).toEqual(["too_deep"]);
  });

  it.each([
    ["the Type", Nested],
    ["not", t.not(Nested)],
    ["a later option", t.union(Nested, t.unknown)],
    ["withFallback", t.withFallback(Nested, [])],
    ["withMessage", t.withMessage(Nested, "no")],
    ["a later part of a sequence", t.schema([t.many(Nested), t.many(t.unknown)])],
  ])("of 100,000 arrays is never a success of %s", (_, type) => {
    expect(codes(type, deep)).toEqual(["too_deep"]);
  });

  it("is too_deep as JSON text, and as the data of a sum", () => {
    const List = t.define("List", { end: {}, link: { next: t.self } });
    const text = "[".repeat(100_000) + "]".repeat(100_000);
    const data = nest(100_000, "end", (next) => ({ type: "link", next }));
    expect(codes(t.jsonText(Nested), text)).toEqual(["too_deep"]);
    expect(codes(List, data)).toEqual(["too_deep"]);
  });

  it("is allowed up to maxDepth, and is still an issue where the stack ends first", () => {
    expect(codes(Nested, arrays(500))).toEqual([]);
    expect(codes(Nested, arrays(501))).toEqual(["too_deep"]);
    expect(codes(Nested, arrays(501), { maxDepth: 501 })).toEqual([]);
    expect(codes(Nested, deep, { maxDepth: Infinity })).toEqual(["too_deep"]);
  });

  it("is refused by encode with a TypeError", () => {
    expect(() => t.encode(Nested, deep)).toThrow(t.ValidationError);
    expect(() => t.encode(t.unknown, deep)).toThrow(/nested too deeply/);
  });
});

describe("a cycle", () => {
  it.each([1, 2, 7])("of %i nodes is too_deep within a few laps", (length) => {
    const nodes = Array.from({ length }, () => ({ id: 1 }));
    nodes.forEach((node, i) => (node.next = nodes[(i + 1) % length]));
    const count = counter();
    const type = recursive((next) => t.struct({ id: count.type, next }));
    expect(type.validate(nodes[0]).error.issues).toMatchObject([{ code: "too_deep" }]);
    expect(count.calls).toBeLessThanOrEqual(4 * length);
  });

  it.each([
    ["a Set", t.setOf, new Set(), (set) => set.add(set)],
    ["a Map", (self) => t.mapOf(t.string, self), new Map(), (map) => map.set("a", map)],
    ["a Map's key", (self) => t.mapOf(self, t.number), new Map(), (map) => map.set(map, 1)],
    ["an object", (self) => t.hashOf(t.string, self), {}, (object) => (object.a = object)],
  ])("through %s is too_deep", (_, declare, value, close) => {
    close(value);
    expect(codes(recursive(declare), value)).toEqual(["too_deep"]);
  });

  it.each(HOLDERS)("is not a value that %s meets twice", (_, holder, hold) => {
    const shared = hold(hold(0));
    const type = recursive((self) => holder(t.union(t.literal(0), self)));
    expect(codes(t.arrayOf(type), [shared, shared, hold(shared)])).toEqual([]);
  });
});

describe.each([
  ["variants", t.define("List", { link: ["next"] }).link],
  [
    "checked variants",
    (
      (List) => (next) =>
        List.link(next === 0 || next === 1 ? List.end(next) : next)
    )(t.define("List", { end: ["value"], link: [{ next: t.self }] })),
  ],
  ["Maybes", t.Maybe.just],
])("a list of 100,000 %s", (_, link) => {
  const list = nest(100_000, 0, link);

  it("is compared to its end", () => {
    expect(list.equals(nest(100_000, 0, link))).toBe(true);
    expect(list.equals(nest(100_000, 1, link))).toBe(false);
  });

  it("prints as a shortened text", () => {
    expect(String(list)).toMatch(/^.{10,9999}…\)+$/);
  });

  it("gets a clear error from toJSON", () => {
    expect(() => JSON.stringify(list)).toThrow(TypeError);
    expect(() => list.toJSON()).toThrow(/nest/);
  });
});

it("a lazy factory that makes a new Type at each level is forced only as far as the data goes", () => {
  for (const wrap of [(type) => type, t.json, t.coerce, t.deepPartial, t.deepStrict]) {
    let forced = 0;
    const level = () => t.struct({ next: t.optional(t.lazy(() => (forced++, level()))) });
    const type = wrap(level());
    expect(forced).toBe(0);
    expect(codes(type, { next: { next: {} } })).toEqual([]);
    expect(forced).toBe(2);
  }
});
