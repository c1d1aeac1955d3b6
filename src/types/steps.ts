import { composeSteps } from "../core/compose.js";
import { FAIL, failAt, refuse } from "../core/fault.js";
import { createNode, demand, nodeOf } from "../core/node.js";
import type { Finished, Piped, Returned, Step } from "../core/static-steps.js";
import type {
  Alike,
  AnyType,
  Chained,
  Check,
  ExactOptional,
  Infer,
  Input,
  IsInstance,
  Takes,
  Type,
} from "../core/static.js";
import { callStep, stepNode } from "../core/step.js";
import { typeOf } from "../core/type.js";
import { isArray, isFunction, isPlain, isString, type Callable } from "../variant/values.js";
import { countHoles } from "./holes.js";
import { wrapperNode } from "./wrapper.js";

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
  return typeOf(
    createNode({
      kind: "refine",
      name: predicate.name || "refine",
      run(value, walk) {
        const verdict = callStep(predicate, value, walk, expected);
        if (verdict && verdict !== FAIL) return value;
        if (!verdict) refuse(walk, value, expected, "custom", message);
        for (const key of inward) failAt(walk, key);
        return FAIL;
      },
    }),
  );
}

/** The mark that `brand` puts on a static type. */
export interface Brand<Name extends string> {
  readonly "~brand": Readonly<Record<Name, true>>;
}

/**
 * The same Type, whose output the checker tells apart from other values of its kind.
 * @example const UserId = brand(uuid, "UserId")
 */
export function brand<In, Out, Name extends string>(
  type: ExactOptional<In, Out>,
  name: Name,
): ExactOptional<In, Branded<Out, Name>>;
export function brand<T extends AnyType, Name extends string>(
  type: T,
  name: Name,
): Type<Input<T>, Branded<Infer<T>, Name>>;
export function brand(type: AnyType, name: string): unknown {
  demand(isString(name), "brand: expected a name as the second argument");
  return typeOf(
    wrapperNode("brand", nodeOf(type, "brand"), (inner) => ({
      args: [name],
      lead: inner,
      passes: inner.passes,
      run: (value, walk) => inner.run(value, walk),
    })),
  );
}

type Branded<Value, Name extends string> = Value extends null | undefined
  ? Value
  : Value & Brand<Name>;

type Frozen<Value> =
  Value extends ReadonlyMap<infer Key, infer Item>
    ? ReadonlyMap<Key, Item>
    : Value extends ReadonlySet<infer Item>
      ? ReadonlySet<Item>
      : Value extends readonly unknown[]
        ? Readonly<Value>
        : Value extends object
          ? IsInstance<Value> extends true
            ? Value
            : Value extends (...args: never) => unknown
              ? Value
              : Readonly<Value>
          : Value;

/**
 * The Type, with a read-only output. An array or plain object is a frozen copy, one level deep.
 * @example readonly(arrayOf(string))
 */
export function readonly<In, Out>(
  type: ExactOptional<In, Out>,
): ExactOptional<Frozen<In>, Frozen<Out>>;
export function readonly<T extends AnyType>(type: T): Type<Frozen<Input<T>>, Frozen<Infer<T>>>;
export function readonly(type: AnyType): unknown {
  return typeOf(
    wrapperNode("readonly", nodeOf(type, "readonly"), (inner) => ({
      lead: inner,
      converts: true,
      passes: inner.passes,
      run(value, walk) {
        const output = inner.run(value, walk);
        if (isArray(output)) return countHoles(output, walk) ? Object.freeze([...output]) : FAIL;
        if (!isPlain(output)) return output;
        const copy = { ...output };
        walk.work += Object.keys(copy).length;
        return Object.freeze(copy);
      },
    })),
  );
}

declare const process: { env: { NODE_ENV?: string } };

function inProduction(): boolean {
  try {
    // Bundlers replace exactly this expression; where none has, there may be no `process`.
    return process.env.NODE_ENV === "production";
  } catch {
    return false;
  }
}

/**
 * A check that is skipped when `NODE_ENV` is `"production"`. It must convert and strip nothing.
 * @example arrayOf(number).pipe(devOnly(refine(isSorted)))
 */
export function devOnly<T extends AnyType>(type: T): Alike<T> {
  const node = nodeOf(type, "devOnly");
  demand(
    !node.converts,
    'devOnly: the Type must convert nothing, or production would get other values; a struct needs unknownKeys "keep" or "reject"',
  );
  return typeOf(
    wrapperNode("devOnly", node, (inner) => ({
      passes: inner.passes,
      run: (value, walk) => (inProduction() ? value : inner.run(value, walk)),
    })),
  );
}
