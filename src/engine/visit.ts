// A part may be reached many times, by shared references or by the options of a union. A costly one
// is checked once, unless that ran the user's code, which must see each place.
import { FAIL, refuse, report, tooDeep, type Fault } from "../issues/fault.js";
import { isObject } from "../support/values.js";
import { attempt, extrasOf, JUDGED, MADE, memoOf, type Runner, type Walk } from "./walk.js";

// Remembering a result costs about as much as checking a few dozen values, so small calls and
// small parts go without.
export const HEAVY_CALL = 2048;
const HEAVY_PART = 128;

/** After this much repeated work, a predicate's verdict on a shared part stands for all its places. */
const MAX_REJUDGED = 10_000;

const RUN_AGAIN = {};

interface Note {
  readonly output: unknown;
  readonly fault: Fault;
  readonly effects: number;
  /** The value of `walk.work` when the result was last used. */
  usedAt: number;
}

function isReusable({ effects, usedAt }: Note, walk: Walk): boolean {
  for (let span = walk.retry; span; span = span.outer)
    if (usedAt >= span.from && usedAt < span.to) return true;
  return !(effects & MADE || (effects & JUDGED && extrasOf(walk).repeated < MAX_REJUDGED));
}

/** Gives `RUN_AGAIN` if the noted result will not do for this place. */
function recall(note: Note, node: Runner, value: object, walk: Walk): unknown {
  const extras = extrasOf(walk);
  if (isReusable(note, walk)) {
    note.usedAt = walk.work - 1;
    walk.effects |= note.effects;
    return note.output === FAIL ? report(walk, note.fault) : note.output;
  }
  if (extras.repeated > extras.itemsLeft)
    return refuse(walk, value, "fewer shared values", "too_big");
  memoOf(walk, value).delete(node);
  return RUN_AGAIN;
}

function remember(node: Runner, value: object, walk: Walk, output: unknown, usedAt: number): void {
  memoOf(walk, value).set(node, { output, fault: walk.fault, effects: walk.effects, usedAt });
}

// Each level of recursion has this on the stack, so it keeps few variables.
export function visit(node: Runner, value: unknown, walk: Walk): unknown {
  const start = walk.work++;
  if (!isObject(value)) return node.parse(value, walk);
  // Filed by value, so that a miss is one lookup. Only `remember` writes a note under a node.
  const note = walk.extras?.memo?.get(value)?.get(node) as Note | undefined;
  let output = note ? recall(note, node, value, walk) : RUN_AGAIN;
  if (output !== RUN_AGAIN) return output;
  const before = walk.effects;
  walk.effects = 0;
  output = node.parse(value, walk);
  if (note) extrasOf(walk).repeated += walk.work - start;
  if (walk.work > HEAVY_CALL && walk.work - start > HEAVY_PART)
    remember(node, value, walk, output, start);
  walk.effects |= before;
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
