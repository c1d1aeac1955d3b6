// Work is counted here, never timed. `npm run bench:limits` has the clock.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import * as t from "sumguard";
import { describe, expect, it } from "vitest";
import { codes, counter, HOLDERS, issues, nest, recursive } from "./support.js";

/** Far above what any of these needs, and far below what trying every path would. */
const MOST_CALLS = 20_000;

describe.each([
  ["an untagged union", (link) => t.union(t.null, link({ a: t.number }), link({ b: t.number }))],
  ["a tagged union", (link) => t.union(t.null, ...[0, 1].map((b) => link({ b: t.literal(b) })))],
  ["an intersection", (link) => t.nullable(t.lazy(() => link({})).and(link({ b: t.number })))],
  [
    "a coerced union",
    (link) => t.coerce(t.union(t.null, link({ a: t.number }), link({ b: t.number }))),
  ],
])("a chain of 200 nodes against %s", (_, declare) => {
  it.each([
    ["valid", null, []],
    ["bad at the leaf", true, ["invalid_type"]],
  ])("takes little work when it is %s", (_, leaf, expected) => {
    const count = counter(MOST_CALLS);
    const type = recursive((next) =>
      declare((rest) => t.struct({ id: count.type, next, ...rest })),
    );
    const { error } = type.validate(nest(200, leaf, (next) => ({ id: 1, next, b: 1 })));
    expect([...new Set(error?.issues.map(({ code }) => code))]).toEqual(expected);
    expect(count.calls).toBeLessThan(MOST_CALLS);
  });
});

it.each([
  ["arrays", t.arrayOf, (part) => [part, part]],
  ["objects", (self) => t.hashOf(t.string, self), (a) => ({ a, b: a })],
  ["structs", (a) => t.struct({ a, b: a }), (a) => ({ a, b: a })],
  ["Maps", (self) => t.mapOf(self, self), (part) => new Map([[part, part]])],
  ["variants", (a) => t.define("Sum", { one: { a, b: a } }), (a) => ({ type: "one", a, b: a })],
])("2^100 paths through shared %s take little work", (_, declare, double) => {
  const count = counter(MOST_CALLS);
  const type = recursive((self) => t.union(t.null.pipe(count.type), declare(self)));
  expect(type.validate(nest(100, null, double)).isSuccess()).toBe(true);
});

describe("300,000 bad items", () => {
  const items = Array.from({ length: 300_000 }, (_, i) => `k${i}`);
  const entries = new Map(items.map((item) => [item, item]));
  const record = Object.fromEntries(entries);

  it.each([
    ["arrayOf", t.arrayOf, items],
    ["iterableOf", t.iterableOf, items],
    ["setOf", t.setOf, new Set(items)],
    ["mapOf", (bad) => t.mapOf(t.string, bad), entries],
    ["the keys of mapOf", (bad) => t.mapOf(bad, t.string), entries],
    ["hashOf", (bad) => t.hashOf(t.string, bad), record],
    ["nested lists", (bad) => t.arrayOf(t.arrayOf(bad)), [["a"], items, items]],
    ["a union", (bad) => t.union(t.string, t.arrayOf(bad)), items],
    ["json", (bad) => t.json(t.setOf(bad)), items],
    ["a sum", (bad) => t.define("Sum", { a: { b: t.arrayOf(bad) } }), { type: "a", b: items }],
  ])("in %s give 100 issues, and the walk stops there", (_, declare, value) => {
    const count = counter();
    const { error } = declare(count.type.pipe(t.never)).validate(value);
    expect([error.issues.length, error.truncated, count.calls]).toEqual([100, true, 101]);
    expect(error.message.length).toBeLessThan(1000);
  });

  it("as unknown keys give 100 issues", () => {
    const { error } = t.struct({}, { unknownKeys: "reject" }).validate(record);
    expect([error.issues.length, error.truncated]).toEqual([100, true]);
  });

  it("cost `is` one look", () => {
    const count = counter();
    expect(t.arrayOf(count.type.pipe(t.never)).is(items)).toBe(false);
    expect(count.calls).toBe(1);
  });

  it("are not truncated when there are exactly as many as maxIssues", () => {
    const { error } = t.arrayOf(t.number).validate(items.slice(0, 200), { maxIssues: 200 });
    expect([error.issues.length, error.truncated]).toEqual([200, false]);
  });
});

