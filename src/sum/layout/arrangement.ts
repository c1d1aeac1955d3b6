// The form that a sum has so far, and the pass that changes the members of sums.
import type { Arrangement, Envelope } from "../../engine/kinds.js";
import type { Node } from "../../engine/node.js";
import { withChildren, type Rewrite } from "../../engine/rewrite.js";
import { spellingOf, type Renames } from "../../kinds/records/renames.js";
import { demand } from "../../support/errors.js";
import { printKey } from "../../value/print.js";
import { variantNode } from "../nodes.js";
import { layoutNode } from "./node.js";

/** That of a layout, a sum, one variant or a named struct. */
export function arrangementOf(node: Node): Arrangement | undefined {
  if (node.kind === "laidOut") return node.arrangement;
  if (!("info" in node) || !node.info) return undefined;
  const variants = node.kind === "variant" ? [node] : node.children;
  if (!variants.every((each) => each.kind === "variant")) return undefined;
  return {
    instances: node,
    envelope: { kind: "own", tag: node.info.sum.tag },
    variants: variants.map((each) => ({
      node: each,
      tag: each.info.name,
      wireKeys: each.spelling.wireKeys,
    })),
    fallback: node.kind === "choice" ? node.fallback : undefined,
  };
}

/** The same, but not for Maybe or Result, whose members any pass may go into. */
export const declaredArrangementOf = (node: Node): Arrangement | undefined =>
  node.sealed === true || node.kind === "laidOut" ? arrangementOf(node) : undefined;

type Rename = (keys: readonly string[], before: Renames) => Renames;

export function rearranged(
  before: Arrangement,
  rewrite: Rewrite,
  place: string,
  envelope: Envelope = before.envelope,
  rename?: Rename,
): Arrangement {
  const tagKey = envelope.kind === "adjacent" ? undefined : envelope.tag;
  const variants = before.variants.map(({ node: old, tag }) => {
    // The member of a fallback is under no key.
    const keys =
      old.info.name === before.fallback ? [] : old.keys.filter((key) => key !== old.info.tagMember);
    const renames = rename?.(keys, old.spelling.renames) ?? old.spelling.renames;
    const members = old.children.map(rewrite);
    const node =
      renames === old.spelling.renames
        ? (withChildren(old, members) as Node<"variant">) // As its `rebuild` gives.
        : variantNode(old.builder, members, spellingOf(old.keys, renames, `${place}, ${old.name}`));
    const { wireKeys } = node.spelling;
    const clash = keys.find((key) => wireKeys[old.keys.indexOf(key)] === tagKey);
    if (clash !== undefined)
      demand(
        false,
        `${place}, ${old.name}: ${printKey(clash)} and the tag would both be ${printKey(String(tagKey))}; give one another key`,
      );
    return { node, tag, wireKeys };
  });
  return { ...before, envelope, variants };
}

/**
 * A declared sum, named struct or layout with its members rewritten. They read and write their own
 * members, so one that changes becomes a layout.
 */
export function withMembers(
  node: Node,
  rewrite: Rewrite,
  place: string,
  rename?: Rename,
): Node | undefined {
  const before = declaredArrangementOf(node);
  if (!before) return undefined;
  const after = rearranged(before, rewrite, place, before.envelope, rename);
  return after.variants.every((sent, i) => sent.node === before.variants[i]?.node)
    ? node
    : layoutNode(after, { children: [node], rebuild: ([next]) => rewrite(next as Node) });
}
