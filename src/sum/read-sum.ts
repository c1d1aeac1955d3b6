// Reading and checking what users pass to `define` and `definePlain`.
import type { UnknownKeys } from "../engine/records/types.js";
import type { Rule } from "../engine/rules.js";
import { demand } from "../support/errors.js";
import { readField } from "../support/properties.js";
import { isArray, isFunction, isPlain, isString, type Keyed } from "../support/values.js";
import { checkNames, readMembers, type MemberOptions, type Members } from "./declaration.js";

export interface GivenOptions extends MemberOptions {
  readonly tag?: string;
  readonly fallback?: string;
  readonly methods?: object;
  readonly statics?: object;
  readonly rules?: Record<string, Rule<never> | undefined>;
}

export interface VariantDeclaration extends Members {
  readonly name: string;
  readonly label: string;
  readonly frozen: boolean;
  readonly unknownKeys: UnknownKeys;
  readonly rule: Rule<never> | undefined;
}

export interface SumDeclaration {
  readonly names: readonly string[];
  readonly tag: string;
  /** Whether it is a list of names. */
  readonly isEnum: boolean;
  readonly variants: readonly VariantDeclaration[];
  readonly fallback: string | undefined;
  readonly statics: object;
}

export function checkAdditions(additions: unknown, place: string, taken: readonly string[]): void {
  demand(isPlain(additions), `${place}: expected an object`);
  checkNames(Object.keys(additions), place, taken);
  demand(!("then" in additions), `${place}: "then" would make a thenable; choose another name`);
}

function isEnumObject(variants: Keyed): boolean {
  const values = Object.values(variants);
  return values.length > 0 && values.every((value) => isString(value) || typeof value === "number");
}

export function readSum(name: string, given: unknown, options: GivenOptions): SumDeclaration {
  const {
    tag = "type",
    fallback,
    frozen = false,
    unknownKeys = "strip",
    statics = {},
    rules = {},
  } = options;
  const isEnum = isArray(given);
  demand(isEnum || isPlain(given), `${name}: expected a list of names, or an object of variants`);
  demand(
    isEnum || !isEnumObject(given),
    `${name}: expected variants, got a TypeScript enum; use t.enum(TheEnum), or for one of strings pass Object.values(TheEnum)`,
  );
  const names = isEnum ? [...given] : Object.keys(given);
  demand(
    !names.some((each) => typeof each === "number"),
    `${name}: a name must be a string; for a numeric TypeScript enum use t.enum, and for numeric codes withLayout`,
  );
  checkNames(names, name);
  checkNames([tag], `${name}, tag`, ["toJSON"]);
  demand(names.length, `${name}: needs at least one variant`);
  const members = names.map((key) => readMembers(isEnum ? [] : given[key], `${name}.${key}`, tag));
  checkAdditions(statics, `${name}, statics`, names);
  // A name that is no variant's has no size, and so fails each of the tests.
  const sizeOf = (key: string) => members[names.indexOf(key)]?.keys.length as number;
  demand(
    !sizeOf("then"),
    `${name}: a constructor named "then" would make the sum a thenable; choose another name`,
  );
  demand(
    fallback === undefined || sizeOf(fallback) < 2,
    `${name}: the fallback must name a variant with at most one member`,
  );
  demand(
    isPlain(rules) && Object.keys(rules).every((key) => sizeOf(key) && isFunction(rules[key])),
    `${name}, rules: expected a function for a variant with members`,
  );
  const variants = names.map((key, i) => ({
    ...(members[i] as Members), // There is one for each name.
    name: key,
    label: `${name}.${key}`,
    frozen,
    unknownKeys,
    rule: readField(rules, key) as Rule<never> | undefined, // Each is a function.
  }));
  return { names, tag, isEnum, variants, fallback, statics };
}
