import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { issuesOf } from "./layout/support.js";

const members = { startsAt: t.number, endsAt: t.number };
const rule: t.Rule<{ startsAt: number; endsAt: number }> = ({ startsAt, endsAt }, report) => {
  if (endsAt < startsAt) report("must follow the start", { path: ["endsAt"] });
  if (endsAt < 0) report("is in the past");
};
const [Span, Frozen] = [false, true].map((frozen) =>
  t.define("Span", { range: members, all: {} }, { frozen, rules: { range: rule } }),
);
class Range extends t.defineStruct("Range", members, { rule }) {}
class Overlap extends t.defineError("Overlap", members, { rule }) {}
const [good, bad] = [
  { startsAt: 1, endsAt: 2 },
  { startsAt: 1, endsAt: 0 },
];

describe.each([
  ["a variant", Span, Span.range, { type: "range" }],
  ["a frozen variant", Frozen, Frozen.range, { type: "range" }],
  ["a named struct", Range, (given) => new Range(given), {}],
  ["an error", Overlap, (given) => new Overlap(given), { type: "Overlap" }],
])("the rule of %s", (_, Type, construct, tag) => {
  test("runs in the constructor and in parse, and may report several issues", () => {
    expect(t.parse(Type, { ...tag, ...good })).toEqual(construct(good));
    expect(() => construct(bad)).toThrow(/\.endsAt: must follow the start$/);
    expect(issuesOf(Type, { ...tag, startsAt: 0, endsAt: -1 })).toEqual([
      "endsAt: must follow the start",
      ": is in the past",
    ]);
    expect(t.is(Type, { ...tag, ...bad })).toBe(false);
  });

  test("waits until every member fits", () => {
    expect(issuesOf(Type, { ...tag, startsAt: "1", endsAt: -1 })).toEqual([
      "startsAt: expected number, got string",
    ]);
  });

  test("reports at the keys that were sent", () => {
    expect(issuesOf(t.withKeys(Type, "snake_case"), { ...tag, starts_at: 1, ends_at: 0 })).toEqual([
      "ends_at: must follow the start",
    ]);
  });
});

test.each([[Span.range(good)], [new Range(good)]])(
  "with and the setters run it, and a failure changes nothing: %s",
  (value) => {
    const range = value as Range;
    for (const change of [
      () => range.with({ endsAt: 0 }),
      () => range.set("endsAt", 0),
      () => (range.startsAt = 3),
    ])
      expect(change).toThrow("must follow the start");
    expect(range.attributes()).toEqual(good);
    // It sees the changes together.
    expect(range.with({ startsAt: 5, endsAt: 6 }).endsAt).toBe(6);
  },
);

test("it guards members that have no Type, and reports at their places in a list", () => {
  const Pair = t.define(
    "Pair",
    { of: ["a", "b"] },
    {
      rules: {
        of: ({ a, b }, report) => (a === b ? report("the same", { path: ["b"] }) : undefined),
      },
    },
  );
  expect(() => (Pair.of(1, 2).b = 1)).toThrow("the same");
  expect(issuesOf(t.withLayout(Pair, { kind: "external" }), { of: [1, 1] })).toEqual([
    "of.1: the same",
  ]);
});

const withRule = (own) => t.define("A", { a: { n: t.number } }, { rules: { a: own } });

test.each([[() => false], [() => true], [async () => undefined]])(
  "%s is no rule, and never passes",
  (own) => {
    expect(() => withRule(own).is({ type: "a", n: 1 })).toThrow(t.DefinitionError);
  },
);

test("what a rule throws is an issue, and its reports stop at the limit", () => {
  expect(
    issuesOf(
      withRule(() => BigInt("x")),
      { type: "a", n: 1 },
    )[0],
  ).toContain("Cannot convert");
  const Noisy = withRule((_, report) => {
    for (let i = 0; i < 1000; i++) report("again");
  });
  expect(issuesOf(Noisy, { type: "a", n: 1 })).toHaveLength(100);
});

test.each([[{ b: rule }], [{ none: rule }], [{ a: 1 }], [rule]])(
  "wrong rules throw at once: %#",
  (rules) => {
    expect(() => t.define("A", { a: members, none: {} }, { rules } as never)).toThrow(
      "A, rules: expected a function for a variant",
    );
    expect(() => t.defineStruct("A", members, { rule: [rules] } as never)).toThrow(
      "A: the rule must be a function",
    );
  },
);

test("a struct that is derived from it keeps the rule, or refuses to lose it", () => {
  for (const Type of [Range, Span.variants.range]) {
    expect(issuesOf(t.extend(Type, { n: t.number }), { type: "range", ...bad, n: 1 })).toEqual([
      "endsAt: must follow the start",
    ]);
    expect(() => t.partial(Type)).toThrow("needs startsAt, which would be optional");
  }
});

test("a later rule of the user's reports at the keys that were sent", () => {
  const late = t.rule((_, report) => report("late", { path: [0, "endsAt"] }));
  for (const Type of [Range, Span])
    expect(
      issuesOf(t.withKeys(t.tuple(Type).pipe(late), "snake_case"), [
        { type: "range", starts_at: 1, ends_at: 2 },
      ]),
    ).toEqual(["0.ends_at: late"]);
});
