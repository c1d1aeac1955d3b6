// Which parts of a Type are written in line, and which get a generated function of their own.
import { isUnion } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { entryOf } from "../support/memoize.js";
import { conditionOf } from "./emit/conditions.js";
import type { Purpose, Scope } from "./emit/scope.js";

/** Engines do not optimise a function of many more parts than this. */
const MAX_INLINED = 250;
/** The options of a larger union are quicker apart, where each function sees one shape of object. */
const MAX_INLINED_OPTIONS = 4;

/** For each purpose, the root of the function that each record was first written into. */
const hosts: Record<Purpose, WeakMap<Node, Node>> = {
  parser: new WeakMap(),
  accepts: new WeakMap(),
  keeps: new WeakMap(),
};

const isRecordWithFields = (node: Node) => node.kind === "record" && node.keys.length > 0;

const optionsIfLarge = (node: Node): readonly Node[] =>
  isUnion(node) && node.children.length > MAX_INLINED_OPTIONS ? node.children : [];

/** The nodes that occur more than once in `root`. */
function sharedIn(root: Node): Set<Node> {
  const [seen, shared] = [new Set([root]), new Set<Node>()];
  for (const node of seen)
    for (const child of node.children) (seen.has(child) ? shared : seen).add(child);
  return shared;
}

/**
 * Gives a function that says whether a part of `root` needs a function of its own. It counts the
 * parts, so it must be asked once for each, in the order in which they are written.
 */
export function planInlining(root: Node, purpose: Purpose): (part: Node, scope: Scope) => boolean {
  const keptApart = new Set([...sharedIn(root), ...optionsIfLarge(root)]);
  let partsSoFar = 0;
  return (part, scope) => {
    partsSoFar++;
    for (const option of optionsIfLarge(part)) keptApart.add(option);
    if (part === root || !part.children.length) return false;
    // A function that is full takes only what fits in one expression.
    if (partsSoFar > MAX_INLINED) return conditionOf(part, { scope, value: "value" }) === undefined;
    if (!isRecordWithFields(part)) return false;
    // A record is written in line only in the first function that uses it.
    return keptApart.has(part) || entryOf(hosts[purpose], part, () => root) !== root;
  };
}
