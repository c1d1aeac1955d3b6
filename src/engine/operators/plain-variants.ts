// A plain variant looks like any object, so a union or an intersection must ask the Type that gave it.
import { demand } from "../../support/errors.js";
import { memoize } from "../../support/memoize.js";
import { infoOf, plainTagOf } from "../../value/variant-info.js";
import { hasVariants, sumInfoOf } from "../inspect.js";
import type { Node } from "../node.js";
import { reachable, receiversOf, type Edges } from "../traverse.js";

export const inAnyForm: Edges = (node) =>
  "original" in node ? [node.original] : receiversOf(node);

export const shortOfLazy: Edges = (node) => (node.kind === "lazy" ? [] : inAnyForm(node));

/** The plain sums and variants to which a Type may hand its input. */
const plainSumsIn = (type: Node, edges: Edges) =>
  [...reachable([type], edges)].filter(hasVariants).filter((node) => sumInfoOf(node).isPlain);

const plainSumsOf = /* @__PURE__ */ memoize((type: Node) =>
  plainSumsIn(type, inAnyForm).map(sumInfoOf),
);

/** Whether what `option` gave is a variant of a sum. A named struct has a `VariantInfo` too, but no tag. */
export const isTaggedOutput = (output: unknown, option: Node): boolean =>
  infoOf(output)?.sum.tag !== undefined ||
  plainSumsOf(option).some((sum) => sum.positions.has(plainTagOf(sum, output) as string)); // No other tag is found.

/** Whether its variants are sent in another form than they have, and so are known only by their exact keys. */
const isSentOtherwise = (node: Node): boolean =>
  node.kind === "sum" &&
  !node.info.isEnum &&
  (!node.layout.isOwn || node.sentVariants().some(({ keepsInput }) => keepsInput));

/** Throws if one of the sides is a plain sum that would not know its variants once they had more fields. */
export function demandRoomForFields(sides: readonly Node[], edges: Edges): void {
  const sum = sides.flatMap((side) => plainSumsIn(side, edges)).find(isSentOtherwise);
  demand(
    !sum,
    `intersection: ${String(sum?.name)} has a layout, or a fallback that keeps its input, so its variants take no more fields; declare them as members`,
  );
}
