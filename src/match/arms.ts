import {
  DuplicateMatchError,
  MatchAfterWildcardError,
  MatchError,
  UnknownVariantError,
  UnmatchedVariantError,
} from "../support/errors.js";
import { isFunction, isObject, kindOf, type Keyed } from "../support/values.js";
import {
  membersOf,
  INFO,
  type Instance,
  type SumInfo,
  type VariantInfo,
} from "../value/variant-info.js";

export function requireVariant(sum: SumInfo, name: string): void {
  if (sum.positions.has(name)) return;
  throw new UnknownVariantError(
    `${sum.name} has no variant "${name}"; it has ${sum.names.join(", ")}`,
  );
}

/** Turns the builder form into the hash form, and leaves that as it is. */
export function armsOf(sum: SumInfo, form: unknown): Keyed {
  if (isObject(form)) return form;
  if (!isFunction(form)) throw new MatchError(`match expected its arms, got ${kindOf(form)}`);
  const arms = Object.create(null) as Keyed;
  const builder: object = new Proxy(arms, {
    get: (_, name: string) => (arm: unknown) => {
      const place = `match on ${sum.name} has`;
      if ("_" in arms) throw new MatchAfterWildcardError(`${place} "${name}" after _`);
      if (name in arms) throw new DuplicateMatchError(`${place} "${name}" twice`);
      arms[name] = arm;
      return builder;
    },
  });
  form(builder);
  return arms;
}

function runArm(arm: unknown, variant: Instance, { keys, positional }: VariantInfo): unknown {
  if (!isFunction(arm)) return arm;
  if (!keys.length) return arm();
  if (!positional) return arm(variant);
  // Spreading a fresh array would cost more than all the rest of a match.
  const first = variant[keys[0] as string];
  if (keys.length === 1) return arm(first);
  return keys.length === 2 ? arm(first, variant[keys[1] as string]) : arm(...membersOf(variant));
}

export const runWildcard = (arm: unknown, value: unknown): unknown =>
  isFunction(arm) ? arm(value) : arm;

const NO_ARM = {};

/** Checks all the arms and finds one, in a single pass. Arms in declared order need no lookup. */
function findArm(sum: SumInfo, arms: Keyed, name: string, isMixed?: boolean): unknown {
  const { names } = sum;
  let found: unknown = NO_ARM;
  let count = 0;
  let hasWildcard = false;
  for (const key in arms) {
    if (key !== names[count]) {
      if (key === "_") {
        hasWildcard = true;
        continue;
      }
      if (isMixed && !sum.positions.has(key)) continue;
      requireVariant(sum, key);
    }
    if (key === name) found = arms[key];
    count++;
  }
  if (count >= names.length || hasWildcard) return found;
  const given = new Set(Object.keys(arms));
  const missing = names.filter((key) => !given.has(key));
  throw new UnmatchedVariantError(`match on ${sum.name} has no arm for ${missing.join(", ")}`);
}

/** Checks all the arms, and gives the one that runs for `name`, which may be `_`. */
export function armFor(sum: SumInfo, arms: Keyed, name: string): unknown {
  const arm = findArm(sum, arms, name);
  return arm === NO_ARM ? arms._ : arm;
}

/** @param isMixed Whether the arms may be for other members of a union too. */
export function matchVariant(variant: Instance, form: unknown, isMixed?: boolean): unknown {
  const info = variant[INFO];
  const arms = armsOf(info.sum, form);
  const arm = findArm(info.sum, arms, info.name, isMixed);
  return arm === NO_ARM ? runWildcard(arms._, variant) : runArm(arm, variant, info);
}

/** One variant's `match`. Knowing its VariantInfo saves a lookup, and a full match in order saves the rest. */
export function matchMethod(info: VariantInfo): (this: Instance, form: unknown) => unknown {
  const { position } = info;
  const { names } = info.sum;
  return function match(form) {
    let count = 0;
    let arm: unknown;
    // A builder has no keys.
    for (const key in form as Keyed) {
      if (key !== names[count]) return matchVariant(this, form);
      if (count++ === position) arm = (form as Keyed)[key];
    }
    return count === names.length && isObject(form)
      ? runArm(arm, this, info)
      : matchVariant(this, form);
  };
}

export type BoundArm = (variant: Instance) => unknown;

/** Checks the arms once, and gives each of `infos` a function that runs its arm. */
export function bindArms(sum: SumInfo, infos: readonly VariantInfo[], form: unknown): BoundArm[] {
  const arms = armsOf(sum, form);
  const wildcard = arms._;
  return infos.map((info) => {
    const arm = findArm(sum, arms, info.name);
    if (arm === NO_ARM) return (variant) => runWildcard(wildcard, variant);
    return isFunction(arm) && info.keys.length && !info.positional
      ? arm
      : (variant) => runArm(arm, variant, info);
  });
}
