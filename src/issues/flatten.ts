import { readField, writeField } from "../support/properties.js";
import type { Issue } from "./issue.js";

/** Messages sorted for a form. */
export interface FlatErrors {
  /** Those about the value as a whole. */
  formErrors: string[];
  /** The rest, under their paths joined by dots: `"items.2.price"`. */
  fieldErrors: Partial<Record<string, string[]>>;
}

/**
 * Sorts an error's messages by field.
 * @example flatten(error).fieldErrors["address.city"] // ["expected string, got undefined"]
 */
export function flatten(error: { readonly issues: readonly Issue[] }): FlatErrors {
  const flat: FlatErrors = { formErrors: [], fieldErrors: {} };
  for (const { path, message } of error.issues) {
    const field = path.join(".");
    // Only lists of messages are written there.
    const messages = path.length
      ? (readField(flat.fieldErrors, field) as string[] | undefined)
      : flat.formErrors;
    if (messages) messages.push(message);
    else writeField(flat.fieldErrors, field, [message]);
  }
  return flat;
}
