import * as t from "sumguard";
import { expect, test } from "vitest";

const fields = { name: t.string };
const value = { name: "a" };

test.each([
  ["rule", (rule) => t.struct(fields).pipe(t.rule(rule)).parse(value)],
  ["withRule", (rule) => t.withRule(t.struct(fields), ["name"], rule).parse(value)],
  ["a variant", (rule) => t.define("User", { a: fields }, { rules: { a: rule } }).a(value)],
  ["a named struct", (rule) => t.defineStruct("User", fields, { rule }).parse(value)],
  ["an error", (rule) => new (t.defineError("Taken", { id: t.string }, { rule }))({ id: "" })],
  ["asyncSchema", (rule) => t.asyncSchema(t.string, async (...args) => rule(...args)).parse("a")],
])("a report after the rule of %s has ended throws", async (_, run) => {
  let late;
  await run((_, report) => void (late = report));
  expect(() => late("is taken")).toThrow(t.DefinitionError);
  expect(() => late("is taken")).toThrow("after its rule had ended");
});

test("a rule that threw has ended too", async () => {
  const reports: t.Report[] = [];
  const rule = (_, report) => {
    reports.push(report);
    throw new Error("down");
  };
  t.rule(rule).is(1);
  await expect(t.asyncSchema(t.string, rule).parse("a")).rejects.toThrow("down");
  expect(reports).toHaveLength(2);
  for (const late of reports) expect(() => late("is taken")).toThrow(t.DefinitionError);
});

test("an async function as a rule is refused once, and leaves no rejection unhandled", async () => {
  const rule = t.rule((async (_, report) => report(await Promise.resolve("late"))) as never);
  expect(() => t.is(rule as never, 1)).toThrow("a rule must return nothing");
  // The test runner fails on an unhandled rejection.
  await new Promise((resolve) => setTimeout(resolve));
});
