// The form that a sum has so far, and the pass that changes the members of sums.
import type { Arrangement, Envelope, Naming } from "../../engine/kinds.js";
import type { Node } from "../../engine/node.js";
import { withChildren, type Rewrite } from "../../engine/rewrite.js";
import { SAME_KEYS, wireKeysOf } from "../../kinds/records/renamed.js";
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
    naming: SAME_KEYS,
    variants: variants.map((each) => ({ node: each, tag: each.info.name, wireKeys: each.keys })),
    fallback: node.kind === "choice" ? node.fallback : undefined,
  };
}

/** The same, but not for Maybe or Result, whose members any pass may go into. */
export const declaredArrangementOf = (node: Node): Arrangement | undefined =>
  node.sealed === true || node.kind === "laidOut" ? arrangementOf(node) : undefined;

/** An error's `type` is its tag. */
export const isError = ({ type }: Node) =>
  (type as { prototype?: unknown } | undefined)?.prototype instanceof Error;

export function rearranged(
  before: Arrangement,
  rewrite: Rewrite,
  place: string,
  envelope: Envelope = before.envelope,
  naming: Naming = before.naming,
): Arrangement {
  const besideMembers =
    envelope.kind === "own" || envelope.kind === "internal" ? [envelope.tag] : [];
  const own = isError(before.instances)
    ? { ...naming, given: new Map([...naming.given, ["type", "type"]]) }
    : naming;
  const variants = before.variants.map(({ node, tag }) => {
    // The member of a fallback is under no key.
    const isKept = node.info.name === before.fallback;
    return {
      node: withChildren(node, node.children.map(rewrite)) as Node<"variant">, // As its `rebuild` gives.
      tag,
      wireKeys: isKept
        ? node.keys
        : wireKeysOf(node.keys, own, `${place}, ${node.name}`, besideMembers),
    };
  });
  return { ...before, envelope, naming, variants };
}

/**
 * A declared sum, named struct or layout with its members rewritten. They read and write their own
 * members, so one that changes becomes a layout.
 */
export function withMembers(
  node: Node,
  rewrite: Rewrite,
  place: string,
  naming?: (own: Naming) => Naming,
): Node | undefined {
  const before = declaredArrangementOf(node);
  if (!before) return undefined;
  const after = rearranged(before, rewrite, place, before.envelope, naming?.(before.naming));
  const isSame = after.variants.every(
    ({ node: variant, wireKeys }, i) =>
      variant === before.variants[i]?.node &&
      wireKeys.every((key, j) => key === before.variants[i]?.wireKeys[j]),
  );
  return isSame
    ? node
    : layoutNode(after, { children: [node], rebuild: ([next]) => rewrite(next as Node) });
}
