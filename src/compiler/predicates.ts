// Generated predicates: functions that answer true or false with no walk, and so allocate nothing.
// A Type has none if it runs the user's code, or has a part that only its closure can check.
import { isTidying } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { alwaysBuilds } from "../engine/records/objects.js";
import { memoize } from "../support/memoize.js";
import { generateWithBudget } from "./budget.js";
import type { Question } from "./emit/scope.js";
import { functionCode, type Strategy } from "./function-code.js";

/** It throws when it cannot answer for a value, so outside calls go through `guarded`. */
type RawPredicate = (value: unknown, depth: number) => boolean;

/** A predicate checks a repeated part at each use, so a Type that expands beyond this has none. */
const MAX_EXPANDED_SIZE = 100_000;

/** What a running predicate throws when it reaches a lazy Type whose target has no predicate. */
export const NO_PREDICATE = new Error("the target of a lazy Type has no predicate");

const expandedSizeOf = memoize((node: Node): number =>
  node.children.reduce((sum, child) => sum + expandedSizeOf(child), 1),
);

/**
 * Whether a node is known to run the user's code. A lazy Type has `callsUser` in case its target
 * does, and hands that on to all its holders. It does not count here, because its target is looked
 * at only when data reaches it.
 */
const runsUserCode = memoize(
  (node: Node): boolean =>
    node.callsUser &&
    node.kind !== "lazy" &&
    (node.children.some(runsUserCode) || !node.children.some(({ callsUser }) => callsUser)),
);

/** Whether a node, apart from its children, changes a value at most by stripping unknown keys. */
const onlyStrips = (node: Node) =>
  !node.converts ||
  (node.kind === "record"
    ? !alwaysBuilds(node.builder)
    : !isTidying(node) && node.kind !== "withDefault");

const strategyFor = (question: Question): Strategy => ({
  purpose: question,
  // A predicate can see that there is no key to strip, but cannot rule out any other change.
  canCheck: (node) => question === "accepts" || onlyStrips(node),
  call(node, { scope, input, onFail }) {
    const predicate = predicateOf(node, question);
    if (!predicate) return undefined;
    scope.write(`if (!${scope.name(predicate)}(${input}, depth)) { ${onFail} }`);
    return input;
  },
  // A closure needs a walk, which a predicate does not have.
  callClosure: () => undefined,
  prepare(node) {
    const predicate = predicateOf(node, question);
    if (!predicate) throw NO_PREDICATE;
    return predicate;
  },
});

function generatePredicate(node: Node, question: Question): RawPredicate | undefined {
  if (runsUserCode(node) || expandedSizeOf(node) > MAX_EXPANDED_SIZE) return undefined;
  const generated = generateWithBudget((name) => functionCode(node, strategyFor(question), name));
  return generated as RawPredicate | undefined; // For a question, `functionCode` writes one.
}

/** An entry of `undefined` says that the node was tried, and has no such predicate. */
const predicates: Record<Question, WeakMap<Node, RawPredicate | undefined>> = {
  accepts: new WeakMap(),
  keeps: new WeakMap(),
};

/** The predicate that answers a question about a node, if there can be one. */
export function predicateOf(node: Node, question: Question): RawPredicate | undefined {
  // A node that converts nothing keeps whatever it accepts, so one predicate serves for both.
  const asked = node.converts ? question : "accepts";
  const known = predicates[asked];
  if (!known.has(node)) known.set(node, generatePredicate(node, asked));
  return known.get(node);
}
