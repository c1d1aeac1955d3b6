import { descendsFrom } from "../support/errors.js";
import { withTrimmedStack, type Callee } from "../support/stack.js";
import { defineOwn } from "../support/properties.js";
import type { Fault } from "./fault.js";
import { MAX_ISSUES, type Issue, type ParseOptions } from "./issue.js";
import { listIssues, summarize } from "./render.js";

/**
 * A value does not fit a Type. The message has a line for each of the first ten issues.
 * @example if (error instanceof ValidationError) console.log(error.issues)
 */
export class ValidationError extends TypeError {
  static readonly "~lineage": string = "sumguard/validation";
  override name = "ValidationError";
  declare readonly issues: readonly Issue[];
  /** Whether the value has more issues than `maxIssues` let in. */
  declare readonly truncated: boolean;

  /** @param subject What the paths in the message start from, such as `Drink.coffee`. */
  constructor(issues: readonly Issue[], truncated = false, subject?: string) {
    super(summarize(issues, truncated, subject));
    this.issues = issues;
    this.truncated = truncated;
    const cause = issues[0]?.cause;
    if (cause !== undefined) defineOwn(this, "cause", cause, false);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return descendsFrom(this, value);
  }

  toJSON(): Pick<ValidationError, "name" | "message" | "issues" | "truncated"> {
    const { name, message, issues, truncated } = this;
    return { name, message, issues, truncated };
  }
}

/**
 * @param callee The stack starts at the user's call of this.
 * @param subject What the paths in the message start from.
 */
export function errorOf(
  fault: Fault,
  callee: Callee | undefined,
  options?: ParseOptions,
  subject?: string,
): ValidationError {
  const limit = options?.maxIssues ?? MAX_ISSUES;
  const issues = listIssues(fault, limit, options?.message);
  const make = () => new ValidationError(issues, fault.size > limit, subject);
  return callee ? withTrimmedStack(callee, make) : make();
}
