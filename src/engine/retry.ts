// The options of a union, the sides of an intersection and the parts of a sequence take turns on one
// value. Each turn after the first is a retry: it comes back to the same places in the input, so
// `visit` may give it the results of earlier turns, even those that ran the user's code.
//
// A clock tells which results those are. `visit` stamps a result with the time whenever it remembers
// or reuses it. During a retry, `walk.earlierTurns` spans the time from the start of the first turn
// to the start of this one, and a result may be reused if its stamp is in that span.
//
// Take the options `A | B | C`, which all run one step of the user's on each item of `[x, x]`:
//
//   turn   span     the first x                        the second x
//   A      none     the step runs: stamp 0             the step runs again: stamp 1
//   B      0 to 1   1 is in the span, so it is reused  2 is not, so the step runs: stamp 3
//                   and gets stamp 2
//   C      0 to 3   3 is reused, and gets stamp 4      4 is not, so the step runs: stamp 5
//
// So within one turn, the two places never get the same output of the step.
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
