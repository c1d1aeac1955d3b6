import { accepts } from "../../engine/execute.js";
import type { Node } from "../../engine/node.js";
import { ABSENT } from "../../engine/primitives.js";

/** Whether a struct or variant takes an object that lacks the key of this field. */
export const mayBeAbsent = (field: Node): boolean =>
  field.kind !== "unchecked" &&
  (field.kind === "withDefault" || (field.passes & ABSENT) !== 0 || accepts(field, undefined));
