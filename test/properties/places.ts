// What counts as a record, and that the user's code sees each place in the input.
import assert from "node:assert/strict";
import fc from "fast-check";
import { seeds, type Properties } from "./support/check.js";
import { anySpec } from "./support/grammar.js";
import type { Lib } from "./support/leaves.js";
import { build, fittingValues } from "./support/model.js";
import { builtIns, calls } from "./support/values.js";

const policies = fc.constantFrom("strip", "keep", "reject");

/** Wide enough, over the rows, for a call to start remembering results. */
const PADDING = 300;
const ROWS = 20;

export const places = (t: Lib): Properties => ({
  "no struct takes a promise, or a built-in object that has none of its fields": fc.property(
    anySpec,
    policies,
    (spec, unknownKeys) => {
      const Loose = t.partial(t.struct({ a: build(t, spec).type }, { unknownKeys }));
      for (const value of builtIns()) {
        assert.ok(!t.is(Loose, value) && !t.is(t.json(Loose), value));
        assert.equal(t.parse(t.union(Loose, t.instanceOf(Object)), value), value);
      }
    },
  ),

  "the user's code runs as often for shared rows as for rows of their own": fc.property(
    anySpec,
    fc.constantFrom("counted", "supplied", "judged"),
    seeds,
    (spec, leaf, seed) => {
      const model = build(t, ["tuple", [leaf, spec]]);
      const Rows = t.arrayOf(t.struct({ pair: model.type, padding: t.arrayOf(t.number) }));
      const [pair] = fittingValues(model, seed);
      const row = () => ({ pair, padding: Array(PADDING).fill(0) });
      const [own, shared] = [Array.from({ length: ROWS }, row), Array(ROWS).fill(row())].map(
        (rows) => {
          calls.length = 0;
          t.is(Rows, rows);
          return calls.join();
        },
      );
      assert.equal(shared, own);
    },
  ),
});
