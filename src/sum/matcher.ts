import { tier, type Matcher } from "../engine/tier.js";
import { bindArms } from "../match/arms.js";
import { MatchError } from "../support/errors.js";
import { kindOf } from "../support/values.js";
import { infoOf, type Instance, type SumInfo, type VariantInfo } from "../value/variant-info.js";

/** @param infos Those of all the variants, in order. */
export function createMatcher(sum: SumInfo, infos: readonly VariantInfo[], form: unknown): Matcher {
  const arms = bindArms(sum, infos, form);
  const closure: Matcher = (value) => {
    const info = infoOf(value);
    const arm = info?.sum === sum && arms[info.position];
    // Only a variant has a VariantInfo.
    if (arm) return arm(value as Instance);
    throw new MatchError(`matcher expected a variant of ${sum.name}, got ${kindOf(value)}`);
  };
  return tier.matcher?.(closure, infos, arms) ?? closure;
}
