// The pass that lowers a Type to its wire model, one node at a time.
import { firstChild, hasFields } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { byKind } from "../engine/pass.js";
import { memoize, once } from "../support/memoize.js";
import { isString } from "../support/values.js";
import { hasNoForm, toData, type Json } from "../value/data.js";
import { gainsNull } from "../wire/json/reader.js";
import {
  lowerHash,
  lowerList,
  lowerRecord,
  lowerRest,
  lowerTuple,
  lowerWithRule,
} from "./containers.js";
import type { Lowering } from "./lowering.js";
import type { Reference, Wire } from "./model.js";
import { defaultOf, notesOf, titleOf } from "./notes.js";
import { lowerIntersection, lowerNot, lowerPipe } from "./pipes.js";
import { isWholeSum, lowerSum, sumNameOf } from "./sums.js";

const scalar = (type: Exclude<Wire<"scalar">["type"], "jsonText">) => (): Wire => ({
  kind: "scalar",
  type,
});
const anything = (): Wire => ({ kind: "any" });
const nothing = (): Wire => ({ kind: "union", options: [] });
const anyList = (): Wire => ({ kind: "list" });
const anyMap = (): Wire => ({ kind: "list", isMap: true });
const inner = (node: Node, { referenceTo }: Lowering) => referenceTo(firstChild(node));

function lowerLiteral({ args }: Node<"literal">): Wire | undefined {
  if (args.some(hasNoForm)) return undefined;
  const values = toData(args.filter((arg) => arg !== undefined)) as Json[]; // Each has a form.
  // A bigint may be written like one of the strings.
  return { kind: "enum", values: [...new Set(values)] };
}

function lowerText({ name, args: [text] }: Node<"text">): Wire {
  if (!isString(text))
    return { kind: "constraint", check: "pattern", source: text.source, flags: text.flags };
  const position = name === "startsWith" ? "start" : name === "endsWith" ? "end" : "anywhere";
  return { kind: "constraint", check: "substring", position, text };
}

function lowerRefine({ isFormat, name, expected, message }: Node<"refine">): Wire {
  if (isFormat) return { kind: "constraint", check: "customFormat", name, expected };
  const isAnonymous = name === "refine" || name === "rule";
  return { kind: "constraint", check: "refinement", name: isAnonymous ? undefined : name, message };
}

/** These have no JSON form. A reference looks through `lazy` and modifiers, and no user holds a route. */
type Opaque =
  "opaque" | "step" | "containerOf" | "sequence" | "entries" | "lazy" | "modifier" | "route";

