// An error's stack should start in the user's code, where the mistake can be mended.
import { once } from "./memoize.js";
import type { Class } from "./values.js";

/** The function of ours that the user called. */
export type Callee = ((...args: never) => unknown) | Class;

interface StackControl {
  captureStackTrace?: (error: Error, callee?: Callee) => void;
  stackTraceLimit?: unknown;
}

/** Gives the error a new stack, without the frames of `callee` and of all that it called. */
export function captureStack(error: Error, callee: Callee = captureStack): void {
  (Error as StackControl).captureStackTrace?.(error, callee);
}

function canCutAt(callee: Callee): boolean {
  const probe: Error = { name: "", message: "" };
  captureStack(probe, callee);
  return String(probe.stack).includes("\n");
}

/** Safari and Bun drop the frame of a function that ends in a call. To cut there would leave no frames. */
const canTrim = /* @__PURE__ */ once(function endsInCall(): boolean {
  return canCutAt(endsInCall);
});

/** Makes the stack start at the user's call of `callee`, where the engine can do that. */
export function trimStack(error: Error, callee: Callee): void {
  if (canTrim()) captureStack(error, callee);
}

/** The error that `make` gives, with a trimmed stack. Its first stack is left empty, which halves the cost. */
export function withTrimmedStack<Made extends Error>(callee: Callee, make: () => Made): Made {
  if (!canTrim()) return make();
  const limit = (Error as StackControl).stackTraceLimit;
  // Unlike an assignment, this does not throw where `Error` is frozen.
  const isLowered = typeof limit === "number" && Reflect.set(Error, "stackTraceLimit", 0);
  let error;
  try {
    error = make();
  } finally {
    if (isLowered) (Error as StackControl).stackTraceLimit = limit;
  }
  captureStack(error, callee);
  return error;
}
