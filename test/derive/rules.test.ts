// A rule was written for the fields that its struct had then.
import * as t from "sumguard";
import { describe, expect, test, vi } from "vitest";
import { issuesOf } from "../sum/layout/support.js";

const REMEDY = "a rule was written for that Type, so call extend first, then add the rule";
const fields = { low: t.integer, high: t.integer };
const Span = t.struct(fields);
const reporting = (holds) => (value, report) => void (holds(value) || report("out of order"));

describe.each([
  ["withRule", (holds) => t.withRule(Span, ["low", "high"], reporting(holds))],
  ["refine", (holds) => Span.pipe(t.refine(holds, "out of order"))],
  ["rule", (holds) => Span.pipe(t.rule(reporting(holds)))],
  ["an intersection", (holds) => Span.and(t.refine(holds, "out of order"))],
  ["a named struct", (holds) => t.defineStruct("Span", fields, { rule: reporting(holds) })],
])("a rule from %s", (_, ruled) => {
  const ordered = ({ low, high }) => low <= high;

  test("is not called with a field of another Type", () => {
    const holds = vi.fn(ordered);
    const Loose = t.extend(ruled(holds), { high: t.integer.or(t.string) });
    expect(issuesOf(Loose, { low: 1, high: "2" })).toEqual([
      `high: expected number, got string; ${REMEDY}`,
    ]);
    expect(holds).not.toHaveBeenCalled();
  });

  test("still runs where only the checks of a field have changed", () => {
    const Fractions = t.extend(ruled(ordered), { high: t.number });
    expect(Fractions.parse({ low: 1, high: 1.5 })).toEqual({ low: 1, high: 1.5 });
    expect(issuesOf(Fractions, { low: 1, high: 0.5 })).toEqual([": out of order"]);
  });

  test("still runs beside a new field", () => {
    const Named = t.extend(ruled(ordered), { name: t.string });
    expect(issuesOf(Named, { low: 2, high: 1, name: "" })).toEqual([": out of order"]);
    expect(issuesOf(Named, { low: 1, high: 2 })).toEqual(["name: expected string, got undefined"]);
  });
});

test.each([
  ["a format", t.email, "no address", 1],
  ["trimmed text", t.trim, " a ", 1],
  ["a bound", t.integer.pipe(t.min(1)), -0.5, "1"],
  ["a default", t.withDefault(t.integer, 1), 0.5, undefined],
  ["a struct", t.struct({ n: t.integer }), { n: 0.5, more: 1 }, { n: "1" }],
  [
    "a struct with a rule",
    t.withRule(
      t.struct({ n: t.integer }),
      ["n"],
      reporting(() => false),
    ),
    { n: 1 },
    {},
  ],
])("a rule on %s is given whatever has that static type", (_, field, alike, other) => {
  const Open = t.extend(t.struct({ field }).pipe(t.refine(() => true)), { field: t.unknown });
  expect(Open.parse({ field: alike })).toEqual({ field: alike });
  expect(issuesOf(Open, { field: other })).toEqual([expect.stringContaining(REMEDY)]);
});

test("withRule does not mind a change to a field that it does not name", () => {
  const Positive = t.withRule(
    Span,
    ["low"],
    reporting(({ low }) => low > 0),
  );
  expect(t.extend(Positive, { high: t.string }).parse({ low: 1, high: "a" })).toEqual({
    low: 1,
    high: "a",
  });
});

test("a rule on one field of a later step is left to that field", () => {
  const Even = t.struct({ low: t.refine((n) => n % 2 === 0, "odd") }, { unknownKeys: "keep" });
  const Labelled = t.extend(Span.pipe(Even), { high: t.string });
  expect(issuesOf(Labelled, { low: 2, high: "a" })).toEqual([]);
  expect(issuesOf(Labelled, { low: 1, high: "a" })).toEqual(["low: odd"]);
});

test("a rule in an intersection is refused where a refinement after the struct would be", () => {
  const Ordered = Span.and(t.refine(({ low, high }) => low <= high));
  expect(() => t.omit(Ordered, "low")).toThrow("omit: the struct has a refinement");
  expect(() => t.partial(Ordered)).toThrow("partial: the struct has a refinement");
});
