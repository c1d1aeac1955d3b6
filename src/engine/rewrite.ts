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

/**
 * A pass that gives a Type with some parts replaced. `replace` gives `undefined` to go on into a
 * node's children. Untouched parts keep their identity, and shared parts stay shared.
 */
export function rewriter(replace: (node: Node, rewrite: Rewrite) => Node | undefined): Rewrite {
  const inside = (node: Node) => {
    if (node.kind === "lazy") return lazyNode(() => rewrite(node.force()));
    return node.sealed ? node : mapChildren(node, rewrite);
  };
  const rewrite: Rewrite = memoize((node: Node) => replace(node, rewrite) ?? inside(node));
  return rewrite;
}
