// Release 0.2.0 refused these readings. So what it stored in such a form belongs to a later option.
import * as t from "sumguard";
import { describe, expect, test } from "vitest";

const text = t.optional(t.string);
const Call = t.define("Call", { ping: {}, list: { cursor: text } });
const External = t.withLayout(Call, { kind: "external" });
const Adjacent = t.withLayout(Call, { kind: "adjacent", tag: "m", content: "p" });
const Count = t.struct({ n: t.integer });

describe.each([
  ["an object as no members", External, t.struct({ ping: Count }), { ping: { n: 1 } }],
  ["a list as no members", Adjacent, t.struct({ m: t.string, p: t.array }), { m: "ping", p: [] }],
  ["no content", Adjacent, t.struct({ m: t.string }), { m: "list" }],
  ["a copy that lacks a member", External, t.struct({ type: t.string }), { type: "list" }],
  [
    "an absent group",
    t.coerce(t.struct({ n: t.integer, group: t.struct({ text }) })),
    Count,
    { n: 1 },
  ],
  [
    "null for a choice",
    t.coerce(t.struct({ size: t.optional(t.literal("s")) })),
    t.struct({ size: t.null }),
    { size: null },
  ],
])("reading %s", (_, Lenient, Exact, stored) => {
  const untagged = (later, options?) =>
    t.withLayout(t.define("Row", { first: [{ value: Lenient }], later }, options), {
      kind: "untagged",
    });

  test("gives way to a later option of a union", () => {
    expect(t.json(t.union(Lenient, Exact)).parse(stored)).toStrictEqual(stored);
  });

  test("gives way to a later untagged variant, and to a fallback that keeps its input", () => {
    for (const Row of [untagged([{ value: Exact }]), untagged(["value"], { fallback: "later" })]) {
      expect(Row.parse(stored).type).toBe("later");
      expect(t.encode(Row, Row.parse(stored))).toEqual(stored);
    }
  });

  test("is done if nothing else fits", () => {
    expect(t.union(Lenient, t.number).is(stored)).toBe(true);
    expect(untagged([{ value: t.number }]).parse(stored).type).toBe("first");
  });
});
