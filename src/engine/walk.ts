// The state of one call, and the limits that keep its cost in proportion to the input.
import { FAIL, refuse, report, thrown, tooDeep, type Fault, type Ledger } from "../issues/fault.js";
import { MAX_ISSUES, type ParseOptions } from "../issues/issue.js";
import { DefinitionError } from "../support/errors.js";
import { entryOf } from "../support/memoize.js";
import { isObject } from "../support/values.js";

const MAX_DEPTH = 500;
const MAX_ITEMS = 10_000_000;

// Remembering a result costs about as much as checking a few dozen values, so small calls and
// small parts go without.
export const HEAVY_CALL = 2048;
const HEAVY_PART = 128;

/** Gives the output, or `FAIL` with the reason in `walk.fault`. It may throw if reading `value` does. */
export type Parser = (value: unknown, walk: Walk) => unknown;

interface Runner {
  readonly parse: Parser;
}

/** What only large, recursive or unusual calls need. */
interface Extras {
  depth: number;
  /** A part that is being checked further up. Meeting it again is a cycle. */
  anchor?: readonly [Runner, unknown] | undefined;
  maxDepth: number;
  itemsLeft: number;
  memo?: Map<unknown, Map<unknown, unknown>>;
  /** Runs when the call ends. */
  cleanUp?: () => void;
}

export interface Walk extends Ledger {
  /** How many parts containers have looked at. */
  work: number;
  extras: Extras | undefined;
}

export const extrasOf = (walk: Walk): Extras =>
  (walk.extras ??= { depth: 0, maxDepth: MAX_DEPTH, itemsLeft: MAX_ITEMS });

/** One issue more than is wanted shows that the list is cut short. */
export const createWalk = (issuesLeft = MAX_ISSUES + 1): Walk => ({
  // Nothing reads the fault before a Type has failed and set it.
  fault: undefined as never,
  issuesLeft,
  work: 0,
  extras: undefined,
});

export function walkWith(options: ParseOptions): Walk {
  const limit = (name: Exclude<keyof ParseOptions, "message">, standard: number) => {
    const value = options[name] ?? standard;
    if (value >= 1) return Math.floor(value);
    throw new DefinitionError(`${name} must be a number, 1 or more`);
  };
  const walk = createWalk(limit("maxIssues", MAX_ISSUES) + 1);
  const extras = extrasOf(walk);
  extras.maxDepth = limit("maxDepth", MAX_DEPTH);
  extras.itemsLeft = limit("maxItems", MAX_ITEMS);
  return walk;
}

/** What this call has noted for one owner: a function, or a part of the input. */
export function memoOf(walk: Walk, owner: object | symbol): Map<unknown, unknown> {
  const memo = (extrasOf(walk).memo ??= new Map<unknown, Map<unknown, unknown>>());
  return entryOf(memo, owner, () => new Map());
}

/**
 * Runs `node` on a part that may be reached many times, by shared references or by the options of
 * a union, and checks a costly one only once.
 */
export function visit(node: Runner, value: unknown, walk: Walk): unknown {
  const start = walk.work++;
  if (!isObject(value)) return node.parse(value, walk);
  // Filed by value, so that a miss is one lookup. Only this function writes a note under a node.
  const known = walk.extras?.memo?.get(value)?.get(node) as [unknown, Fault] | undefined;
  if (known) return known[0] === FAIL ? report(walk, known[1]) : known[0];
  const output = node.parse(value, walk);
  if (walk.work > HEAVY_CALL && walk.work - start > HEAVY_PART) {
    memoOf(walk, value).set(node, [output, walk.fault]);
  }
  return output;
}

/** Runs a field of a struct or variant. In a small call there is nothing to remember. */
export const parseField = (node: Runner, value: unknown, walk: Walk): unknown =>
  walk.work > HEAVY_CALL ? visit(node, value, walk) : node.parse(value, walk);

/** Goes one level of recursion down. */
export function descend(node: Runner, value: unknown, walk: Walk): unknown {
  const extras = extrasOf(walk);
  const { depth, anchor } = extras;
  if (depth >= extras.maxDepth || (anchor?.[0] === node && anchor[1] === value)) {
    return tooDeep(walk, value);
  }
  // Moving the anchor at each power of two finds a cycle of any length within a few laps.
  if (isObject(value) && !(depth & (depth - 1))) extras.anchor = [node, value];
  extras.depth++;
  try {
    return visit(node, value, walk);
  } finally {
    extras.depth = depth;
    extras.anchor = anchor;
  }
}

/** Counts an item that takes no memory in the input. False, with a fault, once there are too many. */
export function countItem(walk: Walk, container: unknown): boolean {
  if (extrasOf(walk).itemsLeft-- > 0) return true;
  refuse(walk, container, "fewer items", "too_big");
  return false;
}

/** Runs `node` where failing may be fine, so its issues do not count. The caller checks `final`. */
export function attempt(node: Runner, value: unknown, walk: Walk): unknown {
  const { issuesLeft } = walk;
  let output;
  try {
    output = node.parse(value, walk);
  } catch (error) {
    output = thrown(walk, value, error);
  }
  walk.issuesLeft = issuesLeft;
  return output;
}
