import {
  DuplicateMatchError,
  MatchAfterWildcardError,
  MatchError,
  UnknownVariantError,
  UnmatchedVariantError,
} from "../support/errors.js";
import { isFunction, isObject, kindOf, type Keyed } from "../support/values.js";
import { membersOf, SHAPE, type Instance, type Roster, type Shape } from "../value/shape.js";

export function requireVariant(roster: Roster, name: string): void {
  if (roster.positions.has(name)) return;
  throw new UnknownVariantError(
    `${roster.name} has no variant "${name}"; it has ${roster.names.join(", ")}`,
  );
}

/** Turns the builder form into the hash form, and leaves that as it is. */
function armsOf(roster: Roster, form: unknown): Keyed {
  if (isObject(form)) return form;
  if (!isFunction(form)) throw new MatchError(`match expected its arms, got ${kindOf(form)}`);
  const arms = Object.create(null) as Keyed;
  const builder: object = new Proxy(arms, {
    get: (_, name: string) => (arm: unknown) => {
      const place = `match on ${roster.name} has`;
      if ("_" in arms) throw new MatchAfterWildcardError(`${place} "${name}" after _`);
      if (name in arms) throw new DuplicateMatchError(`${place} "${name}" twice`);
      arms[name] = arm;
      return builder;
    },
  });
  form(builder);
  return arms;
}

function runArm(arm: unknown, variant: Instance, { keys, positional }: Shape): unknown {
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
function findArm(roster: Roster, arms: Keyed, name: string, isMixed?: boolean): unknown {
  const { names } = roster;
  let found: unknown = NO_ARM;
  let count = 0;
  let hasWildcard = false;
  for (const key in arms) {
    if (key !== names[count]) {
      if (key === "_") {
        hasWildcard = true;
        continue;
      }
      if (isMixed && !roster.positions.has(key)) continue;
      requireVariant(roster, key);
    }
    if (key === name) found = arms[key];
    count++;
  }
  if (count >= names.length || hasWildcard) return found;
  const given = new Set(Object.keys(arms));
  const missing = names.filter((key) => !given.has(key));
  throw new UnmatchedVariantError(`match on ${roster.name} has no arm for ${missing.join(", ")}`);
}

/** @param isMixed Whether the arms may be for other members of a union too. */
export function matchVariant(variant: Instance, form: unknown, isMixed?: boolean): unknown {
  const shape = variant[SHAPE];
  const arms = armsOf(shape.roster, form);
  const arm = findArm(shape.roster, arms, shape.name, isMixed);
  return arm === NO_ARM ? runWildcard(arms._, variant) : runArm(arm, variant, shape);
}

/** One variant's `match`. Knowing its shape saves a lookup, and a full match in order saves the rest. */
export function matchMethod(shape: Shape): (this: Instance, form: unknown) => unknown {
  const { position } = shape;
  const { names } = shape.roster;
  return function match(form) {
    let count = 0;
    let arm: unknown;
    // A builder has no keys.
    for (const key in form as Keyed) {
      if (key !== names[count]) return matchVariant(this, form);
      if (count++ === position) arm = (form as Keyed)[key];
    }
    return count === names.length && isObject(form)
      ? runArm(arm, this, shape)
      : matchVariant(this, form);
  };
}

export type BoundArm = (variant: Instance) => unknown;

/** Checks the arms once, and gives each of `shapes` a function that runs its arm. */
export function bindArms(roster: Roster, shapes: readonly Shape[], form: unknown): BoundArm[] {
  const arms = armsOf(roster, form);
  const wildcard = arms._;
  return shapes.map((shape) => {
    const arm = findArm(roster, arms, shape.name);
    if (arm === NO_ARM) return (variant) => runWildcard(wildcard, variant);
    return isFunction(arm) && shape.keys.length && !shape.positional
      ? arm
      : (variant) => runArm(arm, variant, shape);
  });
}
