// Generated `is`: one small function for each container, with no walk and no issues. It exists only
// for Types that run no code of the user's and do not recurse.
import { firstChild, type Node } from "../core/node.js";
import { ABSENT } from "../core/passes.js";
import { findPlan } from "../core/union-plan.js";
import { isInherited } from "../variant/properties.js";
import { isPlain } from "../variant/values.js";
import { condition, joined, type Condition } from "./conditions.js";
import { generate, isRecordCode, operand, quote, type Name } from "./source.js";

/**
 * How many items a predicate may look at. It cannot know a shared reference when it meets one
 * again, so past this it gives up, and leaves the value to the walk, which can.
 */
const BUDGET = 65_536;
const budget = { left: 0 };

const spend = (amount: string, name: Name) =>
  `if ((${name(budget)}.left -= ${amount}) < 0) throw 0;`;

function structBody(node: Node, name: Name, inner: Condition): string | undefined {
  const { keys = [], children, unknownKeys } = node;
  if (keys.some(isInherited)) return undefined;
  const checks = children.map((field, i) => {
    const key = quote(keys[i] as string);
    const fits = inner(field, "item");
    const absent = field.passes & ABSENT ? ` && (item !== undefined || ${key} in value)` : "";
    return fits && `item = value[${key}]; if (!(${fits})${absent}) return false;`;
  });
  if (checks.includes(undefined)) return undefined;
  const strangers = `const keys = Object.keys(value); ${spend("keys.length", name)}
    for (let i = 0; i < keys.length; i++) {
      if (keys[i] !== ${name(keys)}[i] && !${name(new Set(keys))}.has(keys[i])) return false;
    }`;
  return `if (!${isRecordCode("value")}) return false;
    let item;
    ${checks.join("\n")}
    ${unknownKeys === "reject" ? strangers : ""}
    return true;`;
}

function listBody(guard: string, list: string, read: string, fits: string | undefined, name: Name) {
  return (
    fits &&
    `if (!${guard}) return false;
    const list = ${list};
    ${spend("list.length", name)}
    for (let i = 0; i < list.length; i++) {
      const item = ${read};
      if (!(${fits})) return false;
    }
    return true;`
  );
}

function unionBody({ children }: Node, name: Name, inner: Condition): string | undefined {
  const anyOf = (options: readonly Node[]) =>
    joined(["false", ...options.map((option) => inner(option, "value"))], "||");
  // With a predicate for each option, none is lazy, so making a plan forces nothing.
  const whichever = anyOf(children);
  const plan = whichever && findPlan(children);
  if (!plan || isInherited(plan.key) || plan.table.has(NaN))
    return whichever && `return ${whichever};`;
  const cases = [...plan.table].map(
    ([tag, options]) => `case ${operand(tag, name)}: return ${String(anyOf(options))};`,
  );
  return `if (${isRecordCode("value")}) switch (value[${quote(plan.key)}]) { ${cases.join("\n")} }
    return ${String(anyOf(plan.untagged))};`;
}

function bodyOf(node: Node, name: Name, inner: Condition): string | undefined {
  const { kind, children } = node;
  switch (kind) {
    case "struct":
      return structBody(node, name, inner);
    case "union":
      return unionBody(node, name, inner);
    case "arrayOf":
      return listBody(
        "Array.isArray(value)",
        "value",
        "list[i]",
        inner(firstChild(node), "item"),
        name,
      );
    case "hashOf":
      if (firstChild(node).kind !== "string") return undefined;
      return listBody(
        `${name(isPlain)}(value)`,
        "Object.keys(value)",
        "value[list[i]]",
        inner(children[1] as Node, "item"),
        name,
      );
    case "tuple": {
      const items = children.map((item, i) => inner(item, `value[${i}]`));
      const fits = joined(
        ["Array.isArray(value)", `value.length === ${children.length}`, ...items],
        "&&",
      );
      return fits && `return ${fits};`;
    }
    default:
      return undefined;
  }
}

const predicates = new WeakMap<Node, unknown>();

/** Writes conditions that call the predicates of containers, and generates those as it goes. */
function conditions(name: Name): Condition {
  const write: Condition = (node, value) => {
    const inline =
      node.kind === "union" && node.children.some((option) => !option.holds)
        ? undefined
        : condition(node, value, name, write);
    const predicate = inline === undefined && predicateOf(node);
    return predicate ? `${name(predicate)}(${value})` : inline;
  };
  return write;
}

function predicateOf(node: Node): unknown {
  if (!predicates.has(node)) {
    const predicate = generate((name) => {
      const body = bodyOf(node, name, conditions(name));
      return body && `function (value) { ${body} }`;
    });
    predicates.set(node, predicate);
  }
  return predicates.get(node);
}

export const generateTest = (node: Node): Node["test"] =>
  generate((name) => {
    const fits = conditions(name)(node, "value");
    // Whatever is thrown, the walk will meet it too, and make an issue of it.
    return (
      fits &&
      `function (value) { ${name(budget)}.left = ${BUDGET}; try { return ${fits}; } catch {} }`
    );
  }) as Node["test"];
