// Lists, Sets, Maps and objects with open keys, as a form sends them.
import { partsOf, unwrap } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { tupleNode } from "../engine/operators/tuple.js";
import { mapChildren, withChildren, type Rewrite } from "../engine/rewrite.js";
import { failAsSent, findSent, relocated } from "../engine/sent-paths.js";
import { warmed } from "../engine/tier.js";
import { reaches } from "../engine/traverse.js";
import { attempt, extrasOf, type Parser, type Walk } from "../engine/walk.js";
import { FAIL, fail, refuse } from "../issues/fault.js";
import { arrayNode } from "../kinds/collections/arrays.js";
import { adapter, convertBefore, conversionNode } from "../kinds/conversions/conversion.js";
import { once } from "../support/memoize.js";
import { isArray, isIterable, isPlain, isSet } from "../support/values.js";
import { anything } from "../wire/output.js";
import { collection } from "../wire/reading.js";
import { blankFor, isBlankFor, resolveBlank, takesAbsence } from "./blanks.js";
import { among, regroup, rowsOf, split, type Names, type Row } from "./flat-names.js";
import { isEntered, isFileList } from "./sources.js";

/** A sparse array may have a huge `length` and few items. It is left as it is, for its Type to count the holes. */
const hasHoles = (list: readonly unknown[]) => Object.keys(list).length < list.length;

/** The most skipped rows that `inPlace` fills with `undefined`. */
const MAX_SKIPPED = 1000;

/** One value stands for a list of one. */
const listed = (value: unknown): readonly unknown[] =>
  isFileList(value) ? Array.from(value) : isArray(value) ? value : [value];

/** The items of a list as a form sent it. */
interface SentList {
  readonly items: readonly unknown[];
  /** The index that each item was sent under, if rows may have been dropped before it. */
  readonly indexes?: readonly number[];
}

interface ListOptions {
  /** It is `undefined` for a sequence, whose items have several Types. */
  readonly itemType: Node | undefined;
  /** False for a Set, in which an index means nothing. */
  readonly isOrdered: boolean;
}

/** Closes the gaps: the rows 0 and 2 become the items 0 and 1. */
const closedUp = (rows: readonly Row[]): SentList => ({
  items: rows.map(([, item]) => item),
  indexes: rows.map(([index]) => index),
});

/** Leaves each row at its index: the rows 0 and 2 become three items, with `undefined` between them. */
function inPlace(rows: readonly Row[], walk: Walk): SentList | typeof FAIL {
  const length = (rows.at(-1)?.[0] ?? -1) + 1;
  const skipped = length - rows.length;
  if (skipped > MAX_SKIPPED || (extrasOf(walk).itemsLeft -= skipped) < 0)
    return refuse(walk, rows, `indexes that skip at most ${MAX_SKIPPED} rows`, "too_big");
  const items = new Map(rows);
  return { items: Array.from({ length }, (_, i) => items.get(i)) };
}

/**
 * What a list does with skipped indexes, and with emptied rows. A row is emptied if it was sent blank,
 * and the item's Type has no value, such as `null`, for a blank to stand for.
 * In `a[0]=x&a[1]=&a[3]=y`, row 1 is emptied and index 2 is skipped:
 *
 *   item                 policy          items
 *   string               drop            "x", "y"
 *   optional(string)     fill gaps       "x", undefined, undefined, "y"
 *   unknown              keep emptied    "x", undefined, "y"
 *   a user's step        ask the step    as "keep emptied" if it accepts `undefined`, else as "drop"
 *
 * A Set has "keep emptied" instead of "fill gaps". A sequence always drops.
 */
type GapPolicy = "drop" | "fill gaps" | "keep emptied" | "ask the step";

function gapPolicyOf(item: Node, isOrdered: boolean): GapPolicy {
  const { kind, role } = unwrap(item);
  if (!takesAbsence(item)) return item.callsUser && role === "conversion" ? "ask the step" : "drop";
  // `unknown` takes `undefined` only because it takes anything, which is no reason to fill the gaps.
  return isOrdered && kind !== "unknown" ? "fill gaps" : "keep emptied";
}

function applyGapPolicy(
  rows: readonly Row[],
  isEmptied: (row: Row) => boolean,
  { itemType, isOrdered }: ListOptions,
  walk: Walk,
): SentList | typeof FAIL {
  const others = rows.filter((row) => !isEmptied(row));
  if (!itemType) return closedUp(others);
  switch (gapPolicyOf(itemType, isOrdered)) {
    case "fill gaps":
      return inPlace(rows, walk);
    case "keep emptied":
      return closedUp(rows);
    case "ask the step": {
      const hasEmptied = others.length < rows.length;
      return closedUp(hasEmptied && attempt(itemType, undefined, walk) !== FAIL ? rows : others);
    }
    case "drop":
      return closedUp(others);
  }
}

