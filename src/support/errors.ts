import { isObject, prototypeOf } from "./values.js";

interface Traced {
  readonly "~lineage"?: string;
}

/**
 * `instanceof` that also knows the errors of another copy of the library. Each of our classes has
 * a lineage that starts with its parent's; a user's subclass has none of its own.
 */
export function descendsFrom(Class: Traced & { prototype: object }, value: unknown): boolean {
  if (!isObject(value)) return false;
  if (!Object.hasOwn(Class, "~lineage")) return {}.isPrototypeOf.call(Class.prototype, value);
  const lineage = (prototypeOf(value)?.constructor as Traced | undefined)?.["~lineage"];
  return lineage?.startsWith(Class["~lineage"] as string) === true;
}

/** A Type or sum was declared wrongly. Thrown at the declaration, with the remedy. */
export class DefinitionError extends Error {
  static readonly "~lineage": string = "sumguard/definition";
  override name = "DefinitionError";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return descendsFrom(this, value);
  }
}

/** `get`, `set`, `with` or `update` was given a name that is no member of the variant. */
export class UnknownMemberError extends Error {
  static readonly "~lineage": string = "sumguard/member";
  override name = "UnknownMemberError";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return descendsFrom(this, value);
  }
}

/** A match was written wrongly. The base of the four specific match errors. */
export class MatchError extends Error {
  static readonly "~lineage": string = "sumguard/match";
  override name = "MatchError";

  static override [Symbol.hasInstance](value: unknown): boolean {
    return descendsFrom(this, value);
  }
}

/** A match has no arm for some variants, and no `_`. The message lists them all. */
export class UnmatchedVariantError extends MatchError {
  static override readonly "~lineage": string = "sumguard/match/unmatched";
  override name = "UnmatchedVariantError";
}

/** A match, or a variant's `is`, names a variant that does not exist. */
export class UnknownVariantError extends MatchError {
  static override readonly "~lineage": string = "sumguard/match/unknown";
  override name = "UnknownVariantError";
}

/** A match in builder form has two arms for one variant. */
export class DuplicateMatchError extends MatchError {
  static override readonly "~lineage": string = "sumguard/match/duplicate";
  override name = "DuplicateMatchError";
}

/** A match in builder form has an arm after `_`, where it could never run. */
export class MatchAfterWildcardError extends MatchError {
  static override readonly "~lineage": string = "sumguard/match/wildcard";
  override name = "MatchAfterWildcardError";
}

/** Throws unless a declaration is sound. */
export function demand(sound: unknown, complaint: string): asserts sound {
  if (!sound) throw new DefinitionError(complaint);
}
