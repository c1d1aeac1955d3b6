import type { BoundArm } from "../match/arms.js";
import type { VariantInfo } from "../value/variant-info.js";
import type { Node } from "./node.js";

export type Matcher = (value: unknown) => unknown;

interface Tier {
  /** Counts a call of a Type, and compiles one that is hot. */
  warm?: (node: Node) => void;
  /** Compiles a Type, and all its parts, now. */
  compile?: (node: Node) => void;
  /** A matcher that behaves as `closure`, and compiles itself when it is hot. */
  matcher?: (closure: Matcher, infos: readonly VariantInfo[], arms: readonly BoundArm[]) => Matcher;
}

/** The compiled entry fills this in. The portable entry has no compiler. */
export const tier: Tier = {};

/** Counts a call of a Type that the compiler cannot reach as a child of another. */
export function warmed(node: Node): Node {
  tier.warm?.(node);
  return node;
}
