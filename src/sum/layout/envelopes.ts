// What each layout means for one variant. No other file knows the layouts by name.
import type { Envelope, SentVariant, Tag } from "../../engine/layout.js";
import type { Node } from "../../engine/node.js";
import type { VariantSignature } from "../../value/variant-info.js";

/** The options of `withLayout`, but for the tags. */
export type Placement =
  | { readonly kind: "internal"; readonly tag: string }
  | { readonly kind: "adjacent"; readonly tag: string; readonly content: string }
  | { readonly kind: "external" | "untagged"; readonly tag?: undefined };

export function ownEnvelope({ sum, name, keys }: VariantSignature, isFallback: boolean): Envelope {
  const isEmpty = sum.tag !== undefined && !keys.length;
  return {
    tag: name,
    tagKey: sum.tag,
    content: isEmpty ? "none" : "members",
    readsBareTag: isEmpty || isFallback,
    writesBareTag: sum.isEnum,
  };
}

/** Beside a tag, members need their keys. Elsewhere, positional ones go without. */
function contentOf(
  { keys, positional }: VariantSignature,
  isBesideTag: boolean,
): Envelope["content"] {
  if (!keys.length) return "none";
  if (isBesideTag || !positional) return "members";
  return keys.length > 1 ? "list" : "member";
}

export function envelopeOf(
  placement: Placement,
  info: VariantSignature,
  tag: Tag,
  isFallback: boolean,
): Envelope {
  const content = contentOf(info, placement.kind === "internal");
  const untagged = { tag, content, readsBareTag: false, writesBareTag: false };
  switch (placement.kind) {
    case "internal":
      return { ...untagged, tagKey: placement.tag };
    case "adjacent":
      return { ...untagged, tagKey: placement.tag, contentKey: placement.content };
    case "external": {
      const isEmpty = content === "none";
      return {
        tag,
        content,
        contentKey: String(tag),
        readsBareTag: isEmpty || isFallback,
        writesBareTag: isEmpty,
      };
    }
    case "untagged":
      return untagged;
  }
}

/** The variants of a sum in their envelopes; or one variant or named struct, in its own. */
export function sentVariantsOf(node: Node<"sum" | "variant">): readonly SentVariant[] {
  if (node.kind === "sum") return node.sentVariants();
  const envelope = ownEnvelope(node.info, false);
  return [{ node, envelope, keepsInput: false, body: () => node, reader: node.record }];
}
