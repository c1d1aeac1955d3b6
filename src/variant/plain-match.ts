import { MatchError, UnmatchedVariantError } from "./errors.js";
import { matchVariant, runWildcard } from "./match.js";
import type { ArmResult, Arms, Build, Matchable, Wanted } from "./match-types.js";
import { print } from "./print.js";
import { readField } from "./properties.js";
import { shapeOf, type Instance } from "./shape.js";
import { isObject, isString, kindOf } from "./values.js";

type Tag = string | number;

type TagOf<Value, Key extends string> = Value extends Tag
  ? Value
  : Value extends Record<Key, infer Name extends Tag>
    ? Name
    : never;

type WithTag<Value, Key extends string, Name> = Value extends unknown
  ? Name extends TagOf<Value, Key>
    ? Value
    : never
  : never;

type PlainCases<Value, Key extends string> = {
  [Name in TagOf<Value, Key>]: WithTag<Value, Key, Name>;
};

type PlainArgs<Value, Key extends string> = {
  [Name in TagOf<Value, Key>]: [value: WithTag<Value, Key, Name>];
};

type PayloadOf<Value, Name, Key> = Value extends { readonly type: Name }
  ? Value[Key & keyof Value]
  : never;

/** Maybe and Result say which key holds each arm's argument; its type is in the value. */
export type WrapperArgs<Value, Keys> = {
  [Name in keyof Keys]: Keys[Name] extends string
    ? [value: PayloadOf<Value, Name, Keys[Name]>]
    : [];
};

export type WrapperCases<Value, Keys> = { [Name in keyof Keys]: Extract<Value, { type: Name }> };

type ArgsOf<Value> = [Value] extends [Matchable]
  ? Value["~cases"]["args"]
  : [Value] extends [{ readonly "~payloads": infer Keys }]
    ? WrapperArgs<Value, Keys>
    : PlainArgs<Value, "type">;

type CasesOf<Value> = [Value] extends [Matchable]
  ? Value["~cases"]["variants"]
  : PlainCases<Value, "type">;

function matchPlain(key: string, value: unknown, arms: unknown): unknown {
  if (!isObject(arms)) throw new MatchError(`match expected its arms, got ${kindOf(arms)}`);
  const tag = isObject(value) ? readField(value, key) : value;
  if (!isString(tag) && typeof tag !== "number") {
    throw new MatchError(
      `match expected a name, or an object with one at "${key}", got ${kindOf(tag)}`,
    );
  }
  if (Object.hasOwn(arms, tag)) return runWildcard(arms[tag], value);
  if ("_" in arms) return runWildcard(arms._, value);
  throw new UnmatchedVariantError(`match has no arm for ${print(tag)}`);
}

/**
 * Matches a variant as its own `match` does, or a plain `{ type }` union or string union, whose
 * arms receive the value.
 * @example match(light, { red: "stop", _: "go" })
 */
export function match<
  Value extends Matchable | { readonly "~payloads": unknown },
  Result,
  Hint = never,
>(value: Value, build: Build<ArgsOf<Value>, CasesOf<Value>, Hint, Result>): Result | Wanted<Hint>;
export function match<
  Value extends Tag | { readonly type: Tag } | Matchable,
  Given extends PropertyKey,
  A,
  Hint = never,
>(
  value: Value,
  arms: A & Arms<ArgsOf<Value>, CasesOf<Value>, Given, Hint>,
): ArmResult<A[keyof A]> | Wanted<Hint>;
export function match(value: unknown, arms: unknown): unknown {
  const isVariant = shapeOf(value)?.roster.tag !== undefined;
  return isVariant ? matchVariant(value as Instance, arms) : matchPlain("type", value, arms);
}

/**
 * Matches a plain union on the tag `key`. Each arm receives the value, narrowed.
 * @example matchBy("kind", shape, { circle: ({ radius }) => radius, _: 0 })
 */
export function matchBy<
  Key extends string,
  Value extends Readonly<Record<Key, Tag>>,
  Given extends PropertyKey,
  A,
  Hint = never,
>(
  key: Key,
  value: Value,
  arms: A & Arms<PlainArgs<Value, Key>, PlainCases<Value, Key>, Given, Hint>,
): ArmResult<A[keyof A]> | Wanted<Hint>;
export function matchBy(key: string, value: unknown, arms: unknown): unknown {
  return matchPlain(key, value, arms);
}
