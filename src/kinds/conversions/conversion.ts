// The parts that readers and writers are made of.
import type { Conversion } from "../../engine/kinds.js";
import { createNode, type Node, type Spec } from "../../engine/node.js";
import { ABSENT } from "../../engine/primitives.js";
import { findSent } from "../../engine/sent-paths.js";
import { warmed } from "../../engine/tier.js";
import type { Parser, Walk } from "../../engine/walk.js";
import { FAIL } from "../../issues/fault.js";
import type { PathKey } from "../../issues/issue.js";

/** A conversion with only a `to` prepares the input, and is the library's own, so it can run again. */
function locateInConversion(this: Node<"conversion">, key: PathKey, input: unknown, walk: Walk) {
  if (this.from) return findSent([this.from], key, input, walk);
  return this.to && findSent([this.to], key, this.convert(input, walk, input), walk);
}

export function conversionNode(spec: Spec<"conversion">): Node {
  const { original, from, convert, to, delegate } = spec;
  return createNode("conversion", "conversion", {
    children: [from ?? [], to ?? []].flat(),
    callsUser: original.callsUser,
    primitives: original.primitives & ABSENT,
    sealed: !delegate,
    locate: locateInConversion,
    print: () => original.print(),
    parse(value, walk) {
      const checked = from ? from.parse(value, walk) : value;
      const converted = checked === FAIL ? FAIL : convert(checked, walk, value);
      return to && converted !== FAIL ? to.parse(converted, walk) : converted;
    },
    ...spec,
  });
}

/** `inner`, after `prepare` has had its turn with the input. */
export const adapter = (
  inner: Node,
  prepare: Parser,
  primitives = inner.primitives & ABSENT,
): Node => conversionNode({ original: inner, convert: prepare, to: inner, primitives });

/** A conversion that changes too little to hide `inner`: a union can still count its keys, and an intersection relax it. */
const beside = (inner: Node, side: "from" | "to", convert: Conversion["convert"]): Node =>
  conversionNode({
    original: inner,
    [side]: inner,
    convert,
    delegate: inner,
    needsKey: inner.needsKey,
    rebuild: ([next]) => beside(next as Node, side, convert),
  });

/** Runs `convert` on the input, and then `inner` on the result. */
export const convertBefore = (inner: Node, convert: Conversion["convert"]): Node =>
  beside(inner, "to", convert);

/** Runs `inner`, and then `convert` on its output. */
export const convertAfter = (inner: Node, convert: Conversion["convert"]): Node =>
  beside(inner, "from", convert);

/** @param children The nodes that `select` chooses among, or builds its choice from. */
export const routeNode = (
  original: Node,
  children: Node[],
  select: Node<"route">["select"],
): Node =>
  createNode("choice", "route", {
    original,
    children,
    select,
    converts: true,
    primitives: original.primitives & ABSENT,
    sealed: true,
    locate(key, input, walk) {
      const chosen = select(input, walk);
      return chosen === FAIL ? undefined : findSent([chosen], key, input, walk);
    },
    print: () => original.print(),
    parse(value, walk) {
      const chosen = select(value, walk);
      return chosen === FAIL ? FAIL : warmed(chosen).parse(value, walk);
    },
  });

/** `special` for the values that pass `test`, and `original` for all others. */
export const branchOn = (test: (value: unknown) => boolean, special: Node, original: Node): Node =>
  routeNode(original, [special, original], (value) => (test(value) ? special : original));
