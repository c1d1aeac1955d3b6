import type { Rule } from "../engine/rules.js";
import { mixIn } from "../support/properties.js";
import { Structural } from "../value/structural.js";
import { classType } from "./class-type.js";
import { checkOptions, readMembers, type MemberOptions } from "./declaration.js";
import { memberHelpers } from "./helpers.js";
import type { ObjectOrListOfMembers } from "./static/members.js";
import type { DefineStructOptions, NamedStruct } from "./static/named-struct.js";

/**
 * Declares a class with checked members, to extend. The subclass is a Type, which gives its own instances.
 * @example class Account extends defineStruct("Account", { name: string, balance: number }) {}
 */
export function defineStruct<
  const Members extends ObjectOrListOfMembers,
  Frozen extends boolean = false,
>(
  name: string,
  members: Members,
  options?: DefineStructOptions<Members, Frozen>,
): NamedStruct<Members, Frozen>;
export function defineStruct(
  name: string,
  declaration: unknown,
  options: MemberOptions & { readonly rule?: Rule<never> | undefined } = {},
): unknown {
  checkOptions(name, options, "defineStruct", ["rule"]);
  const { frozen = false, unknownKeys = "strip", rule } = options;
  const members = readMembers(declaration, name);
  const base = Object.create(Structural.prototype) as object;
  mixIn(base, memberHelpers);
  return classType({ ...members, name, frozen, unknownKeys, rule, base });
}
