import { nodeOf, type Node } from "../engine/node.js";
import { isStruct } from "../engine/records/record.js";
import { reportingRule, type Rule } from "../engine/rules.js";
import { withRuleNode } from "../kinds/records/with-rule.js";
import { demand } from "../support/errors.js";
import type { OnlyFields } from "../support/static/types.js";
import { isArray, isFunction } from "../support/values.js";
import type { Alike, AnyType, HasCases, Infer } from "../type/static.js";
import { typeOf } from "../type/type.js";
import { underModifiers, type Derivation } from "./modifiers.js";

const ADDING_A_RULE: Derivation = {
  name: "withRule",
  keepsFieldTypes: true,
  checkSteps(steps) {
    demand(
      !steps.some(({ converts }) => converts),
      "withRule: a step converts the struct, so its fields are not the output's; add the rule before that step",
    );
  },
};

/**
 * The struct with a rule between the fields `keys`. It runs whenever those fit, even if others do not, as a form needs.
 * @example withRule(Signup, ["password", "repeat"], ({ password, repeat }, report) => { if (password !== repeat) report("must match", { path: ["repeat"] }); })
 */
export function withRule<
  T extends AnyType,
  const Keys extends keyof NonNullable<Infer<T>> &
    string &
    OnlyFields<keyof NonNullable<Infer<T>>, Infer<T>>,
>(
  type: T & ([Infer<T>] extends [HasCases] ? "a sum has the option rules" : unknown),
  keys: readonly Keys[],
  check: Rule<Pick<NonNullable<Infer<T>>, Keys>>,
): Alike<T>;
export function withRule(type: AnyType, keys: unknown, check: Rule<never>): unknown {
  demand(
    isArray(keys) && keys.length && isFunction(check),
    "withRule: expected a struct, a list of its keys, and a function",
  );
  const own = [...keys] as string[]; // Each is looked for among the struct's.
  const addRule = (struct: Node) => {
    demand(
      isStruct(struct),
      "withRule: expected one struct; a variant or a named struct takes its rule as an option",
    );
    for (const key of own)
      demand(
        struct.keys.includes(key),
        `withRule: the struct has no key ${JSON.stringify(key)}; it has ${struct.keys.join(", ")}`,
      );
    return withRuleNode(struct, [{ keys: own, rule: reportingRule(check) }]);
  };
  return typeOf(underModifiers(nodeOf(type, "withRule"), ADDING_A_RULE, addRule));
}
