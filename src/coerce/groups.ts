// A browser sends nothing for a box that is not ticked. So for a group of such boxes, it may send no name at all.
import { isNamedStruct, unwrapForms } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { leniently } from "../engine/walk.js";
import { convertBefore } from "../kinds/conversions/conversion.js";
import { once } from "../support/memoize.js";
import { takesAbsence } from "./blanks.js";

/**
 * Whether a field must be there, and is a struct of which nothing need be sent.
 * @param above The structs further out, at which a recursive one must stop.
 */
function isSilentGroup(field: Node, above: readonly Node[]): boolean {
  const struct = unwrapForms(field);
  if (struct.kind !== "record" && !isNamedStruct(struct)) return false;
  if (above.includes(struct) || takesAbsence(field)) return false;
  return struct.children.every(
    (part) => takesAbsence(part) || isSilentGroup(part, [...above, struct]),
  );
}

/** It does not look behind a lazy Type, which may not exist yet. */
function mayBeStruct(node: Node): boolean {
  const inner =
    node.delegate ?? (node.kind === "json" || node.kind === "coerce" ? node.original : undefined);
  return inner
    ? mayBeStruct(inner)
    : node.kind === "record" || node.kind === "lazy" || isNamedStruct(node);
}

/** `coerced`, which reads such a group as an empty object if it is absent. */
export function asGroup(field: Node, coerced: Node): Node {
  if (!mayBeStruct(field)) return coerced;
  // Finding out may force a lazy Type.
  const isSilent = once(() => isSilentGroup(field, []));
  return convertBefore(coerced, (value, walk) =>
    value === undefined && isSilent() ? leniently({}, walk) : value,
  );
}
