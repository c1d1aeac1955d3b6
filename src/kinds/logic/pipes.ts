import { composeSteps } from "../../engine/operators/compose.js";
import { stepNode } from "../../engine/operators/step.js";
import { predicateRule, reportingRule, type Rule } from "../../engine/rules.js";
import type { Walk } from "../../engine/walk.js";
import { FAIL, failAt, refuse } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { isArray, isFunction, isString, type Callable } from "../../support/values.js";
import type { Finished, Piped, Returned, Step } from "../../type/piped.js";
import type { AnyType, Chained, Check, Input, Takes, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";

type Start<First> = First extends AnyType
  ? Input<First>
  : First extends (value: infer In) => unknown
    ? 0 extends 1 & In
      ? unknown
      : In
    : never;
/** Any function of one value. As a method it admits any parameter, and makes an unwritten one `unknown`. */
type Opening = { step(value: unknown): unknown }["step"];
type Began<First> = Piped<unknown, [First]>;

/**
 * Feeds each output to the next step, and stops at the first failure. A step is a Type or a
 * function, which refuses a value by throwing or by returning a `TypeError`.
 * @example compose(string, trim, Number, integer)
 */
export function compose<First extends AnyType | Opening, A, B, C, D, E, F, G>(
  first: First,
  a?: Step<Began<First>, A>,
  b?: Step<Piped<Began<First>, [A]>, B>,
  c?: Step<Piped<Began<First>, [A, B]>, C>,
  d?: Step<Piped<Began<First>, [A, B, C]>, D>,
  e?: Step<Piped<Began<First>, [A, B, C, D]>, E>,
  f?: Step<Piped<Began<First>, [A, B, C, D, E]>, F>,
  g?: Step<Piped<Began<First>, [A, B, C, D, E, F]>, G>,
): Chained<
  First,
  [A, B, C, D, E, F, G],
  Start<First>,
  Finished<Began<First>, [A, B, C, D, E, F, G]>
>;
export function compose(...steps: unknown[]): unknown {
  return typeOf(composeSteps(steps, "compose"));
}

/**
 * A function as a Type. It is called with the value and then `args`, which `describe` shows.
 * @example string.pipe(step(parseInt, 16))
 */
export function step<In, Out, Args extends unknown[]>(
  convert: (value: In, ...args: Args) => Out,
  ...args: Args
): Type<In, Returned<Out>> & Takes<In>;
// Nothing can call this one. The checker infers a call later if any overload returns a function,
// and by then it knows what an earlier function in the same `pipe` gives.
export function step<In>(convert: never): (value: In) => never;
export function step(convert: unknown, ...args: unknown[]): unknown {
  demand(isFunction(convert), "step: expected a function");
  return typeOf(stepNode(convert, args));
}

/** The options of `refine`. */
export interface RefineOptions {
  /** Where the issue belongs, below the refined value. */
  readonly path?: readonly (string | number)[] | undefined;
}

/**
 * A step that accepts the values for which `predicate` holds. A type guard narrows.
 * @example Signup.pipe(refine((s) => s.password === s.repeat, "must match", { path: ["repeat"] }))
 */
export function refine<Value, Narrow extends Value>(
  predicate: (value: Value) => value is Narrow,
  message?: string,
  options?: RefineOptions,
): Check<Value, Narrow> & Takes<Value>;
export function refine<Value>(
  predicate: (value: Value) => unknown,
  message?: string,
  options?: RefineOptions,
): Check<Value> & Takes<Value>;
// See the second overload of `step`.
export function refine<Value>(predicate: never): (value: Value) => never;
export function refine(predicate: Callable, message?: unknown, options?: RefineOptions): unknown {
  const path = options?.path ?? [];
  demand(isFunction(predicate), "refine: expected a function; write Type.pipe(refine(predicate))");
  demand(message === undefined || isString(message), "refine: the message must be a string");
  demand(
    isArray(path) && path.every((key) => isString(key) || Number.isInteger(key)),
    "refine: the path must be a list of keys",
  );
  const inward = [...path].reverse();
  const expected = `a value that passes ${predicate.name || "the refinement"}`;
  const judge = (verdict: unknown, value: unknown, walk: Walk) => {
    if (verdict && verdict !== FAIL) return value;
    if (!verdict) refuse(walk, value, expected, "custom", message);
    for (const key of inward) failAt(walk, key);
    return FAIL;
  };
  const description = { name: predicate.name || "refine", expected, message };
  return typeOf(predicateRule(description, { test: predicate, judge }));
}

/**
 * A step that calls `report` for each thing that is wrong with the value, and returns nothing.
 * @example Range.pipe(rule(({ from, to }, report) => { if (to < from) report("too early", { path: ["to"] }); }))
 */
export function rule<Value>(check: Rule<Value>): Check<Value> & Takes<Value>;
// See the second overload of `step`.
export function rule<Value>(check: never): (value: Value) => never;
export function rule(check: Rule<never>): unknown {
  demand(isFunction(check), "rule: expected a function; write Type.pipe(rule(check))");
  return typeOf(reportingRule(check));
}
