// Matching on a plain sum. Each arm receives the value itself.
import { armFor, armsOf, requireVariant, runWildcard } from "../../match/arms.js";
import { MatchError } from "../../support/errors.js";
import { isString, kindOf } from "../../support/values.js";
import { plainTagOf, type SumInfo } from "../../value/variant-info.js";

function nameOf(sum: SumInfo, value: unknown, place: string): string {
  const name = plainTagOf(sum, value);
  if (!isString(name))
    throw new MatchError(`${place} expected a variant of ${sum.name}, got ${kindOf(value)}`);
  requireVariant(sum, name);
  return name;
}

export const matchHelpers = (sum: SumInfo) => ({
  match: (value: unknown, form: unknown): unknown =>
    runWildcard(armFor(sum, armsOf(sum, form), nameOf(sum, value, "match")), value),

  matcher: (form: unknown) => {
    const arms = armsOf(sum, form);
    const byName = new Map(sum.names.map((name) => [name, armFor(sum, arms, name)]));
    return (value: unknown): unknown =>
      runWildcard(byName.get(nameOf(sum, value, "matcher")), value);
  },
});
