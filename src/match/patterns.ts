// Whether a value fits a pattern. A pattern is read as it stands, and no Type is built.
import { MatchError } from "../support/errors.js";
import { isEnumerable, readField } from "../support/properties.js";
import {
  isArray,
  isFunction,
  isObject,
  isPlain,
  isString,
  kindOf,
  prototypeOf,
  type Callable,
  type Keyed,
} from "../support/values.js";
import { infoOf } from "../value/variant-info.js";
import type { Matching, PossibleIn } from "./static/patterns/chain.js";
import type { AnyOf, NoneOf } from "./static/patterns/normal.js";

interface Repetition {
  readonly "~repeat": unknown;
  readonly min: number;
  readonly max: number;
}

export const isRepeat = (part: unknown): part is Repetition =>
  isObject(part) && part.min !== undefined && "~repeat" in part;

/** Tries each part on each item once, so the time is items × parts. */
function fitsSequence(items: readonly unknown[], parts: readonly unknown[]): boolean {
  // Whether the parts so far can take just that many items.
  let ends = [true];
  for (const part of parts) {
    const {
      "~repeat": each,
      min,
      max,
    } = isRepeat(part) ? part : { "~repeat": part, min: 1, max: 1 };
    const starts = ends;
    let [run, start] = [0, -Infinity];
    ends = [];
    for (let end = 0; end <= items.length; end++) {
      run = end && fits(items[end - 1], each) ? run + 1 : 0;
      if (starts[end - min]) start = end - min;
      ends.push(end - start <= Math.min(run, max));
    }
  }
  return !!ends[items.length];
}

const TYPEOF: unknown[] = [String, Number, Boolean, BigInt, Symbol];

class Choice {
  declare readonly "~options": readonly unknown[];
  declare readonly "~isWanted": boolean;

  constructor(options: readonly unknown[], isWanted: boolean) {
    this["~options"] = options;
    this["~isWanted"] = isWanted;
  }
}

function fitsChoice(value: unknown, choice: Choice): boolean {
  for (const option of choice["~options"]) if (fits(value, option)) return choice["~isWanted"];
  return !choice["~isWanted"];
}

function fitsList(items: readonly unknown[], parts: readonly unknown[]): boolean {
  for (let i = 0; i < parts.length; i++) {
    if (isRepeat(parts[i])) return fitsSequence(items.slice(i), parts.slice(i));
    if (i >= items.length || !fits(items[i], parts[i])) return false;
  }
  return items.length === parts.length;
}

function fitsFields(value: Keyed, pattern: Keyed): boolean {
  for (const key in pattern) {
    const field = value[key];
    // What every object inherits is a function, or its prototype.
    const isSuspect = isFunction(field) || key === "__proto__";
    if (!fits(isSuspect ? readField(value, key) : field, pattern[key])) return false;
  }
  // Listing them is slow, so it waits until the other keys fit.
  for (const key of Object.getOwnPropertySymbols(pattern))
    if (isEnumerable(pattern, key) && !fits(value[key], pattern[key])) return false;
  return true;
}

export function fits(value: unknown, pattern: unknown): boolean {
  if (isFunction(pattern))
    return TYPEOF.includes(pattern)
      ? typeof value === pattern.name.toLowerCase()
      : value instanceof pattern;
  if (!isObject(pattern)) return value === pattern || (value !== value && pattern !== pattern);
  if (isArray(pattern)) return isArray(value) && fitsList(value, pattern);
  if (pattern["~options"]) return fitsChoice(value, pattern as unknown as Choice); // Of any copy.
  // From the prototype, where a sum's variant hides the method.
  if (pattern["~node"])
    return !!(
      (Object.hasOwn(pattern, "is")
        ? Reflect.get(prototypeOf(pattern) as Keyed, "is", pattern)
        : pattern.is) as Callable
    )(value);
  if (pattern.constructor === Object || isPlain(pattern))
    return (isObject(value) || isFunction(value)) && fitsFields(value as Keyed, pattern);
  if ("sticky" in pattern) return isString(value) && value.search(pattern as never) >= 0;
  const [info, own] = [infoOf(pattern), infoOf(value)];
  if (info?.keys.length === 0) return info.sum.id === own?.sum.id && info.name === own?.name;
  throw new MatchError(`a ${kindOf(pattern)} is no pattern; use its class, or a guard`);
}

/** Its other members are for the checker alone. */
const choice = (patterns: readonly unknown[], isWanted: boolean) =>
  new Choice(patterns, isWanted) as never;

/**
 * In a match, a value that fits one of the patterns.
 * @example match(event).when({ type: anyOf("stop", "fail") }, idle)
 */
export const anyOf = <const Patterns extends readonly unknown[]>(
  ...patterns: Patterns
): AnyOf<Patterns> => choice(patterns, true);

/**
 * In a match, a value that fits none of the patterns.
 * @example match(user).when({ email: noneOf(nil) }, ({ email }) => send(email))
 */
export const noneOf = <const Patterns extends readonly unknown[]>(
  ...patterns: Patterns
): NoneOf<Patterns> => choice(patterns, false);

/**
 * Whether a value fits a pattern, which narrows it.
 * @example matches(event, { type: "start", job: { retries: Number } })
 */
export function matches<Value, const P, Wait = unknown>(
  value: Value,
  pattern: P & NoInfer<PossibleIn<Value, P, Wait>>,
): value is Value & Matching<Value, P, Wait>;
export function matches(value: unknown, pattern: unknown): boolean {
  return fits(value, pattern);
}
