import { tier, type Matcher } from "../engine/tier.js";
import { bindArms } from "../match/arms.js";
import { MatchError } from "../support/errors.js";
import { kindOf } from "../support/values.js";
import { shapeOf, type Instance, type Roster, type Shape } from "../value/shape.js";

/** @param shapes Those of all the variants, in order. */
export function createMatcher(roster: Roster, shapes: readonly Shape[], form: unknown): Matcher {
  const arms = bindArms(roster, shapes, form);
  const closure: Matcher = (value) => {
    const shape = shapeOf(value);
    const arm = shape?.roster === roster && arms[shape.position];
    // Only a variant has a shape.
    if (arm) return arm(value as Instance);
    throw new MatchError(`matcher expected a variant of ${roster.name}, got ${kindOf(value)}`);
  };
  return tier.matcher?.(closure, shapes, arms) ?? closure;
}
