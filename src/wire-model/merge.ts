// `A.and(B)` of two structs is one struct, but a label around either keeps them apart. A label
// changes nothing but the notes, so the model merges them all the same.
import { hasVariants, isRule } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { intersectionNode } from "../engine/operators/intersection.js";
import { rewriter, type Rewrite } from "../engine/rewrite.js";
import { mapMembers } from "../sum/changed-variants.js";
import { unlabelled } from "./notes.js";

/** What an intersection would be with no labels on its sides, if they would then be one Type and its checks. */
export function mergedSides({ children }: Node): Node | undefined {
  const types = children.filter((side) => !isRule(side));
  if (types.length < 2 || types.every((side) => unlabelled(side) === side)) return undefined;
  const joined = intersectionNode(types.map(unlabelled));
  // A label may have been around an intersection, whose own sides have labels.
  const merged = joined.kind === "intersection" ? mergedSides(joined) : joined;
  return merged && intersectionNode([merged, ...children.filter(isRule)]);
}

/** The Type with all such sides merged, for a reader that must see the objects that the model has. */
export const withMergedSides: Rewrite = /* @__PURE__ */ rewriter((node, rewrite) => {
  const merged = node.kind === "intersection" && mergedSides(node);
  if (merged) return rewrite(merged);
  return hasVariants(node) ? mapMembers(node, rewrite) : undefined;
});
