import { lazyNode } from "./lazy.js";
import { withChildren, type Node } from "./node.js";

export type Rewrite = (node: Node) => Node;

/** A declared sum or named struct reads and writes its own members. Maybe and Result do not. */
export const isDeclared = ({ shape }: Node): boolean => typeof shape?.roster.id === "object";

/**
 * A walk that gives a Type with some parts replaced. `replace` gives `undefined` to go on into a
 * node's children. Untouched parts keep their identity, and shared parts stay shared.
 */
export function rewriter(replace: (node: Node, rewrite: Rewrite) => Node | undefined): Rewrite {
  const done = new WeakMap<Node, Node>();
  const inside = (node: Node) => {
    const { force } = node;
    if (force) return lazyNode(() => rewrite(force()));
    return isDeclared(node) ? node : withChildren(node, node.children.map(rewrite));
  };
  const rewrite: Rewrite = (node) => {
    const result = done.get(node) ?? replace(node, rewrite) ?? inside(node);
    done.set(node, result);
    return result;
  };
  return rewrite;
}
