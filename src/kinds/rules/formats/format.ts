// Strings in a standard form. Long text is split and never backtracked over, so time stays linear.
import type { Check } from "../../../type/static.js";
import { textRule } from "../rule.js";

/** @param spelling What a JSON Schema's `pattern` can say of it. It has no flags. */
export const formatOf = (
  name: string,
  expected: string,
  holds: (text: string) => boolean,
  args: string[] = [],
  spelling?: RegExp,
): Check<string> => textRule("format", { name, args, spelling }, expected, holds);

/** A format that one expression decides. */
export const spelledAs = (name: string, expected: string, spelling: RegExp): Check<string> =>
  formatOf(name, expected, (text) => spelling.test(text), [], spelling);
