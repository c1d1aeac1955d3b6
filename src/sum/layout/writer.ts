// From a variant to the data that its layout has for it.
import { sumInfoOf } from "../../engine/inspect.js";
import type { SentVariant } from "../../engine/layout.js";
import type { Node } from "../../engine/node.js";
import type { Rewrite } from "../../engine/rewrite.js";
import { refuse } from "../../issues/fault.js";
import { conversionNode, routeNode } from "../../kinds/conversions/conversion.js";
import { byKey, infoOf } from "../../value/variant-info.js";
import { listingNode } from "../members.js";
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

/** The JSON writer's step for a sum or a variant that is not as it was declared. */
export function writeVariants(type: Node, write: Rewrite): Node {
  const node = type as Node<"sum" | "variant">; // No other kind has this step.
  const variants = sentVariantsOf(node);

  const writers = new Map<string, Node>();
  for (const sent of variants) {
    const { info, children } = sent.node;
    const writer = conversionNode({
      original: sent.node,
      from: listingNode(info, "strip", children.map(write)),
      convert(output, walk) {
        const members = output as unknown[]; // As a listing gives.
        const usual = enveloped(sent, members);
        return node.kind === "sum"
          ? node.layout.codec.finish(node, sent, usual, members, walk)
          : usual;
      },
    });
    writers.set(info.name, writer);
  }
  const { id } = sumInfoOf(node);
  return routeNode(node, [...writers.values()], (value, walk) => {
    const given = infoOf(value);
    const writer = given && given.sum.id === id ? writers.get(given.name) : undefined;
    return writer ?? refuse(walk, value, node.name);
  });
}