/** Gives `undefined` for a Type that is opaque. */
const lowerKind = /* @__PURE__ */ (() =>
  byKind<Wire | undefined, Lowering, Opaque>({
    string: scalar("string"),
    tidy: scalar("string"),
    number: scalar("number"),
    numeric: scalar("number"),
    integer: scalar("integer"),
    boolean: scalar("boolean"),
    bigint: scalar("bigint"),
    date: scalar("date"),
    null: scalar("null"),
    nil: scalar("null"),
    jsonText: (node, lowering) => ({
      kind: "scalar",
      type: "jsonText",
      content: inner(node, lowering),
    }),
    literal: lowerLiteral,
    instanceOf: ({ builtIn, isFile }) =>
      isFile
        ? { kind: "scalar", type: "file" }
        : builtIn && { date: scalar("date"), map: anyMap, set: anyList }[builtIn](),
    unknown: anything,
    // A generic sum's parameter accepts anything, and a `ref` outside its group nothing.
    placeholder: ({ standsFor }) => (standsFor === "parameter" ? anything() : undefined),
    never: nothing,
    undefined: nothing,
    standard: ({ name, schema }) => ({ kind: "opaque", foreign: { vendor: name, schema } }),

    length: ({ least, most }) => ({ kind: "constraint", check: "length", least, most }),
    bound({ side, inclusive, limit, builtIn }) {
      const isDate = builtIn === "date";
      return { kind: "constraint", check: "bound", side, inclusive, limit, isDate };
    },
    multipleOf: ({ args: [divisor] }) => ({ kind: "constraint", check: "multipleOf", divisor }),
    format({ name, args, expected, spelling }) {
      const pattern = spelling && { pattern: spelling.source };
      return { kind: "constraint", check: "format", name, args, expected, ...pattern };
    },
    text: lowerText,
    refine: lowerRefine,

    array: anyList,
    set: anyList,
    iterable: anyList,
    map: anyMap,
    arrayOf: lowerList,
    setOf: lowerList,
    iterableOf: lowerList,
    mapOf: (node, lowering) => ({ kind: "list", item: lowerTuple(node, lowering), isMap: true }),
    tuple: lowerTuple,
    object: () => ({ kind: "map" }),
    hashOf: lowerHash,
    record: lowerRecord,
    rest: lowerRest,
    withRule: lowerWithRule,
    variant: lowerSum,
    sum: lowerSum,
    union: ({ children }, { referenceTo }) => ({
      kind: "union",
      options: children.map(referenceTo),
    }),
    compose: lowerPipe,
    intersection: lowerIntersection,
    not: lowerNot,

    withFallback: (node, lowering) =>
      lowering.isInput ? { kind: "any", expected: inner(node, lowering) } : inner(node, lowering),
    withJSON: ({ children }, { referenceTo }) => referenceTo(children[1] as Node), // Its form.
    admitting: (node, lowering) =>
      node.admits.includes(null)
        ? { kind: "nullable", inner: inner(node, lowering) }
        : inner(node, lowering),
    required: inner,
    withDefault: inner,
    label: inner,
    withMessage: inner,
    readonly: inner,
    conversion: inner,
    devOnly: inner,
    json: inner,
    coerce: inner,
  }))();

/** For a node that has no identity of its own: what gives the Type that it stands for. */
const aliasedBy = (node: Node): (() => Node) | undefined =>
  node.kind === "modifier" ? () => firstChild(node) : node.kind === "lazy" ? node.force : undefined;

/** A title around a struct or a sum declares it anew, under that name. */
const isDeclaration = (node: Node): boolean =>
  node.kind === "record" ||
  node.kind === "withRule" ||
  isWholeSum(node) ||
  (titleOf(node) !== undefined && isDeclaration(firstChild(node)));

function originOf(node: Node): Reference["origin"] {
  if (aliasedBy(node)) return "alias";
  if (isDeclaration(node)) return "declaration";
  const { kind, role } = node;
  const isPlainType = (role === "leaf" && kind !== "literal") || kind === "tidy";
  // A union of the user's own Types is hardly ever written twice by chance.
  const joinsAnonymous =
    (kind === "union" || kind === "intersection") &&
    node.children.every((part) => originOf(part) === "anonymous");
  const isCollection = role === "container" && !hasFields(node);
  const isAnonymous = isPlainType || role === "rule" || isCollection || joinsAnonymous;
  return isAnonymous ? "anonymous" : "composite";
}

/** Lowers Types for one side. Those that go through the same `Lowering` share their references. */
export function loweringFor({ isInput }: Pick<Lowering, "isInput">): Lowering {
  function lower(node: Node): Wire {
    const aliased = aliasedBy(node);
    return aliased ? referenceTo(aliased()) : (lowerKind(node, lowering) ?? { kind: "opaque" });
  }

  const referenceTo = memoize((node: Node): Reference => ({
    kind: "reference",
    origin: originOf(node),
    name: sumNameOf(node) ?? titleOf(node),
    notes: notesOf(node),
    default: isInput ? defaultOf(node) : undefined,
    print: () => node.print(),
    target: once(() => lower(node)),
  }));

  const lowering: Lowering = {
    isInput,
    referenceTo,
    slotOf: (node) =>
      gainsNull(node) ? { kind: "nullable", inner: referenceTo(node) } : referenceTo(node),
  };
  return lowering;
}
