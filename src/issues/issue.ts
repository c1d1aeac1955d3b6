import type { IssueCheck } from "./check.js";

/** Why a value was refused. */
export type IssueCode =
  | "invalid_type"
  | "missing"
  | "invalid_value"
  | "unknown_tag"
  | "unknown_key"
  | "invalid_key"
  | "too_short"
  | "too_long"
  | "below_minimum"
  | "above_maximum"
  | "invalid_format"
  | "invalid_text"
  | "conflict"
  | "custom"
  | "unreadable"
  | "async"
  | "too_deep"
  | "too_big";

export type PathKey = string | number;

/** One thing that is wrong with a value. Built-in issues name its kind, never its content. */
export interface Issue {
  readonly code: IssueCode;
  /** The keys and indexes that lead from the whole value to the wrong part. */
  readonly path: readonly (string | number)[];
  /** What is wrong, without the path. */
  readonly message: string;
  readonly expected: string;
  /** The kind of value found there. */
  readonly received: string;
  /** What the value failed, with the arguments that a translation needs. Not enumerable. */
  readonly check?: IssueCheck;
  /** What a step or getter threw. It is not enumerable, so it stays out of JSON. */
  readonly cause?: unknown;
}

/** A text, or a function that gives one for an issue; `undefined` keeps the issue's own. */
export type Message = string | ((issue: Issue) => string | undefined);

/** The options of one call to `parse` or `validate`. */
export interface ParseOptions {
  /** How many issues to collect before stopping. 100 by default. */
  readonly maxIssues?: number | undefined;
  /** How many levels of recursion to follow. 500 by default. */
  readonly maxDepth?: number | undefined;
  /** How many items to pull from iterators, holes in arrays included. 10 million by default. */
  readonly maxItems?: number | undefined;
  /** Translates an issue; `undefined` keeps its message. */
  readonly message?: ((issue: Issue) => string | undefined) | undefined;
}

export const MAX_ISSUES = 100;
