// Checks on the content of strings.
import { demand } from "../../support/errors.js";
import { isRegExp, isString } from "../../support/values.js";
import type { Check } from "../../type/static.js";
import { print } from "../../value/print.js";
import { textRule } from "./rule.js";

/**
 * A string in which `regexp` finds a match. How long that takes is up to the expression.
 * @example string.pipe(pattern(/^[a-z]+$/))
 */
export function pattern(regexp: RegExp): Check<string> {
  demand(isRegExp(regexp), "pattern: expected a regular expression");
  // A global or sticky expression remembers where it stopped, so this is a private one, reset each time.
  const own = new RegExp(regexp);
  const text = String(own);
  const spec = {
    name: "pattern",
    args: [new RegExp(own)] as const,
    print: () => `pattern(${text})`,
  };
  return textRule("text", spec, `a string that matches ${text}`, (value) => {
    own.lastIndex = 0;
    return own.test(value);
  });
}

function containing(
  name: "startsWith" | "endsWith" | "includes",
  words: string,
  part: string,
): Check<string> {
  demand(isString(part), `${name}: expected a string`);
  return textRule(
    "text",
    { name, args: [part], print: () => `${name}(${print(part)})` },
    `a string that ${words} ${print(part)}`,
    (value) => value[name](part),
  );
}

/**
 * A string that starts with `prefix`.
 * @example string.pipe(startsWith("refs/"))
 */
export const startsWith = (prefix: string): Check<string> =>
  containing("startsWith", "starts with", prefix);

/**
 * A string that ends with `suffix`.
 * @example string.pipe(endsWith(".json"))
 */
export const endsWith = (suffix: string): Check<string> =>
  containing("endsWith", "ends with", suffix);

/**
 * A string that has `part` in it.
 * @example string.pipe(includes("/"))
 */
export const includes = (part: string): Check<string> => containing("includes", "includes", part);
