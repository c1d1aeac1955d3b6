// Among the options of a union that accept an object, the one that keeps the most of its keys wins.
import { hasField, readField } from "../../support/properties.js";
import { isRecord, type Keyed } from "../../support/values.js";
import { INFO, infoOf } from "../../value/variant-info.js";
import { unwrap } from "../inspect.js";
import type { Node } from "../node.js";
import { keysIn } from "../records/spelling.js";

/** "kept" counts all that an option would keep, and "declared" leaves out unknown keys. */
type Counting = "kept" | "declared";

type Keys = readonly PropertyKey[] | undefined;

function fieldsPresent(struct: Node<"record" | "variant">, value: Keyed): string[] {
  const sent = keysIn(struct, value);
  return struct.keys.filter((_, i) => hasField(value, sent[i] as string)); // There is one for each field.
}

function keysOfVariant(variant: Node<"variant">, value: Keyed): Keys {
  const { sum, name } = variant.info;
  // Its own instance keeps its class too, which no struct would.
  if (infoOf(value)?.sum.id === sum.id && infoOf(value)?.name === name)
    return [...Object.keys(value), INFO];
  if (sum.tag === undefined) return fieldsPresent(variant, value);
  return readField(value, sum.tag) === name
    ? [sum.tag, ...fieldsPresent(variant, value)]
    : undefined;
}

function partsFor(node: Node, value: Keyed): readonly Node[] {
  if (node.kind === "sum")
    return infoOf(value) ? node.children : node.layout.codec.readersOf(node, value);
  // The reader of a `withJSON` takes the keys of its form, which is its `from`.
  if (node.kind === "conversion" && node.from) return [node.original, node.from];
  return "original" in node ? [node.original] : node.forwards ? node.children : [];
}

/** @param above The Types further out, at which a recursive one must stop. */
function keysOf(type: Node, value: Keyed, counting: Counting, above: readonly Node[]): Keys {
  const node = unwrap(type);
  if (node.kind === "variant") return keysOfVariant(node, value);
  if (node.kind === "record") {
    if (node.unknownKeys === "keep" && counting === "kept") return Object.keys(value);
    return [...node.otherKeys.filter((key) => hasField(value, key)), ...fieldsPresent(node, value)];
  }
  if (above.includes(node)) return undefined;
  const lists = partsFor(node, value)
    .map((part) => keysOf(part, value, counting, [...above, node]))
    .filter((list) => !!list);
  if (node.kind === "intersection" && lists.length) return [...new Set(lists.flat())];
  return lists.sort((a, b) => b.length - a.length)[0];
}

/**
 * How many keys of `value` a struct or variant would keep, or the best one inside a Type. It gives
 * `undefined` if there is none, or if `value` is no object with keys.
 */
export const keysKept = (option: Node, value: unknown): number | undefined =>
  listKeysKept(option, value)?.length;

/** The keys that `keysKept` counts. */
export const listKeysKept = (option: Node, value: unknown): Keys =>
  isRecord(value) ? keysOf(option, value, "kept", []) : undefined;

/** As `keysKept`, but without the unknown keys that a struct with `"keep"` lets through. */
export const keysDeclared = (option: Node, value: unknown): number | undefined =>
  isRecord(value) ? keysOf(option, value, "declared", [])?.length : undefined;
