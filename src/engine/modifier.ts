// A modifier such as `withKeys` does its work by rewriting a Type. That alone would go wrong
// whenever the Type changes afterwards:
//
//   extend(withKeys(User, "snake_case"), { createdAt: date }) // the new field needs the style too
//   withKeys(ref("Expr"), "snake_case")                       // there is nothing to rename yet
//
// So its node keeps what the user wrote, beside the rewritten Type. Whatever changes a declaration
// changes the written Type, and resolves the modifier again. All other code sees only the result.
import { hasFields } from "./inspect.js";
import { createNode, type Node } from "./node.js";
import { rewriter, type Replace, type Rewrite, type RewriteOptions } from "./rewrite.js";
import { reaches } from "./traverse.js";

export interface Modifier {
  /** Gives the Type that does the work, from the Types that the user passed. */
  readonly resolve: (...written: Node[]) => Node;
  /**
   * Gives the same effect to one field or option of `whole`. A modifier that has this is a wrapper
   * around one Type, which a derivation takes off and puts back. Without it, the result counts as a
   * declaration of its own, as a generic sum's `of` does.
   */
  readonly forPart?: (part: Node, whole: Node<"modifier">) => Node;
}

/** The Type that does the work, inside any modifiers. */
export const resolvedOf = (node: Node): Node =>
  node.kind === "modifier" ? resolvedOf(node.children[0] as Node) : node; // It has that one child.

export function modifierNode(
  modifier: Modifier,
  written: readonly Node[],
  resolved = modifier.resolve(...written),
): Node {
  const worker = resolvedOf(resolved);
  return createNode("wrapper", "modifier", {
    modifier,
    written,
    children: [resolved],
    delegate: resolved,
    primitives: resolved.primitives,
    print: () => resolved.print(),
    parse: (value, walk) => worker.parse(value, walk),
    // A wrapper stays, so that a later `withKeys` still sees which parts have a style of their own.
    rebuild: ([next = resolved]) =>
      modifier.forPart ? modifierNode(modifier, [next], next) : next,
  });
}

/** Whether a Type has keys, or may have once its lazy parts and placeholders are known. */
export const mayHaveKeys = (type: Node): boolean =>
  reaches(
    type,
    ({ children }) => children,
    (node) => hasFields(node) || node.kind === "lazy" || node.kind === "placeholder",
  );

/** `type` under a wrapping modifier. With no keys, no derivation or binding can change it, so it needs no node. */
export const modified = (modifier: Modifier, type: Node): Node =>
  mayHaveKeys(type) ? modifierNode(modifier, [type]) : modifier.resolve(type);

/** The same modifier around other Types, or `node` itself if they are the same. */
export const withWritten = (node: Node<"modifier">, written: readonly Node[]): Node =>
  written.every((each, i) => each === node.written[i])
    ? node
    : modifierNode(node.modifier, written);

/** A `rewriter` that changes a declaration: it goes into what each modifier was given, and resolves that again. */
export const declarationRewriter = (replace: Replace, options?: RewriteOptions): Rewrite =>
  rewriter(
    (node, rewrite) =>
      replace(node, rewrite) ??
      (node.kind === "modifier" ? withWritten(node, node.written.map(rewrite)) : undefined),
    options,
  );
