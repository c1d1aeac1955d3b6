// A variant's members as the fields of a record.
import type { VariantBuilder } from "../engine/records/types.js";
import type { Node } from "../engine/node.js";
import { recordNode } from "../engine/records/record.js";
import { exactly } from "../engine/records/spelling.js";
import type { Parser } from "../engine/walk.js";
import { refuse } from "../issues/fault.js";
import { around } from "../kinds/conversions/conversion.js";
import { isFunction } from "../support/values.js";

const refuseThenable: Parser = (output, walk) =>
  isFunction(output) ? refuse(walk, output, "no function, which would make a thenable") : output;

export const guarded = (node: Node, key: string | undefined): Node =>
  key === "then" ? around(node, "from", refuseThenable) : node;

/** Reads members from an object, whose tag is not its concern, and builds the variant. */
export const membersNode = (
  builder: VariantBuilder,
  members: readonly Node[],
  spelling = exactly(builder.info.keys),
  keys = builder.info.keys,
  tagKey = builder.info.sum.tag,
): Node =>
  recordNode({
    keys,
    spelling,
    otherKeys: tagKey === undefined ? [] : [tagKey],
    children: members.map((member, i) => guarded(member, keys[i])),
    unknownKeys: builder.unknownKeys,
    builder,
  });
