// For each variant of another form, the Type of the whole input. They are made of ordinary records
// and tuples, so every pass knows them.
import type { Arrangement, SentVariant } from "../../engine/kinds.js";
import type { Node, Spec } from "../../engine/node.js";
import { tupleNode } from "../../engine/operators/tuple.js";
import { firstChild } from "../../engine/inspect.js";
import { below, failAsSent, findSent, partAt } from "../../engine/sent-paths.js";
import { FAIL, refuse } from "../../issues/fault.js";
import { conversionNode } from "../../kinds/conversions/conversion.js";
import { recordNode } from "../../kinds/records/record.js";
import { readingBoth } from "../../kinds/records/renamed.js";
import { jsonNode } from "../../wire/json/json.js";
import { guarded } from "../members.js";

type Finish = (spec: Spec<"record">) => Node;

function rebuildable(spec: Spec<"record">, finish: Finish = recordNode): Node {
  return finish({ ...spec, rebuild: (children) => rebuildable({ ...spec, children }, finish) });
}

const membersUnder = (
  node: Node<"variant">,
  wireKeys: readonly string[],
  tagKey: string | undefined,
  members = node.children,
): Spec<"record"> => {
  const { keys, unknownKeys, callsUser, variant } = node;
  const children = members.map((member, i) => guarded(member, keys[i]));
  return {
    keys,
    wireKeys,
    tagKey,
    children,
    unknownKeys,
    variant,
    build: variant.build,
    callsUser,
    copies: true,
    converts: true,
  };
};

/** A plain copy of a variant has the declared keys. */
function ownBody({ node, wireKeys }: SentVariant, { envelope, naming }: Arrangement): Node {
  const { keys, variant } = node;
  const finish: Finish = (spec) =>
    readingBoth(spec, () => recordNode({ ...spec, wireKeys: keys, build: variant.build }), naming);
  const isRenamed = wireKeys.some((key, i) => key !== keys[i]);
  return rebuildable(membersUnder(node, wireKeys, envelope.tag), isRenamed ? finish : recordNode);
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
      const variant = node.variant.build(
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
const contentOf = ({ node, wireKeys }: SentVariant): Node =>
  node.info.positional ? builtFrom(node) : rebuildable(membersUnder(node, wireKeys, undefined));

/** An object with the content under `key`. */
function enveloped(sent: SentVariant, key: string, tagKey?: string): Node {
  const { node } = sent;
  // As a field, a member may be absent.
  if (node.info.positional && node.keys.length === 1)
    return rebuildable(membersUnder(node, [key], tagKey, node.children.map(jsonNode)));
  return rebuildable({
    keys: [key],
    wireKeys: [key],
    tagKey,
    children: [node.keys.length ? contentOf(sent) : noContent(node)],
    unknownKeys: node.unknownKeys,
    copies: true,
    converts: true,
    build: ([variant]) => variant,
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
        ? variantNode.variant.build([], value, walk)
        : refuse(walk, value, "null"),
  });

export function bodyOf(sent: SentVariant, arrangement: Arrangement): Node {
  const { envelope } = arrangement;
  switch (envelope.kind) {
    case "own":
      return ownBody(sent, arrangement);
    case "internal":
      return rebuildable(membersUnder(sent.node, sent.wireKeys, envelope.tag));
    case "adjacent":
      return enveloped(sent, envelope.content, envelope.tag);
    case "external":
      return enveloped(sent, String(sent.tag));
    case "untagged":
      return sent.node.keys.length ? contentOf(sent) : noContent(sent.node);
  }
}
