// `structuredClone` and `toPlain` make a plain copy of an instance, and know nothing of its layout.
// The copy is `{ type, ...members }`, though for an enum `toPlain` gives just the name. A layout must
// read copies too, or a copied value would come back changed.
//
// One value may be both a copy and the layout's own data. Say a layout sends the variant `open` with
// the tag "new", and `reopened` with the tag "open". Then `{ type: "open" }` is a copy of `open`, and
// also the stored form of `reopened`. It is read as `reopened`, because stored data must keep its meaning.
import { tagIn, type SentVariant } from "../../engine/layout.js";
import type { Node } from "../../engine/node.js";
import { attempt, leniently, type Walk } from "../../engine/walk.js";
import { FAIL, report } from "../../issues/fault.js";
import { memoize } from "../../support/memoize.js";
import { readField } from "../../support/properties.js";
import { isPlain, isRecord } from "../../support/values.js";
import { toData } from "../../value/data.js";
import { equals } from "../../value/equals.js";
import { writerOf } from "../../wire/json/writer.js";

type Sum = Node<"sum">;

type CopyFinder = (value: unknown) => Node<"variant"> | undefined;

/** Whether the layout has the variant's tag and members just where a copy has them. */
const looksLikeItsCopy = ({ node, envelope, keepsInput }: SentVariant) =>
  envelope.tagKey === node.info.sum.tag &&
  envelope.tag === node.info.name &&
  envelope.contentKey === undefined &&
  !keepsInput;

/**
 * Gives a function that picks the variant of which a value may be a plain copy. For `circle: { r }`,
 * `{ type: "circle", r: 1 }` may be one: it has the tag, and no other key than those of the members.
 * If the layout sends every variant just as its copy looks, no function is needed.
 */
export const copyFinderOf: (sum: Sum) => CopyFinder | undefined = /* @__PURE__ */ memoize(
  (sum: Sum): CopyFinder | undefined => {
    const { isEnum } = sum.info;
    const tagKey = sum.info.tag as string; // Only a named struct has none, and that is no sum.
    // An enum's copy may be a bare name, which is looked for whatever the layout.
    const differing = sum.sentVariants().filter((sent) => isEnum || !looksLikeItsCopy(sent));
    const byName = new Map<unknown, Node<"variant">>(
      differing.map(({ node }) => [node.info.name, node]),
    );
    if (!byName.size) return undefined;
    // JSON leaves out a member that is `undefined`. But where a fallback keeps its input, an object that
    // lacks a member may be such an input, which must stay as it was stored. A plain sum's own outputs
    // lack such members, and those come first.
    const mayLackMembers =
      sum.info.isPlain || !sum.sentVariants().some(({ keepsInput }) => keepsInput);
    return (value) => {
      if (!isRecord(value)) return isEnum ? byName.get(value) : undefined;
      const variant = byName.get(readField(value, tagKey));
      if (!variant || !isPlain(value)) return undefined;
      const memberCount = variant.keys.filter((key) => Object.hasOwn(value, key)).length;
      const hasOtherKey = Object.keys(value).length > memberCount + 1; // One key is the tag.
      return !hasOtherKey && (mayLackMembers || memberCount === variant.keys.length)
        ? variant
        : undefined;
    };
  },
);

/** For a layout with tags: whether `value` has the variant's tag, and only keys that the layout writes for it. */
function hasTagAndKeysOf({ node, envelope }: SentVariant, sum: Sum, value: unknown): boolean {
  const { tag, tagKey, contentKey } = envelope;
  const known = [tagKey, ...(contentKey === undefined ? node.spelling.wireKeys : [contentKey])];
  const keys = isRecord(value) ? Object.keys(value) : [];
  return tagIn(sum.layout, value) === tag && keys.every((key) => known.includes(key));
}

/** For an untagged layout: whether `value` may come back the same when the variant reads and writes it. */
function mayRoundTrip({ reader }: SentVariant, sum: Sum, value: unknown, walk: Walk): boolean {
  const instance = attempt(reader(), value, walk);
  const written = instance === FAIL ? FAIL : attempt(writerOf(sum), instance, walk);
  if (written !== FAIL) return equals(toData(written), value);
  // A final fault, such as a limit, only stops the test, so the value still may come back.
  const wasStopped = walk.fault.final;
  return wasStopped;
}

/** True unless it is certain that the layout never writes `value`. */
function mayBeLayoutData(sum: Sum, value: unknown, walk: Walk): boolean {
  const mayHaveWritten = sum.layout.isTagged ? hasTagAndKeysOf : mayRoundTrip;
  // A fallback that keeps its input can write anything. If it counted, nothing would ever be a copy.
  return sum
    .sentVariants()
    .some((sent) => !sent.keepsInput && mayHaveWritten(sent, sum, value, walk));
}

/**
 * Reads `value` as a plain copy of `variant`. It gives the instance, `undefined` if `value` is no such
 * copy, or `FAIL` if reading the copy meets a final fault. A value that the layout could have written does not count as a copy.
 */
export function readCopy(sum: Sum, variant: Node<"variant">, value: unknown, walk: Walk): unknown {
  if (mayBeLayoutData(sum, value, walk)) return undefined;
  // A variant's own node knows of no layout, and reads `{ type, ...members }`.
  const instance = attempt(variant, value, walk);
  const lacksMember = isRecord(value) && variant.keys.some((key) => !Object.hasOwn(value, key));
  if (instance !== FAIL) return lacksMember ? leniently(instance, walk) : instance;
  return walk.fault.final ? report(walk, walk.fault) : undefined;
}
