// The wire model of lists, tuples, structs and hashes.
import { validateWith } from "../engine/execute.js";
import { firstChild, isOptional } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { mayBeAbsent } from "../engine/presence.js";
import type { Lowering } from "./lowering.js";
import type { Field, Wire } from "./model.js";
import { unlabelled } from "./notes.js";

export const lowerList = (node: Node, { slotOf }: Lowering): Wire => ({
  kind: "list",
  item: slotOf(firstChild(node)),
});

export function lowerTuple({ children }: Node, { slotOf }: Lowering): Wire {
  const hasLabels = children.some((item) => unlabelled(item) !== item);
  return {
    kind: "tuple",
    items: children.map(slotOf),
    ...(hasLabels && { unlabelled: children.map(unlabelled).map(slotOf) }),
  };
}

function isRequired(field: Node, { isInput }: Lowering): boolean {
  if (!mayBeAbsent(field)) return true;
  // A default or a fallback fills the gap.
  return !isInput && !isOptional(field) && validateWith(field, undefined).value !== undefined;
}

export const fieldsOf = (
  wireKeys: readonly string[],
  fields: readonly Node[],
  lowering: Lowering,
): Field[] =>
  fields.map((field, i) => ({
    key: wireKeys[i] as string, // There is one for each field.
    type: lowering.referenceTo(field),
    staysAbsent: isOptional(field),
    // Finding out runs the field's Type. If that is broken, a printer should first get to say where.
    get isRequired() {
      return isRequired(field, lowering);
    },
  }));

export const lowerRecord = (node: Node<"record">, lowering: Lowering): Wire<"object"> => ({
  kind: "object",
  fields: fieldsOf(node.spelling.wireKeys, node.children, lowering),
  unknownKeys: node.unknownKeys,
  rules: [],
});

export const lowerWithRule = (node: Node<"withRule">, lowering: Lowering): Wire<"object"> => ({
  ...lowerRecord(firstChild(node) as Node<"record">, lowering), // It is directly around a struct.
  rules: node.rules.map(({ keys }) => ({ keys })),
});

export function lowerRest({ children }: Node, { referenceTo }: Lowering): Wire {
  const [struct, rest] = children as [Node, Node];
  const object = referenceTo(struct).target() as Wire<"object">; // As a struct is lowered.
  return { ...object, rest: referenceTo(rest) };
}

export function lowerHash({ children }: Node, { referenceTo }: Lowering): Wire {
  const [key, value] = children as [Node, Node];
  return {
    kind: "map",
    ...(key.kind !== "string" && { key: referenceTo(key) }),
    checksKeys: unlabelled(key).kind !== "string",
    value: referenceTo(value),
  };
}
