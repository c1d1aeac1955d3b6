// The classes behind Maybe and Result, which convert into each other. They set two plain properties
// and freeze nothing, so that the engine can optimise a whole chain away.
import { Tagged } from "../variant/base.js";
import {
  createRoster,
  DRAFTABLE,
  SHAPE,
  type Instance,
  type Roster,
  type Shape,
} from "../variant/shape.js";
import { isFunction, type Callable } from "../variant/values.js";

class ResultValue extends Tagged {
  declare type: "success" | "failure";
  declare value: unknown;
  declare error: unknown;

  get [DRAFTABLE]() {
    return true;
  }

  isSuccess() {
    return this.type === "success";
  }

  isFailure() {
    return this.type === "failure";
  }

  map(convert: Callable): ResultValue {
    return this.isSuccess() ? new SuccessValue(convert(this.value)) : this;
  }

  mapFailure(convert: Callable): ResultValue {
    return this.isSuccess() ? this : new FailureValue(convert(this.error));
  }

  chain(next: Callable) {
    return this.isSuccess() ? next(this.value) : this;
  }

  flatMap(next: Callable) {
    return this.chain(next);
  }

  recover(next: Callable) {
    return this.isSuccess() ? this : next(this.error);
  }

  async mapAsync(convert: Callable): Promise<ResultValue> {
    return this.isSuccess() ? new SuccessValue(await convert(this.value)) : this;
  }

  async chainAsync(next: Callable) {
    return await this.chain(next);
  }

  orElse(fallback: unknown) {
    if (this.isSuccess()) return this.value;
    return isFunction(fallback) ? fallback(this.error) : fallback;
  }

  orThrow() {
    if (this.isSuccess()) return this.value;
    throw this.error;
  }

  toMaybe(): MaybeValue {
    return this.isSuccess() ? new JustValue(this.value) : NOTHING;
  }
}

class MaybeValue extends Tagged {
  declare type: "nothing" | "just";
  declare value: unknown;

  get [DRAFTABLE]() {
    return this.isJust();
  }

  isJust() {
    return this.type === "just";
  }

  isNothing() {
    return this.type === "nothing";
  }

  map(convert: Callable): MaybeValue {
    return this.isJust() ? new JustValue(convert(this.value)) : this;
  }

  chain(next: Callable) {
    return this.isJust() ? next(this.value) : this;
  }

  flatMap(next: Callable) {
    return this.chain(next);
  }

  filter(predicate: Callable): MaybeValue {
    return this.isJust() && predicate(this.value) ? this : NOTHING;
  }

  orElse(fallback: unknown) {
    if (this.isJust()) return this.value;
    return isFunction(fallback) ? fallback() : fallback;
  }

  orThrow(error?: Error) {
    if (this.isJust()) return this.value;
    throw error ?? new TypeError("expected a value, got Maybe.nothing");
  }

  toNullable() {
    return this.isJust() ? this.value : null;
  }

  toResult(error: unknown): ResultValue {
    return this.isJust() ? new SuccessValue(this.value) : new FailureValue(error);
  }
}

export class SuccessValue extends ResultValue {
  constructor(value: unknown) {
    super();
    this.type = "success";
    this.value = value;
  }

  get [SHAPE](): Shape {
    return SUCCESS_SHAPE;
  }
}

export class FailureValue extends ResultValue {
  constructor(error: unknown) {
    super();
    this.type = "failure";
    this.error = error;
  }

  get [SHAPE](): Shape {
    return FAILURE_SHAPE;
  }
}

export class JustValue extends MaybeValue {
  constructor(value: unknown) {
    super();
    this.type = "just";
    this.value = value;
  }

  get [SHAPE](): Shape {
    return JUST_SHAPE;
  }
}

class NothingValue extends MaybeValue {
  override type = "nothing" as const;

  get [SHAPE](): Shape {
    return NOTHING_SHAPE;
  }
}

export const NOTHING: MaybeValue = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ new NothingValue(),
);

const wrapperShape = (
  roster: Roster,
  name: string,
  keys: string[],
  make: (value: unknown) => Tagged,
): Shape => ({
  roster,
  name,
  position: roster.names.indexOf(name),
  label: `${roster.name}.${name}`,
  keys,
  positional: true,
  // Each of the classes above has a shape.
  make: ([value]) => make(value) as unknown as Instance,
  encode: (variant) => ({ ...variant }),
});

export const RESULT = /* @__PURE__ */ createRoster(
  "Result",
  ["success", "failure"],
  "type",
  "Result",
);
export const MAYBE = /* @__PURE__ */ createRoster("Maybe", ["nothing", "just"], "type", "Maybe");

export const SUCCESS_SHAPE = /* @__PURE__ */ wrapperShape(
  RESULT,
  "success",
  ["value"],
  (value) => new SuccessValue(value),
);
export const FAILURE_SHAPE = /* @__PURE__ */ wrapperShape(
  RESULT,
  "failure",
  ["error"],
  (error) => new FailureValue(error),
);
export const JUST_SHAPE = /* @__PURE__ */ wrapperShape(
  MAYBE,
  "just",
  ["value"],
  (value) => new JustValue(value),
);
export const NOTHING_SHAPE = /* @__PURE__ */ wrapperShape(MAYBE, "nothing", [], () => NOTHING);
