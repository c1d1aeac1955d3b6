// An object in the input may be reached many times, through shared references or by the options of a
// union. If it is costly to check, it is checked once and the result is reused. But a check that ran
// the user's code runs again for each place that holds the object. `walk.extras.repeated` adds up
// that repeated work, and has two limits:
// - At `REPEAT_BUDGET`, the user's rules stop running again. The user's steps go on.
// - If it exceeds what is left of `maxItems`, the call fails.
import { FAIL, refuse, report, tooDeep, type Fault } from "../issues/fault.js";
import { isObject } from "../support/values.js";
import { isFromEarlierTurn, tick } from "./retry.js";
import { attempt, extrasOf, JUDGED, MADE, memoOf, type Runner, type Walk } from "./walk.js";

// Remembering a result costs about as much as checking a few dozen values, so small calls and
// small objects go without.
export const HEAVY_CALL = 2048;
const HEAVY_OBJECT = 128;

/** After this much repeated work, a user's rule no longer runs again for each place of a shared object. */
const REPEAT_BUDGET = 10_000;

/** The remembered result of one node on one object. */
interface Remembered {
  readonly output: unknown;
  readonly fault: Fault;
  readonly effects: number;
  /** The time at which the result was made, or last reused. */
  stamp: number;
}

function isReusable({ effects, stamp }: Remembered, walk: Walk): boolean {
  // In a retry, the user's code has already run on this value.
  if (isFromEarlierTurn(stamp, walk)) return true;
  // Otherwise this is another place that holds the same object.
  if (effects & MADE) return false;
  // A user's rule runs again until the budget is spent, and only then is its answer reused.
  if (effects & JUDGED) return extrasOf(walk).repeated >= REPEAT_BUDGET;
  return true;
}

function reuse(remembered: Remembered, walk: Walk): unknown {
  // With a new stamp, the result no longer counts as that of an earlier turn.
  remembered.stamp = tick(walk);
  walk.effects |= remembered.effects;
  return remembered.output === FAIL ? report(walk, remembered.fault) : remembered.output;
}

/** `itemsLeft` is what the call has left of its `maxItems`. */
function hasRepeatedTooMuch(walk: Walk): boolean {
  const { repeated, itemsLeft } = extrasOf(walk);
  return repeated > itemsLeft;
}

function remember(node: Runner, value: object, output: unknown, walk: Walk): void {
  const remembered: Remembered = {
    output,
    fault: walk.fault,
    effects: walk.effects,
    stamp: tick(walk),
  };
  memoOf(walk, value).set(node, remembered);
}

/**
 * Runs `node` on a value inside the input, or reuses its earlier result. Each level of recursion has this
 * on the stack, so it keeps few variables, and calls `node.parse` itself.
 */
export function visit(node: Runner, value: unknown, walk: Walk): unknown {
  const workBefore = walk.work++;
  if (!isObject(value)) return node.parse(value, walk);
  // The memo is keyed by the object first, so that a miss takes one lookup. The cast is safe because
  // only `remember` makes entries for a node.
  const remembered = walk.extras?.memo?.get(value)?.get(node) as Remembered | undefined;
  if (remembered) {
    if (isReusable(remembered, walk)) return reuse(remembered, walk);
    if (hasRepeatedTooMuch(walk)) return refuse(walk, value, "fewer shared values", "too_big");
    // The new result may be too cheap to be remembered, which would leave this stale one behind.
    memoOf(walk, value).delete(node);
  }
  // The effects start afresh, so that only those of this check are remembered with it.
  const effectsBefore = walk.effects;
  walk.effects = 0;
  const output = node.parse(value, walk);
  // A result was there but could not be reused, so this work has been done twice.
  if (remembered) extrasOf(walk).repeated += walk.work - workBefore;
  if (walk.work > HEAVY_CALL && walk.work - workBefore > HEAVY_OBJECT)
    remember(node, value, output, walk);
  walk.effects |= effectsBefore;
  return output;
}

/** Runs a field of a struct or variant. In a small call there is nothing to remember. */
export const parseField = (node: Runner, value: unknown, walk: Walk): unknown =>
  walk.work > HEAVY_CALL ? visit(node, value, walk) : node.parse(value, walk);

/** Goes one level of recursion down. */
export function descend(node: Runner, value: unknown, walk: Walk): unknown {
  const extras = extrasOf(walk);
  const { depth, anchor, anchorNode } = extras;
  if (depth >= extras.maxDepth || (anchor === value && anchorNode === node))
    return tooDeep(walk, value);
  // Moving the anchor at each power of two finds a cycle of any length within a few laps.
  if (!(depth & (depth - 1)) && isObject(value)) {
    extras.anchor = value;
    extras.anchorNode = node;
  }
  extras.depth++;
  try {
    return parseField(node, value, walk);
  } finally {
    extras.depth = depth;
    extras.anchor = anchor;
    extras.anchorNode = anchorNode;
  }
}

/** Runs `part` through `visit`. */
export const visiting = (part: Runner): Runner => ({
  parse: (value, walk) => visit(part, value, walk),
});

/** Tries a Type on an item that other Types may try too. */
export const tryPart = (part: Runner, item: unknown, walk: Walk): unknown =>
  attempt(visiting(part), item, walk);
