// The failure that `validate` gives makes its error at the first read. See `result/lazy-failure.ts`.
import type { Callee } from "../support/stack.js";

export type MakeError = (callee: Callee) => unknown;

/** Only such a failure has this key. */
export const MAKE_ERROR: unique symbol = /* @__PURE__ */ Symbol("makeError");

/** A failure's error. If it is only made now, its stack starts at the user's call of `callee`. */
export function errorIn(failure: object, callee: Callee): unknown {
  (failure as { [MAKE_ERROR]?: MakeError })[MAKE_ERROR]?.(callee);
  return (failure as { error?: unknown }).error;
}
