// Lists, Sets, Maps and objects with open keys, as a form sends them.
import { partsOf, unwrap } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { tupleNode } from "../engine/operators/tuple.js";
import { mapChildren, withChildren, type Rewrite } from "../engine/rewrite.js";
import { warmed } from "../engine/tier.js";
import { reaches } from "../engine/traverse.js";
import { attempt, extrasOf, type Parser, type Walk } from "../engine/walk.js";
import { FAIL, fail, refuse, type Branch, type Fault } from "../issues/fault.js";
import { arrayNode } from "../kinds/collections/arrays.js";
import { adapter, around, conversionNode } from "../kinds/conversions/conversion.js";
import { once } from "../support/memoize.js";
import { isArray, isIterable, isPlain, isSet } from "../support/values.js";
import { anything } from "../wire/output.js";
import { collection } from "../wire/reading.js";
import { blankFor, resolveBlank, takesAbsence } from "./blanks.js";
import { among, regroup, rowsOf, split, type Names, type Row } from "./flat-names.js";
import { isBlank, isEntered } from "./sources.js";

/** A list with holes is left for the Type to count them. */
const isDense = (list: unknown): list is unknown[] =>
  isArray(list) && Object.keys(list).length >= list.length;

/** How many rows a form may skip where each gets a value all the same. */
const MAX_SKIPPED = 1000;

/** One value stands for a list of one. */
const listed = (value: unknown) =>
  isArray(value) || value === undefined || value === null ? value : [value];

/** The faults of a list that has closed up, at the indexes that its items were sent under. */
function asSent(fault: Fault, rows: readonly Row[]): Fault {
  const branches: Branch[] = [];
  for (let each = fault.inner && fault; each; each = each.before) branches.push(each);
  const renumber = (before: Branch | undefined, each: Branch): Branch => ({
    ...each,
    before,
    key: typeof each.key === "number" ? rows[each.key]?.[0] : each.key,
  });
  return branches.reduceRight(renumber, undefined) ?? fault;
}

function inPlace(rows: readonly Row[], walk: Walk): unknown {
  const length = (rows.at(-1)?.[0] ?? -1) + 1;
  const skipped = length - rows.length;
  if (skipped > MAX_SKIPPED || (extrasOf(walk).itemsLeft -= skipped) < 0)
    return refuse(walk, rows, `indexes that skip at most ${MAX_SKIPPED} rows`, "too_big");
  const items = new Map(rows);
  return Array.from({ length }, (_, i) => items.get(i));
}

const takesAnything = (item: Node) => ["unknown", "unchecked"].includes(unwrap(item).kind);

/** The rows that a list keeps, with the indexes that they were sent under. */
class Rows {
  constructor(readonly kept: readonly Row[]) {}
}

/** A blank or skipped row keeps its place where `item` has a meaning for that, and is dropped otherwise. */
function itemsOf(value: unknown, item: Node | undefined, hasPlaces: boolean, walk: Walk): unknown {
  const indexed = rowsOf(value, () => item, false, walk);
  if (indexed === FAIL) return FAIL;
  const given = indexed ?? listed(value);
  if (!isDense(given)) return given;
  walk.work += given.length;
  if (!indexed && !given.some(isBlank)) return given;
  const rows = indexed ?? given.map((each, i): Row => [i, resolveBlank(item ?? anything, each)]);
  if (item && takesAbsence(item))
    return hasPlaces && !takesAnything(item) ? inPlace(rows, walk) : new Rows(rows);
  // Only a step itself knows whether it takes an absent value.
  const isStep = item?.callsUser && unwrap(item).role === "conversion";
  const keepsBlanks =
    isStep &&
    rows.some(([, each]) => each === undefined) &&
    attempt(item, undefined, walk) !== FAIL;
  const isGap = ([i, each]: Row) => each === undefined && (!!indexed || given[i] !== undefined);
  return new Rows(keepsBlanks ? rows : rows.filter((row) => !isGap(row)));
}

const listReader = (list: Node, item: Node | undefined, hasPlaces = true): Node =>
  conversionNode({
    original: list,
    convert(value, walk) {
      const items = itemsOf(value, item, hasPlaces, walk);
      if (!(items instanceof Rows)) return items === FAIL ? FAIL : warmed(list).parse(items, walk);
      const output = warmed(list).parse(
        items.kept.map(([, each]) => each),
        walk,
      );
      return output === FAIL ? fail(walk, asSent(walk.fault, items.kept)) : output;
    },
  });

