// Types at work in ordinary code: branching, asserting, and checking calls.
import { withoutExtrasOfMap } from "../engine/arguments.js";
import { execute, parseWith } from "../engine/execute.js";
import { nodeOf, nodesOf } from "../engine/node.js";
import { tupleNode } from "../engine/operators/tuple.js";
import { createWalk } from "../engine/walk.js";
import { FAIL } from "../issues/fault.js";
import { errorOf } from "../issues/validation-error.js";
import { runWildcard } from "../match/arms.js";
import type { Arm, ArmResult } from "../match/static/form.js";
import { demand } from "../support/errors.js";
import { isArray, isFunction } from "../support/values.js";
import type { AllOf, AnyType, Infer, Input, Inputs, Outputs } from "./static.js";

/** A `matchType` under way. */
export interface TypeMatch<Value, Result> {
  /** Adds an arm, which receives the Type's output. */
  when<T extends AnyType, A extends Arm<[output: Infer<T>], never>>(
    type: T,
    arm: A,
  ): TypeMatch<Value, Result | ArmResult<A>>;
  /** Runs the first arm whose Type accepted, or else this one, which receives the value. */
  otherwise<A extends Arm<[value: Value], never>>(arm: A): Result | ArmResult<A>;
}

function typeMatch(value: unknown, chosen?: () => unknown): object {
  function when(type: unknown, arm: unknown) {
    const node = nodeOf(type, "when");
    if (chosen) return typeMatch(value, chosen);
    const walk = createWalk(1);
    const output = execute(node, value, walk);
    if (output === FAIL && walk.fault.final) throw errorOf(walk.fault, when);
    return typeMatch(value, output === FAIL ? undefined : () => runWildcard(arm, output));
  }
  return { when, otherwise: (arm: unknown) => (chosen ? chosen() : runWildcard(arm, value)) };
}

/**
 * Branches on the first Type that accepts `value`. A passed limit throws; it does not fall through.
 * @example matchType(id).when(integer, byNumber).when(uuid, byUuid).otherwise(null)
 */
export function matchType<Value>(value: Value): TypeMatch<Value, never>;
export function matchType(value: unknown): unknown {
  return typeMatch(value);
}

/**
 * Throws a `ValidationError` unless `value` fits all the Types, and narrows it.
 * @example typecheck(count, integer, positive)
 */
export function typecheck<Types extends readonly AnyType[]>(
  value: unknown,
  ...types: Types
): asserts value is AllOf<Inputs<Types>> {
  demand(types.length, "typecheck: needs at least one Type after the value");
  for (const node of nodesOf(types, "typecheck")) parseWith(node, value, typecheck);
}

/** Trailing arguments that may be `undefined` may be left out. */
export type Arguments<Values> = Values extends [...infer Before, infer Last]
  ? undefined extends Last
    ? [...Arguments<Before>, Last?]
    : Values
  : [];

/**
 * A function whose arguments and result are parsed at each call.
 * @example const area = fn([positive, positive], number, (w, h) => Number(w) * Number(h))
 */
export function fn<const Params extends readonly AnyType[], Returns extends AnyType>(
  params: Params,
  returns: Returns,
  implementation: (
    ...args: Outputs<Params>
  ) => Input<Returns> | (undefined extends Input<Returns> ? void : never),
): (...args: Arguments<Inputs<Params>>) => Infer<Returns>;
export function fn(params: unknown, returns: unknown, implementation: unknown): unknown {
  demand(
    isArray(params) && isFunction(implementation),
    "fn: expected a list of Types, a Type for the result, and a function",
  );
  const parameters = nodesOf(params, "fn");
  const list = tupleNode(parameters);
  const result = nodeOf(returns, "fn, result");
  const name = implementation.name || "fn";
  return function checking(this: unknown, ...given: unknown[]): unknown {
    const args = withoutExtrasOfMap(given, parameters);
    while (args.length < params.length) args.push(undefined);
    // A tuple gives an array.
    const checked = parseWith(list, args, checking, undefined, `${name}.arguments`) as unknown[];
    const output = implementation.apply(this, checked);
    return parseWith(result, output, checking, undefined, `${name}.result`);
  };
}
