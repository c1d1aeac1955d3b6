// The user's own rules. `refine`, `format`, `rule`, `withRule` and the rule of a variant are all one kind of node.
import { branch, FAIL, fail, failAt, refuse, type Branch } from "../issues/fault.js";
import { demand } from "../support/errors.js";
import { createNode, type Node } from "./node.js";
import { callStep, ignoreRejection } from "./operators/step.js";
import { JUDGED, type Parser, type Walk } from "./walk.js";

/** Adds an issue. `path` says where it belongs, below the value that the rule was given. */
export type Report = (
  message: string,
  options?: { readonly path?: readonly (string | number)[] | undefined },
) => undefined;

/**
 * A function that calls `report` for each thing that is wrong with the value, and returns nothing. With `void`
 * alone, the checker would take a predicate too.
 */
export type Rule<Value> = (value: Value, report: Report) => undefined | void;

const EXPECTED = "a value that the rule accepts";

/** A report that comes after the verdict would be lost, and a wrong value would pass in silence. */
export function demandRunning(isRunning: boolean): void {
  demand(
    isRunning,
    "report was called after its rule had ended; use asyncSchema, and await the work that reports",
  );
}

/** Gives the value, or `FAIL`. */
function runRule(rule: Rule<never>, value: unknown, walk: Walk): unknown {
  let faults: Branch | undefined;
  let isRunning = true;
  const report: Report = (message, options) => {
    demandRunning(isRunning);
    if (walk.issuesLeft <= 0) return;
    refuse(walk, value, EXPECTED, "custom", message);
    for (const key of [...(options?.path ?? [])].reverse()) failAt(walk, key);
    faults = branch(walk, undefined, faults);
  };
  const run = () => {
    try {
      const result = (rule as (...args: unknown[]) => unknown)(value, report);
      ignoreRejection(result);
      // A predicate's `false`, or a promise, must not pass for a value with nothing to report.
      demand(result === undefined, "a rule must return nothing; use report");
    } finally {
      isRunning = false;
    }
  };
  if (callStep(run, value, walk, EXPECTED, JUDGED) === FAIL)
    faults = branch(walk, undefined, faults);
  return faults ? fail(walk, faults) : value;
}

/** A function of the user's that says yes or no. Generated code calls it directly. */
export interface UserPredicate {
  readonly test: (value: unknown) => unknown;
  /** Gives the value, or `FAIL`, for what `test` gave. That is `FAIL` if it threw. */
  readonly judge: (result: unknown, value: unknown, walk: Walk) => unknown;
}

type RuleDescription = Pick<Node<"refine">, "name" | "expected" | "isFormat" | "message">;

export const ruleNode = (
  { name, expected, isFormat, message }: RuleDescription,
  parse: Parser,
  predicate?: UserPredicate,
): Node =>
  createNode("rule", "refine", {
    name,
    expected,
    isFormat,
    message,
    predicate,
    parse,
    callsUser: true,
  });

export function predicateRule(description: RuleDescription, predicate: UserPredicate): Node {
  const { test, judge } = predicate;
  const { expected } = description;
  const parse: Parser = (value, walk) =>
    judge(callStep(test, value, walk, expected, JUDGED), value, walk);
  return ruleNode(description, parse, predicate);
}

/** A rule that may report any number of issues. */
export const reportingRule = (check: Rule<never>): Node =>
  ruleNode({ name: check.name || "rule", expected: EXPECTED }, (value, walk) =>
    runRule(check, value, walk),
  );
