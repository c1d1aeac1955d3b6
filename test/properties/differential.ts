// Generated code against the closures, which are the reference.
import assert from "node:assert/strict";
import fc from "fast-check";
import { about, outcome, seeds, type Properties } from "./support/check.js";
import { anySpec } from "./support/grammar.js";
import type { Lib } from "./support/leaves.js";
import { build, valuesFor } from "./support/model.js";
import { calls, deepFreeze } from "./support/values.js";

const limits = fc.constantFrom(
  { maxIssues: 1 },
  { maxIssues: 2 },
  { maxDepth: 1 },
  { maxItems: 1 },
);

const readers = (...copies: Lib[]) =>
  copies.map((t) => [t, [t.json(t.date), t.coerce(t.date)]] as const);

/** Takes two copies of the library, because the Types of one copy share their leaves. */
export const differential = (closures: Lib, compiled: Lib): Properties => ({
  "generated code gives the closures' verdict, output and issues": fc.property(
    anySpec,
    seeds,
    limits,
    (spec, seed, options) => {
      const [expected, actual] = [closures, compiled].map((t) => {
        const model = build(t, spec);
        const { type } = model;
        // The first call compiles the Type, and later ones reach its generated predicate.
        const values = valuesFor(model, seed);
        calls.length = 0;
        return values.map((value) => ({
          value: deepFreeze(value),
          answers: [
            t.is(type, value),
            outcome(t, type, value),
            t.is(type, value),
            outcome(t, type, value, options),
            calls.splice(0).join(),
          ],
        }));
      });
      expected.forEach(({ value, answers }, i) => {
        about(value, () => assert.deepEqual(actual[i].answers, answers));
      });
    },
  ),

  "generated code reads a date as the closures do": fc.property(
    fc.date({ min: new Date("0000-01-01Z"), max: new Date("9999-12-31Z"), noInvalidDate: true }),
    fc.boolean(),
    fc.array(fc.tuple(fc.nat(23), fc.constantFrom(..."0123569/:-.TZ ")), { maxLength: 2 }),
    (date, isWhole, slips) => {
      const letters = [...(isWhole ? date.toJSON().replace(/\.\d+/, "") : date.toJSON())];
      for (const [at, letter] of slips) letters[at % letters.length] = letter;
      const [expected, actual] = readers(closures, compiled).map(([t, types]) =>
        types.map((type) => outcome(t, type, letters.join(""))),
      );
      assert.deepEqual(actual, expected);
    },
  ),
});
