// Sequence and Map patterns against matchers that try every possibility.
import assert from "node:assert/strict";
import fc from "fast-check";
import type { Properties } from "./support/check.js";
import type { Lib } from "./support/leaves.js";

interface Part {
  readonly allowed: number[];
  readonly min: number;
  readonly max: number;
}

const item = fc.nat(2);
const allowed = fc.subarray([0, 1, 2], { minLength: 1 });
const part = fc
  .tuple(allowed, fc.constantFrom(0, 0, 1, 1, 2), fc.constantFrom(0, 1, 2, Infinity))
  .map(([allowed, min, more]) => ({ allowed, min, max: min + more }));

/** Which part takes each item, when each part in turn takes as many as it can. */
function matchSequence(parts: Part[], items: number[], index = 0): number[] | undefined {
  if (index === parts.length) return items.length ? undefined : [];
  const { allowed, min, max } = parts[index];
  for (let count = Math.min(max, items.length); count >= min; count--) {
    const taken = items.slice(0, count);
    const rest =
      taken.every((it) => allowed.includes(it)) &&
      matchSequence(parts, items.slice(count), index + 1);
    if (rest) return [...taken.map(() => index), ...rest];
  }
  return undefined;
}

type Rule = Part & { readonly keys: number[] };

const fitsRule = ({ keys, allowed }: Rule, [key, value]: number[]) =>
  keys.includes(key) && allowed.includes(value);

const countsFit = (rules: Rule[], owners: number[]) =>
  rules.every(({ min, max }, i) => {
    const { length } = owners.filter((owner) => owner === i);
    return length >= min && length <= max;
  });

const matchEntries = (rules: Rule[], entries: number[][], owners: number[] = []): boolean =>
  owners.length === entries.length
    ? countsFit(rules, owners)
    : rules.some(
        (rule, i) =>
          fitsRule(rule, entries[owners.length]) && matchEntries(rules, entries, [...owners, i]),
      );

export function patterns(t: Lib): Properties {
  /** Gives the position of the part that took the item. */
  const marking = ({ allowed }: Part, index: number) => t.literal(...allowed).pipe(() => index);
  const repeated = (pattern: unknown, { min, max }: Part) =>
    min === 1 && max === 1 ? pattern : t.many(pattern, min, max);
  const KEYS = [0, 1, 2, 3, 4];

  return {
    "a sequence pattern matches as a greedy regular expression does": fc.property(
      fc.array(part, { maxLength: 4 }),
      fc.array(fc.array(item, { maxLength: 7 }), { minLength: 4, maxLength: 4 }),
      (parts, lists) => {
        const type = t.schema(parts.map((it, i) => repeated(marking(it, i), it)));
        for (const items of lists) {
          assert.deepEqual(type.validate(Object.freeze(items)).value, matchSequence(parts, items));
        }
      },
    ),

    "a Map pattern matches when its rules can share out the entries": fc.property(
      fc.array(
        fc
          .tuple(part, fc.subarray(KEYS))
          .map(([it, barred]) => ({ ...it, keys: KEYS.filter((key) => key !== barred[0]) })),
        { maxLength: 4 },
      ),
      fc.array(item, { maxLength: KEYS.length }),
      fc.boolean(),
      (rules, values, asMap) => {
        const pattern = rules.map((rule, i) => [
          t.many(t.literal(...rule.keys.map(String)), rule.min, rule.max),
          marking(rule, i),
        ]);
        const entries = [...values.entries()];
        const named = entries.map(([key, value]) => [String(key), value] as const);
        const input = Object.freeze(asMap ? new Map(named) : Object.fromEntries(named));
        const result = t.schema(new Map(pattern)).validate(input);
        assert.equal(result.isSuccess(), matchEntries(rules, entries));
        if (result.isFailure()) return;
        const owners = asMap ? [...result.value.values()] : Object.values(result.value);
        assert.ok(countsFit(rules, owners));
        assert.ok(entries.every((entry, i) => fitsRule(rules[owners[i]], entry)));
      },
    ),
  };
}
