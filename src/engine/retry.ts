// The options of a union, the sides of an intersection and the parts of a sequence take turns on one
// value. Each turn after the first is a retry. The user's code need only run once for each place, so
// `visit` may reuse the results of the earlier turns.
//
// But a turn may take each result only once. Say one object `x` is twice in a list, and a user's step
// makes a new Date from it. The two places must get a Date each, or changing one would change the other.
//
// A clock sees to that. It moves only when `visit` remembers or reuses a result, which is then stamped
// with the time. During a retry, a result may be reused if its stamp is from an earlier turn:
//
//   time 0  The first turn remembers a result for `x`, with the stamp 0.
//   time 1  The retry starts, so the earlier turns are the times below 1.
//           At the first `x`, the stamp 0 is below 1. The result is reused, and its stamp becomes 1.
//   time 2  At the second `x`, the stamp 1 is not below 1. The step runs again.
import { extrasOf, type EarlierTurns, type Walk } from "./walk.js";

/** The present time of a call, to pass to `retrying` later. */
export const now = (walk: Walk): number => walk.extras?.clock ?? 0;

/** Gives the present time, and moves the clock on. */
export const tick = (walk: Walk): number => extrasOf(walk).clock++;

/** Whether a stamp falls within the earlier turns of any retry that is under way. */
export function isFromEarlierTurn(stamp: number, walk: Walk): boolean {
  for (let turns = walk.earlierTurns; turns; turns = turns.outer)
    if (stamp >= turns.from && stamp < turns.to) return true;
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
