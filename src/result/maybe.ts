import { JustValue, NOTHING } from "./classes.js";
import { gather, isWrapper, wrappersIn } from "./gather.js";
import type { Just, Nothing, ValueOf } from "./static.js";

/** A value that may be missing. Unlike `null`, it nests. */
export type Maybe<Value = unknown> = Just<Value> | Nothing;

interface MaybeStatics {
  /** The Maybe that holds no value. */
  readonly nothing: Nothing;
  /** A Maybe that holds this value, even `null`. */
  readonly just: <Value>(value: Value) => Just<Value>;
  /** `nothing` for `null` and `undefined`; otherwise `just`. */
  readonly of: <Value>(value: Value) => Maybe<NonNullable<Value>>;
  /** The values that a list of Maybes holds. */
  readonly values: <Item extends Maybe>(maybes: Iterable<Item>) => ValueOf<Item>[];
  /** All the values of a list or object of Maybes, or `nothing` if one is missing. */
  readonly all: {
    // As on Result, this keeps the tuple that `Promise.all` gives.
    <const All extends readonly [Maybe, ...Maybe[]]>(
      maybes: All,
    ): Maybe<{ -readonly [Key in keyof All]: ValueOf<All[Key]> }>;
    <const All extends readonly Maybe[] | Readonly<Record<keyof All, Maybe>>>(
      maybes: All,
    ): Maybe<{ -readonly [Key in keyof All]: ValueOf<All[Key]> }>;
  };
  [Symbol.hasInstance](value: unknown): value is Maybe;
}

const just = (value: unknown) => new JustValue(value);

/**
 * Makes and combines Maybes.
 * @example Maybe.of(prices.get("tea")).map((cents) => cents / 100).orElse(0)
 */
export const Maybe = {
  nothing: NOTHING,
  just,
  of: (value: unknown) => (value === null || value === undefined ? NOTHING : just(value)),
  values: (maybes: Iterable<Maybe>) =>
    wrappersIn(maybes, "Maybe", "values").flatMap((maybe) =>
      maybe.type === "just" ? [maybe.value] : [],
    ),
  all: (maybes: Iterable<unknown>) => gather(maybes, "Maybe", just),
  [Symbol.hasInstance]: (value: unknown) => isWrapper(value, "Maybe"),
  // The classes implement the methods that the interfaces declare with their precise types.
} as unknown as MaybeStatics;
