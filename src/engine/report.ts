// A rule of the user's, which may report any number of issues.
import { branch, FAIL, fail, failAt, refuse, type Branch } from "../issues/fault.js";
import { demand } from "../support/errors.js";
import { callStep } from "./operators/step.js";
import { JUDGED, type Walk } from "./walk.js";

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

/** Gives the value, or `FAIL`. */
export function runRule(rule: Rule<never>, value: unknown, walk: Walk): unknown {
  let faults: Branch | undefined;
  const report: Report = (message, options) => {
    if (walk.issuesLeft <= 0) return;
    refuse(walk, value, EXPECTED, "custom", message);
    for (const key of [...(options?.path ?? [])].reverse()) failAt(walk, key);
    faults = branch(walk, undefined, faults);
  };
  const run = () => {
    // A predicate's `false`, or a promise, must not pass for a value with nothing to report.
    demand(
      (rule as (...args: unknown[]) => unknown)(value, report) === undefined,
      "a rule must return nothing; use report",
    );
  };
  if (callStep(run, value, walk, EXPECTED, JUDGED) === FAIL)
    faults = branch(walk, undefined, faults);
  return faults ? fail(walk, faults) : value;
}
