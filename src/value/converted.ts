// Parsing an output again would repeat a step such as `(euros) => euros * 100`. A variant of `define` is known by
// its class, and is left alone. A plain variant has no class, so one that holds the result of such a step is noted here.
import { isObject, type Keyed } from "../support/values.js";
import { infoOf, type SumInfo, type VariantSignature } from "./variant-info.js";

export const converted = /* @__PURE__ */ new WeakMap<object, VariantSignature>();

/** Gives `copy`, which counts as converted if `original` does. */
export function convertedLike<Copy extends object>(original: object, copy: Copy): Copy {
  const signature = converted.get(original);
  if (signature) converted.set(copy, signature);
  return copy;
}

/** The variant of `sum` that `value` was noted as, unless it has been given another tag since. */
function convertedVariant(value: Keyed, sum: SumInfo): VariantSignature | undefined {
  const signature = converted.get(value);
  return signature?.sum === sum && value[sum.tag ?? ""] === signature.name ? signature : undefined;
}

/** The variant that `value` was built as: an instance of any sum, or a converted plain variant of `sum`. */
export function signatureOf(value: unknown, sum: SumInfo): VariantSignature | undefined {
  if (!isObject(value)) return undefined;
  return infoOf(value) ?? (sum.notesConverted ? convertedVariant(value, sum) : undefined);
}
