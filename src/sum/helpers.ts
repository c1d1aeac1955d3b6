// What variants and named structs can do with their members.
import { ValidationError } from "../issues/validation-error.js";
import { UnknownMemberError } from "../support/errors.js";
import { trimStack, type Callee } from "../support/stack.js";
import { isRecord, kindOf } from "../support/values.js";
import { attributesOf, membersOf, INFO, infoOf, type Instance } from "../value/variant-info.js";
import type { Changes, HasMembers, MembersIn, Part } from "./static/variant.js";

function positionOf(variant: Instance, name: string): number {
  const { keys, label } = variant[INFO];
  const position = keys.indexOf(name);
  if (position >= 0) return position;
  throw new UnknownMemberError(
    `${label} has no member "${name}"; it has ${keys.join(", ") || "none"}`,
  );
}

/** @param values The members, if others change with it. Whoever passes them sees to the rule. */
export function accept(
  variant: Instance,
  position: number,
  value: unknown,
  callee: Callee,
  values?: unknown[],
): unknown {
  const info = variant[INFO];
  const output = info.accept ? info.accept(variant, position, value, callee) : value;
  if (values) values[position] = output;
  else info.enforce?.(membersOf(variant).fill(output, position, position + 1), callee);
  return output;
}

export function refuseFrozen(variant: Instance, name: string): void {
  if (Object.isFrozen(variant))
    throw new TypeError(
      `${variant[INFO].label} is frozen, so ${name} cannot be set; make a copy with with()`,
    );
}

function changed(variant: Instance, changes: unknown, callee: Callee): Instance {
  const info = variant[INFO];
  if (!isRecord(changes))
    throw new TypeError(`${info.label}: expected an object of changes, got ${kindOf(changes)}`);
  const values = membersOf(variant);
  for (const [name, value] of Object.entries(changes))
    accept(variant, positionOf(variant, name), value, callee, values);
  info.enforce?.(values, callee);
  return values.length ? info.make(values, variant) : variant;
}

function set(this: Instance, name: string, value: unknown): Instance {
  const position = positionOf(this, name);
  refuseFrozen(this, name);
  // A checked member's setter runs its Type. A draft or a copy made by Immer has no setter.
  const hasSetter = Object.getOwnPropertyDescriptor(this, name)?.set !== undefined;
  try {
    this[name] = hasSetter ? value : accept(this, position, value, set);
  } catch (error) {
    // The setter took this function for the user's code.
    if (error instanceof ValidationError) trimStack(error, set);
    throw error;
  }
  return this;
}

function copyWith(this: Instance, changes: unknown): Instance {
  return changed(this, changes, copyWith);
}

export const memberHelpers = {
  get(this: Instance, name: string): unknown {
    positionOf(this, name);
    return this[name];
  },

  set,

  with: copyWith,

  clone(this: Instance): Instance {
    return this[INFO].make(membersOf(this), this);
  },

  attributes(this: Instance): object {
    return attributesOf(this);
  },

  members(this: Instance): unknown[] {
    return membersOf(this);
  },

  toObject(this: Instance, { includeRoot = true } = {}): object {
    return includeRoot ? { [this[INFO].name]: attributesOf(this) } : attributesOf(this);
  },
};

function variantIn(value: unknown, place: string): Instance {
  if (infoOf(value)) return value as Instance;
  throw new TypeError(`${place}: expected a variant or a named struct, got ${kindOf(value)}`);
}

/**
 * A variant's members by name, as `variant.attributes()`.
 * @example attributes(coffee) // { size, temperature }
 */
export function attributes<V extends HasMembers>(variant: V): Part<MembersIn<V>, "output">;
export function attributes(variant: unknown): unknown {
  return attributesOf(variantIn(variant, "attributes"));
}

/**
 * A copy of a variant with some members changed and checked, as `variant.with(changes)`.
 * @example update(coffee, { size: Size.small })
 */
export function update<V extends HasMembers>(
  variant: V,
  changes: Changes<Part<MembersIn<V>, "input">>,
): V;
export function update(variant: unknown, changes: unknown): unknown {
  return changed(variantIn(variant, "update"), changes, update);
}
