import { memoize } from "../support/memoize.js";
import { lazyNode } from "./lazy.js";
import type { Node } from "./node.js";

export type Rewrite = (node: Node) => Node;

/** `node` over other children, or `node` itself if they are the same. */
export const withChildren = (node: Node, children: Node[]): Node =>
  node.rebuild && children.some((child, i) => child !== node.children[i])
    ? node.rebuild(children)
    : node;

export const mapChildren = (node: Node, rewrite: Rewrite): Node =>
  withChildren(node, node.children.map(rewrite));

/** Gives what takes the place of a node, or `undefined` to go on into its children. */
export type Replace = (node: Node, rewrite: Rewrite) => Node | undefined;

export interface RewriteOptions {
  /**
   * Whether a second run would change nothing, so that a lazy Type needs only one. Without that, the
   * pass would never end on a Type that holds its own result, as `Tree = withKeys(struct({ kids:
   * arrayOf(lazy(() => Tree)) }), style)` does: each level would be a new Type.
   */
  readonly isIdempotent?: boolean;
}

/** For each lazy node that a pass has made, all the passes that its target goes through. */
const passesOf = /* @__PURE__ */ new WeakMap<Node, readonly Rewrite[]>();

/** A pass that gives a Type with some parts replaced. Untouched parts keep their identity, and shared parts stay shared. */
export function rewriter(replace: Replace, { isIdempotent }: RewriteOptions = {}): Rewrite {
  function inside(node: Node): Node {
    if (node.kind !== "lazy") return node.sealed ? node : mapChildren(node, rewrite);
    const passes = passesOf.get(node) ?? [];
    if (isIdempotent && passes.includes(rewrite)) return node;
    const later = lazyNode(() => rewrite(node.force()));
    if (isIdempotent) passesOf.set(later, [...passes, rewrite]);
    return later;
  }
  const rewrite: Rewrite = memoize((node: Node) => replace(node, rewrite) ?? inside(node));
  return rewrite;
}
