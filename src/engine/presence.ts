import { accepts } from "./execute.js";
import { isOptional } from "./inspect.js";
import type { Node } from "./node.js";

/** Whether a struct or variant takes an object that lacks the key of this field. */
export const mayBeAbsent = (field: Node): boolean =>
  !field.needsKey &&
  (field.kind === "withDefault" || isOptional(field) || accepts(field, undefined));
