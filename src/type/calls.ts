// The methods of a Type as functions, which no variant's name can shadow.
import { accepts, parseWith, validateWith } from "../engine/execute.js";
import { nodeOf } from "../engine/node.js";
import { tier } from "../engine/tier.js";
import type { ParseOptions } from "../issues/issue.js";
import type { ValidationError } from "../issues/validation-error.js";
import type { Result } from "../result/result.js";
import type { AnyType, Infer, Input, Known, Marked } from "./static.js";

/**
 * Whether `value` fits, as `type.is(value)`.
 * @example is(string, "tea") // true
 */
export function is<T extends AnyType>(type: T, value: Input<T> | Known): value is Marked<Input<T>>;
export function is<T extends AnyType>(type: T, value: unknown): value is Input<T>;
export function is(type: AnyType, value: unknown): boolean {
  return accepts(nodeOf(type, "is"), value);
}

/**
 * The output for `value`, or a thrown `ValidationError`, as `type.parse(value)`.
 * @example parse(User, await request.json())
 */
export function parse<T extends AnyType>(type: T, value: unknown, options?: ParseOptions): Infer<T>;
export function parse(type: AnyType, value: unknown, options?: ParseOptions): unknown {
  return parseWith(nodeOf(type, "parse"), value, parse, options);
}

/**
 * The output or the `ValidationError` as a Result, as `type.validate(value)`.
 * @example validate(integer, 1.5).isFailure() // true
 */
export function validate<T extends AnyType>(
  type: T,
  value: unknown,
  options?: ParseOptions,
): Result<Infer<T>, ValidationError>;
export function validate(type: AnyType, value: unknown, options?: ParseOptions): unknown {
  return validateWith(nodeOf(type, "validate"), value, options);
}

/**
 * Generates the code of a Type now, and gives the Type. That is for workerd, which allows it only at
 * start-up; elsewhere a Type is compiled once it is hot. Under the portable entry it does nothing.
 * @example const User = compile(struct({ name: string }))
 */
export function compile<T extends AnyType>(type: T): T {
  const node = nodeOf(type, "compile");
  tier.compile?.(node);
  return type;
}
