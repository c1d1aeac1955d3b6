import type { Node } from "../engine/node.js";
import type { Reference, Slot } from "./model.js";

/** What the lowering of one node needs from the pass around it. */
export interface Lowering {
  /** Whether the model is of the JSON that is read, rather than of that which is written. */
  readonly isInput: boolean;
  readonly referenceTo: (node: Node) => Reference;
  readonly slotOf: (node: Node) => Slot;
}
