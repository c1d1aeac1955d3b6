// The classes behind Maybe and Result, which convert into each other. They set two plain properties
// and freeze nothing, so that the engine can optimise a whole chain away.
import { matchVariant } from "../match/arms.js";
import { Tagged } from "../match/tagged.js";
import { trimStack } from "../support/stack.js";
import {
  abandon,
  isFunction,
  isObject,
  isThenable,
  type Callable,
  type Class,
} from "../support/values.js";
import { errorFor, errorIn, isWastedOn, MAKE_ERROR } from "../value/lazy-error.js";
import {
  createSumInfo,
  setInfo,
  type Instance,
  type SumInfo,
  type VariantInfo,
} from "../value/variant-info.js";

const RESULT = /* @__PURE__ */ createSumInfo("Result", ["success", "failure"], "type", {
  id: "Result",
});
const MAYBE = /* @__PURE__ */ createSumInfo("Maybe", ["nothing", "just"], "type", { id: "Maybe" });

/** Gives a class its VariantInfo, and the methods of a variant without the cost of a call to `super`. */
function variantOf<Class extends new (value: unknown) => object>(
  sum: SumInfo,
  name: string,
  keys: string[],
  Class: Class,
): Class {
  const info: VariantInfo = {
    sum,
    name,
    position: sum.names.indexOf(name),
    label: `${sum.name}.${name}`,
    keys,
    positional: true,
    // Each of the classes below has a VariantInfo.
    make: (values) => (keys.length ? new Class(values[0]) : NOTHING) as Instance,
    encode: (variant) => ({ ...variant }),
    encodeInFull: (variant) => ({ ...variant }),
  };
  setInfo(Class.prototype as object, info, Tagged.prototype);
  return Class;
}

/** A Result, as the rest of the library reads one. */
export interface ResultValue {
  readonly type: "success" | "failure";
  readonly value?: unknown;
  readonly error?: unknown;
}

/** With no classes, every error is meant. */
export const isMeant = (error: unknown, classes: readonly Class[]): boolean =>
  !classes.length || classes.some((Each) => error instanceof Each);

class Success {
  declare readonly type: "success";
  declare readonly value: unknown;

  constructor(value: unknown) {
    this.type = "success";
    this.value = value;
  }
  isSuccess() {
    return true;
  }
  isFailure() {
    return false;
  }
  map(convert: Callable): object {
    return new Success(convert(this.value));
  }
  mapFailure() {
    return this;
  }
  chain(next: Callable) {
    return next(this.value);
  }
  flatMap(next: Callable) {
    return next(this.value);
  }
  recover() {
    return this;
  }
  tap(effect: Callable) {
    effect(this.value);
    return this;
  }
  tapFailure() {
    return this;
  }
  through(next: Callable) {
    return (next(this.value) as Success).map(() => this.value); // It gives a Result.
  }
  async mapAsync(convert: Callable): Promise<object> {
    return new Success(await convert(this.value));
  }
  async chainAsync(next: Callable) {
    return await next(this.value);
  }
  orElse() {
    return this.value;
  }
  orThrow() {
    return this.value;
  }
  toMaybe(): object {
    return new JustValue(this.value);
  }
}

/* eslint-disable @typescript-eslint/unbound-method -- a method is passed to be found on the stack, not called */
class Failure {
  declare readonly type: "failure";
  declare readonly error: unknown;

  constructor(error: unknown) {
    this.type = "failure";
    this.error = error;
  }
  isSuccess() {
    return false;
  }
  isFailure() {
    return true;
  }
  match(this: Failure & Instance, arms: unknown) {
    if (!(MAKE_ERROR in this)) return matchVariant(this, arms);
    // With an arm that does not read the error, any other failure gives the same answer.
    if (isObject(arms) && Object.hasOwn(arms, "failure") && isWastedOn(arms.failure, this))
      return matchVariant(new Failure(undefined) as typeof this, arms);
    errorIn(this, this.match); // Before the arm reads it, from deeper in the library.
    return matchVariant(this, arms);
  }
  map() {
    return this;
  }
  mapFailure(convert: Callable): object {
    return new Failure(convert(errorFor(convert, this, this.mapFailure)));
  }
  chain() {
    return this;
  }
  flatMap() {
    return this;
  }
  recover(next: Callable, ...classes: Class[]) {
    const error = classes.length ? errorIn(this, this.recover) : errorFor(next, this, this.recover);
    return isMeant(error, classes) ? next(error) : this;
  }
  tap() {
    return this;
  }
  tapFailure(effect: Callable) {
    effect(errorFor(effect, this, this.tapFailure));
    return this;
  }
  through() {
    return this;
  }
  mapAsync() {
    return Promise.resolve(this);
  }
  chainAsync() {
    return Promise.resolve(this);
  }
  orElse(fallback: unknown) {
    return isFunction(fallback) ? fallback(errorFor(fallback, this, this.orElse)) : fallback;
  }
  orThrow(): never {
    const error = errorIn(this, this.orThrow);
    // An earlier reader, such as `console.log`, would have left its own frames there.
    if (MAKE_ERROR in this && error instanceof Error) trimStack(error, this.orThrow);
    throw error;
  }
  toMaybe(): object {
    return NOTHING;
  }
}
/* eslint-enable @typescript-eslint/unbound-method */

class Just {
  declare readonly type: "just";
  declare readonly value: unknown;

  constructor(value: unknown) {
    this.type = "just";
    this.value = value;
  }
  isJust() {
    return true;
  }
  isNothing() {
    return false;
  }
  map(convert: Callable): object {
    return new Just(convert(this.value));
  }
  chain(next: Callable) {
    return next(this.value);
  }
  flatMap(next: Callable) {
    return next(this.value);
  }
  filter(predicate: Callable): object {
    const verdict = predicate(this.value);
    if (!isThenable(verdict)) return verdict ? this : NOTHING;
    abandon(verdict);
    throw new TypeError("Maybe.filter: the predicate gave a promise; await its answer first");
  }
  orElse() {
    return this.value;
  }
  orThrow() {
    return this.value;
  }
  toNullable() {
    return this.value;
  }
  toResult(): object {
    return new SuccessValue(this.value);
  }
}

class Nothing {
  readonly type = "nothing";

  isJust() {
    return false;
  }
  isNothing() {
    return true;
  }
  map() {
    return this;
  }
  chain() {
    return this;
  }
  flatMap() {
    return this;
  }
  filter() {
    return this;
  }
  orElse(fallback: unknown) {
    return isFunction(fallback) ? fallback() : fallback;
  }
  orThrow(error?: Error): never {
    throw error ?? new TypeError("expected a value, got Maybe.nothing");
  }
  toNullable() {
    return null;
  }
  toResult(error: unknown): object {
    return new FailureValue(error);
  }
}

export const SuccessValue = /* @__PURE__ */ variantOf(RESULT, "success", ["value"], Success);
export const FailureValue = /* @__PURE__ */ variantOf(RESULT, "failure", ["error"], Failure);
export const JustValue = /* @__PURE__ */ variantOf(MAYBE, "just", ["value"], Just);
const NothingValue = /* @__PURE__ */ variantOf(MAYBE, "nothing", [], Nothing);

export const NOTHING: object = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new NothingValue());
