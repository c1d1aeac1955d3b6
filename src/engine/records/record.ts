// The node that checks the fields of an object. A struct is a record that builds a plain object.
import { memoize } from "../../support/memoize.js";
import { printKey } from "../../value/print.js";
import { isOptional } from "../inspect.js";
import type { Payloads } from "../kinds.js";
import { createNode, type Node } from "../node.js";
import type { Locate, TraceBack } from "../sent-paths.js";
import type { Walk } from "../walk.js";
import { alwaysBuilds } from "./objects.js";
import { recordParser } from "./parser.js";
import { exactly } from "./spelling.js";
import type { ObjectBuilder, UnknownKeys } from "./types.js";

export type Struct = Node<"record"> & { readonly builder: ObjectBuilder };

export const isStruct = (node: Node): node is Struct =>
  node.kind === "record" && node.builder.as === "plain object";

/** The Type of each field, by its declared key. */
export const fieldsOf = ({ keys, children }: Pick<Node<"record">, "keys" | "children">) =>
  new Map(keys.map((key, i) => [key, children[i] as Node])); // There is a child for each key.

const parserOf = /* @__PURE__ */ memoize(recordParser);

/** Most records of a program are never run, so the parser is made at the first call. */
function firstParse(this: Node<"record">, source: unknown, walk: Walk): unknown {
  const parse = parserOf(this);
  // Generated code may have taken this place, and call it for the rare cases.
  if (this.parse === firstParse) this.parse = parse;
  return parse(source, walk);
}

function printRecord(this: Node<"record">): string {
  const parts = [...fieldsOf(this)].map(
    ([key, node]) => `${printKey(key)}${isOptional(node) ? "?" : ""}: ${node.print()}`,
  );
  return parts.length ? `{ ${parts.join("; ")} }` : "{}";
}

function rebuild(this: Node<"record">, children: Node[]): Node {
  return recordNode({ ...this, children });
}

type RecordSpec = Payloads["record"] & {
  readonly children: readonly Node[];
  readonly locate?: Locate | undefined;
  readonly traceBack?: TraceBack | undefined;
};

export function recordNode(spec: RecordSpec): Node<"record"> {
  const { keys, children, spelling, otherKeys, unknownKeys, builder, locate } = spec;
  const buildCallsUser = "info" in builder && (!!builder.rule || !!builder.callsUser);
  return createNode("container", "record", {
    keys,
    children,
    spelling,
    otherKeys,
    unknownKeys,
    builder,
    structure: "keyed",
    converts:
      alwaysBuilds(builder) || unknownKeys === "strip" || children.some((field) => field.converts),
    callsUser: buildCallsUser || children.some((field) => field.callsUser),
    parse: firstParse,
    print: printRecord,
    locate,
    traceBack: spec.traceBack ?? children.find((field) => field.traceBack)?.traceBack,
    rebuild,
  });
}

const NO_KEYS: readonly string[] = [];

export function structNode(fields: ReadonlyMap<string, Node>, unknownKeys: UnknownKeys): Node {
  const keys = [...fields.keys()];
  return recordNode({
    keys,
    children: [...fields.values()],
    spelling: exactly(keys),
    otherKeys: NO_KEYS,
    unknownKeys,
    builder: { as: "plain object", keys, alwaysCopies: false },
  });
}
