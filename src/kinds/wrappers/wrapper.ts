import { createNode, type Node } from "../../engine/node.js";

type Spec = Pick<Node, "run"> & Partial<Node>;

/** A Type around one other. It prints as that does, unless `specify` says otherwise. */
export function wrapperNode(kind: string, inner: Node, specify: (inner: Node) => Spec): Node {
  return createNode({
    kind,
    children: [inner],
    print: () => inner.print(),
    rebuild: ([next]) => wrapperNode(kind, next as Node, specify),
    ...specify(inner),
  });
}
