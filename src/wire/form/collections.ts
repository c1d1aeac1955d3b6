// Lists, Sets, Maps and objects with open keys, as a form sends them.
import { firstChild, unwrap } from "../../engine/inspect.js";
import type { Node } from "../../engine/node.js";
import { tupleNode } from "../../engine/operators/tuple.js";
import { mapChildren, withChildren, type Rewrite } from "../../engine/rewrite.js";
import { attempt, type Parser } from "../../engine/walk.js";
import { FAIL } from "../../issues/fault.js";
import { arrayNode } from "../../kinds/collections/arrays.js";
import { adapter, conversionNode } from "../../kinds/conversions/conversion.js";
import { once } from "../../support/memoize.js";
import { isArray, isIterable, isPlain, isSet } from "../../support/values.js";
import { anything } from "../output.js";
import { collection } from "../reading.js";
import { regroup, split, toList, type Locate } from "./flat-names.js";
import { blankToAbsent, isBlank, isEntered } from "./sources.js";

/** A list with holes is left for the Type to count them. */
const isDense = (list: unknown): list is unknown[] =>
  isArray(list) && Object.keys(list).length >= list.length;

/** A blank keeps its place where `item` has a meaning for an absent value, and is dropped otherwise. */
const itemsFor =
  (item?: Node): Parser =>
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
    isIterable(value) && !isArray(value) ? collect.parse(value, walk) : value,
  );
}

export const typedTuple = (node: Node, typed: Rewrite): Node =>
  adapter(mapChildren(node, typed), (value, walk) => {
    const list = toList(value, walk, node.children.length);
    return isDense(list) ? list.map(blankToAbsent) : list;
  });

export function typedSet(node: Node, typed: Rewrite): Node {
  const item = node.children.length ? typed(firstChild(node)) : undefined;
  const list = adapter(arrayNode([item ?? anything]), itemsFor(item));
  const from = adapter(list, (value) => (isSet(value) ? [...value] : value));
  // The list has given an array.
  return conversionNode({ original: node, from, convert: (items) => new Set(items as unknown[]) });
}

/** Whether a Type, or one that it wraps or lists, has that structure. */
function involves(outer: Node, structure: Node["structure"], seen = new Set<Node>()): boolean {
  const node = unwrap(outer);
  if (seen.has(node)) return false;
  seen.add(node);
  // The names of an enum are single values.
  if (node.kind === "variant") return structure === "keyed" && node.keys.length > 0;
  return (
    node.structure === structure || node.children.some((child) => involves(child, structure, seen))
  );
}

/** A dot belongs to a key such as `example.com`, unless the values have named parts of their own. */
function keysFor(item: Node): Locate {
  const marks = involves(item, "keyed") ? /[.[]/ : involves(item, "list") && /\[/;
  // A value that has its structure already came under its whole key.
  return (name, value) => (marks && isEntered(value) ? split(name, marks) : [name, ""]);
}

export function typedKeyed(node: Node, typed: Rewrite): Node {
  const inside = mapChildren(node, typed);
  const locate = once(() => keysFor(node.children[1] as Node));
  const group: Parser = (value, walk) => regroup(value, locate(), walk);
  if (node.kind === "hashOf") return adapter(inside, group);
  const mapOrPairs = collection(inside, tupleNode(inside.children), Map);
  return adapter(mapOrPairs, (value, walk) => {
    const record = group(value, walk);
    return isPlain(record) ? new Map(Object.entries(record)) : record;
  });
}
