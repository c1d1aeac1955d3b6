// Reading and writing the layouts of `withLayout`.
import { tagIn, type Codec, type SentVariant } from "../../engine/layout.js";
import type { Node } from "../../engine/node.js";
import { refuseTag } from "../../engine/operators/tags.js";
import { blame } from "../../engine/operators/union.js";
import { now, retrying } from "../../engine/retry.js";
import { warmed } from "../../engine/tier.js";
import { attempt, type Parser, type Walk } from "../../engine/walk.js";
import { FAIL, refuse, refuseType, type Fault } from "../../issues/fault.js";
import { memoize, once } from "../../support/memoize.js";
import { readField } from "../../support/properties.js";
import { isRecord } from "../../support/values.js";
import { toData } from "../../value/data.js";
import { refuseToWrite } from "../../wire/json/writer.js";
import { readerFor } from "../variant-node.js";
import { bodyOf, contentNode } from "./bodies.js";
import { copyFinderOf, readCopy } from "./copies.js";
import { meantAmong } from "./untagged.js";

type Sum = Node<"sum">;

/** The variants by the tag that they are sent with. A fallback that keeps its input has none. */
const variantsByTag = /* @__PURE__ */ memoize((sum: Sum): ReadonlyMap<unknown, SentVariant> => {
  const tagged = sum.sentVariants().filter(({ keepsInput }) => !keepsInput);
  return new Map(tagged.map((sent) => [sent.envelope.tag, sent]));
});

const isTag = (sum: Sum, value: unknown) => sum.layout.tagTypes.includes(typeof value);

const read = ({ reader }: SentVariant, value: unknown, walk: Walk) =>
  warmed(reader()).parse(value, walk);

/** Gives the fallback for an input whose tag is unknown, or refuses that tag. */
function readUnknown(sum: Sum, tag: unknown, value: unknown, walk: Walk): unknown {
  const fallback = sum.sentVariants().find(({ node }) => node.info.name === sum.fallback);
  if (!fallback || !isTag(sum, tag))
    return refuseTag(walk, tag, variantsByTag(sum).keys(), sum.layout.tagKey);
  return fallback.keepsInput
    ? read(fallback, value, walk)
    : fallback.node.builder.build([], value, walk);
}

/** For `{ t: "circle", r: 1 }` and `{ t: "circle", c: { r: 1 } }`. */
function tagUnderKey(sum: Sum, tagKey: string): Parser {
  const byTag = variantsByTag(sum);
  return (value, walk) => {
    if (!isRecord(value)) return refuse(walk, value, sum.name);
    const tag = readField(value, tagKey);
    const sent = byTag.get(tag);
    return sent ? read(sent, value, walk) : readUnknown(sum, tag, value, walk);
  };
}

/** For `{ circle: { r: 1 } }` and `"point"`. */
function tagAsOnlyKey(sum: Sum): Parser {
  const byTag = variantsByTag(sum);
  const byKey = new Map([...byTag.values()].map((sent) => [sent.envelope.contentKey, sent]));

  const readBare: Parser = (tag, walk) => {
    const sent = byTag.get(tag);
    if (!sent) return readUnknown(sum, tag, tag, walk);
    const { node, envelope } = sent;
    return envelope.readsBareTag
      ? node.builder.build([], tag, walk)
      : refuseType(walk, tag, `${sum.name}.${String(tag)} with its members`, [node.name]);
  };

  return (value, walk) => {
    if (isTag(sum, value)) return readBare(value, walk);
    const keys = isRecord(value) ? Object.keys(value) : [];
    walk.work += keys.length;
    if (keys.length !== 1)
      return refuseType(walk, value, "a variant's name, or an object with that as its one key", [
        sum.name,
      ]);
    const sent = byKey.get(keys[0]);
    return sent ? read(sent, value, walk) : readUnknown(sum, keys[0], value, walk);
  };
}

