// A plain variant looks like any object, so whoever must know one asks the Type that gave it.
import { demand } from "../../support/errors.js";
import { hasVariants, sumInfoOf } from "../inspect.js";
import type { Node } from "../node.js";
import { reachable, receiversOf, type Edges } from "../traverse.js";

/** As `receiversOf`, and also from a Type that reads or writes another form to the one that it stands in for. */
export const receiversInAnyForm: Edges = (node) =>
  "original" in node ? [node.original] : receiversOf(node);

/** The same at a declaration, where no lazy Type may be forced. */
export const declaredReceivers: Edges = (node) =>
  node.kind === "lazy" ? [] : receiversInAnyForm(node);

/** The plain sums and variants to which a Type may hand its input. */
export const plainSumsIn = (type: Node, edges: Edges): Node<"sum" | "variant">[] =>
  [...reachable([type], edges)].filter(hasVariants).filter((node) => sumInfoOf(node).isPlain);

/** Whether it would refuse or misread one of its own variants that had another field. */
function needsExactKeys(node: Node): boolean {
  if (node.kind === "variant") return node.unknownKeys === "reject";
  if (node.kind !== "sum" || node.info.isEnum) return false;
  const keepsInput = node.sentVariants().some((sent) => sent.keepsInput);
  return !node.layout.isOwn || keepsInput || node.children.some(needsExactKeys);
}

/** Throws if a side of an intersection is a plain sum whose variants cannot take the fields of the others. */
export function demandRoomForFields(sides: readonly Node[], edges: Edges): void {
  const sum = sides.flatMap((side) => plainSumsIn(side, edges)).find(needsExactKeys);
  demand(
    !sum,
    `intersection: ${String(sum?.name)} has a layout, rejects unknown keys or keeps unknown input, so its variants take no more fields; declare them as members`,
  );
}
