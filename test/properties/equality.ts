// `equals` is an equivalence, and tells apart what differs.
import assert from "node:assert/strict";
import fc from "fast-check";
import { holdsInstance, seeds, type Properties } from "./support/check.js";
import { wireSpec } from "./support/grammar.js";
import type { Lib } from "./support/leaves.js";
import { build } from "./support/model.js";
import { Random } from "./support/random.js";
import { deepFreeze, snapshot } from "./support/values.js";

/** So few different values that equal ones, built in another order, are common. */
function small(t: Lib, kinds: Random, random: Random, depth: number): unknown {
  if (!depth) return random.pick([0, -0, NaN, undefined]);
  const parts = () => random.list(2, () => small(t, kinds, random, depth - 1));
  const keyed = (key: () => unknown) => parts().map((part) => [key(), part] as const);
  return kinds.pick<() => unknown>([
    parts,
    () => Object.assign([], Object.fromEntries(keyed(() => random.below(2)))),
    () => Object.fromEntries(keyed(() => random.pick(["a", "constructor"]))),
    () => new Set(parts()),
    () => new Map(keyed(() => random.pick([0, [], [0]]))),
    () => new Date(random.pick([0, NaN])),
    () => t.Maybe.just(parts()[0]),
    () => t.Result.success(parts()[0]),
  ])();
}

/** The same text exactly for equal values, by sorting whatever has no order. */
function canonical(value: unknown): string {
  if (typeof value !== "object" || !value) return String(value);
  const unordered = (parts: unknown[]) => parts.map(canonical).sort().join();
  if (Array.isArray(value)) return `[${Array.from(value, canonical).join()}]`;
  if (value instanceof Date) return `Date(${value.getTime()})`;
  if (value instanceof Set) return `Set(${unordered([...value])})`;
  if (value instanceof Map) return `Map(${unordered([...value])})`;
  return `{${unordered(Object.entries(value).filter(([, part]) => part !== undefined))}}`;
}

export function equality(t: Lib): Properties {
  const assertEquivalence = (values: unknown[]) => {
    const table = values.map((a) => values.map((b) => t.equals(a, b)));
    // In an equivalence, each value equals itself, and equal values have the same row.
    table.forEach((row, i) => {
      assert.ok(row[i], snapshot(values[i]));
      row.forEach((equal, j) => equal && assert.deepEqual(table[j], row));
    });
  };

  return {
    "equals is an equivalence on outputs": fc.property(wireSpec, seeds, (spec, seed) => {
      const { type, fit } = build(t, spec);
      const outputs = [0, 0, 1, 2, 3].map(
        (offset) => t.validate(type, deepFreeze(fit(new Random(seed + offset), 2))).value,
      );
      assertEquivalence(outputs);
      if (!/regexp|Point/.test(JSON.stringify(spec)) && !holdsInstance(t, outputs[0]))
        assert.ok(t.equals(outputs[0], outputs[1]));
    }),

    "equals agrees with comparing canonical forms": fc.property(seeds, fc.nat(2), (seed, depth) => {
      const random = new Random(seed);
      const values = [0, 0, 0, 0, 0, 1].map((offset) =>
        deepFreeze(small(t, new Random(seed + offset), random, depth + 1)),
      );
      for (const a of values) {
        for (const b of values) {
          const pair = `${snapshot(a, false)} and ${snapshot(b, false)}`;
          assert.equal(t.equals(a, b), canonical(a) === canonical(b), pair);
        }
      }
    }),
  };
}
