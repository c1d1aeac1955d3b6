// The failure that `validate` gives makes its error at the first read. See `result/lazy-failure.ts`.
import type { Callee } from "../support/stack.js";
import { isFunction } from "../support/values.js";

export type MakeError = (callee: Callee) => unknown;

/** Only such a failure has this key. */
export const MAKE_ERROR: unique symbol = /* @__PURE__ */ Symbol("makeError");

export interface MaybeLazy {
  readonly [MAKE_ERROR]?: MakeError;
  readonly error?: unknown;
}

/** A failure's error. If it is only made now, its stack starts at the user's call of `callee`. */
export function errorIn(failure: MaybeLazy, callee: Callee): unknown {
  failure[MAKE_ERROR]?.(callee);
  return failure.error;
}

/**
 * Whether an arm or a step is sure not to read its argument. A `length` of 0 is not enough, because
 * `console.error` has that too. Only an arrow function with no parameters has no way to them.
 */
const isBlind = (receiver: unknown): boolean =>
  !isFunction(receiver) || Function.prototype.toString.call(receiver).startsWith("()");

/** Whether the error would be made for nothing, as in `validate(x).orElse(() => 0)`. To make it takes far longer than all the rest. */
export const isWastedOn = (receiver: unknown, failure: MaybeLazy): boolean =>
  failure[MAKE_ERROR] !== undefined && isBlind(receiver);

/** The error as the argument for `receiver`, unless that cannot read it. */
export const errorFor = (receiver: unknown, failure: MaybeLazy, callee: Callee): unknown =>
  isWastedOn(receiver, failure) ? undefined : errorIn(failure, callee);
