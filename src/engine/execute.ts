// The ways into a Type from outside. What a hot Type needs is kept small enough to be inlined.
import { FAIL, thrown } from "../issues/fault.js";
import type { ParseOptions } from "../issues/issue.js";
import { DeferredError, errorOf } from "../issues/validation-error.js";
import { FailureValue, SuccessValue, type ResultValue } from "../result/classes.js";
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

/** @param subject What the paths in an error's message start from. */
export function parseWith(
  node: Node,
  value: unknown,
  argument?: unknown,
  subject?: string,
): unknown {
  const options = optionsIn(argument);
  if (!options && node.keeps?.(value)) return value;
  const walk = options ? walkWith(options) : createWalk();
  const output = execute(node, value, walk);
  if (output === FAIL) throw errorOf(walk.fault, options, subject);
  return output;
}

function walkToResult(node: Node, value: unknown, options: ParseOptions | undefined): ResultValue {
  const walk = options ? walkWith(options) : createWalk();
  const output = execute(node, value, walk);
  return output === FAIL
    ? new FailureValue(new DeferredError(walk.fault, options))
    : new SuccessValue(output);
}

export const validateWith = (node: Node, value: unknown, argument?: unknown): ResultValue =>
  typeof argument !== "object" && node.keeps?.(value)
    ? new SuccessValue(value)
    : walkToResult(node, value, optionsIn(argument));
