// A failure as the walk records it. Paths are attached while it unwinds, and no text is built
// until someone reads the issues.
import { DefinitionError } from "../support/errors.js";
import { isStackOverflow, kindOf } from "../support/values.js";
import type { IssueCheck } from "./check.js";
import type { IssueCode, Message, PathKey } from "./issue.js";
import { ValidationError } from "./validation-error.js";

/** What a Type gives instead of an output. Registered, so that copies of one version agree. */
export const FAIL: unique symbol = /* @__PURE__ */ Symbol.for("sumguard.3.fail");

export interface Leaf {
  readonly inner: undefined;
  readonly size: 1;
  /** The verdict is unknown, as when a limit was passed, so nothing may turn it into a success. */
  readonly final: boolean;
  readonly code: IssueCode;
  readonly expected: string;
  readonly received: string;
  readonly message: string | undefined;
  readonly cause: unknown;
  /** A function, if making it takes work. */
  readonly check: IssueCheck | (() => IssueCheck) | undefined;
}

/** The faults so far in one container: `inner`, found at `key`, after those in `before`. */
export interface Branch {
  readonly inner: Fault;
  readonly size: number;
  /** Only the first fault decides, because `is` never sees a second. */
  readonly final: boolean;
  readonly key: PathKey | undefined;
  readonly before: Branch | undefined;
  readonly message: Message | undefined;
}

export type Fault = Leaf | Branch;

export interface Ledger {
  /** Why the latest Type to give `FAIL` did so. */
  fault: Fault;
  /** How many more issues are wanted. Containers stop at zero. */
  issuesLeft: number;
}

export function report(ledger: Ledger, fault: Fault): typeof FAIL {
  ledger.fault = fault;
  ledger.issuesLeft = fault.final ? 0 : ledger.issuesLeft - fault.size;
  return FAIL;
}

const leavesUnknown = (code: IssueCode) =>
  code === "too_deep" || code === "too_big" || code === "async";

export function refuse(
  ledger: Ledger,
  value: unknown,
  expected: string,
  code: IssueCode = "invalid_type",
  message?: string,
  cause?: unknown,
  check?: Leaf["check"],
): typeof FAIL {
  const final = leavesUnknown(code);
  const received = kindOf(value);
  return report(ledger, {
    inner: undefined,
    size: 1,
    final,
    code,
    expected,
    received,
    message,
    cause,
    check,
  });
}

/** As `refuse`, for a value that has failed `check`. */
export const refuseBy = (
  ledger: Ledger,
  value: unknown,
  expected: string,
  code: IssueCode,
  check: Leaf["check"],
  message?: string,
): typeof FAIL => refuse(ledger, value, expected, code, message, undefined, check);

/** For a value that is none of `types`, where `expected` says so in words. */
export const refuseType = (
  ledger: Ledger,
  value: unknown,
  expected: string,
  types: string[],
): typeof FAIL => refuseBy(ledger, value, expected, "invalid_type", { name: "type", args: types });

/** For `undefined`, where any other value might do. */
export const refuseAbsence = (ledger: Ledger): typeof FAIL =>
  refuseBy(ledger, undefined, "a value", "invalid_type", { name: "required", args: [] });

/** Adds the latest fault to a container's faults. */
export const branch = (
  { fault }: Pick<Ledger, "fault">,
  key: PathKey | undefined,
  before?: Branch,
  message?: Message,
): Branch => ({
  inner: fault,
  size: fault.size + (before?.size ?? 0),
  final: (before ?? fault).final,
  key,
  before,
  message,
});

/** Fails with faults that have been counted already. */
export function fail(ledger: Ledger, faults: Fault): typeof FAIL {
  ledger.fault = faults;
  return FAIL;
}

export const failAt = (ledger: Ledger, key: PathKey): typeof FAIL =>
  fail(ledger, branch(ledger, key));

export const tooDeep = (ledger: Ledger, value: unknown): typeof FAIL =>
  refuse(ledger, value, "less nesting, and no cycle", "too_deep");

/**
 * Whether an error says that a limit was passed, even in a call of the library from the user's code;
 * if so, that is the fault. A wrong declaration is not the value's, and is thrown on.
 */
export function isFinal(ledger: Ledger, value: unknown, error: unknown): boolean {
  if (error instanceof DefinitionError) throw error;
  const limit =
    error instanceof ValidationError && error.issues.find(({ code }) => leavesUnknown(code));
  if (limit) refuse(ledger, value, limit.expected, limit.code, limit.message, error);
  return !!limit || (isStackOverflow(error) && !!tooDeep(ledger, value));
}

/** Turns what was thrown while reading `value` into a fault. */
export function thrown(ledger: Ledger, value: unknown, error: unknown): typeof FAIL {
  if (isFinal(ledger, undefined, error)) return FAIL;
  const expected = "a value that can be read without an error";
  return refuse(ledger, value, expected, "unreadable", undefined, error);
}

/** Ends a container whose part at `key` threw. */
export function thrownAt(
  ledger: Ledger,
  error: unknown,
  key: PathKey | undefined,
  before: Branch | undefined,
): typeof FAIL {
  thrown(ledger, undefined, error);
  return fail(ledger, branch(ledger, key, before));
}