/**
 * The items that a form sent for a list. It gives `undefined` if `value` is `undefined` or `null`, and
 * `FAIL` if the names or indexes cannot be read. It goes in two stages:
 * 1. Each blank is replaced with what it stands for in the item's Type: `null` for `nullable(string)`,
 *    `""` for `literal("")`, and otherwise `undefined`.
 * 2. The `GapPolicy` decides on the emptied rows, and on the indexes that were skipped.
 */
function sentList(
  value: unknown,
  options: ListOptions,
  walk: Walk,
): SentList | undefined | typeof FAIL {
  if (value === undefined || value === null) return undefined;
  const typeForBlanks = options.itemType ?? anything;

  // With indexes: `tags[0]=a&tags[2]=b` arrives as an object with a key for each index.
  // `rowsOf` does stage 1, or gives `undefined` if there are no indexes.
  const indexedRows = rowsOf(value, () => typeForBlanks, "list", walk);
  if (indexedRows === FAIL) return FAIL;
  if (indexedRows) {
    walk.work += indexedRows.length;
    return applyGapPolicy(indexedRows, ([, item]) => item === undefined, options, walk);
  }

  // Without indexes: `tags=a&tags=b`, one value, or an array from a program.
  const items = listed(value);
  if (hasHoles(items)) return { items }; // No form sends a sparse array.
  walk.work += items.length;
  const isBlankItem = (item: unknown) => isBlankFor(typeForBlanks, item, walk);
  if (!items.some(isBlankItem)) return { items };
  const rows = items.map((item, i): Row => [i, resolveBlank(typeForBlanks, item, walk)]);
  // An `undefined` that a program has put in the array was never a blank, so it stays an item.
  const isEmptied = ([i, item]: Row) => item === undefined && isBlankItem(items[i]);
  return applyGapPolicy(rows, isEmptied, options, walk);
}

/** Gives `list` the items that a form sent, and names each row in an issue by the index that it had there. */
const listReader = (list: Node, itemType: Node | undefined, isOrdered = true): Node =>
  conversionNode({
    original: list,
    convert(value, walk) {
      const sent = sentList(value, { itemType, isOrdered }, walk);
      if (sent === FAIL) return FAIL;
      // What is no list goes on as it is, to be refused there.
      const output = warmed(list).parse(sent?.items ?? value, walk);
      const indexes = sent?.indexes;
      if (output !== FAIL || !indexes) return output;
      return fail(
        walk,
        relocated(walk.fault, (key) => ({ path: [indexes[Number(key)] ?? key] }), walk),
      );
    },
    traceBack: failAsSent,
    locate(key, value, walk) {
      const sent = sentList(value, { itemType, isOrdered }, walk);
      if (sent === FAIL || !sent) return undefined;
      const part = findSent([list], key, sent.items, walk);
      return { ...part, path: [sent.indexes?.[Number(key)] ?? key] };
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
    if (value === undefined || value === null) return value;
    const { children } = node;
    const rows = rowsOf(value, (i) => children[i], "tuple", walk);
    if (rows === FAIL) return FAIL;
    if (!rows) {
      const list = listed(value);
      return hasHoles(list)
        ? list
        : list.map((item, i) => resolveBlank(children[i] ?? anything, item, walk));
    }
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
  node.kind === "variant" && node.keys.length ? "keyed" : node.structure;

/** Whether a Type, or one that it wraps or lists, has that structure. */
const involves = (type: Node, structure: Node["structure"]): boolean =>
  reaches(
    type,
    (node) => (node.delegate ? [node.delegate] : node.kind === "variant" ? [] : partsOf(node)),
    (node) => structureOf(node) === structure,
  );

/** A dot belongs to a key such as `example.com`, unless the values have named parts of their own. */
function keysFor(item: Node): Names {
  const marks = involves(item, "keyed") ? /[.[]/ : involves(item, "list") && /\[/;
  // A value that has its structure already came under its whole key.
  const locate: Names["locate"] = (name, value) =>
    marks && isEntered(value) ? split(name, marks) : [name, ""];
  return {
    locate,
    isBlank: (_, value, walk) => isBlankFor(item, value, walk),
    blank: () => blankFor(item).input,
    needs: () => false,
  };
}

/** The struct sorts its own names, and the others are sorted as a hash's are. */
export function coercedRest(node: Node, coerce: Rewrite): Node {
  const [struct, rest] = node.children as [Node, Node];
  const names = once((): Names => {
    const [own, other] = [among([struct], false), keysFor(rest)];
    const { wireKeys } = (unwrap(struct) as Node<"record">).spelling; // A rest is always around a struct.
    const namesOfHead = (head: string) => (wireKeys.includes(head) ? own : other);
    return {
      locate(name, value, anyCase) {
        const [head] = own.locate(name, value, anyCase);
        return namesOfHead(head).locate(name, value, anyCase);
      },
      isBlank: (head, value, walk) => namesOfHead(head).isBlank(head, value, walk),
      blank: (head) => namesOfHead(head).blank(head),
      needs: (head) => namesOfHead(head).needs(head),
    };
  });
  return convertBefore(mapChildren(node, coerce), (value, walk) => regroup(value, names(), walk));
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
