// A derivation changes the struct, and keeps the meaning of what is around it.
import * as t from "sumguard";
import { afterEach, expect, test, vi } from "vitest";
import { issuesOf } from "../sum/layout/support.js";

afterEach(() => void vi.unstubAllEnvs());

const Checked = t.devOnly(t.struct({ id: t.integer, name: t.string }, { unknownKeys: "keep" }));

test.each([
  ["extend", t.extend(Checked, { age: t.integer }), { id: 1, name: "a", age: 2 }],
  ["pick", t.pick(Checked, "id"), { id: 1 }],
  ["partial", t.partial(Checked), {}],
  ["deepPartial", t.deepPartial(Checked), {}],
  ["deepStrict", t.deepStrict(Checked), { id: 1, name: "a" }],
])("%s of devOnly is checked in development only", (_, Derived, good) => {
  const values = [good, { ...good, id: "1" }];
  expect(values.map(Derived.is)).toEqual([true, false]);
  vi.stubEnv("NODE_ENV", "production");
  expect(values.map(Derived.is)).toEqual([true, true]);
});

test.each(["development", "production"])("a field that converts ends devOnly in %s", (mode) => {
  vi.stubEnv("NODE_ENV", mode);
  expect(t.extend(Checked, { name: t.trim }).parse({ id: 1, name: " a " })).toEqual({
    id: 1,
    name: "a",
  });
  expect(t.withKeys(Checked, { id: "_id" }).parse({ _id: 1, name: "a" })).toEqual({
    id: 1,
    name: "a",
  });
});

test("a style leaves devOnly around a field with no keys", () => {
  const Row = t.withKeys(t.struct({ rowId: t.devOnly(t.positive) }), "snake_case");
  expect(Row.is({ row_id: -1 })).toBe(false);
  vi.stubEnv("NODE_ENV", "production");
  expect(Row.parse({ row_id: -1 })).toEqual({ rowId: -1 });
});

test("deepStrict leaves no key for a rest", () => {
  const Strict = t.deepStrict(t.struct({ total: t.integer }, { rest: t.integer }));
  expect(Strict.parse({ total: 1 })).toEqual({ total: 1 });
  expect(issuesOf(Strict, { total: 1, tax: 2 })).toEqual(["tax: unknown key"]);
});

test("deepPartial loosens the structs in a rest too", () => {
  const Point = t.struct({ x: t.number, y: t.number });
  const Points = t.deepPartial(t.struct({ origin: Point }, { rest: Point }));
  expect(Points.parse({ end: { x: 1 } })).toStrictEqual({ end: { x: 1 } });
  expect(Points.is({ end: { x: "1" } })).toBe(false);
});
