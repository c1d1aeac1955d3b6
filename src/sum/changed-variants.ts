// Variants that read and write their data in another way than they were declared to. The instances
// stay the same.
import type { Node } from "../engine/node.js";
import { mapChildren, type Rewrite } from "../engine/rewrite.js";
import { writeVariants } from "./layout/writer.js";
import { sumNode, variantsOf } from "./sum-node.js";
import { variantNode, type Changes } from "./variant-node.js";

type Variant = Node<"variant">;

/** The variant with other members, or other changes. An instance is still checked as `variant` checks it. */
export function changedVariant(
  variant: Variant,
  members: readonly Node[],
  changes?: Changes,
): Variant {
  const { builder, spelling, adapt, instances = variant } = variant;
  return variantNode(builder, members, {
    spelling,
    adapt,
    instances,
    write: writeVariants,
    ...changes,
  });
}

/** The sum or variant, with each variant changed. */
export function mapVariants(
  node: Node<"sum" | "variant">,
  change: (variant: Variant) => Variant,
): Node<"sum" | "variant"> {
  if (node.kind === "variant") return change(node);
  const variants = variantsOf(node).map(change);
  return variants.every((each, i) => each === node.children[i]) ? node : sumNode(node, variants);
}

/** The sum or variant with its members rewritten, sealed or not. */
export function mapMembers(node: Node<"sum" | "variant">, rewrite: Rewrite): Node {
  if (!node.sealed) return mapChildren(node, rewrite);
  return mapVariants(node, (variant) => {
    const members = variant.children.map(rewrite);
    return members.every((member, i) => member === variant.children[i])
      ? variant
      : changedVariant(variant, members);
  });
}

/** The sum or variant, with `change` applied to each Type that reads a variant from data. */
export const withBodies = (node: Node<"sum" | "variant">, change: Rewrite): Node =>
  mapVariants(node, (variant) =>
    changedVariant(variant, variant.children, {
      adapt: (body) => change(variant.adapt?.(body) ?? body),
      // What a Maybe or a Result holds is an input too.
      ...(!variant.sealed && { instances: mapChildren(variant, change) }),
    }),
  );
