// For a variant in an envelope, the Type of the whole input. It is made of ordinary records and
// tuples, so every pass knows it.
import { firstChild } from "../../engine/inspect.js";
import type { Envelope } from "../../engine/layout.js";
import type { Node } from "../../engine/node.js";
import { tupleNode } from "../../engine/operators/tuple.js";
import { recordNode } from "../../engine/records/record.js";
import { exactly } from "../../engine/records/spelling.js";
import { below, failAsSent, findSent, partAt } from "../../engine/sent-paths.js";
import { leniently } from "../../engine/walk.js";
import { FAIL, refuse } from "../../issues/fault.js";
import { branchOn, conversionNode, convertBefore } from "../../kinds/conversions/conversion.js";
import { mayBeAbsent } from "../../engine/presence.js";
import { once } from "../../support/memoize.js";
import { isArray, isRecord } from "../../support/values.js";
import { jsonNode } from "../../wire/json/json.js";
import { guarded, membersNode } from "../members.js";

type Variant = Node<"variant">;

/** Reads `{ r: 1 }`, perhaps with a tag beside the members. */
function fromMembers(variant: Variant, tagKey: string | undefined): Node {
  const { builder, children, keys, unknownKeys } = variant;
  const { wireKeys, aliases } = variant.spelling;
  // A member that was renamed to make room for the tag must not read that.
  const spelling = aliases.some((key) => key === tagKey) ? exactly(wireKeys) : variant.spelling;
  return membersNode(builder, children, { keys, spelling, unknownKeys, tagKey });
}

/** Builds the variant from what `from` gives: its only member, or the list of its members. */
function fromPositions(variant: Variant, from: Node): Node {
  const { keys, builder } = variant;
  const isOnlyMember = keys.length === 1;
  const content: Node = conversionNode({
    original: from,
    from,
    delegate: from,
    rebuild: ([next = from]) => fromPositions(variant, next),
    traceBack: failAsSent,
    locate(key, input, walk) {
      const at = keys.indexOf(String(key));
      if (at < 0) return undefined;
      return isOnlyMember ? { path: [], type: from, input } : findSent([from], at, input, walk);
    },
    convert(output, walk, input) {
      // A tuple that changes nothing gives the input itself, which the variant must not share.
      const built = builder.build(
        isOnlyMember ? [output] : [...(output as unknown[])],
        input,
        walk,
      );
      return built === FAIL ? failAsSent(content, input, walk) : built;
    },
  });
  return content;
}

/** Builds a variant with no members from any value that passes `isNothing`. */
const fromNothing = (variant: Variant, isNothing: (value: unknown) => boolean): Node =>
  conversionNode({
    original: variant,
    convert: (value, walk) =>
      isNothing(value) ? variant.builder.build([], value, walk) : refuse(walk, value, "null"),
  });

const isNil = (value: unknown) => value === null || value === undefined;

/** Reads the content alone, with no tag around it. */
export function contentNode(variant: Variant, content: Envelope["content"]): Node {
  const members = variant.children.map((member, i) => guarded(member, variant.keys[i]));
  switch (content) {
    case "members":
      return fromMembers(variant, undefined);
    case "member":
      return fromPositions(variant, jsonNode(members[0] as Node)); // It has that one.
    case "list":
      return fromPositions(variant, tupleNode(members));
    case "none":
      return fromNothing(variant, isNil);
  }
}

/** Whether a variant has members under a key of their own, and can do without each of them. */
export const needsNoMember = ({ children }: Variant, { contentKey, content }: Envelope): boolean =>
  contentKey !== undefined &&
  (content === "members" || content === "list") &&
  children.every(mayBeAbsent);

/**
 * Reads the content under its key. Where a tag has chosen the variant, every way of sending nothing
 * will do, because other systems differ: no content, `null`, `{}`, or for no members `[]`.
 */
function taggedContent(variant: Variant, envelope: Envelope): Node {
  if (envelope.content === "none") {
    const isEmpty = (value: unknown) => isNil(value) || (isArray(value) && !value.length);
    const empty = branchOn(
      isRecord,
      fromMembers(variant, undefined),
      fromNothing(variant, isEmpty),
    );
    return convertBefore(empty, (value, walk) => (isNil(value) ? value : leniently(value, walk)));
  }
  // Finding out runs the members' Types, so it waits until a content is absent.
  const mayBeEmpty = once(() => needsNoMember(variant, envelope));
  return convertBefore(contentNode(variant, envelope.content), (value, walk) => {
    if (!isNil(value) || !mayBeEmpty()) return value;
    return leniently(envelope.content === "list" ? variant.keys.map(() => undefined) : {}, walk);
  });
}

/** Reads an object that has the content under `contentKey`. */
function fromContentKey(variant: Variant, envelope: Envelope, contentKey: string): Node {
  const { tagKey, content } = envelope;
  const { builder, children, keys, unknownKeys } = variant;
  const spelling = exactly([contentKey]);
  // The only member is read as a field, so that an optional one may be absent.
  if (content === "member")
    return membersNode(builder, children.map(jsonNode), { keys, spelling, unknownKeys, tagKey });
  return recordNode({
    keys: [contentKey],
    spelling,
    otherKeys: tagKey === undefined ? [] : [tagKey],
    children: [taggedContent(variant, envelope)],
    unknownKeys,
    builder: { as: "custom", build: ([built]: unknown[]) => built },
    traceBack: failAsSent,
    locate(this: Node, key, input, walk) {
      const sent = partAt(contentKey, firstChild(this), input);
      return below(contentKey, findSent(this.children, key, sent.input, walk));
    },
  });
}

export function bodyOf(variant: Variant, envelope: Envelope): Node {
  const { tagKey, contentKey, content } = envelope;
  if (contentKey !== undefined) return fromContentKey(variant, envelope, contentKey);
  return tagKey === undefined ? contentNode(variant, content) : fromMembers(variant, tagKey);
}
