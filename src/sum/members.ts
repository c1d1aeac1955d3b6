// A variant's members as the fields of a record.
import type { Case } from "../engine/kinds.js";
import type { Node } from "../engine/node.js";
import type { Parser } from "../engine/walk.js";
import { refuse } from "../issues/fault.js";
import { around } from "../kinds/conversions/conversion.js";
import { recordNode } from "../kinds/records/record.js";
import { isFunction } from "../support/values.js";

const refuseThenable: Parser = (output, walk) =>
  isFunction(output) ? refuse(walk, output, "no function, which would make a thenable") : output;

export const guarded = (node: Node, key: string | undefined): Node =>
  key === "then" ? around(node, "from", refuseThenable) : node;

/** Reads members from an object, whose tag is not its concern, and builds the variant. */
export const membersNode = (
  variant: Case,
  nodes: readonly Node[],
  keys = variant.info.keys,
): Node =>
  recordNode({
    keys,
    wireKeys: keys,
    tagKey: variant.info.sum.tag,
    children: nodes.map((node, i) => guarded(node, keys[i])),
    unknownKeys: variant.unknownKeys,
    build: variant.build,
    variant,
    copies: true,
    converts: true,
  });
