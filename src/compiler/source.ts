// The one place where text becomes code. A user's value reaches it only as a quoted string or as
// an argument of the generated function.
import { isStackOverflow, isString } from "../support/values.js";

/** Gives the identifier under which generated code knows a value. */
export type Name = (value: unknown) => string;

export const quote = (text: string): string => JSON.stringify(text);

/** A primitive, as an operand of `===` or the label of a `case`. */
export const operand = (value: unknown, name: Name): string =>
  isString(value) ? quote(value) : name(value);

export const isRecordCode = (value: string): string =>
  `(typeof ${value} === "object" && ${value} !== null && !Array.isArray(${value}))`;

let refused = false;
let serial = 0;

/**
 * The value of the expression that `write` gives; `undefined` if it gives none, or if the platform
 * forbids generated code, which it may begin to do at any time.
 */
export function generate(write: (name: Name) => string | undefined): unknown {
  if (refused) return undefined;
  const names = new Map<unknown, string>();
  const name: Name = (value) => {
    if (!names.has(value)) names.set(value, `c${names.size}`);
    return names.get(value) as string;
  };
  let expression;
  try {
    expression = write(name);
    if (expression === undefined) return undefined;
    // Engines share what they have learnt between equal sources, which would mix up two Types.
    const body = `"use strict"; return ${expression}; // ${serial++}`;
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- this is the compiler
    const factory = new Function(...names.values(), body) as (...constants: unknown[]) => unknown;
    return factory(...names.keys());
  } catch (error) {
    // Asking again would send one more report under a Content Security Policy.
    if (expression !== undefined && !isStackOverflow(error)) refused = true;
    return undefined;
  }
}
