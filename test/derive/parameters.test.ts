// In a generic sum, a derivation is called before the arguments are known.
import * as t from "sumguard";
import { expect, test } from "vitest";
import { issuesOf } from "../sum/layout/support.js";

const Draft = t.struct({ text: t.string });
const Row = t.struct({ id: t.integer, name: t.string });

/** The sum whose one member is `derive(Item)`, and a way to read that member. */
function holding(derive, argument) {
  const Box = t.defineGeneric("Box", (Item) => ({ full: { item: derive(Item) } })).of(argument);
  return {
    parse: (item) => Box.parse({ type: "full", item }).item,
    issues: (item) => issuesOf(Box, { type: "full", item }),
  };
}

test("extend reaches a parameter in a union", () => {
  const { parse } = holding((Item) => t.extend(Draft.or(Item), { by: t.string }), Row);
  expect(parse({ text: "a", by: "b" })).toEqual({ text: "a", by: "b" });
  expect(parse({ id: 1, name: "a", by: "b" })).toEqual({ id: 1, name: "a", by: "b" });
  // 0.2.0 did not extend the argument, so this is what it stored.
  expect(parse({ id: 1, name: "a" })).toEqual({ id: 1, name: "a" });
});

test("an added field of the wrong Type is an issue there, and is not dropped", () => {
  const { issues } = holding((Item) => t.extend(Draft.or(Item), { by: t.string }), Row);
  expect(issues({ id: 1, name: "a", by: 7 })).toEqual(["item.by: expected string, got number"]);
});

test("partial reaches a parameter in a union", () => {
  const { parse } = holding((Item) => t.partial(Draft.or(Item)), Row);
  expect(parse({ id: 1 })).toStrictEqual({ id: 1 });
});

test("omit strips the key from the argument too", () => {
  const { parse } = holding(
    (Item) => t.omit(t.extend(Draft, { name: t.string }).or(Item), "name"),
    Row,
  );
  expect(parse({ id: 1, name: "a" })).toStrictEqual({ id: 1 });
});

test("an argument with no fields stays as it is", () => {
  const { parse } = holding((Item) => t.extend(Draft.or(Item), { by: t.string }), t.integer);
  expect(parse(7)).toBe(7);
});

test("a parameter on its own is refused, with a remedy", () => {
  expect(() => holding(t.partial, Row)).toThrow(
    "its fields are not known yet, so declare that struct apart",
  );
});

test("deepPartial and deepStrict reach the structs of the argument", () => {
  expect(holding(t.deepPartial, t.arrayOf(Row)).parse([{ id: 1 }])).toStrictEqual([{ id: 1 }]);
  expect(holding(t.deepStrict, Row).issues({ id: 1, name: "a", nmae: "b" })).toEqual([
    "item.nmae: unknown key",
  ]);
});

test("whether deepPartial may keep a refinement depends on the argument", () => {
  const derive = (Item) => t.deepPartial(t.arrayOf(Item).pipe(t.refine((l) => l.length, "empty")));
  expect(holding(derive, t.integer).issues([])).toEqual(["item: empty"]);
  expect(() => holding(derive, Row).parse([{}])).toThrow(
    "deepPartial: the struct has a refinement",
  );
});
