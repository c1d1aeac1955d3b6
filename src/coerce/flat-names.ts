// Names such as `guests[0].age`, sorted into the structure that a Type expects, one level at a time.
import { hasFields } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { reachable, receiversOf, type Edges } from "../engine/traverse.js";
import { memoOf, type Walk } from "../engine/walk.js";
import { FAIL, tooDeep } from "../issues/fault.js";
import { fieldsOf } from "../engine/records/record.js";
import { gather } from "../support/gather.js";
import { entryOf, once } from "../support/memoize.js";
import { isArray, isPlain, type Keyed } from "../support/values.js";
import { anything } from "../wire/output.js";
import { blankFor, isBlankFor, takesAbsence } from "./blanks.js";
import { isBlank, isHeaders, isTextOrList, recordOf, toRecord, type Entry } from "./sources.js";

/** Each level copies the rest of a name, so without a limit a long one would cost its square. */
const MAX_PARTS = 32;

const BLANK = /* @__PURE__ */ Symbol("blank");

type Parts = readonly [head: string, rest: string];

/** What a Type knows of the names at one level. */
export interface Names {
  /** Where a name belongs. An empty `rest` means that the value is that of `head` itself. */
  readonly locate: (name: string, value: unknown, anyCase: boolean) => Parts;
  /** Whether a value that was sent for a head itself says that nothing was entered. */
  readonly isBlank: (head: string, value: unknown, walk: Walk) => boolean;
  /** The value for a head that was sent blank; with `undefined`, it is absent. */
  readonly blank: (head: string) => unknown;
  /** Whether a head stays, with its group, when all the names below it were sent blank. */
  readonly needs: (head: string) => boolean;
}

/**
 * `a.b.c` and `a[b][c]` both start with `a`; the rest is a name of the same kind.
 * @param marks What ends a head that is not in brackets.
 */
export function split(name: string, marks = /[.[]/): Parts {
  const bracketed = /^\[([^\]]+)\](?=[.[])/.exec(name);
  const end = bracketed ? bracketed[0].length : name.search(marks);
  if (end < 1) return [name, ""];
  // `a[]` is `a`. Brackets stay on where they keep a dot in a key from ending it.
  const rest = name
    .slice(end)
    .replace(/^(\[\])?\.?/, "")
    .replace(/^\[([^\]]*)\]$|^\[([^\].]+)\]/, "$1$2");
  return [bracketed?.[1] ?? name.slice(0, end), rest];
}

/** The Types that some structs or variants have under each key, at any depth of unions and sums. */
function fieldsIn(types: readonly Node[]): Map<string, Node[]> {
  const edges: Edges = (node) => {
    if (node.kind === "sum") return node.sentVariants().map((sent) => sent.body());
    return node.kind === "json" ? node.children : receiversOf(node);
  };
  const fields: [string, Node][] = [];
  for (const part of reachable(types, edges)) {
    if (hasFields(part))
      fields.push(...fieldsOf({ keys: part.spelling.wireKeys, children: part.children }));
  }
  return gather(fields);
}

/**
 * The names of the keys of some structs or variants. Any other name stays as it was given.
 * @param isLast Whether these Types read the result. If not, a blank that one may want is passed on.
 */
export function among(types: readonly Node[], isLast: boolean, ...more: string[]): Names {
  const fields = fieldsIn(types);
  const known = new Set([...fields.keys(), ...more]);
  const folded = once(() => new Map([...known].map((key) => [key.toLowerCase(), key])));
  const at = (head: string) => fields.get(head) ?? [];
  return {
    locate(given, _, anyCase) {
      const trimmed = known.has(given) ? given : given.trim();
      const name = (anyCase && !known.has(trimmed) && folded().get(trimmed)) || trimmed;
      const parts: Parts = known.has(name) ? [name, ""] : split(name);
      return known.has(parts[0]) ? parts : [given, ""];
    },
    isBlank(head, value, walk) {
      // Until an option is chosen, one that declares no such field may still keep the value.
      const [type] = isLast ? at(head) : [];
      return type ? isBlankFor(type, value, walk) : isBlank(value);
    },
    blank(head) {
      const input = at(head)
        .map((type) => blankFor(type).input)
        .find((each) => each !== undefined);
      return isLast || input === undefined ? input : "";
    },
    needs: (head) => !at(head).every(takesAbsence),
  };
}

