import { descendsFrom } from "../support/errors.js";
import { memoize } from "../support/memoize.js";
import { defineOwn } from "../support/properties.js";
import { INSPECT } from "../value/structural.js";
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

export function errorOf(fault: Fault, options?: ParseOptions, subject?: string): ValidationError {
  const limit = options?.maxIssues ?? MAX_ISSUES;
  return new ValidationError(
    listIssues(fault, limit, options?.message),
    fault.size > limit,
    subject,
  );
}

type Deferred = new (fault: Fault, options: ParseOptions | undefined) => ValidationError;

/**
 * An error that is returned, not thrown, is often never read. This stand-in is a ValidationError
 * by its prototype, and builds the real one, with its text and stack, at the first read.
 */
export const DeferredError = /* @__PURE__ */ (() => {
  // A symbol and a memo, because a private field cannot be read through a Proxy.
  const CAUSE = Symbol("cause");
  const build = memoize((cause: Parameters<typeof errorOf>) => errorOf(...cause));
  class StandIn {
    declare [CAUSE]: Parameters<typeof errorOf>;

    constructor(fault: Fault, options: ParseOptions | undefined) {
      this[CAUSE] = [fault, options];
    }

    get [Symbol.toStringTag]() {
      return "Error";
    }

    [INSPECT](): ValidationError {
      return build(this[CAUSE]);
    }
  }
  const { prototype } = StandIn;
  const keys = ["name", "issues", "truncated", "message", "stack", "cause"] as const;
  for (const key of keys) {
    Object.defineProperty(prototype, key, {
      // As on the real one, for the loggers that list an error's keys.
      enumerable: keys.indexOf(key) < 3,
      get(this: StandIn) {
        return this[INSPECT]()[key];
      },
      set(this: StandIn, value: unknown) {
        Reflect.set(this[INSPECT](), key, value);
      },
    });
  }
  prototype.constructor = ValidationError;
  Object.setPrototypeOf(prototype, ValidationError.prototype);
  // It has just been given the prototype and the properties of one.
  return StandIn as unknown as Deferred;
})();
