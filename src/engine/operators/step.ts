// Calling the user's code.
import { FAIL, isFinal, refuse } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { isFunction, isObject, isString, type Callable, type Keyed } from "../../support/values.js";
import { createNode, findNode, nodeOf, type Node } from "../node.js";
import { MADE, type Walk } from "../walk.js";

export function stepThrew(
  error: unknown,
  value: unknown,
  walk: Walk,
  expected: string,
): typeof FAIL {
  if (isFinal(walk, value, error)) return FAIL;
  const message = isObject(error) ? error.message : error;
  return refuse(walk, value, expected, "custom", isString(message) ? message : undefined, error);
}

/** Gives the result of `step`; a throw, a returned `TypeError` or a promise is a fault. */
export function callStep(
  step: (value: unknown) => unknown,
  value: unknown,
  walk: Walk,
  expected: string,
  effect = MADE,
): unknown {
  walk.effects |= effect;
  let output;
  try {
    output = step(value);
  } catch (error) {
    return stepThrew(error, value, walk, expected);
  }
  return isObject(output) ? vetResult(output, value, walk, expected) : output;
}

/** Nobody will wait for a promise that a Type refuses, and a rejection left unhandled would end the process. */
export function ignoreRejection(result: unknown): void {
  if (result instanceof Promise) result.catch(() => undefined);
}

export function vetResult(output: Keyed, value: unknown, walk: Walk, expected: string): unknown {
  if (output instanceof TypeError) return stepThrew(output, value, walk, expected);
  if (!isFunction(output.then)) return output;
  ignoreRejection(output);
  const message = "the function gave a promise, but Types are synchronous; await it first";
  return refuse(walk, value, "a synchronous result", "async", message);
}

export function stepNode(step: Callable, args: readonly unknown[] = []): Node {
  const expected = `a value that ${step.name || "the step"} accepts`;
  const call = (value: unknown) => step(value, ...args);
  return createNode("conversion", "step", {
    name: step.name || "step",
    args,
    step,
    expected,
    callsUser: true,
    parse: (value, walk) => callStep(call, value, walk, expected),
  });
}

export function toStep(step: unknown, place: string): Node {
  if (!isFunction(step) || findNode(step, place)) return nodeOf(step, place);
  demand(
    !/^class\b/.test(Function.prototype.toString.call(step)),
    `${place}: a class is not a step; use instanceOf(Class) or schema(Class)`,
  );
  // Called as a function, it ignores its argument and gives the present time.
  demand(
    step !== Date,
    `${place}: Date is not a step; use instanceOf(Date), coerce(date) or a function`,
  );
  return stepNode(step);
}
