// The wire model of sums, single variants and named structs, in their own form or in another.
import { firstChild } from "../engine/inspect.js";
import type { Arrangement, SentVariant } from "../engine/kinds.js";
import type { Node } from "../engine/node.js";
import { mayBeAbsent } from "../kinds/records/presence.js";
import { arrangementOf } from "../sum/layout/arrangement.js";
import { isString } from "../support/values.js";
import { fieldsOf, lowerTuple } from "./containers.js";
import type { Lowering } from "./lowering.js";
import type { Fallback, Field, Rule, Tagging, Variant, Wire } from "./model.js";

/** Where a variant's tag and members are. A fallback's `readsBareTag` is about unknown tags too. */
interface Placement extends Tagging {
  readonly content: "members" | "member" | "list" | "none";
}

type Placed = SentVariant & Placement;

function placementOf({ node, tag }: SentVariant, { envelope, fallback }: Arrangement): Placement {
  const { info } = node;
  const isEmpty = !info.keys.length;
  const byKey = isEmpty ? "none" : "members";
  const byPosition = info.keys.length > 1 ? "list" : "member";
  const content = info.positional && !isEmpty ? byPosition : byKey;
  const readsBareTag = isEmpty || info.name === fallback;
  const neverBare = { tag, readsBareTag: false, writesBareTag: false };
  switch (envelope.kind) {
    case "own": {
      if (envelope.tag === undefined) return { ...neverBare, content: "members" };
      // A sum that was declared as a list has names alone as its form.
      const writesBareTag = isEmpty && isString(info.encode(info.make([])));
      return { tag, tagKey: envelope.tag, content: byKey, readsBareTag, writesBareTag };
    }
    case "internal":
      return { ...neverBare, tagKey: envelope.tag, content: byKey };
    case "adjacent":
      return { ...neverBare, tagKey: envelope.tag, contentKey: envelope.content, content };
    case "external":
      return { tag, contentKey: String(tag), content, readsBareTag, writesBareTag: isEmpty };
    case "untagged":
      return { ...neverBare, content };
  }
}

const isNamedStruct = ({ info }: Node<"variant">) => info.sum.tag === undefined;

const rulesOf = ({ info, name }: Node<"variant">): Rule[] =>
  info.enforce ? [{ owner: name }] : [];

const membersOf = (
  { node, wireKeys }: SentVariant,
  lowering: Lowering,
  ...before: Field[]
): Wire<"object"> => ({
  kind: "object",
  fields: [...before, ...fieldsOf(wireKeys, node.children, lowering)],
  unknownKeys: node.unknownKeys,
  rules: [],
});

function contentOf(placed: Placed, lowering: Lowering): Wire | undefined {
  const { node, tag, tagKey, contentKey, content } = placed;
  if (tagKey !== undefined && contentKey === undefined) {
    const type: Wire = { kind: "enum", values: [tag] };
    return membersOf(placed, lowering, { key: tagKey, type, isRequired: true, staysAbsent: false });
  }
  if (content === "members") return membersOf(placed, lowering);
  if (content === "list") return lowerTuple(node, lowering);
  return content === "member" ? lowering.slotOf(firstChild(node)) : undefined;
}

function variantOf(placed: Placed, lowering: Lowering): Variant {
  const { node, tag, tagKey, contentKey, content, readsBareTag, writesBareTag } = placed;
  const isKeyTheTag = tagKey === undefined && contentKey !== undefined;
  return {
    name: node.info.name,
    tag,
    tagKey,
    contentKey,
    readsBareTag: readsBareTag && content === "none",
    writesBareTag,
    content: contentOf(placed, lowering),
    mayOmitContent:
      tagKey !== undefined &&
      (content === "none" || (content === "member" && mayBeAbsent(firstChild(node)))),
    unknownKeys: isKeyTheTag ? "reject" : node.unknownKeys,
    rules: rulesOf(node),
  };
}

const hasTag = ({ tagKey, contentKey }: Placement) => (tagKey ?? contentKey) !== undefined;

function fallbackOf(placed: Placed, lowering: Lowering): Fallback | undefined {
  const { node, tagKey, readsBareTag } = placed;
  const [member] = node.children;
  // One that keeps nothing is written as any other variant is.
  if (!member && !(lowering.isInput && hasTag(placed))) return undefined;
  // Only a sum's own form has both places for a tag, and it reads a plain copy of any variant.
  const isOwnForm = tagKey !== undefined && readsBareTag;
  return {
    name: node.info.name,
    tagKey,
    readsBareTag,
    kept: member && (isOwnForm ? lowering.referenceTo(member) : lowering.slotOf(member)),
    copyKey: isOwnForm ? node.keys[0] : undefined,
  };
}

/** Gives `undefined` for a union. */
export function lowerSum(node: Node, lowering: Lowering): Wire | undefined {
  const arrangement = arrangementOf(node);
  if (!arrangement) return undefined;
  const all = arrangement.variants.map((sent) => ({ ...sent, ...placementOf(sent, arrangement) }));
  const struct = all.find((placed) => isNamedStruct(placed.node));
  if (struct) {
    const { name } = struct.node.info;
    return { ...membersOf(struct, lowering), name, rules: rulesOf(struct.node) };
  }
  const catchAll = all.find((placed) => placed.node.info.name === arrangement.fallback);
  const fallback = catchAll && fallbackOf(catchAll, lowering);
  // A fallback that keeps its input has no tag of its own, unless a copy of it is read.
  const hasNoTag = fallback?.kept && fallback.copyKey === undefined;
  const known = hasNoTag ? all.filter((placed) => placed !== catchAll) : all;
  const variants = known.map((placed) => variantOf(placed, lowering));
  return { kind: "choice", variants, isTagged: all.some(hasTag), fallback };
}

export const sumNameOf = (node: Node): string | undefined => arrangementOf(node) && node.name;

/** A sum, a layout or a named struct, but not one variant of a sum. */
export const isWholeSum = (node: Node): boolean =>
  node.kind === "variant" ? isNamedStruct(node) : !!arrangementOf(node);
