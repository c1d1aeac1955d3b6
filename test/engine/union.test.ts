import * as t from "sumguard";
import { describe, expect, test, vi } from "vitest";
import {
  raise,
  size,
  testFaults,
  testMessages,
  testOutputs,
  testVerdicts,
  testWrongDeclarations,
  withBrokenKey,
} from "../kinds/cases.js";

const { struct, literal, number, string } = t;

describe("with a tag", () => {
  const A = struct({ t: literal("a"), n: number });
  const B = struct({ t: literal("b", "c") });
  const Tagged = A.or(B);
  const Other = struct({ id: number });
  const Again = struct({ t: literal("a"), s: string });
  testVerdicts([
    [Tagged, [{ t: "a", n: 1 }, { t: "c" }], [null, [], { t: "toString" }]],
    [
      t.union(A, B, Again),
      [
        { t: "a", s: "" },
        { t: "a", n: 1 },
      ],
      [{ t: "a" }],
    ],
    [t.union(A, Other, B, t.null), [{ id: 1 }, { t: "b" }, null], [{}]],
  ]);
  testOutputs([[t.union(A, B, Other), { t: "a", id: 1 }, { id: 1 }]]);
  testFaults([
    [Tagged, { t: "a", n: "1" }, "invalid_type n"],
    [Tagged, { t: "x" }, "unknown_tag t"],
    [Tagged, {}, "missing t"],
    [Tagged, withBrokenKey({}, "t"), "unreadable"],
    [t.union(A, B, t.null), { t: "x" }, "unknown_tag t"],
    [t.union(A, B, Other), { id: "" }, "invalid_type id"],
    [
      t.union(
        t.lazy(() => A),
        t.annotate(B, {}),
      ),
      { t: "x" },
      "unknown_tag t",
    ],
    [t.union(A, struct({ t: t.brand(literal("d"), "D") })), { t: "x" }, "unknown_tag t"],
  ]);
  testMessages([
    [Tagged, { t: "x" }, 't: expected "a" | "b" | "c", got another string'],
    [Tagged, 1, "expected object, got number"],
  ]);

  test("runs only the option that the tag names, and finds the key that tells options apart", () => {
    const spy = vi.fn(() => true);
    const option = (kind: string) =>
      struct({ v: literal(1), x: t.refine(spy), kind: literal(kind) });
    t.union(...["a", "b", "c"].map(option)).parse({ v: 1, x: 0, kind: "c" });
    expect(spy).toHaveBeenCalledTimes(1);
  });
});

describe("without a tag", () => {
  const Id = struct({ id: number });
  const Noted = struct({ id: number, note: string });
  const Kept = struct({ id: number }, { unknownKeys: "keep" });
  testOutputs([
    [size.or(string), "ab", 2],
    [string.or(size), "ab", "ab"],
    [t.withDefault(number, 1).or(t.undefined), undefined, 1],
    [struct({ a: t.trim.or(string) }), { a: " a" }, { a: "a" }],
    [struct({ a: string.or(t.undefined) }), {}, {}],
    [Id.or(Noted), { id: 1, note: "n" }, { id: 1, note: "n" }],
    [Noted.or(Id), { id: 1, note: "n", x: 1 }, { id: 1, note: "n" }],
    [Id.or(Noted), { id: 1, note: 2 }, { id: 1 }],
    [Id.or(t.nullable(Noted)), { id: 1, note: "n" }, { id: 1, note: "n" }],
    [t.numeric.or(Id), { id: 1, valueOf: () => raise(new Error("broken")) }, { id: 1 }],
    [Id.or(Kept), { id: 1, x: 1 }, { id: 1, x: 1 }],
    [Id.or(t.object), { id: 1, x: 1 }, { id: 1 }],
    [struct({ a: size }).or(struct({ a: string })), { a: "x" }, { a: 1 }],
  ]);
  testFaults([
    [string.or(t.arrayOf(number)), [1, ""], "invalid_type 1"],
    [t.email.or(number), "x", "invalid_format"],
    [struct({ a: number }).or(struct({ b: number, c: number })), { b: 1 }, "missing c"],
    [struct({ a: number, b: number }).or(Id), {}, "missing id"],
  ]);
  testMessages([
    [t.union(string, number, t.null), true, "expected string | number | null, got boolean"],
    [literal("a").or(literal("b")), "c", 'expected "a" | "b", got another string'],
  ]);
});

test("an option that had to guess at a spelling gives way to one that did not", () => {
  const [Big, Plain] = [struct({ id: t.bigint }), struct({ id: number })];
  for (const Either of [Big.or(Plain), Plain.or(t.extend(Big, { n: t.optional(number) }))])
    expect(t.jsonText(Either).parse('{ "id": 5, "n": 1 }')).toStrictEqual({ id: 5 });
});

test("keys are counted in an option that has itself as an option", () => {
  const Wide = t.lazy(() => struct({ a: number, b: number }).or(Wide));
  expect(struct({ a: number }).or(Wide).parse({ a: 1, b: 2, c: 3 })).toStrictEqual({ a: 1, b: 2 });
});

testWrongDeclarations([
  [() => t.union(), /union: needs at least one Type; use never/],
  [() => t.union([string, number]), /union, argument 1: expected a Type, got array/],
]);

test.each([undefined, { kind: "internal", tag: "t" }, { kind: "untagged" }])(
  "a variant beside a smaller struct is given back whole, in the layout %j",
  (layout) => {
    const Event = t.define("Event", {
      paid: { id: t.string, cents: t.integer },
      seen: { id: t.string },
    });
    const Sent = layout ? t.withLayout(Event, layout) : Event;
    const Either = t.union(t.struct({ id: t.string }), Sent);
    const paid = Event.paid({ id: "a", cents: 1 });
    for (const input of [paid, t.toPlain(paid), t.encode(Either, paid)])
      expect(Either.parse(input)).toStrictEqual(paid);
    expect(Either.parse({ id: "a", type: "other", t: "other" })).toStrictEqual({ id: "a" });
  },
);

test("an instance stays one beside a struct of the same keys, and a sum that comes first still wins", () => {
  const Event = t.define("Event", { seen: { id: t.string } });
  const Same = t.struct({ type: t.string, id: t.string, note: t.optional(t.string) });
  const seen = Event.seen({ id: "a" });
  expect(Same.or(Event).parse(seen)).toBe(seen);
  expect(Same.or(Event).parse({ ...seen })).toStrictEqual({ ...seen });
  expect(Event.or(Same).parse({ ...seen, note: "n" })).toStrictEqual(seen);
});
