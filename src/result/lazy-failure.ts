// An Error takes microseconds to make, and the one that `validate` returns is often never read. So
// that failure makes its error at the first read, which also gives it a stack in the user's code.
// The failure of `collect` waits in the same way, because it may hold such errors.
import { defineOwn } from "../support/properties.js";
import { MAKE_ERROR, type MakeError } from "../value/lazy-error.js";
import { FailureValue, type ResultValue } from "./classes.js";

function readError(this: { readonly [MAKE_ERROR]: MakeError }): unknown {
  return this[MAKE_ERROR](readError);
}

function replaceError(this: object, error: unknown): void {
  defineOwn(this, "error", error);
}

// An own property, as on any failure, so that a spread copy and a deep comparison find it.
const LAZY_ERROR = { get: readError, set: replaceError, enumerable: true, configurable: true };

export function lazyFailure(make: MakeError): ResultValue {
  const failure = Object.create(FailureValue.prototype) as { type: "failure" };
  let error: unknown;
  const makeOnce: MakeError = (callee) => (error ??= make(callee));
  failure.type = "failure";
  Object.defineProperty(failure, "error", LAZY_ERROR);
  // A symbol, because a private field cannot be read through a store's Proxy.
  return Object.defineProperty(failure, MAKE_ERROR, { value: makeOnce, configurable: true });
}
