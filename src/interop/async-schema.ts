// A Type, and then a rule that has to wait for its answer.
import { execute } from "../engine/execute.js";
import { nodeOf } from "../engine/node.js";
import { demandRunning, reportingRule, type Report } from "../engine/rules.js";
import { failAsSent } from "../engine/sent-paths.js";
import { createWalk, walkWith, type Walk } from "../engine/walk.js";
import { FAIL } from "../issues/fault.js";
import { MAX_ISSUES, type Issue, type ParseOptions } from "../issues/issue.js";
import { listIssues } from "../issues/render.js";
import { errorOf, type ValidationError } from "../issues/validation-error.js";
import { AsyncResult } from "../result/async-result.js";
import { Result } from "../result/result.js";
import { demand } from "../support/errors.js";
import type { Callee } from "../support/stack.js";
import { isFunction, isObject } from "../support/values.js";
import type { AnyType, Infer, Input } from "../type/static.js";

/** What `asyncSchema` gives. It is a Standard Schema, but no Type, so it cannot be a part of one. */
export interface AsyncSchema<out In, out Out> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
    ) => Promise<
      { readonly value: Out; readonly issues?: undefined } | { readonly issues: readonly Issue[] }
    >;
    readonly types?: { readonly input: In; readonly output: Out } | undefined;
  };
  /** A promise of the output, which a `ValidationError` rejects. */
  readonly parse: (value: unknown, options?: ParseOptions | number) => Promise<Out>;
  /** The output or the `ValidationError`, as an AsyncResult. */
  readonly validate: (
    value: unknown,
    options?: ParseOptions | number,
  ) => AsyncResult<Out, ValidationError>;
}

/**
 * A Standard Schema that runs an asynchronous rule once the Type has accepted. What the rule throws rejects the promise.
 * @example asyncSchema(Signup, async ({ name }, report) => { if (await isTaken(name)) report("is taken", { path: ["name"] }); })
 */
export function asyncSchema<T extends AnyType>(
  type: T,
  check: (value: Infer<T>, report: Report) => Promise<undefined | void> | undefined | void,
): AsyncSchema<Input<T>, Infer<T>>;
export function asyncSchema(
  type: AnyType,
  check: (value: unknown, report: Report) => unknown,
): unknown {
  const node = nodeOf(type, "asyncSchema");
  demand(isFunction(check), "asyncSchema: expected a Type and a function");

  /** Runs the rule on an output. Its answer is in a box, because the output may be a thenable. */
  async function judge(input: unknown, output: unknown, walk: Walk): Promise<{ output: unknown }> {
    const reports: Parameters<Report>[] = [];
    let isRunning = true;
    const collect: Report = (...args) => {
      demandRunning(isRunning);
      reports.push(args);
    };
    let result: unknown;
    try {
      result = await check(output, collect);
    } finally {
      isRunning = false;
    }
    const replay = (_: unknown, report: Report) => {
      for (const args of reports) report(...args);
      return result as undefined; // Anything else is refused there.
    };
    const verdict = reportingRule(replay).parse(output, walk);
    return { output: verdict === FAIL ? failAsSent(node, input, walk) : output };
  }

  async function toResult(input: unknown, argument: unknown, callee: Callee) {
    const options = isObject(argument) ? (argument as ParseOptions) : undefined;
    const walk = options ? walkWith(options) : createWalk();
    const parsed = execute(node, input, walk);
    if (parsed === FAIL) return Result.failure(errorOf(walk.fault, callee, options));
    const { output } = await judge(input, parsed, walk);
    // The user's call has returned by now, so the stack starts at whoever awaits it.
    if (output === FAIL) return Result.failure(errorOf(walk.fault, toResult, options));
    return Result.success(output);
  }

  const validate = (input: unknown, options?: unknown): unknown =>
    AsyncResult.from(toResult(input, options, validate));
  const parse = (input: unknown, options?: unknown): unknown =>
    AsyncResult.from(toResult(input, options, parse)).orThrow();
  return Object.freeze({
    validate,
    parse,
    "~standard": {
      version: 1,
      vendor: "sumguard",
      async validate(input: unknown) {
        const walk = createWalk();
        const parsed = execute(node, input, walk);
        const { output } = parsed === FAIL ? { output: FAIL } : await judge(input, parsed, walk);
        return output === FAIL ? { issues: listIssues(walk.fault, MAX_ISSUES) } : { value: output };
      },
    },
  });
}
