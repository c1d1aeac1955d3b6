// Every ordered pair of features, and some triples, against the laws. The suite runs this with and
// without generated code; it is the validator and the serializer that need to generate theirs.
import fc from "fast-check";
import * as t from "sumguard";
import { expect, test } from "vitest";
import { chainsOf, show, type Chain } from "./chains.js";
import { lawsOf } from "./laws.js";
import { anyChain } from "./property.js";
import { schemaLaw } from "./schema-law.js";

const { features, seeds } = chainsOf(t);
const { check, comparisons } = lawsOf(t, schemaLaw(t));
const names = Object.keys(features);

const pairsAround = (inner: string): Chain[] =>
  Object.keys(seeds).flatMap((seed) => names.map((outer) => ({ seed, names: [inner, outer] })));

function failuresOf(chain: Chain): string[] {
  const outcome = check(chain);
  return outcome.status === "checked" ? outcome.broken.map((law) => `${show(chain)}: ${law}`) : [];
}

test.each(names)("each feature around %s", (inner) => {
  expect(pairsAround(inner).flatMap(failuresOf)).toEqual([]);
});

test.each([1, 2, 3, 4])("500 triples from the seed %i", (seed) => {
  expect(fc.sample(anyChain(t, 3), { seed, numRuns: 500 }).flatMap(failuresOf)).toEqual([]);
});

test("no law passes only because each Type to compare with is refused", () => {
  const before = { ...comparisons };
  for (const chain of [...pairsAround("withKeys snake_case"), ...pairsAround("annotate")])
    check(chain);
  for (const law of ["order", "neutrality", "around a parameter", "around ref", "around self"])
    expect(comparisons[law] - (before[law] ?? 0), law).toBeGreaterThan(10);
});

test("the pairs that are refused on every seed are the known ones", async () => {
  const { build } = chainsOf(t);
  const isRefused = (chain: Chain) => {
    try {
      build(chain);
      return false;
    } catch (error) {
      return error instanceof t.DefinitionError;
    }
  };
  const lines = names.flatMap((outer) => {
    const inners = names.filter((inner) =>
      Object.keys(seeds).every((seed) => isRefused({ seed, names: [inner, outer] })),
    );
    return inners.length ? `${outer}, around: ${inners.join(", ")}\n` : [];
  });
  await expect(lines.join("")).toMatchFileSnapshot("refused.txt");
});