export const coercedList = (node: Node, coerce: Rewrite): Node =>
  listReader(mapChildren(node, coerce), node.kind === "sequence" ? undefined : node.children[0]);

/** An iterable is read into a list first, so that its blanks go as a list's do. */
export function coercedIterable(node: Node, coerce: Rewrite): Node {
  const collect = withChildren(node, [anything]);
  return adapter(coercedList(arrayNode(node.children), coerce), (value, walk) =>
    isIterable(value) && !isArray(value) ? collect.parse(value, walk) : value,
  );
}

export const coercedTuple = (node: Node, coerce: Rewrite): Node =>
  adapter(mapChildren(node, coerce), (value, walk) => {
    const { children } = node;
    const rows = rowsOf(value, (i) => children[i], true, walk);
    if (rows === FAIL) return FAIL;
    const list = listed(value);
    if (!rows)
      return isDense(list)
        ? list.map((item, i) => resolveBlank(children[i] ?? anything, item))
        : list;
    // One item too many has the tuple say how long it is.
    const length = children.length + Number(rows.some(([i]) => i >= children.length));
    const items = new Map(rows);
    return Array.from({ length }, (_, i) => items.get(i));
  });

export function coercedSet(node: Node, coerce: Rewrite): Node {
  const [item] = node.children;
  const list = listReader(arrayNode([coerce(item ?? anything)]), item, false);
  const from = adapter(list, (value) => (isSet(value) ? [...value] : value));
  // The list has given an array.
  return conversionNode({ original: node, from, convert: (items) => new Set(items as unknown[]) });
}

/** A variant's members are under keys. An enum's variant has none, and is a single value. */
const structureOf = (node: Node): Node["structure"] =>
  node.kind === "laidOut"
    ? node.arrangement.variants.some((sent) => sent.node.keys.length)
      ? "keyed"
      : undefined
    : node.kind === "variant" && node.keys.length
      ? "keyed"
      : node.structure;

/** Whether a Type, or one that it wraps or lists, has that structure. */
const involves = (type: Node, structure: Node["structure"]): boolean =>
  reaches(
    type,
    (node) =>
      node.delegate
        ? [node.delegate]
        : node.kind === "variant" || node.kind === "laidOut"
          ? []
          : partsOf(node),
    (node) => structureOf(node) === structure,
  );

/** A dot belongs to a key such as `example.com`, unless the values have named parts of their own. */
function keysFor(item: Node): Names {
  const marks = involves(item, "keyed") ? /[.[]/ : involves(item, "list") && /\[/;
  // A value that has its structure already came under its whole key.
  const locate: Names["locate"] = (name, value) =>
    marks && isEntered(value) ? split(name, marks) : [name, ""];
  return { locate, blank: () => blankFor(item).input, needs: () => false };
}

/** The struct sorts its own names, and the others are sorted as a hash's are. */
export function coercedRest(node: Node, coerce: Rewrite): Node {
  const [struct, rest] = node.children as [Node, Node];
  const names = once((): Names => {
    const [own, other] = [among([struct], false), keysFor(rest)];
    const { wireKeys } = unwrap(struct) as Node<"record">; // A rest is always around a struct.
    const namesOfHead = (head: string) => (wireKeys.includes(head) ? own : other);
    return {
      locate(name, value, anyCase) {
        const [head] = own.locate(name, value, anyCase);
        return namesOfHead(head).locate(name, value, anyCase);
      },
      blank: (head) => namesOfHead(head).blank(head),
      needs: (head) => namesOfHead(head).needs(head),
    };
  });
  return around(mapChildren(node, coerce), "to", (value, walk) => regroup(value, names(), walk));
}

export function coercedKeyed(node: Node, coerce: Rewrite): Node {
  const inside = mapChildren(node, coerce);
  const locate = once(() => keysFor(node.children[1] as Node));
  const group: Parser = (value, walk) => regroup(value, locate(), walk);
  if (node.kind === "hashOf") return adapter(inside, group);
  const mapOrPairs = collection(inside, tupleNode(inside.children), Map);
  return adapter(mapOrPairs, (value, walk) => {
    const record = group(value, walk);
    return isPlain(record) ? new Map(Object.entries(record)) : record;
  });
}
