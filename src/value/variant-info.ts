import type { Callee } from "../support/stack.js";
import { defineOwn, readField } from "../support/properties.js";
import { isObject, isRecord, type Keyed } from "../support/values.js";

/** What the variants of one sum share. A named struct counts as a sum with one variant and no tag. */
export interface SumInfo {
  /** Equal for the same sum, even when it comes from another copy of the library. */
  readonly id: unknown;
  readonly name: string;
  readonly names: readonly string[];
  readonly positions: ReadonlyMap<string, number>;
  /** The tag's key. A named struct has none. */
  readonly tag: string | undefined;
  /** Whether it was declared as a list of names. Its variants are then written as those names. */
  readonly isEnum: boolean;
  /** Whether its variants are ordinary objects or strings, which lead to no VariantInfo. */
  readonly isPlain: boolean;
  /** Whether it notes some of its plain variants in `converted`. See converted.ts. */
  readonly notesConverted: boolean;
}

/** The name and the keys of one variant. */
export interface VariantSignature {
  readonly sum: SumInfo;
  readonly name: string;
  readonly position: number;
  /** How it prints: `Drink.coffee`. */
  readonly label: string;
  readonly keys: readonly string[];
  readonly positional: boolean;
  /** The member that serves as a tag, and so is never renamed: an error's `type`. */
  readonly tagMember?: string | undefined;
}

/**
 * What the instances of one variant share, kept on their prototype. The library works through this,
 * and never through a method, because a member may have a method's name. The stack of an error from one
 * of these functions starts at the user's call of `callee`.
 */
export interface VariantInfo extends VariantSignature {
  /** Builds an instance, of the same class as `like`, from members that are already checked. */
  make(values: unknown[], like?: object): Instance;
  /** Runs one member's Type on a new value for it. Maybe and Result have no such Types. */
  accept?(variant: Instance, position: number, value: unknown, callee?: Callee): unknown;
  /** Throws if the members break its rule. */
  readonly enforce?: ((values: unknown[], callee?: Callee) => void) | undefined;
  /** The first step to JSON, which needs the members' Types. `toData` does the rest. */
  encode(variant: Instance, callee?: Callee): unknown;
  /** The same, always as an object with the tag and each member. An enum and a fallback have shorter forms. */
  encodeInFull(variant: Instance, callee?: Callee): Keyed;
}

// A registered symbol: other copies of this version find it, and JSON cannot forge it.
export const INFO: unique symbol = /* @__PURE__ */ Symbol.for("sumguard.3.variant");

/** Immer drafts an instance of a class only if it has this mark. */
export const DRAFTABLE: unique symbol = /* @__PURE__ */ Symbol.for("immer-draftable");

export type Instance = Keyed & { readonly [INFO]: VariantInfo };

export const infoOf = (value: unknown): VariantInfo | undefined =>
  isObject(value) ? (value as Partial<Instance>)[INFO] : undefined;

/** Makes `prototype` that of the instances of `info`, which inherit their methods from `base`. */
export function setInfo(prototype: object, info: VariantInfo, base: object): void {
  Object.setPrototypeOf(prototype, base);
  // A store puts no Proxy around what is frozen, so the VariantInfo keeps its identity.
  defineOwn(prototype, INFO, Object.freeze(info), false);
  defineOwn(prototype, DRAFTABLE, info.keys.length > 0, false);
}

export const createSumInfo = (
  name: string,
  names: readonly string[],
  tag: string | undefined,
  { id = names, isEnum = false, isPlain = false, notesConverted = false }: Partial<SumInfo> = {},
): SumInfo => ({
  id,
  name,
  names,
  positions: new Map(names.map((key, i) => [key, i])),
  tag,
  isEnum,
  isPlain,
  notesConverted,
});

/** Whether `sum` reads that variant. A plain sum reads those of any `define` with the same name. */
export const belongsTo = (variant: VariantSignature, sum: SumInfo): boolean =>
  variant.sum.id === sum.id ||
  (sum.isPlain && variant.sum.name === sum.name && variant.sum.tag !== undefined);

/** What a value of a plain sum has for its variant's name. */
export function plainTagOf({ isEnum, tag = "" }: SumInfo, value: unknown): unknown {
  if (isEnum) return value;
  return isRecord(value) ? readField(value, tag) : undefined;
}

export const membersOf = (variant: Instance): unknown[] =>
  variant[INFO].keys.map((key) => variant[key]);

export const byKey = (keys: readonly PropertyKey[], values: readonly unknown[]): Keyed =>
  Object.fromEntries(keys.map((key, i) => [key, values[i]]));

export const attributesOf = (variant: Instance): Keyed =>
  byKey(variant[INFO].keys, membersOf(variant));
