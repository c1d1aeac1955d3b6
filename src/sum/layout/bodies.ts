// For each variant of another form, the Type of the whole input. They are made of ordinary records
// and tuples, so every pass knows them.
import type { Arrangement, SentVariant } from "../../engine/kinds.js";
import type { Node } from "../../engine/node.js";
import { tupleNode } from "../../engine/operators/tuple.js";
import { firstChild } from "../../engine/inspect.js";
import { below, failAsSent, findSent, partAt } from "../../engine/sent-paths.js";
import { FAIL, refuse } from "../../issues/fault.js";
import { conversionNode } from "../../kinds/conversions/conversion.js";
import { recordNode } from "../../engine/records/record.js";
import { exactly } from "../../engine/records/spelling.js";
import { jsonNode } from "../../wire/json/json.js";
import { guarded } from "../members.js";

/** The record that reads the members, and builds the variant. */
function membersUnder(
  node: Node<"variant">,
  tagKey: string | undefined,
  spelling = node.spelling,
  members = node.children,
): Node {
  const { keys, unknownKeys, builder } = node;
  return recordNode({
    keys,
    // A member's declared key may be where the tag is.
    spelling: spelling.aliases.some((key) => key === tagKey)
      ? exactly(spelling.wireKeys)
      : spelling,
    otherKeys: tagKey === undefined ? [] : [tagKey],
    children: members.map((member, i) => guarded(member, keys[i])),
    unknownKeys,
    builder,
  });
}

/** Builds the variant from its one member, or from the list of its members. */
export function builtFrom(node: Node<"variant">, isWhole = node.keys.length === 1): Node {
  const members = node.children.map((member, i) => guarded(member, node.keys[i]));
  const from = isWhole ? jsonNode(members[0] as Node) : tupleNode(members);
  return contentNode(node, from, isWhole);
}

function contentNode(node: Node<"variant">, from: Node, isWhole: boolean): Node {
  const content: Node = conversionNode({
    original: from,
    from,
    delegate: from,
    rebuild: ([next]) => contentNode(node, next as Node, isWhole),
    locate(key, input, walk) {
      const at = node.keys.indexOf(String(key));
      if (at < 0) return undefined;
      return isWhole ? { path: [], type: from, input } : findSent(from, at, input, walk);
    },
    convert(output, walk, input) {
      // A tuple that changes nothing gives the input itself, which the variant must not share.
      const variant = node.builder.build(
        isWhole ? [output] : [...(output as unknown[])],
        input,
        walk,
      );
      return variant === FAIL ? failAsSent(content, input, walk) : variant;
    },
  });
  return content;
}

/** The members apart from the tag: an object, a list, or a positional member by itself. */
const contentOf = ({ node }: SentVariant): Node =>
  node.info.positional ? builtFrom(node) : membersUnder(node, undefined);

/** An object with the content under `key`. */
function enveloped(sent: SentVariant, key: string, tagKey?: string): Node {
  const { node } = sent;
  // As a field, a member may be absent.
  if (node.info.positional && node.keys.length === 1)
    return membersUnder(node, tagKey, exactly([key]), node.children.map(jsonNode));
  return recordNode({
    keys: [key],
    spelling: exactly([key]),
    otherKeys: tagKey === undefined ? [] : [tagKey],
    children: [node.keys.length ? contentOf(sent) : noContent(node)],
    unknownKeys: node.unknownKeys,
    builder: { as: "custom", build: ([variant]: unknown[]) => variant },
    locate(this: Node, member, input, walk) {
      const content = partAt(key, this.children[0], input);
      return below(key, findSent(firstChild(this), member, content.input, walk));
    },
  });
}

const noContent = (variantNode: Node<"variant">): Node =>
  conversionNode({
    original: variantNode,
    convert: (value, walk) =>
      value === null || value === undefined
        ? variantNode.builder.build([], value, walk)
        : refuse(walk, value, "null"),
  });

export function bodyOf(sent: SentVariant, arrangement: Arrangement): Node {
  const { envelope } = arrangement;
  switch (envelope.kind) {
    case "own":
    case "internal":
      return membersUnder(sent.node, envelope.tag);
    case "adjacent":
      return enveloped(sent, envelope.content, envelope.tag);
    case "external":
      return enveloped(sent, String(sent.tag));
    case "untagged":
      return sent.node.keys.length ? contentOf(sent) : noContent(sent.node);
  }
}
