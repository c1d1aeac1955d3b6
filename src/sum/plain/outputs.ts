import type { Node } from "../../engine/node.js";
import type { Rewrite } from "../../engine/rewrite.js";
import { conversionNode } from "../../kinds/conversions/conversion.js";
import { asDeclared, membersNode } from "../members.js";
import { routeByVariant, variantsOf } from "../sum-node.js";

/**
 * What `outputOf` makes of a plain sum or variant. No class marks its values as checked, so this checks
 * each member as the output that it is: under its declared key, and with no conversion run again.
 */
export function outputsOf(node: Node<"sum" | "variant">, outputOf: Rewrite): Node {
  const checkers = variantsOf(node).map((variant) => {
    const { builder, children, info, unknownKeys } = variant;
    return info.sum.isEnum
      ? conversionNode({ original: variant, convert: () => info.name })
      : membersNode(builder, children.map(outputOf), asDeclared(info, unknownKeys));
  });
  return routeByVariant(node, checkers);
}
