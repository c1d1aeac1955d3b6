// How the checker follows a value through `pipe` and `compose`. For each step in turn:
//
// 1. `Step` refuses it if it could accept nothing of what comes before, and names the remedy.
// 2. `After` gives what comes out. A rule keeps the type or narrows it, another Type gives its output, and a function its result.
//
// Take `string.pipe(minLength(1), Number, min(0))`:
//
//   step           before   after
//   minLength(1)   string   string
//   Number         string   number
//   min(0)         number   number; straight after the string it would be a StepCannotTake
import type { AnyType } from "./static.js";

/** The compile error for a step that could never accept what comes before it. */
export interface StepCannotTake<Value, Remedy> {
  readonly "~cannotTake": [Value, Remedy];
}

type Remedy<Before, In> = [Before, number] extends [string | readonly unknown[], In]
  ? "for a length, use minLength or maxLength"
  : [Before, string | unknown[]] extends [number | bigint | Date, In]
    ? "for a bound, use min or max"
    : "convert the value first";

type Common<A, B> = Extract<A, B> | Extract<B, A>;

type Fits<Before, S> = [Before] extends [never]
  ? true
  : S extends AnyType
    ? [Common<Before, S["~input"]>] extends [never]
      ? [Before, S["~input"]] extends [object, object]
        ? S extends { readonly "~keeps": true }
          ? false
          : true
        : false
      : true
    : true;

/** Nothing is one of these. It tells `refine` and `step` what their function will be given. */
interface Hint<Before> {
  readonly "~takes"?: (value: Before) => void;
  readonly "~hint": never;
}

type Refusal<Before, S> =
  false extends Fits<Before, S>
    ? StepCannotTake<Before, Remedy<Before, S["~input" & keyof S]>>
    : unknown;

/** The tuple keeps it from having a name, so that the first line of a compile error shows the refusal. */
export type Step<Before, S> = [
  | (Refusal<Before, S> &
      S &
      ((AnyType & { readonly "~takes"?: (value: Before) => void }) | ((value: Before) => unknown)))
  | Hint<Before>,
][0];

/** What a function gives as a step: a `TypeError` is a refusal, and `any` is not passed on. */
export type Returned<Value> = 0 extends 1 & Value
  ? unknown
  : Value extends Error
    ? TypeError extends Value
      ? never
      : Value
    : Value;

type Kept<Before, Out> = Before extends Out ? Before : Out extends Before ? Out : never;

type After<Before, S> = S extends AnyType
  ? S extends { readonly "~keeps": true }
    ? Kept<Before, S["~output"]>
    : S extends { readonly "~class": true; readonly prototype: infer Instance }
      ? Instance
      : S["~output"]
  : S extends (value: never) => infer Value
    ? Returned<Value>
    : never;

/**
 * What comes out of `Steps`. An `unknown` step is one that the checker has yet to infer, after
 * which `never` lets any next step pass for now.
 */
export type Piped<Before, Steps> = Steps extends [infer S, ...infer Rest]
  ? unknown extends S
    ? never
    : Piped<After<Before, S>, Rest>
  : Before;

/** `Piped` once all is inferred, when an `unknown` step is one that was not given. */
export type Finished<Before, Steps> = Steps extends [infer S, ...infer Rest]
  ? unknown extends S
    ? Before
    : Finished<After<Before, S>, Rest>
  : Before;
