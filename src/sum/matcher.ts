import { tier, type Matcher } from "../core/tier.js";
import { MatchError } from "../variant/errors.js";
import { bindArms } from "../variant/match.js";
import { shapeOf, type Instance, type Roster, type Shape } from "../variant/shape.js";
import { kindOf } from "../variant/values.js";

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
