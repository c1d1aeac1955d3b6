// Conditions that are true exactly when a Type accepts a value.
import { firstChild, type Node } from "../engine/node.js";
import { isLengthCheck } from "../kinds/rules/lengths.js";
import { operand, type Name } from "./source.js";

/** Writes the condition for a child, or gives `undefined` if there is none. */
export type Condition = (node: Node, value: string) => string | undefined;

const MAX_INLINE_VALUES = 8;

const LEAVES: Partial<Record<string, (value: string) => string>> = {
  string: (value) => `typeof ${value} === "string"`,
  boolean: (value) => `typeof ${value} === "boolean"`,
  bigint: (value) => `typeof ${value} === "bigint"`,
  number: (value) => `Number.isFinite(${value})`,
  integer: (value) => `Number.isSafeInteger(${value})`,
  null: (value) => `${value} === null`,
  undefined: (value) => `${value} === undefined`,
  unknown: () => "true",
};

function leafCondition({ kind, args, holds }: Node, value: string, name: Name): string {
  if (kind === "literal" && args.length <= MAX_INLINE_VALUES && !args.includes(NaN)) {
    return `(${args.map((arg) => `${value} === ${operand(arg, name)}`).join(" || ")})`;
  }
  return LEAVES[kind]?.(value) ?? `${name(holds)}(${value})`;
}

export function joined(
  parts: readonly (string | undefined)[],
  operator: "&&" | "||",
): string | undefined {
  return parts.includes(undefined) ? undefined : `(${parts.join(` ${operator} `)})`;
}

/** The condition for a leaf, or for logic over children whose conditions `inner` writes. */
export function condition(
  node: Node,
  value: string,
  name: Name,
  inner: Condition,
): string | undefined {
  const { kind, children } = node;
  // On an object, a length check lists the keys, which is work that only the walk can count.
  if (node.holds) return isLengthCheck(node) ? undefined : leafCondition(node, value, name);
  const parts = () => children.map((child) => inner(child, value));
  switch (kind) {
    case "optional":
      return joined([`${value} === undefined`, ...parts()], "||");
    case "nullable":
      return joined([`${value} === null`, ...parts()], "||");
    case "nullish":
      return joined([`${value} === null`, `${value} === undefined`, ...parts()], "||");
    case "union":
      return joined(parts(), "||");
    case "compose": {
      if (children.slice(0, -1).some((step) => step.converts)) return undefined;
      const isList = ["string", "format", "array", "arrayOf", "tuple"].includes(
        firstChild(node).kind,
      );
      const step = (child: Node) =>
        isList && isLengthCheck(child) ? leafCondition(child, value, name) : inner(child, value);
      return joined(children.map(step), "&&");
    }
    case "exactOptional":
    case "brand":
    case "annotate":
    case "withMessage":
    case "withJSON":
      return inner(firstChild(node), value);
    default:
      return undefined;
  }
}

/** The condition for a Type made of leaves alone, which gives back unchanged whatever it accepts. */
export const inlineCondition = (node: Node, value: string, name: Name): string | undefined =>
  condition(node, value, name, (child) => inlineCondition(child, value, name));
