// A sum's own layout: `{ type, ...members }`, or the bare name of a variant with no members.
import { tagIn, type Codec, type Layout } from "../../engine/layout.js";
import type { Node } from "../../engine/node.js";
import { readTag, refuseTag } from "../../engine/operators/tags.js";
import { warmed } from "../../engine/tier.js";
import type { Parser } from "../../engine/walk.js";
import { refuse } from "../../issues/fault.js";
import { isInherited } from "../../support/properties.js";
import { isRecord, isString, type Keyed } from "../../support/values.js";
import type { SumInfo, VariantSignature } from "../../value/variant-info.js";
import { isUnknown, keepUnknown, writeUnknown } from "../fallback.js";
import { ownEnvelope } from "./envelopes.js";

function parserOf({ info, fallback, sentVariants }: Node<"sum">): Parser {
  const { name, names, tag: key = "" } = info;
  const place = { key, inherited: isInherited(key) };
  const byName = new Map<unknown, Node<"variant">>(
    sentVariants().map(({ node }) => [node.info.name, node]),
  );
  const catchAll = fallback === undefined ? undefined : byName.get(fallback);
  return (value, walk) => {
    const isBare = isString(value);
    if (!isBare && !isRecord(value)) return refuse(walk, value, name);
    const tag = isBare ? value : readTag(place, value);
    if (catchAll && isUnknown(catchAll.info, value, tag)) return keepUnknown(catchAll, value, walk);
    const variant = byName.get(tag);
    if (!variant) return refuseTag(walk, tag, names, isBare ? undefined : key);
    // For an object, the variant's own Type would only check the tag again.
    return isBare ? variant.parse(value, walk) : warmed(variant.record()).parse(value, walk);
  };
}

const OWN_CODEC: Codec = {
  partsOf: (variant) => ({ body: () => variant, reader: variant.record }),
  parserOf,
  readersOf: (sum, input) =>
    sum.children.filter((_, i) => sum.layout.envelopes[i]?.tag === tagIn(sum.layout, input)),
  // In this layout, a variant with members is an object.
  finish: (_, { node, keepsInput }, usual) =>
    keepsInput ? writeUnknown(node.info, usual as Keyed) : usual,
};

/** Each declaration gets an object of its own, by which `withLayout` knows where a sum holds itself. */
export const ownLayout = (
  sum: SumInfo,
  variants: readonly VariantSignature[],
  fallback?: string,
): Layout => ({
  isOwn: true,
  tagKey: sum.tag,
  isTagged: true,
  tagTypes: ["string"],
  envelopes: variants.map((variant) => ownEnvelope(variant, variant.name === fallback)),
  codec: OWN_CODEC,
});