/** Unlike `every`, `findIndex` stops at the first hole of a sparse list. */
const isEmpty = (value: unknown) =>
  isArray(value) && value.length ? value.findIndex((item) => !isBlank(item)) < 0 : isBlank(value);

/**
 * The value of each head: `undefined` if it was left blank, an object if names go on below it.
 * The options of a union get the identical objects, so that each is checked only once.
 */
function heads(source: Keyed, level: Names, anyCase: boolean, walk: Walk): Entry[] | typeof FAIL {
  const entries: Entry[] = [];
  const nested: [string, [given: string, rest: string]][] = [];
  for (const given of Object.keys(source)) {
    const value = source[given];
    walk.work++;
    const [head, rest] = level.locate(given, value, anyCase);
    if (!rest)
      entries.push([
        head,
        (isTextOrList(value) ? isBlank(value) : level.isBlank(head, value, walk)) ? BLANK : value,
      ]);
    else if (given.split(/[.[]/, MAX_PARTS + 1).length > MAX_PARTS) return tooDeep(walk, source);
    else nested.push([head, [given, rest]]);
  }
  for (const [head, names] of gather(nested)) {
    const group = entryOf(memoOf(walk, source), JSON.stringify(names), () =>
      recordOf(names.map(([given, rest]) => [rest, source[given]])),
    );
    const isGone = !level.needs(head) && names.every(([given]) => isEmpty(source[given]));
    entries.push([head, isGone ? undefined : group]);
  }
  if (!entries.some(([, value]) => value === BLANK)) return entries;
  // A blank beside a value for the same head says nothing.
  const filled = new Set(
    entries.flatMap(([head, value]) => (value === BLANK || value === undefined ? [] : head)),
  );
  return entries.map(([head, value]) => [
    head,
    value !== BLANK ? value : filled.has(head) ? undefined : level.blank(head),
  ]);
}

/** `value` as an object with one key for each head, and none for a blank; or as it is, if it has no names. */
export function regroup(value: unknown, names: Names, walk: Walk): unknown {
  const source = toRecord(value);
  if (!isPlain(source)) return source;
  const entries = heads(source, names, isHeaders(value), walk);
  return entries === FAIL ? FAIL : recordOf(entries.filter(([, item]) => item !== undefined));
}

const isIndexed = (name: string) => /^(0|[1-9]\d{0,8})$/.test(split(name)[0]);

/** The values that a form sent under indexes, in rising order; `undefined` if it used none. */
export function rowsOf(
  value: unknown,
  typeAt: (index: number) => Node | undefined,
  holder: "list" | "tuple",
  walk: Walk,
) {
  const names = isPlain(value) ? Object.keys(value) : [];
  if (!names.length || !names.every(isIndexed)) return undefined;
  const typeOfRow = (head: string) => typeAt(Number(head)) ?? anything;
  const rows: Names = {
    locate: (name) => split(name),
    isBlank: (head, item, walk) => isBlankFor(typeOfRow(head), item, walk),
    blank: (head) => blankFor(typeOfRow(head)).input,
    needs: (head) => holder === "tuple" && !takesAbsence(typeOfRow(head)),
  };
  const entries = heads(value as Keyed, rows, false, walk);
  // An object lists such keys in rising order.
  return entries === FAIL
    ? FAIL
    : Object.entries(recordOf(entries)).map(([index, item]): Row => [Number(index), item]);
}

export type Row = [index: number, value: unknown];
