import type { Node } from "./node.js";
import type { Walk } from "./walk.js";

/** The compiled entry sets `warm`, which counts a Type's calls. The portable entry has no compiler. */
export const tier: { warm: ((node: Node) => void) | undefined } = { warm: undefined };

/** Runs a Type that the compiler cannot reach as a child of another. */
export function enter(node: Node, value: unknown, walk: Walk): unknown {
  if (node.heat >= 0) tier.warm?.(node);
  return node.run(value, walk);
}
