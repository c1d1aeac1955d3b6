// The options of a union, the sides of an intersection and the parts of a sequence take turns on one
// value. Each turn after the first is a retry. The user's code has run on that value already, so
// `visit` may reuse the results of the earlier turns. But a turn may take each result only once, or
// the two places in `[x, x]` would share one output of a user's step.
//
// A clock enforces both. `visit` keeps one result for each object and node, and stamps it with the
// time whenever it is made or reused. A retry may reuse a result whose stamp lies between the start of
// the first turn and the start of its own. Reusing it gives it a later stamp, which lies outside.
import { extrasOf, type EarlierTurns, type Walk } from "./walk.js";

/** The present moment of a call, to pass to `retrying` later. */
export const now = (walk: Walk): number => walk.extras?.clock ?? 0;

/** Gives the present moment, and moves the clock on. */
export const tick = (walk: Walk): number => extrasOf(walk).clock++;

/** Whether a moment falls within the earlier turns of any retry that is under way. */
export function isFromEarlierTurn(moment: number, walk: Walk): boolean {
  for (let turns = walk.earlierTurns; turns; turns = turns.outer)
    if (moment >= turns.from && moment < turns.to) return true;
  return false;
}

/**
 * Gives a function that does what `turn` does, as a retry of all that was checked since `start`.
 * Usually there is nothing to reuse, and it gives `turn` itself. That costs no allocation, and no
 * stack frame on the path of a recursive Type.
 * @example
 * const start = now(walk);
 * for (const option of options) retrying(attempt, start, walk)(option, value, walk);
 */
export function retrying<Args extends unknown[], Output>(
  turn: (...args: Args) => Output,
  start: number,
  walk: Walk,
): typeof turn {
  if (now(walk) === start) return turn;
  return withRetry(turn, { from: start, to: now(walk), outer: walk.earlierTurns }, walk);
}

/** Sets `walk.earlierTurns` for as long as `turn` runs. It passes `this` on, which a node's `parse` needs. */
function withRetry<Args extends unknown[], Output>(
  turn: (...args: Args) => Output,
  earlier: EarlierTurns,
  walk: Walk,
): typeof turn {
  return function (this: unknown, ...args) {
    walk.earlierTurns = earlier;
    try {
      return turn.apply(this, args);
    } finally {
      walk.earlierTurns = earlier.outer;
    }
  };
}
