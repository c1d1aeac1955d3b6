// Matches over small types, of which about half are complete.
import { leaf } from "./leaves.js";
import { array, tuple, variadic, withOptionalItem } from "./lists.js";
import { Dice, literals, times, union, type Model } from "./model.js";
import { hash, object, tagged } from "./objects.js";
import type { Pattern } from "./patterns.js";

export interface Program {
  readonly type: string;
  readonly values: unknown[];
  readonly arms: Pattern[];
  readonly isComplete: boolean;
}

const MOST_VALUES = 400;
const MOST_ARMS = 14;

function model(dice: Dice, depth: number): Model {
  if (!depth) return leaf(dice);
  function inner(): Model {
    const made = model(dice, dice.chance(0.4) ? depth - 1 : 0);
    // Three large parts would have millions of combinations.
    return made.values.length > MOST_VALUES / 8 ? inner() : made;
  }
  const plain = [
    () => tuple(dice, times(2 + dice.below(2), inner)),
    () => object(dice, times(2 + dice.below(2), inner)),
    () =>
      tagged(
        dice,
        times(2 + dice.below(2), () => times(dice.below(3), inner)),
      ),
  ];
  const wide = [
    () => array(dice, leaf(dice)),
    () => variadic(dice, leaf(dice), leaf(dice)),
    () => withOptionalItem(dice, leaf(dice)),
    () => hash(dice, inner()),
  ];
  const whole = dice.pick(dice.isWide ? [...plain, ...wide] : plain)();
  return dice.chance(0.15) ? union(whole, literals(null)) : whole;
}

/** @param isWide Whether to use what ts-pattern reads another way or not at all. */
export function generator(seed: number, isWide: boolean) {
  const dice = new Dice(seed, isWide);
  return function program(): Program {
    for (;;) {
      const subject = model(dice, isWide && dice.chance(0.2) ? 0 : 2);
      const { values } = subject;
      if (values.length > MOST_VALUES) continue;
      const arms: Pattern[] = [];
      const uncovered = () => values.filter((value) => !arms.some((arm) => arm.fits(value)));
      const armFor = (value: unknown) =>
        isWide && dice.chance(0.2) ? dice.patternFor(subject, value) : subject.around(value);
      for (let left; arms.length < MOST_ARMS && (left = uncovered()).length;)
        arms.push(armFor(dice.pick(left)));
      if (arms.length < 2 || uncovered().length) continue;
      // Half of them lose an arm, which may or may not have been needed.
      if (dice.chance(0.5)) arms.splice(dice.below(arms.length), 1);
      return { type: subject.source, values, arms, isComplete: !uncovered().length };
    }
  };
}
