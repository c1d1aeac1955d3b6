// Questions about a node that take more than reading a trait.
import type { SumInfo } from "../value/variant-info.js";
import type { Node } from "./node.js";
import { ABSENT } from "./primitives.js";

export const firstChild = (node: Node): Node => node.children[0] as Node;

export const isUnion = (node: Node): boolean => node.kind === "union";

/** A sum, one variant of a sum, or a named struct. */
export const hasVariants = (node: Node): node is Node<"sum" | "variant"> =>
  node.kind === "sum" || node.kind === "variant";

/** A struct, a variant or a named struct: its children are its fields, in the order of its keys. */
export const hasFields = (node: Node): node is Node<"record" | "variant"> =>
  node.kind === "record" || node.kind === "variant";

/** The type is narrower than a variant's, so that a node which fails the test may still be a variant. */
type NamedStruct = Node<"variant"> & {
  readonly info: { readonly sum: { readonly tag: undefined } };
};

export const isNamedStruct = (node: Node): node is NamedStruct =>
  node.kind === "variant" && node.info.sum.tag === undefined;

export const sumInfoOf = (node: Node<"sum" | "variant">): SumInfo =>
  node.kind === "sum" ? node.info : node.info.sum;

/** The key under which its tag is sent, if there is one. */
export const tagKeyOf = (node: Node<"sum" | "variant">): string | undefined =>
  node.kind === "sum" ? node.layout.tagKey : node.info.sum.tag;

/** The name of the variant that an unknown tag gives, if it is a sum that has one. */
export const fallbackNameOf = (node: Node): string | undefined =>
  node.kind === "sum" ? node.fallback : undefined;

/** Whether it is a sum that `withLayout` gave another layout. */
export const hasForeignLayout = (
  node: Node,
): node is Node<"sum"> & { readonly layout: { readonly isOwn: false } } =>
  node.kind === "sum" && !node.layout.isOwn;

/** Whether it turns a string into another string, as `trim` does. */
export const isTidying = (node: Node): boolean => node.kind === "tidy";

/** Whether its output may be another sort of value than its input. */
export const convertsBeyondTidying = (node: Node): boolean => node.converts && !isTidying(node);

/** A parameter of a generic sum, which has yet to get its argument. */
export const isParameter = (node: Node): boolean =>
  node.kind === "placeholder" && node.standsFor === "parameter";

/** Whether, as a field, its key may be absent with nothing put in its place. */
export const isOptional = (node: Node): boolean => (node.primitives & ABSENT) !== 0;

/** The Type that first sees a value given to `node`. */
export function unwrap(node: Node): Node {
  // A lazy Type may stand for itself.
  for (let hops = 100; hops-- && (node.delegate ?? node.kind === "lazy");)
    node = partsOf(node)[0] as Node; // A delegate is the first child.
  return node;
}

/** As `unwrap`, and through `json` and `coerce` too, which only add other forms of the same value. */
export function unwrapForms(node: Node, hops = 100): Node {
  const inner = unwrap(node);
  // A lazy Type may stand for itself.
  return hops && (inner.kind === "json" || inner.kind === "coerce")
    ? unwrapForms(inner.original, hops - 1)
    : inner;
}

/** Whether it only gives a verdict, as a rule does, whatever notes and logic are around the rules. */
export const isRule = (node: Node): boolean =>
  node.role === "rule" ||
  (!node.converts &&
    !("write" in node) &&
    (node.role === "wrapper" || isUnion(node)) &&
    node.children.every(isRule));

/** Whether it only names, describes or words its child, whose values it leaves as they are. */
export const isLabel = ({ kind }: Node): boolean =>
  kind === "label" || kind === "withMessage" || kind === "modifier";

/** Its children, or the Type that a lazy one stands for. */
export const partsOf = (node: Node): readonly Node[] =>
  node.kind === "lazy" ? [node.force()] : node.children;

export const printAll = (nodes: readonly Node[], separator = ", "): string =>
  nodes.map((node) => node.print()).join(separator);

/** In parentheses where an operator or a `[]` would otherwise bind to a part of it. */
export function printOperand(node: Node): string {
  const text = node.print();
  let outer = text.replace(/"(\\.|[^"\\])*"/g, "");
  for (let inner = ""; inner !== outer;)
    [inner, outer] = [outer, outer.replace(/[(<[{][^()<>[\]{}]*[)>\]}]/g, "")];
  return outer.includes(" ") ? `(${text})` : text;
}