/** The variants in their declared order, but for a fallback that keeps its input, which comes last. */
const inTurn = (sum: Sum): SentVariant[] => [
  ...variantsByTag(sum).values(),
  ...sum.sentVariants().filter(({ keepsInput }) => keepsInput),
];

/** For `{ r: 1 }`, which has no tag. */
function withNoTag(sum: Sum): Parser {
  const variants = inTurn(sum);
  const readers = variants.map(({ reader }) => reader());
  return (value, walk) => {
    const start = now(walk);
    const faults: Fault[] = [];
    const meant = meantAmong(variants, value, walk, ({ reader }) => {
      const output = retrying(attempt, start, walk)(warmed(reader()), value, walk);
      if (output === FAIL) faults.push(walk.fault);
      return output;
    });
    if (meant === FAIL) return FAIL;
    return meant ? meant.output : blame(readers, faults, value, walk);
  };
}

/** Reads data in the layout, and also a plain copy of a variant (see copies.ts). */
function parserOf(sum: Sum): Parser {
  const { tagKey, isTagged } = sum.layout;
  const parseInLayout =
    tagKey !== undefined ? tagUnderKey(sum, tagKey) : isTagged ? tagAsOnlyKey(sum) : withNoTag(sum);
  const findCandidate = copyFinderOf(sum);
  if (!findCandidate) return parseInLayout;
  return (value, walk) => {
    const candidate = findCandidate(value);
    if (!candidate) return parseInLayout(value, walk);
    // This gives `undefined` if the value turns out to be no copy.
    const output = readCopy(sum, candidate, value, walk);
    return output === undefined ? parseInLayout(value, walk) : output;
  };
}

function readersOf(sum: Sum, input: unknown): Node[] {
  const { layout } = sum;
  const tag = tagIn(layout, input);
  const readers = inTurn(sum)
    .filter(
      ({ envelope, keepsInput }) =>
        !layout.isTagged || (keepsInput ? !variantsByTag(sum).has(tag) : envelope.tag === tag),
    )
    .map(({ reader }) => reader());
  const candidate = copyFinderOf(sum)?.(input);
  return candidate ? [candidate, ...readers] : readers;
}

/** The variant that would read `data` in place of `sent`, if any would, or `FAIL` if a limit is passed. */
function rivalFor(sum: Sum, sent: SentVariant, data: unknown, walk: Walk) {
  const candidate = sent.keepsInput && copyFinderOf(sum)?.(data);
  if (candidate && readCopy(sum, candidate, data, walk) !== undefined) return candidate;
  if (sum.layout.isTagged) return variantsByTag(sum).get(tagIn(sum.layout, data))?.node;
  // The variant that wrote the data is sure to read it.
  const meant = meantAmong(inTurn(sum), data, walk, (other) =>
    other === sent ? data : attempt(other.reader(), data, walk),
  );
  if (meant === FAIL) return FAIL;
  return meant?.sent === sent ? undefined : meant?.sent.node;
}

const finish: Codec["finish"] = (sum, sent, usual, members, walk) => {
  const { layout } = sum;
  // A tag of its own settles what a variant is read as.
  if (layout.isTagged && !sent.keepsInput) return usual;
  const data = toData(sent.keepsInput ? members[0] : usual) ?? null;
  const refuseData = (outcome: string) =>
    refuseToWrite(walk, data, `${sent.node.name} would ${outcome}`);
  const rival = rivalFor(sum, sent, data, walk);
  if (rival) return rival === FAIL ? FAIL : refuseData(`come back as ${rival.name}`);
  return layout.isTagged && !isTag(sum, tagIn(layout, data)) ? refuseData("have no tag") : data;
};

export const FOREIGN_CODEC: Codec = {
  partsOf(variant, envelope, keepsInput) {
    const body = once(() =>
      keepsInput ? contentNode(variant, "member") : bodyOf(variant, envelope),
    );
    return { body, reader: once(() => readerFor(variant, body())) };
  },
  parserOf,
  readersOf,
  finish,
};
