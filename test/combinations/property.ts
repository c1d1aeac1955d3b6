// The laws as a property, for `npm run fuzz`.
import assert from "node:assert/strict";
import fc from "fast-check";
import type { Properties } from "../properties/support/check.js";
import type { Lib } from "../properties/support/leaves.js";
import { chainsOf, type Chain } from "./chains.js";
import { lawsOf } from "./laws.js";

export function anyChain(t: Lib, length: number): fc.Arbitrary<Chain> {
  const { features, seeds } = chainsOf(t);
  const name = fc.noBias(fc.constantFrom(...Object.keys(features)));
  return fc.record({
    seed: fc.constantFrom(...Object.keys(seeds)),
    names: fc.array(name, { minLength: length, maxLength: length }),
  });
}

export function combinations(t: Lib): Properties {
  const { check } = lawsOf(t);
  return {
    "three features keep the laws together": fc.property(anyChain(t, 3), (chain) => {
      const outcome = check(chain);
      if (outcome.status === "checked") assert.deepEqual(outcome.broken, []);
    }),
  };
}
