// The ways into a Type from outside. What a hot Type needs is kept small enough to be inlined.
import { FAIL, thrown, type Fault } from "../issues/fault.js";
import type { ParseOptions } from "../issues/issue.js";
import { errorOf } from "../issues/validation-error.js";
import { SuccessValue, type ResultValue } from "../result/classes.js";
import { lazyFailure } from "../result/lazy-failure.js";
import type { Callee } from "../support/stack.js";
import { isObject } from "../support/values.js";
import type { Node } from "./node.js";
import { warmed } from "./tier.js";
import { createWalk, walkWith, type Walk } from "./walk.js";

export function execute(node: Node, value: unknown, walk: Walk): unknown {
  let output;
  try {
    output = warmed(node).parse(value, walk);
  } catch (error) {
    output = thrown(walk, value, error);
  }
  walk.extras?.cleanUp?.();
  return output;
}

/** In `rows.map(User.parse)`, the second argument is an index. */
const optionsIn = (argument: unknown) =>
  isObject(argument) ? (argument as ParseOptions) : undefined;

export const accepts = (node: Node, value: unknown): boolean =>
  node.test?.(value) ?? execute(node, value, createWalk(1)) !== FAIL;

/**
 * @param callee An error's stack starts at the user's call of this.
 * @param subject What the paths in its message start from.
 */
export function parseWith(
  node: Node,
  value: unknown,
  callee?: Callee,
  argument?: unknown,
  subject?: string,
): unknown {
  const options = optionsIn(argument);
  if (!options && node.keeps?.(value)) return value;
  const walk = options ? walkWith(options) : createWalk();
  const output = execute(node, value, walk);
  if (output === FAIL) throw errorOf(walk.fault, callee, options, subject);
  return output;
}

const failureOf = (fault: Fault, options: ParseOptions | undefined) =>
  lazyFailure((callee) => errorOf(fault, callee, options));

function walkToResult(node: Node, value: unknown, options: ParseOptions | undefined): ResultValue {
  const walk = options ? walkWith(options) : createWalk();
  const output = execute(node, value, walk);
  return output === FAIL ? failureOf(walk.fault, options) : new SuccessValue(output);
}

export const validateWith = (node: Node, value: unknown, argument?: unknown): ResultValue =>
  typeof argument !== "object" && node.keeps?.(value)
    ? new SuccessValue(value)
    : walkToResult(node, value, optionsIn(argument));
