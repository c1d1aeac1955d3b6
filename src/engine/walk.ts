// The state of one call, and the limits that keep its cost in proportion to the input.
import { refuse, thrown, type Ledger } from "../issues/fault.js";
import { MAX_ISSUES, type ParseOptions } from "../issues/issue.js";
import { DefinitionError } from "../support/errors.js";
import { entryOf } from "../support/memoize.js";

export const MAX_DEPTH = 500;
const MAX_ITEMS = 10_000_000;

// What checking a value has involved, as bits of `walk.effects`.
/** A predicate of the user's. */
export const JUDGED = 1;
/** A function of the user's that gives a value. */
export const MADE = 2;
/**
 * Reading JSON that `encode` never writes, such as a date with a space for the `T`. A union
 * prefers an option that needs no such guess.
 */
export const GUESSED = 4;
/** A value that fits its Type, but that `encode` could not write. */
export const UNWRITABLE = 8;
/**
 * A guess that release 0.2.0 refused. Stored data that looks like it was written by another option
 * or variant, so any that takes the value as it is must win, even in an untagged sum.
 */
export const LENIENT = 20; // A bit of its own, and `GUESSED`.

/** Gives `value`, and notes that it is read leniently. */
export function leniently<Value>(value: Value, walk: Walk): Value {
  walk.effects |= LENIENT;
  return value;
}

/** Gives the output, or `FAIL` with the reason in `walk.fault`. It may throw if reading `value` does. */
export type Parser = (value: unknown, walk: Walk) => unknown;

export interface Runner {
  readonly parse: Parser;
}

/** The time that earlier turns on a value took, from `from` until just before `to`. See retry.ts. */
export interface EarlierTurns {
  readonly from: number;
  readonly to: number;
  readonly outer: EarlierTurns | undefined;
}

/** Knows how the numbers in JSON text were written. wire/json/long-numbers.ts has the protocol. */
export interface DigitSource {
  /** The exact digits of a whole number that was just read out of the data, if they are known. */
  take(value: number): string | undefined;
}

/** What only large, recursive or unusual calls need. */
interface Extras {
  depth: number;
  /** A part that is being checked further up. Meeting it again is a cycle. */
  anchor: unknown;
  anchorNode: unknown;
  maxDepth: number;
  itemsLeft: number;
  memo?: Map<unknown, Map<unknown, unknown>>;
  /** Advances each time that `visit` remembers or reuses a result. See retry.ts. */
  clock: number;
  /** The work spent on objects that had been checked at another place. */
  repeated: number;
  /** Present while the data of JSON text is being read. */
  digits?: DigitSource | undefined;
  /** Runs when the call ends. */
  cleanUp?: () => void;
}

export interface Walk extends Ledger {
  /** How many parts containers have looked at. */
  work: number;
  effects: number;
  earlierTurns: EarlierTurns | undefined;
  extras: Extras | undefined;
}

export const extrasOf = (walk: Walk): Extras =>
  (walk.extras ??= {
    depth: 0,
    anchor: walk,
    anchorNode: walk,
    clock: 0,
    repeated: 0,
    maxDepth: MAX_DEPTH,
    itemsLeft: MAX_ITEMS,
  });

/** One issue more than is wanted shows that the list is cut short. */
export const createWalk = (issuesLeft = MAX_ISSUES + 1): Walk => ({
  // Nothing reads the fault before a Type has failed and set it.
  fault: undefined as never,
  issuesLeft,
  work: 0,
  effects: 0,
  earlierTurns: undefined,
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

/** Counts an item that takes no memory in the input. False, with a fault, once there are too many. */
export function countItem(walk: Walk, container: unknown): boolean {
  if (extrasOf(walk).itemsLeft-- > 0) return true;
  refuse(walk, container, "fewer items", "too_big");
  return false;
}

/** Runs `node` where failing may be fine, so its issues do not count. The caller checks `final`. */
export function attempt(node: Runner, value: unknown, walk: Walk): unknown {
  const { issuesLeft, effects } = walk;
  let output;
  try {
    output = node.parse(value, walk);
  } catch (error) {
    walk.effects |= effects;
    output = thrown(walk, value, error);
  }
  walk.issuesLeft = issuesLeft;
  return output;
}
