// The functions that combine or make Results, against each other.
import assert from "node:assert/strict";
import fc from "fast-check";
import type { Properties } from "./support/check.js";
import type { Lib } from "./support/leaves.js";

const KEYS = ["a", "__proto__", Symbol("b"), Symbol("c")];

export function results({ Result }: Lib): Properties {
  const outcomes = fc.array(fc.tuple(fc.boolean(), fc.anything()), { maxLength: KEYS.length });
  return {
    "collect succeeds as all does, and fails with the errors of partition": fc.property(
      outcomes,
      fc.boolean(),
      (pairs, isObject) => {
        const list = pairs.map(([isFine, held]) =>
          (isFine ? Result.success : Result.failure)(held),
        );
        const given = isObject ? Object.fromEntries(list.map((each, i) => [KEYS[i], each])) : list;
        const [, errors] = Result.partition(list);
        const expected = errors.length ? Result.failure(errors) : Result.all(given);
        assert.deepEqual(Result.collect(given), expected);
        assert.equal(Result.all(given).error, errors[0]);
      },
    ),

    "a wrapped function gives what try does": fc.property(outcomes, (pairs) => {
      const giveOrThrow = (isFine: boolean, held: unknown) => {
        if (isFine) return [held];
        throw held;
      };
      for (const [isFine, held] of pairs)
        assert.deepEqual(
          Result.wrap(giveOrThrow)(isFine, held),
          Result.try(() => giveOrThrow(isFine, held)),
        );
    }),
  };
}
