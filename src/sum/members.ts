// A variant's members as the fields of a record.
import type { Node } from "../engine/node.js";
import { recordNode } from "../engine/records/record.js";
import { exactly } from "../engine/records/spelling.js";
import type { Builder, Spelling, UnknownKeys } from "../engine/records/types.js";
import { failAsSent } from "../engine/sent-paths.js";
import type { Parser, Walk } from "../engine/walk.js";
import { FAIL, refuseBy } from "../issues/fault.js";
import { convertAfter } from "../kinds/conversions/conversion.js";
import { isFunction } from "../support/values.js";
import { byKey, type VariantSignature } from "../value/variant-info.js";

const refuseThenable: Parser = (output, walk) =>
  isFunction(output)
    ? refuseBy(walk, output, "no function, which would make a thenable", "invalid_type", {
        name: "not",
        args: ["function"],
      })
    : output;

/** A member named `then` may hold no function, or `await` would call it. */
export const guarded = (node: Node, key: string | undefined): Node =>
  key === "then" ? convertAfter(node, refuseThenable) : node;

/** Whether the members break the variant's rule, if it has one. The fault is then in `walk`. */
export const breaksRule = (
  rule: Node | undefined,
  keys: readonly string[],
  values: readonly unknown[],
  walk: Walk,
): boolean => rule?.parse(byKey(keys, values), walk) === FAIL;

interface Reading {
  readonly keys: readonly string[];
  readonly spelling?: Spelling;
  readonly unknownKeys: UnknownKeys;
  /** The key of a tag beside the members. The record leaves that to whoever has chosen the variant. */
  readonly tagKey: string | undefined;
}

/** The record that reads members from an object, and gives them to `builder`. */
export const membersNode = (
  builder: Builder,
  members: readonly Node[],
  { keys, spelling = exactly(keys), unknownKeys, tagKey }: Reading,
): Node =>
  recordNode({
    keys,
    spelling,
    otherKeys: tagKey === undefined ? [] : [tagKey],
    children: members.map((member, i) => guarded(member, keys[i])),
    unknownKeys,
    builder,
    traceBack: failAsSent,
  });

/** How the members are read from an instance, a plain copy of one, or the argument of a constructor. */
export const asDeclared = ({ keys, sum }: VariantSignature, unknownKeys: UnknownKeys): Reading => ({
  keys,
  unknownKeys,
  tagKey: sum.tag,
});

const AS_LIST: Builder = { as: "custom", build: (values: unknown[]) => values };

/** The record that checks members, and gives them as a list. */
export const listingNode = (
  info: VariantSignature,
  unknownKeys: UnknownKeys,
  members: readonly Node[],
  keys = info.keys,
): Node => membersNode(AS_LIST, members, { ...asDeclared(info, unknownKeys), keys });
