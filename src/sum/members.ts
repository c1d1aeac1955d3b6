// A variant's members as the fields of a record.
import { isOptional } from "../engine/inspect.js";
import type { Case, Field } from "../engine/kinds.js";
import type { Node } from "../engine/node.js";
import { UNDEFINED } from "../engine/primitives.js";
import type { Parser } from "../engine/walk.js";
import { refuse } from "../issues/fault.js";
import { around } from "../kinds/conversions/conversion.js";
import { fieldOf, recordNode } from "../kinds/records/record.js";
import { isFunction } from "../support/values.js";

const refuseThenable: Parser = (output, walk) =>
  isFunction(output)
    ? refuse(walk, output, "no function, which would make the variant a thenable")
    : output;

export const memberOf = (key: string, node: Node): Field => ({
  ...fieldOf(key, key === "then" ? around(node, "from", refuseThenable) : node),
  presence: node.kind === "unchecked" ? "required" : "byValue",
  // A variant has all its members, so one that is absent and one that is `undefined` are the same.
  primitives: node.primitives | (isOptional(node) ? UNDEFINED : 0),
});

/** Reads members from an object, whose tag is not its concern, and builds the variant. */
export const membersNode = (variant: Case, nodes: readonly Node[]): Node<"record"> =>
  recordNode(
    variant.shape.keys.map((key, i) => memberOf(key, nodes[i] as Node)),
    variant.unknownKeys,
    variant,
  );
