// Checks in words, for a model to read where its vendor refuses the keyword.
import { firstChild, isUnion } from "../../engine/inspect.js";
import type { Node } from "../../engine/node.js";
import type { Annotations } from "../../kinds/wrappers/notes.js";
import { isString } from "../../support/values.js";
import { print } from "../../value/print.js";

export const count = (amount: number, unit: string) =>
  `${amount} ${unit}${amount === 1 ? "" : "s"}`;

function lengthNote({ least, most }: Node<"length">, unit: string): string {
  if (least === most) return `exactly ${count(least, unit)}`;
  return most < Infinity ? `at most ${count(most, unit)}` : `at least ${count(least, unit)}`;
}

function boundNote({ side, inclusive, limit, builtIn }: Node<"bound">): string {
  const isLow = side === "minimum";
  const words = inclusive ? (isLow ? "at least" : "at most") : isLow ? "more than" : "less than";
  return `${words} ${builtIn ? new Date(Number(limit)).toISOString() : String(limit)}`;
}

const TEXT_WORDS: Partial<Record<string, string>> = {
  startsWith: "starts with",
  endsWith: "ends with",
  includes: "includes",
};

/** What a rule, or a step that only checks, asks of a value. */
export function noteOf(node: Node, isText: boolean): string {
  const inner = (part: Node) => noteOf(part, isText);
  switch (node.kind) {
    case "length":
      return lengthNote(node, isText ? "character" : "item");
    case "bound":
      return boundNote(node);
    case "multipleOf":
      return `a multiple of ${String(node.args[0])}`;
    case "text":
      return isString(node.args[0])
        ? `${String(TEXT_WORDS[node.name])} ${print(node.args[0])}`
        : `matches ${String(node.args[0])}`;
    case "format":
      return node.expected;
    case "refine":
      return (
        node.message ??
        (node.purpose === "format"
          ? node.expected
          : `must pass ${node.name === "refine" || node.name === "rule" ? "a further check" : node.name}`)
      );
    case "withMessage":
      return isString(node.message) && node.callsUser ? node.message : inner(firstChild(node));
    case "annotate":
      return (node.annotations as Annotations).description ?? inner(firstChild(node));
    case "compose":
    case "intersection":
      return node.children.map(inner).join("; ");
    default:
      return isUnion(node) ? node.children.map(inner).join(", or ") : node.print();
  }
}
