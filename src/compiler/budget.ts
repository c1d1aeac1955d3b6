// A predicate remembers nothing, so shared references could make it slow. It therefore notes a
// sample of the containers that it meets; on meeting one again, it leaves the value to the walk.
import type { Predicate } from "../engine/node.js";
import { generate, type Name } from "./source.js";

/** How many items pass before the first sample, and between later ones. */
const FIRST_SAMPLE = 4096;
const NEXT_SAMPLE = 256;

const budget = {
  left: 0,
  seen: undefined as WeakSet<object> | undefined,
  /** False if the container has been sampled before. */
  sample(container: object): boolean {
    const seen = (budget.seen ??= new WeakSet());
    budget.left = NEXT_SAMPLE;
    return !seen.has(container) && !!seen.add(container);
  },
};

/** The statement by which a predicate pays for looking at `amount` items of `container`. */
export const spend = (amount: string, container: string, name: Name): string =>
  `if ((${name(budget)}.left -= ${amount}) < 0 && !${name(budget)}.sample(${container})) throw "shared";`;

/** The budget, and each generated function that spends from it, however indirectly. */
const spenders = new WeakSet().add(budget);

type Write = (name: Name, spends: () => boolean) => string | undefined;

/**
 * As `generate`, and notes whether the new function spends from the budget. `write` is given
 * `spends`, which says whether what it has written so far does.
 */
export function generateWithBudget(write: Write): unknown {
  const used: unknown[] = [];
  const spends = () => used.some((value) => spenders.has(value as object));
  const generated = generate((name) => write((value) => (used.push(value), name(value)), spends));
  if (generated && spends()) spenders.add(generated);
  return generated;
}

/**
 * The outermost predicate, around the condition that `write` gives. It resets the budget, and gives
 * `undefined` if the condition throws, which leaves the value to the parser.
 * @param onThrow Learns what was thrown.
 */
export const guarded = (
  write: (name: Name) => string,
  onThrow: (error: unknown) => void,
): Predicate | undefined =>
  generateWithBudget((name, spends) => {
    const test = write(name);
    const reset = spends()
      ? `${name(budget)}.left = ${FIRST_SAMPLE}; ${name(budget)}.seen = undefined;`
      : "";
    return `function (value) { ${reset} try { return ${test}; } catch (error) { ${name(onThrow)}(error); } }`;
  }) as Predicate | undefined;
