// Among the structs and named structs of a union, the one that keeps the most keys wins.
import { hasField } from "../../support/properties.js";
import { isRecord, type Keyed } from "../../support/values.js";
import { unwrap } from "../inspect.js";
import type { Node } from "../node.js";
import { keysIn } from "../records/spelling.js";

function fieldsPresent(struct: Node<"record" | "variant">, value: Keyed): string[] {
  const sent = keysIn(struct, value);
  return struct.keys.filter((_, i) => hasField(value, sent[i] as string)); // There is one for each field.
}

function keysOf(
  node: Node,
  value: Keyed,
  declaredOnly: boolean,
  above: readonly Node[],
): string[] | undefined {
  const inner = unwrap(node);

  if (inner.kind === "record" || (inner.kind === "variant" && inner.info.sum.tag === undefined)) {
    return inner.unknownKeys === "keep" && !declaredOnly
      ? Object.keys(value)
      : fieldsPresent(inner, value);
  }
  const parts = "original" in inner ? [inner.original] : inner.forwards ? inner.children : [];
  if (above.includes(inner)) return undefined;
  const lists = parts
    .map((part) => keysOf(part, value, declaredOnly, [...above, inner]))
    .filter((list) => !!list);
  if (inner.kind === "intersection" && lists.length) return [...new Set(lists.flat())];
  return lists.sort((a, b) => b.length - a.length)[0];
}

/**
 * How many keys of `value` a struct would keep, or the best struct inside a Type. It gives
 * `undefined` if there is no struct, or if `value` is no object with keys.
 * @param declaredOnly Leaves out the unknown keys that a struct keeps.
 */
export const keysKept = (option: Node, value: unknown, declaredOnly = false): number | undefined =>
  isRecord(value) ? keysOf(option, value, declaredOnly, [])?.length : undefined;
