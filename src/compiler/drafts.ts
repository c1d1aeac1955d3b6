// Looking for Immer's drafts in a member of a frozen variant, where its Type says what is in it.
import { DRAFT, withoutDrafts } from "../engine/drafts.js";
import { firstChild, isRule } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { NULL, STRING } from "../engine/primitives.js";
import { isStruct } from "../engine/records/record.js";
import { memoize } from "../support/memoize.js";
import { isInherited } from "../support/properties.js";
import { generate, quote, type Name } from "./source.js";

/** Longer lists are left to the search that counts its work. */
const MAX_ITEMS_SEEN = 32;
const MAX_DEPTH_SEEN = 4;

const NEVER = "false";

const either = (tests: string[]) => tests.filter((test) => test !== NEVER).join(" || ") || NEVER;

/** An expression that is false only if the output `value` of `node` holds no draft. */
function suspicion(node: Node, value: string, name: Name, depth: number): string {
  const isObjectCode = `(typeof ${value} === "object" && ${value} !== null)`;
  const inner = (part: Node, at = value, level = depth) => suspicion(part, at, name, level);
  const container = (tests: string[]) =>
    `(${isObjectCode} && (${either([`${value}[${name(DRAFT)}] !== undefined`, ...tests])}))`;
  const { kind, role, children, primitives } = node;
  // Immer drafts no Date, and a variant with no members is frozen.
  if (
    kind === "tidy" ||
    kind === "date" ||
    kind === "literal" ||
    kind === "bigint" ||
    kind === "format" ||
    kind === "text"
  )
    return NEVER;
  if (role === "leaf")
    return primitives && !(primitives & STRING && primitives & NULL) ? NEVER : isObjectCode;
  if (kind === "variant" && !node.keys.length) return NEVER;
  if (depth > MAX_DEPTH_SEEN) return isObjectCode;
  if (isStruct(node) && node.unknownKeys !== "keep" && !node.keys.some(isInherited))
    return container(
      children.map((field, i) =>
        inner(field, `${value}[${quote(node.keys[i] as string)}]`, depth + 1),
      ),
    );
  if (kind === "arrayOf") {
    const test = inner(firstChild(node), `item${depth}`, depth + 1);
    return container(
      test === NEVER
        ? []
        : [`${value}.length > ${MAX_ITEMS_SEEN}`, `${value}.some((item${depth}) => ${test})`],
    );
  }
  if (kind === "conversion" && node.to) return inner(node.to);
  if (kind === "compose")
    return inner(children.filter((step) => !isRule(step)).at(-1) ?? firstChild(node));
  if (kind === "sum" || node.forwards) {
    const tests = children.map((child) => inner(child)).filter((test) => test !== NEVER);
    return tests.length > 1 || kind === "intersection" ? isObjectCode : either(tests);
  }
  return node.delegate && !node.converts ? inner(node.delegate) : isObjectCode;
}

const suspecterOf = memoize((node: Node): unknown => {
  const write = (name: Name) => {
    const test = suspicion(node, "value", name, 0);
    return test === NEVER
      ? "false"
      : `function (value) { try { return ${test}; } catch { return true; } }`;
  };
  return generate(write) ?? (() => true);
});

/** An expression for `withoutDrafts(value)`, where `value` is an output of `node`. */
export function withoutDraftsCode(node: Node, value: string, name: Name): string {
  const suspect = suspicion(node, value, name, 0) !== NEVER && suspecterOf(node);
  return suspect
    ? `${name(suspect)}(${value}) ? ${name(withoutDrafts)}(${value}, walk) : ${value}`
    : value;
}
