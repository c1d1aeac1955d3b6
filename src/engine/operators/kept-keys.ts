// Among the structs of a union, the one that keeps the most keys wins.
import { hasField } from "../../support/properties.js";
import { isRecord, type Keyed } from "../../support/values.js";
import { delegates, leadOf, type Node } from "../node.js";

function keysOf(
  node: Node,
  value: Keyed,
  declaredOnly: boolean,
  above: readonly Node[],
): string[] | undefined {
  const lead = leadOf(node);
  const { kind, keys, unknownKeys, children, hooks } = lead;
  if (kind === "struct") {
    return unknownKeys === "keep" && !declaredOnly
      ? Object.keys(value)
      : keys?.filter((key) => hasField(value, key));
  }
  const parts = hooks?.original
    ? [hooks.original]
    : delegates(lead) || kind === "json" || kind === "coerce"
      ? children
      : [];
  if (!parts.length || above.includes(lead)) return undefined;
  const lists = parts
    .map((part) => keysOf(part, value, declaredOnly, [...above, lead]))
    .filter((list) => list !== undefined);
  if (kind === "intersection" && lists.length) return [...new Set(lists.flat())];
  return lists.sort((a, b) => b.length - a.length)[0];
}

/** How many keys of `value` a struct would keep, or the best struct inside a Type; -1 if there is none. */
export const keysKept = (option: Node, value: unknown, declaredOnly = false): number =>
  (isRecord(value) ? keysOf(option, value, declaredOnly, [])?.length : undefined) ?? -1;
