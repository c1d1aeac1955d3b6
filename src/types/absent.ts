import { accepts } from "../core/execute.js";
import type { Node } from "../core/node.js";
import { ABSENT } from "../core/passes.js";

/** Whether a struct or variant takes an object that lacks the key of this field. */
export const mayBeAbsent = (field: Node): boolean =>
  field.kind !== "unchecked" &&
  (field.kind === "withDefault" || (field.passes & ABSENT) !== 0 || accepts(field, undefined));
