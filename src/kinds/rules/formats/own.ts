import { predicateRule } from "../../../engine/rules.js";
import { FAIL, refuse, refuseBy } from "../../../issues/fault.js";
import { demand } from "../../../support/errors.js";
import { isFunction, isString } from "../../../support/values.js";
import type { Check } from "../../../type/static.js";
import { typeOf } from "../../../type/type.js";

/**
 * A string that passes `test`, as a format of that name in issues, `describe` and JSON Schema.
 * @example format("iban", isIban)
 */
export function format(name: string, test: (text: string) => boolean): Check<string> {
  demand(isString(name) && name && isFunction(test), "format: expected a name and a function");
  const expected = `a string in the format ${name}`;
  return typeOf(
    predicateRule(
      { name, expected, isFormat: true },
      {
        test: (value) => isString(value) && test(value),
        judge(verdict, value, walk) {
          if (verdict) return verdict === FAIL ? FAIL : value;
          // The type of `args` is explained at `OwnFormatCheck`.
          return isString(value)
            ? refuseBy(walk, value, expected, "invalid_format", () => ({ name, args: [] as never }))
            : refuse(walk, value, "string");
        },
      },
    ),
  );
}
