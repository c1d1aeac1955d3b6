// A recursive Type is declared around a part that does not exist yet. The laws need a value to try, and
// some pairs have none, so this checks the declaration of every pair.
import * as t from "sumguard";
import { expect, test } from "vitest";
import { chainsOf } from "./chains.js";

const { features, around } = chainsOf(t);
const names = Object.keys(features);
const pairs = names.flatMap((inner) => names.map((outer) => [inner, outer]));

function errorOf(declare) {
  try {
    declare();
    return undefined;
  } catch (error) {
    return error;
  }
}

test.each([
  ["self", (pair) => t.define("List", { end: {}, more: { next: around(t.self, pair) } })],
  ["a struct's self", (pair) => t.defineStruct("Link", { next: t.optional(around(t.self, pair)) })],
  ["ref", (pair) => t.defineGroup({ A: { a: { b: around(t.ref("B"), pair) } }, B: ["b"] })],
])("each pair around %s is declared, or refused with a DefinitionError", (_, declare) => {
  const crashes = pairs.filter((pair) => {
    const error = errorOf(() => declare(pair));
    return error !== undefined && !(error instanceof t.DefinitionError);
  });
  expect(crashes).toEqual([]);
});

test("no pair that is accepted looks behind a lazy field of a struct", () => {
  // `fieldsOf` gives the field itself, which the next feature may have to look into.
  const holdingOn = pairs.filter(([inner]) => inner !== "fieldsOf");
  const looking = holdingOn.filter((pair) => {
    let hasLooked = false;
    const field = t.lazy(() => ((hasLooked = true), t.string));
    return !errorOf(() => around(field, ["struct", ...pair])) && hasLooked;
  });
  expect(looking).toEqual([]);
});

test("withKeys renames through an intersection with the Type that is being declared", () => {
  const Noted = t.struct({ aNote: t.string });
  const Link = t.withKeys(
    t.struct({ nextLink: t.optional(t.lazy(() => Link).and(Noted)) }),
    "snake_case",
  );
  const link = { nextLink: { nextLink: { aNote: "b" }, aNote: "a" } };
  const data = { next_link: { next_link: { a_note: "b" }, a_note: "a" } };
  expect([Link.parse(data), t.encode(Link, link)]).toEqual([link, data]);
});
