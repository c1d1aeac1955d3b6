// The wire model of sums, single variants and named structs, in their own form or in another.
import { fallbackNameOf, firstChild, hasVariants, isNamedStruct } from "../engine/inspect.js";
import type { Envelope, Layout, SentVariant } from "../engine/layout.js";
import type { Node } from "../engine/node.js";
import { mayBeAbsent } from "../engine/presence.js";
import { needsNoMember } from "../sum/layout/bodies.js";
import { sentVariantsOf } from "../sum/layout/envelopes.js";
import { fieldsOf, lowerTuple } from "./containers.js";
import type { Lowering } from "./lowering.js";
import type { Fallback, Field, Rule, Variant, Wire } from "./model.js";

type Placed = Envelope & Pick<SentVariant, "node">;

const rulesOf = ({ builder, name }: Node<"variant">): Rule[] =>
  builder.rule ? [{ owner: name }] : [];

const membersOf = ({ node }: Placed, lowering: Lowering, ...before: Field[]): Wire<"object"> => ({
  kind: "object",
  fields: [...before, ...fieldsOf(node.spelling.wireKeys, node.children, lowering)],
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
  const readsNullContent = lowering.isInput && needsNoMember(node, placed);
  const readsEmptyObject = lowering.isInput && contentKey !== undefined && content === "none";
  return {
    id: node.info,
    name: node.info.name,
    tag,
    tagKey,
    contentKey,
    readsBareTag: readsBareTag && content === "none",
    writesBareTag,
    content: contentOf(placed, lowering),
    mayOmitContent:
      tagKey !== undefined &&
      (content === "none" ||
        readsNullContent ||
        (content === "member" && mayBeAbsent(firstChild(node)))),
    readsNullContent,
    emptyObject: readsEmptyObject ? membersOf(placed, lowering) : undefined,
    unknownKeys: isKeyTheTag ? "reject" : node.unknownKeys,
    rules: rulesOf(node),
  };
}

const hasTag = ({ tagKey, contentKey }: Envelope) => (tagKey ?? contentKey) !== undefined;

function fallbackOf(
  placed: Placed,
  { tagTypes }: Layout,
  lowering: Lowering,
): Fallback | undefined {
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
    tagTypes,
    kept: member && (isOwnForm ? lowering.referenceTo(member) : lowering.slotOf(member)),
    copyKey: isOwnForm ? node.keys[0] : undefined,
  };
}

export function lowerSum(node: Node<"sum" | "variant">, lowering: Lowering): Wire {
  const all = sentVariantsOf(node).map((sent): Placed => ({ node: sent.node, ...sent.envelope }));
  const struct = all.find((placed) => isNamedStruct(placed.node));
  if (struct) {
    const { name } = struct.node.info;
    return { ...membersOf(struct, lowering), name, rules: rulesOf(struct.node) };
  }
  const catchAll = all.find((placed) => placed.node.info.name === fallbackNameOf(node));
  const fallback =
    catchAll && node.kind === "sum" ? fallbackOf(catchAll, node.layout, lowering) : undefined;
  // A fallback that keeps its input has no tag of its own, unless a copy of it is read.
  const hasNoTag = fallback?.kept && fallback.copyKey === undefined;
  const known = hasNoTag ? all.filter((placed) => placed !== catchAll) : all;
  const variants = known.map((placed) => variantOf(placed, lowering));
  // A layout around one variant is a sum of just that one.
  const hasAll = node.kind === "sum" && all.length === node.info.names.length;
  return { kind: "choice", variants, isWholeSum: hasAll, isTagged: all.some(hasTag), fallback };
}

export const sumNameOf = (node: Node): string | undefined =>
  hasVariants(node) ? node.name : undefined;

/** A sum, a layout or a named struct, but not one variant of a sum. */
export const isWholeSum = (node: Node): boolean => node.kind === "sum" || isNamedStruct(node);
