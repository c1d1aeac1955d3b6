// The Type that reads another form of a sum, and gives its ordinary variants.
import type { Arrangement, SentVariant } from "../../engine/kinds.js";
import { createNode, type Node } from "../../engine/node.js";
import { refuseTag } from "../../engine/operators/layout.js";
import { blame } from "../../engine/operators/union.js";
import { now, retrying } from "../../engine/retry.js";
import type { Rewrite } from "../../engine/rewrite.js";
import { findSent } from "../../engine/sent-paths.js";
import { warmed } from "../../engine/tier.js";
import { attempt, type Parser, type Walk } from "../../engine/walk.js";
import { FAIL, refuse, report, type Fault } from "../../issues/fault.js";
import { memoize } from "../../support/memoize.js";
import { readField } from "../../support/properties.js";
import { isRecord, isString } from "../../support/values.js";
import { infoOf } from "../../value/variant-info.js";
import { keep } from "../../wire/output.js";
import { readerOf } from "../../wire/json/reader.js";
import { isUnknown } from "../fallback.js";
import { bodyOf, builtFrom } from "./bodies.js";
import { layoutWriter } from "./writer.js";

/** What a pass must go into, to change what a layout was made of. */
export interface Origin {
  readonly children: readonly Node[];
  readonly rebuild: (children: Node[]) => Node;
}

/** A fallback with a member has no tag of its own. */
export const taggedVariants = ({ variants, fallback }: Arrangement): SentVariant[] =>
  variants.filter(({ node }) => node.info.name !== fallback || !node.keys.length);

function firstThatFits(options: readonly Node[], value: unknown, walk: Walk): unknown {
  const start = now(walk);
  const faults: Fault[] = [];
  let output: unknown = FAIL;
  for (const option of options) {
    output = retrying(attempt, start, walk)(warmed(option), value, walk);
    if (output !== FAIL || walk.fault.final) break;
    faults.push(walk.fault);
  }
  if (output !== FAIL) return output;
  return walk.fault.final ? report(walk, walk.fault) : blame(options, faults, value, walk);
}

function dataParser(
  arrangement: Arrangement,
  bodies: ReadonlyMap<unknown, Node>,
  reading: Rewrite,
): Parser {
  const { envelope, variants, instances } = arrangement;
  const fallback = variants.find(({ node }) => node.info.name === arrangement.fallback)?.node;
  const keeper = fallback?.keys.length ? builtFrom(fallback) : undefined;
  const memberless = new Map<unknown, SentVariant>(
    variants.filter(({ node }) => !node.keys.length).map((sent) => [sent.tag, sent]),
  );
  const read = (body: Node, value: unknown, walk: Walk) => warmed(reading(body)).parse(value, walk);

  function unknown(tag: unknown, value: unknown, walk: Walk, key?: string) {
    const isTag = isString(tag) || (typeof tag === "number" && envelope.kind !== "own");
    if (!fallback || !isTag) return refuseTag(walk, tag, bodies.keys(), key);
    return keeper ? read(keeper, value, walk) : fallback.builder.build([], value, walk);
  }

  function byTag(tag: unknown, value: unknown, walk: Walk, key?: string) {
    const body = bodies.get(tag);
    return body ? read(body, value, walk) : unknown(tag, value, walk, key);
  }

  function byName(name: string, walk: Walk) {
    const sent = memberless.get(name);
    if (sent) return sent.node.builder.build([], name, walk);
    return bodies.has(name)
      ? refuse(walk, name, `${instances.name}.${name} with its members`)
      : unknown(name, name, walk);
  }

  if (envelope.kind === "untagged")
    return (value, walk) =>
      firstThatFits([...bodies.values(), ...(keeper ? [keeper] : [])].map(reading), value, walk);
  if (envelope.kind === "external")
    return (value, walk) => {
      if (isString(value)) return byName(value, walk);
      const keys = isRecord(value) ? Object.keys(value) : [];
      walk.work += keys.length;
      return keys.length === 1
        ? byTag(keys[0], value, walk)
        : refuse(walk, value, "a variant's name, or an object with that as its one key");
    };
  const { tag: key, kind } = envelope;
  const copies = kind === "own" && keeper && fallback;
  return (value, walk) => {
    if (key === undefined) return byTag(variants[0]?.tag, value, walk);
    if (kind === "own" && isString(value)) return byName(value, walk);
    if (!isRecord(value)) return refuse(walk, value, instances.name);
    const tag = readField(value, key);
    const isCopy = copies && tag === arrangement.fallback && !isUnknown(copies.info, value, tag);
    return isCopy ? copies.parse(value, walk) : byTag(tag, value, walk, key);
  };
}

/** @param change What is done to each body before it is read. */
export function layoutNode(
  arrangement: Arrangement,
  origin: Origin,
  change: Rewrite = keep,
): Node<"laidOut"> {
  const { instances, variants, envelope } = arrangement;
  const tagged = taggedVariants(arrangement);
  const bodies = new Map(tagged.map((sent) => [sent.tag, bodyOf(sent, arrangement)]));
  const reading = memoize((body: Node) => readerOf(change(body)));
  const parseData = dataParser(arrangement, bodies, reading);
  // Untagged content may be a variant of another sum.
  const isOwn = (id: unknown) =>
    envelope.kind !== "untagged" || id === variants[0]?.node.info.sum.id;
  const node: Node<"laidOut"> = createNode("choice", "laidOut", {
    ...origin,
    name: instances.name,
    arrangement,
    bodies,
    reading,
    converts: true,
    callsUser: variants.some((sent) => sent.node.callsUser),
    // For a union of named structs, in which the one that keeps the most keys wins.
    ...(envelope.kind === "own" &&
      envelope.tag === undefined && { original: [...bodies.values()][0] }),
    withBodies: (next) => layoutNode(arrangement, origin, (body) => next(change(body))),
    write: (_, write) => layoutWriter(node, write),
    locate(key, input, walk) {
      const tag = envelope.tag !== undefined && isRecord(input) && readField(input, envelope.tag);
      const own = bodies.get(tag as string);
      const parts = (own ? [own] : [...bodies.values()]).map((body) =>
        findSent(reading(body), key, input, walk),
      );
      return infoOf(input)
        ? undefined
        : (parts.find((part) => part?.input !== undefined) ?? parts.find(Boolean));
    },
    print: () => instances.print(),
    parse(value, walk) {
      const info = infoOf(value);
      return info && isOwn(info.sum.id) ? instances.parse(value, walk) : parseData(value, walk);
    },
  });
  return node;
}