// Quadratic time on a megabyte would outlast the runner's patience.
it.each([
  ["email", "a@", "a.", "-"],
  ["url", "http://", "é", "%"],
  ["uuid", "", "0-", ""],
  ["isoDate", "", "11", ""],
  ["isoTime", "09:00:00.", "11", "x"],
  ["isoDateTime", "2026-01-31T09:00:00.", "11", "+"],
  ["isoLocalDateTime", "2026-01-31T09:00:00.", "11", "+"],
  ["ipv4", "", "1.", ""],
  ["ipv6", "", "a:", ""],
  ["base64", "", "==", "AAAA"],
])("a megabyte that is nearly %s gets one short issue", (name, start, unit, end) => {
  const { error } = t[name].validate(start + unit.repeat(500_000) + end);
  expect(error.issues).toMatchObject([{ code: "invalid_format" }]);
  expect(JSON.stringify(error).length).toBeLessThan(1000);
});

describe("one-shot input", () => {
  function source(items) {
    const state = { pulled: 0, closed: false };
    const iterator = (function* () {
      try {
        for (const item of items) yield (state.pulled++, item);
      } finally {
        state.closed = true;
      }
    })();
    return [iterator, state];
  }
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
  const Numbers = t.iterableOf(t.number);

  it("is read once, with an issue at the bad index", () => {
    const [iterator, state] = source([1, 2, "3", 4]);
    expect(issues(Numbers, iterator, {})).toEqual(["invalid_type at 2"]);
    expect(state).toEqual({ pulled: 4, closed: true });
  });

  it.each([
    ["a union", t.union(t.iterableOf(t.string), Numbers)],
    ["an intersection", Numbers.and(t.iterableOf(t.integer))],
    ["a pipe", t.not(t.iterableOf(t.string)).pipe(Numbers)],
  ])("reaches each part of %s whole", (_, type) => {
    expect(type.parse(source([1, 2, 3])[0])).toEqual([1, 2, 3]);
  });

  it("is closed when the walk stops early", () => {
    const [iterator, state] = source(["1", 2, 3]);
    expect(Numbers.is(iterator)).toBe(false);
    expect(state).toEqual({ pulled: 1, closed: true });
  });

  it.each([Numbers, t.not(Numbers), t.withFallback(Numbers, []), Numbers.or(t.unknown)])(
    "that never ends is too_big for %s",
    (type) => {
      expect(codes(type, endless, { maxItems: 1000 })).toEqual(["too_big"]);
    },
  );
});

describe("holes", () => {
  it.each([
    t.arrayOf(t.number),
    t.tuple(t.number, t.number, t.number),
    t.iterableOf(t.number),
    t.schema([t.oneOrMore(Number)]),
    t.json(t.setOf(t.number)),
  ])("are undefined to %s", (type) => {
    expect(type.validate([1, , 3]).error.issues).toMatchObject([
      { path: [1], received: "undefined" },
    ]);
  });

  it("take defaults, are written as null, and equal undefined", () => {
    expect(t.arrayOf(t.withDefault(t.number, 2)).parse([1, , 3])).toEqual([1, 2, 3]);
    expect(t.encode(t.arrayOf(t.optional(t.number)), [1, , 3])).toEqual([1, null, 3]);
    expect(t.equals([1, , 3], [1, undefined, 3])).toBe(true);
  });

  it.each([t.arrayOf(t.unknown), t.schema([t.many(t.nil), Number]), t.coerce(t.arrayOf(t.nil))])(
    "count towards maxItems in %s",
    (type) => {
      expect(codes(type, new Array(2 ** 32 - 1), { maxItems: 1000 })).toEqual(["too_big"]);
    },
  );
});

it("no Type keeps a value that it has parsed or refused", async () => {
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc");
  const types = HOLDERS.map(([, holder]) => holder(recursive(t.arrayOf)));
  const references = HOLDERS.flatMap(([name, , hold], i) =>
    [[], "bad"].map((last) => {
      const part = [...Array.from({ length: 3000 }, () => []), last];
      t.is(types[i], hold(part));
      t.validate(types[i], hold(part));
      return [name, new WeakRef(part)];
    }),
  );
  // A WeakRef holds its target until the current job ends, and the optimiser may for a while longer.
  const kept = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    collectGarbage();
    return references.filter(([, reference]) => reference.deref()).map(([name]) => name);
  };
  await expect.poll(kept, { timeout: 30_000 }).toEqual([]);
  expect(types.map((type) => t.is(type, 1))).not.toContain(true);
});
