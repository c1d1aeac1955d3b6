// From a variant to the data that its layout has for it.
import type { SentVariant } from "../../engine/layout.js";
import type { Node } from "../../engine/node.js";
import type { Rewrite } from "../../engine/rewrite.js";
import type { Walk } from "../../engine/walk.js";
import { FAIL } from "../../issues/fault.js";
import { conversionNode } from "../../kinds/conversions/conversion.js";
import { readField } from "../../support/properties.js";
import type { Keyed } from "../../support/values.js";
import { byKey } from "../../value/variant-info.js";
import { breaksRule, listingNode } from "../members.js";
import { routeByVariant } from "../sum-node.js";
import { sentVariantsOf } from "./envelopes.js";

/** Puts a variant's written members in its envelope. */
function enveloped({ node, envelope }: SentVariant, values: unknown[]): unknown {
  const { tag, tagKey, contentKey, writesBareTag } = envelope;
  if (writesBareTag) return tag;
  const members = byKey(node.spelling.wireKeys, values);
  const content = { members, member: values[0], list: values, none: undefined }[envelope.content];
  if (tagKey !== undefined)
    return { [tagKey]: tag, ...(contentKey === undefined ? members : { [contentKey]: content }) };
  return contentKey === undefined ? (content ?? null) : { [contentKey]: content ?? null };
}

/** A plain variant may have been written or changed by hand. If it breaks its rule, it could not be read back. */
function isAgainstRule(
  { builder, keys, info }: Node<"variant">,
  value: Keyed,
  walk: Walk,
): boolean {
  if (!info.sum.isPlain || !builder.rule) return false;
  const members = keys.map((key) => readField(value, key));
  return breaksRule(builder.rule, keys, members, walk);
}

/** The JSON writer's step for a sum or a variant that is plain, or is not as it was declared. */
export function writeVariants(type: Node, write: Rewrite): Node {
  const node = type as Node<"sum" | "variant">; // No other kind has this step.
  const writers = sentVariantsOf(node).map((sent) => {
    const { info, children } = sent.node;
    const finish = (members: unknown[], walk: Walk) => {
      const usual = enveloped(sent, members);
      return node.kind === "sum"
        ? node.layout.codec.finish(node, sent, usual, members, walk)
        : usual;
    };
    if (!children.length)
      return conversionNode({ original: sent.node, convert: (_, walk) => finish([], walk) });
    return conversionNode({
      original: sent.node,
      from: listingNode(info, "strip", children.map(write)),
      // A listing takes an object, and gives a list.
      convert: (members, walk, value) =>
        isAgainstRule(sent.node, value as Keyed, walk) ? FAIL : finish(members as unknown[], walk),
    });
  });
  return routeByVariant(node, writers);
}
