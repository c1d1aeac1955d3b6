// A variant's members as the fields of a record.
import type { Case } from "../engine/kinds.js";
import type { Node } from "../engine/node.js";
import type { Parser } from "../engine/walk.js";
import { refuse } from "../issues/fault.js";
import { around } from "../kinds/conversions/conversion.js";
import { recordNode } from "../kinds/records/record.js";
import { isFunction } from "../support/values.js";

const refuseThenable: Parser = (output, walk) =>
  isFunction(output)
    ? refuse(walk, output, "no function, which would make the variant a thenable")
    : output;

/** Reads members from an object, whose tag is not its concern, and builds the variant. */
export function membersNode(
  variant: Case,
  nodes: readonly Node[],
  keys = variant.shape.keys,
): Node {
  const children = nodes.map((node, i) =>
    keys[i] === "then" ? around(node, "from", refuseThenable) : node,
  );
  const { unknownKeys, build } = variant;
  return recordNode({
    keys,
    wireKeys: keys,
    children,
    unknownKeys,
    build,
    variant,
    copies: true,
    converts: true,
  });
}
