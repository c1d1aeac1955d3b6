// The ways into a Type from outside.
import { FailureValue, SuccessValue } from "../result/wrappers.js";
import { isObject } from "../variant/values.js";
import { FAIL, thrown } from "./fault.js";
import type { ParseOptions } from "./issues.js";
import type { Node } from "./node.js";
import { enter } from "./tier.js";
import { DeferredError, errorOf } from "./validation-error.js";
import { createWalk, walkWith, type Walk } from "./walk.js";

export function execute(node: Node, value: unknown, walk: Walk): unknown {
  let output;
  try {
    output = enter(node, value, walk);
  } catch (error) {
    output = thrown(walk, value, error);
  }
  walk.extras?.cleanups?.forEach((cleanup) => {
    cleanup();
  });
  return output;
}

/** In `rows.map(User.parse)`, the second argument is an index. */
const optionsIn = (argument: unknown) =>
  isObject(argument) ? (argument as ParseOptions) : undefined;

export const accepts = (node: Node, value: unknown): boolean =>
  node.test?.(value) ?? execute(node, value, createWalk(1)) !== FAIL;

const fitsAsItIs = (node: Node, value: unknown, options: ParseOptions | undefined) =>
  !node.converts && !options && node.test?.(value);

/** @param subject What the paths in an error's message start from. */
export function parseWith(
  node: Node,
  value: unknown,
  argument?: unknown,
  subject?: string,
): unknown {
  const options = optionsIn(argument);
  if (fitsAsItIs(node, value, options)) return value;
  const walk = walkWith(options);
  const output = execute(node, value, walk);
  if (output === FAIL) throw errorOf(walk.fault, options, subject);
  return output;
}

export function validateWith(
  node: Node,
  value: unknown,
  argument?: unknown,
): SuccessValue | FailureValue {
  const options = optionsIn(argument);
  if (fitsAsItIs(node, value, options)) return new SuccessValue(value);
  const walk = walkWith(options);
  const output = execute(node, value, walk);
  return output === FAIL
    ? new FailureValue(new DeferredError(walk.fault, options))
    : new SuccessValue(output);
}
