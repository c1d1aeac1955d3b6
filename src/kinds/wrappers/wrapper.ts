import type { KindsByRole } from "../../engine/kinds.js";
import { createNode, type Node, type Spec } from "../../engine/node.js";
import type { Walk } from "../../engine/walk.js";

/** A Type around one other, which it runs and prints unless `specify` says otherwise. */
export function wrapperNode<
  K extends KindsByRole[Role],
  Role extends "wrapper" | "conversion" = "wrapper",
>(kind: K, inner: Node, specify: (inner: Node) => Spec<K>, role = "wrapper" as Role): Node {
  return createNode(role, kind, {
    children: [inner],
    primitives: inner.primitives,
    print: () => inner.print(),
    parse: (value: unknown, walk: Walk) => inner.parse(value, walk),
    rebuild: ([next]: Node[]) => wrapperNode(kind, next as Node, specify, role),
    ...specify(inner),
  }) as Node; // Of one of the kinds.
}
