// Lists, Sets, Maps and objects with open keys, as a form sends them.
import { tupleNode } from "../../engine/items.js";
import { firstChild, leadOf, withChildren, type Node } from "../../engine/node.js";
import type { Rewrite } from "../../engine/rewrite.js";
import { attempt, type Run } from "../../engine/walk.js";
import { FAIL } from "../../issues/fault.js";
import { arrayNode } from "../../kinds/collections/arrays.js";
import { adapter, standIn } from "../../kinds/conversions/conversion.js";
import { isArray, isIterable, isPlain, isSet } from "../../support/values.js";
import { collection } from "../json/reader.js";
import { anything } from "../output.js";
import { regroup, split, toList, type Locate } from "./flat-names.js";
import { isBlank, isEntered } from "./sources.js";

/** A list with holes is left for the Type to count them. */
const isDense = (list: unknown): list is unknown[] =>
  isArray(list) && Object.keys(list).length >= list.length;

const blankToAbsent = (item: unknown) => (isBlank(item) ? undefined : item);

/** A blank keeps its place where `item` has a meaning for an absent value, and is dropped otherwise. */
const itemsFor =
  (item?: Node): Run =>
  (value, walk) => {
    const list = toList(value, walk);
    if (!isDense(list)) return list;
    walk.work += list.length;
    // Under indexes, `toList` has made the blanks absent already.
    const isGap = (given: unknown) => isBlank(given) || (given === undefined && list !== value);
    if (!list.some(isGap)) return list;
    return item && attempt(item, undefined, walk) !== FAIL
      ? list.map(blankToAbsent)
      : list.filter((given) => !isGap(given));
  };

export function typedList(node: Node, typed: Rewrite): Node {
  const items = node.children.map(typed);
  const item = node.kind === "sequence" ? undefined : items[0];
  return adapter(withChildren(node, items), itemsFor(item));
}

/** An iterable is read into a list first, so that its blanks go as a list's do. */
export function typedIterable(node: Node, typed: Rewrite): Node {
  const collect = withChildren(node, [anything]);
  return adapter(typedList(arrayNode(node.children), typed), (value, walk) =>
    isIterable(value) && !isArray(value) ? collect.run(value, walk) : value,
  );
}

export const typedTuple = (node: Node, typed: Rewrite): Node =>
  adapter(withChildren(node, node.children.map(typed)), (value, walk) => {
    const list = toList(value, walk, node.children.length);
    return isDense(list) ? list.map(blankToAbsent) : list;
  });

export function typedSet(node: Node, typed: Rewrite): Node {
  const item = node.children.length ? typed(firstChild(node)) : undefined;
  const list = adapter(arrayNode([item ?? anything]), itemsFor(item));
  return standIn(node, (value, walk) => {
    const items = list.run(isSet(value) ? [...value] : value, walk);
    return isArray(items) ? new Set(items) : FAIL;
  });
}

/** Whether a Type, or one that it wraps or lists, is of one of these kinds. */
function involves(node: Node, kinds: RegExp, seen = new Set<Node>()): boolean {
  const lead = leadOf(node);
  if (seen.has(lead)) return false;
  seen.add(lead);
  // The names of an enum are single values.
  if (lead.shape)
    return (
      kinds.test("struct") && (lead.keys ? [lead] : lead.children).some(({ keys }) => keys?.length)
    );
  return kinds.test(lead.kind) || lead.children.some((child) => involves(child, kinds, seen));
}

/** A dot belongs to a key such as `example.com`, unless the values have named parts of their own. */
function keysFor(item: Node): Locate {
  const marks = involves(item, /^(struct|hashOf|mapOf)$/)
    ? /[.[]/
    : involves(item, /^(array|arrayOf|set|setOf|tuple|sequence|iterableOf)$/) && /\[/;
  // A value that has its structure already came under its whole key.
  return (name, value) => (marks && isEntered(value) ? split(name, marks) : [name, ""]);
}

export function typedKeyed(node: Node, typed: Rewrite): Node {
  const inside = withChildren(node, node.children.map(typed));
  let locate: Locate | undefined;
  const group: Run = (value, walk) =>
    regroup(value, (locate ??= keysFor(node.children[1] as Node)), walk);
  if (node.kind === "hashOf") return adapter(inside, group);
  const mapOrPairs = collection(inside, tupleNode(inside.children), Map);
  return adapter(mapOrPairs, (value, walk) => {
    const record = group(value, walk);
    return isPlain(record) ? new Map(Object.entries(record)) : record;
  });
}
