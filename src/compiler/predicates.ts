// Generated predicates: one small function for each container, with no walk and no issues. They
// exist only for Types that run no code of the user's and do not recurse.
import { firstChild, isUnion } from "../engine/inspect.js";
import type { Node, Predicate } from "../engine/node.js";
import { ABSENT, OPTIONAL } from "../engine/primitives.js";
import { isMistaken } from "../kinds/records/record.js";
import { isInherited } from "../support/properties.js";
import { isPlain } from "../support/values.js";
import { guarded, spend, watching } from "./budget.js";
import { condition, joined, type Condition } from "./conditions.js";
import { isRecordCode, operand, quote, type Name } from "./source.js";

/** Whether a Type accepts a value; or whether it is sure to give back that very value. */
type Question = "accepts" | "keeps";

interface Writer {
  readonly question: Question;
  readonly name: Name;
  /** The condition for a part. */
  readonly fits: Condition;
}

function structBody(
  { keys, children, unknownKeys, variant, copies }: Node<"record">,
  { question, name, fits }: Writer,
): string | undefined {
  if (variant || copies || keys.some(isInherited)) return undefined;
  const checks = children.map((field, i) => {
    const key = quote(keys[i] as string);
    const test = fits(field, "item");
    const absent =
      (field.primitives & OPTIONAL) === ABSENT ? ` && (item !== undefined || ${key} in value)` : "";
    return test && `item = value[${key}]; if (!(${test})${absent}) return false;`;
  });
  if (checks.includes(undefined)) return undefined;
  const strips = unknownKeys === "strip" && question === "keeps";
  // Listing the keys of a huge object costs their number, however soon the loop ends.
  const onUnknownKey = strips
    ? "return false;"
    : `if (Object.hasOwn(value, key)) { ${spend("Object.keys(value).length", name)} return false; }`;
  const noUnknownKeys = `let next = 0;
    for (const key in value) {
      if (key === ${name(keys)}[next]) next++;
      else if (!${name(new Set(keys))}.has(key)) { ${onUnknownKey} }
    }`;
  return `if (!${isRecordCode("value")}${strips ? " || value.constructor !== Object" : ""}) return false;
    if (value.constructor !== Object && ${name(isMistaken)}(value, ${name(keys)})) return false;
    let item;
    ${checks.join("\n")}
    ${strips || unknownKeys === "reject" ? noUnknownKeys : ""}
    return true;`;
}

function listBody(guard: string, list: string, read: string, item: Node, { name, fits }: Writer) {
  const test = fits(item, "item");
  return (
    test &&
    `if (!${guard}) return false;
    const list = ${list};
    ${spend("list.length", name)}
    for (let i = 0; i < list.length; i++) {
      const item = ${read};
      if (item === undefined && !(i in list)) throw "a hole, which only the walk counts";
      if (!(${test})) return false;
    }
    return true;`
  );
}

const hashBody = (item: Node, writer: Writer) =>
  listBody(`${writer.name(isPlain)}(value)`, "Object.keys(value)", "value[list[i]]", item, writer);

function unionBody(
  { children, layout: findLayout }: Node<"choice">,
  { question, name, fits }: Writer,
): string | undefined {
  // With a predicate for each option, none is lazy, so making a layout forces nothing.
  if (children.some((option) => fits(option, "value") === undefined)) return undefined;
  const anyOf = (options: readonly Node[]) => {
    // Among several options that convert, a later one may be chosen, so only the first is sure.
    const sure =
      question === "keeps" && options.some(({ converts }) => converts)
        ? options.slice(0, 1)
        : options;
    return `return ${String(joined(["false", ...sure.map((option) => fits(option, "value"))], "||"))};`;
  };
  const layout = findLayout();
  if (!layout || layout.inherited || layout.table.has(NaN)) return anyOf(children);
  const cases = [...layout.table].map(
    ([tag, options]) => `case ${operand(tag, name)}: ${anyOf(options)}`,
  );
  return `if (${isRecordCode("value")}) switch (value[${quote(layout.key)}]) { ${cases.join("\n")} }
    ${anyOf(layout.untagged)}`;
}

function bodyOf(node: Node, writer: Writer): string | undefined {
  const { kind, children } = node;
  switch (kind) {
    case "record":
      return structBody(node, writer);
    case "choice":
      return node.shape ? undefined : unionBody(node, writer);
    case "arrayOf":
      return listBody("Array.isArray(value)", "value", "list[i]", firstChild(node), writer);
    case "hashOf":
      if (firstChild(node).kind !== "string") return undefined;
      return hashBody(children[1] as Node, writer);
    case "tuple": {
      const items = children.map((item, i) => writer.fits(item, `value[${i}]`));
      const test = joined(
        ["Array.isArray(value)", `value.length === ${children.length}`, ...items],
        "&&",
      );
      return test && `return ${test};`;
    }
    default:
      return undefined;
  }
}

const generated = { accepts: new WeakMap<Node, unknown>(), keeps: new WeakMap<Node, unknown>() };

/** Writes conditions that call the predicates of containers, and generates those as it goes. */
function writerFor(question: Question, name: Name): Writer {
  const fits: Condition = (node, value) => {
    const needsFunction = isUnion(node) && node.children.some((option) => !option.holds);
    const inline = needsFunction ? undefined : condition(node, { value, name, inner: fits });
    // For a Type that converts nothing, the two questions are one.
    const predicate =
      inline === undefined && predicateOf(node, node.converts ? question : "accepts");
    return predicate ? `${name(predicate)}(${value})` : inline;
  };
  return { question, name, fits };
}

function predicateOf(node: Node, question: Question): unknown {
  const known = generated[question];
  if (!known.has(node)) {
    const predicate = watching((name) => {
      const body = bodyOf(node, writerFor(question, name));
      return body && `function (value) { ${body} }`;
    });
    known.set(node, predicate);
  }
  return known.get(node);
}

export const generatePredicate = (node: Node, question: Question): Predicate | undefined =>
  guarded((name) => writerFor(question, name).fits(node, "value"));
