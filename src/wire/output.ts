import { createNode, firstChild, withChildren, type Node } from "../engine/node.js";
import { composeNode } from "../engine/operators/compose.js";
import { ANY } from "../engine/primitives.js";
import { rewriter } from "../engine/rewrite.js";

export const anything: Node = /* @__PURE__ */ createNode({
  kind: "unknown",
  passes: ANY,
  run: (value) => value,
});

/** Whether a Type gives something that no Type of ours describes. */
const isOpaque = ({ kind }: Node): boolean => kind === "step" || kind === "standard";

/** The Type that checks what another has given, as far as that is known, and converts nothing again. */
export const outputOf = /* @__PURE__ */ rewriter((node, rewrite) => {
  switch (node.kind) {
    case "compose": {
      // Whatever comes before a conversion was about another value.
      const last = node.children
        .map((step) => step.converts && step.kind !== "tidy")
        .lastIndexOf(true);
      return composeNode(node.children.slice(Math.max(last, 0)).map(rewrite));
    }
    case "json":
    case "jsonText":
    case "coerce":
    case "withJSON":
      return rewrite(firstChild(node));
    case "hashOf":
      // A converted key has become a string again.
      return firstChild(node).converts
        ? withChildren(node, [anything, rewrite(node.children[1] as Node)])
        : undefined;
    case "not":
      return node;
    default:
      return isOpaque(node) || node.kind === "withFallback" ? anything : undefined;
  }
});
