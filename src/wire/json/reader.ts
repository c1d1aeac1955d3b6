// The pass that makes a Type accept its JSON form too.
import { firstChild, isUnion } from "../../engine/inspect.js";
import { lazyNode } from "../../engine/lazy.js";
import type { Node } from "../../engine/node.js";
import { tupleNode } from "../../engine/operators/tuple.js";
import { byKind } from "../../engine/pass.js";
import { NULL, UNDEFINED } from "../../engine/primitives.js";
import { mapChildren, rewriter, type Rewrite } from "../../engine/rewrite.js";
import { reachable, reaches, receiversOf, type Edges } from "../../engine/traverse.js";
import { GUESSED, type Parser, type Walk } from "../../engine/walk.js";
import { refuseBy, refuseType } from "../../issues/fault.js";
import { adapter } from "../../kinds/conversions/conversion.js";
import { readMoment } from "../../support/calendar.js";
import { once } from "../../support/memoize.js";
import { isString } from "../../support/values.js";
import { anything, keep } from "../output.js";
import { besideDefault, collection, readBigint, readItsOwnWay } from "../reading.js";

/** `optional` and the like have the bits of what is inside, and an intersection needs more than one side. */
const alternativesOf: Edges = (node) =>
  node.delegate || node.kind === "lazy" || isUnion(node) ? receiversOf(node) : [];

/** Whether a Type lets in the primitive with that bit, if only for a step to convert it. */
const admits = (type: Node, bit: number): boolean =>
  reaches(type, alternativesOf, (node) => (node.primitives & bit) !== 0);

/** In a list, and on its own, JSON writes `undefined` as `null`. Such a Type must then read `null` back. */
export const gainsNull = (type: Node): boolean => admits(type, UNDEFINED) && !admits(type, NULL);

/** The same, while lazy Types cannot be forced yet. Any of them might let in `undefined`. */
function mayGainNull(type: Node): boolean {
  const parts = [
    ...reachable([type], (node) => (node.kind === "lazy" ? [] : alternativesOf(node))),
  ];
  return (
    parts.some(({ kind, primitives }) => kind === "lazy" || primitives & UNDEFINED) &&
    !parts.some(({ primitives }) => primitives & NULL)
  );
}

function slot(node: Node): Node {
  if (!mayGainNull(node)) return node;
  const readsNull = once(() => gainsNull(node));
  const read: Parser = (value) => (value === null && readsNull() ? undefined : value);
  return adapter(node, read, node.primitives);
}

/** The reader of a whole text, or of an item of a list. */
export const slotReader = (node: Node): Node =>
  node.kind === "lazy" ? lazyNode(() => slotReader(node.force())) : slot(readerOf(node));

const readList = (node: Node) => mapChildren(node, slotReader);

const readSet = (node: Node) =>
  collection(mapChildren(node, readerOf), slotReader(node.children[0] ?? anything), Set);

function readMap(node: Node): Node {
  const [key = anything, item = anything] = node.children.map(slotReader);
  return collection(mapChildren(node, readerOf), tupleNode([key, item]), Map);
}

const MOMENT = "a date and time as YYYY-MM-DDThh:mm:ss, with Z or an offset";

/** Databases put a space for the T, and other languages leave parts of the offset out. */
function readMomentText(text: string, walk: Walk): unknown {
  const exact = readMoment(text);
  if (exact) return exact;
  walk.effects |= GUESSED;
  const spelled = text
    .replace(" ", "T")
    .replace(
      /([+-]\d\d)(\d\d)?$/,
      (_, hours: string, minutes: string | undefined) => `${hours}:${minutes ?? "00"}`,
    );
  return (
    readMoment(spelled) ??
    refuseBy(walk, text, MOMENT, "invalid_format", { name: "isoDateTime", args: [] })
  );
}

const readDateText = (node: Node) =>
  adapter(node, (value, walk) => (isString(value) ? readMomentText(value, walk) : value));

/** The digits of a whole number that came from JSON text. From anywhere else, it may have been rounded. */
function digitsOf(value: unknown, walk: Walk): string | undefined {
  if (typeof value !== "number") return undefined;
  walk.effects |= GUESSED;
  return walk.extras?.digits?.take(value);
}

const readBuiltIn = (node: Node<"instanceOf" | "bound">) =>
  node.builtIn && { date: readDateText, map: readMap, set: readSet }[node.builtIn](node);

/** These have no form of their own, though their children may. */
type SameInJson =
  | ("string" | "number" | "integer" | "boolean" | "opaque" | "null" | "undefined" | "nil")
  | ("unknown" | "never" | "numeric" | "array" | "object" | "iterable" | "refine" | "format")
  | ("text" | "multipleOf" | "length" | "admitting" | "required" | "readonly" | "compose")
  | ("intersection" | "lazy" | "label" | "modifier" | "withMessage" | "hashOf" | "entries")
  | ("record" | "variant" | "union" | "sum" | "route" | "tidy" | "step" | "standard")
  | ("conversion" | "placeholder" | "rest" | "withRule");

export const readerOf: Rewrite = /* @__PURE__ */ rewriter(
  /* @__PURE__ */ byKind<Node | undefined, Rewrite, SameInJson>({
    date: readDateText,
    bigint: (node) =>
      adapter(node, (value, walk) => {
        const text = digitsOf(value, walk) ?? value;
        if (typeof text === "number")
          return refuseType(walk, value, "a bigint, or its digits as a string", [
            "bigint",
            "string",
          ]);
        return isString(text) ? readBigint(text, walk) : text;
      }),
    literal(node) {
      const bigints = node.args.filter((arg) => typeof arg === "bigint");
      const read: Parser = (value, walk) => {
        if (node.args.includes(value)) return value;
        const text = digitsOf(value, walk) ?? value;
        return bigints.find((big) => String(big) === text) ?? value;
      };
      return bigints.length ? adapter(node, read) : node;
    },
    instanceOf: readBuiltIn,
    bound: readBuiltIn,
    set: readSet,
    setOf: readSet,
    map: readMap,
    mapOf: readMap,
    arrayOf: readList,
    tuple: readList,
    iterableOf: readList,
    sequence: readList,
    withJSON: readItsOwnWay,
    withDefault: besideDefault,
    withFallback: readItsOwnWay,
    coerce: readItsOwnWay,
    // Production must read the same forms.
    devOnly: (node, read) => (read(firstChild(node)).converts ? read(firstChild(node)) : node),
    not: keep,
    containerOf: keep,
    json: keep,
    jsonText: keep,
  }),
);
