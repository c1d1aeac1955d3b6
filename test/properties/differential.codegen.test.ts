import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { differential } from "./differential.js";

async function load(compiles: boolean) {
  vi.resetModules();
  if (compiles) (await import("../../src/compiler/compile.js")).enableCompiler(1);
  return import("sumguard");
}

async function compare(numRuns: number, endOnFailure = false) {
  const [property] = Object.values(differential(await load(false), await load(true)));
  fc.assert(property, { seed: 1, numRuns, endOnFailure });
}

afterEach(() => {
  vi.unstubAllGlobals();
});

it("generated code gives the closures' verdict, output and issues", () => compare(600));

it("generated code reads a date as the closures do", async () => {
  const [, property] = Object.values(differential(await load(false), await load(true)));
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

it.each([
  ["a verdict", "Number.isSafeInteger(", "Number.isFinite("],
  ["an output", '=== "number" ? !Object.is(', '=== "number" ? false && !Object.is('],
  ["the issues", "walk.issuesLeft <= 0", "true"],
])("the comparison notices generated code that gets %s wrong", async (_, right, wrong) => {
  const spoil = (part: unknown) => String(part).replaceAll(right, wrong);
  const construct = (target, parts) => new target(...parts.map(spoil));
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  await expect(compare(5000, true)).rejects.toThrow(/Property failed/);
});
