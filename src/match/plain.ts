import { MatchError, UnmatchedVariantError } from "../support/errors.js";
import { readField } from "../support/properties.js";
import { isObject, isString, kindOf } from "../support/values.js";
import { errorIn, type MaybeLazy } from "../value/lazy-error.js";
import { print } from "../value/print.js";
import { infoOf, type Instance } from "../value/variant-info.js";
import { matchVariant, runWildcard } from "./arms.js";
import { Chain } from "./chain.js";
import type { MatchOn } from "./static/patterns/chain.js";
import type { CasesOf, Matchable, PlainCases, Tag } from "./static/cases.js";
import type { Form, Outcome } from "./static/form.js";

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
 * With one argument, starts a chain of `.when(pattern, arm)` that ends in `.otherwise(arm)` or `.exhaustive()`.
 * @example match([state, event]).when([{ type: "idle" }, { type: "start" }], start).otherwise(state)
 */
export function match<const Value, Wait = unknown>(value: Value): MatchOn<Value, Wait>;
/**
 * Matches a variant as its own `match` does, or a union of variants, `{ type }` objects and strings,
 * of which the last two are given to their arms whole.
 * @example match(light, { red: "stop", _: "go" })
 */
export function match<
  Value extends Matchable | Tag | { readonly type: Tag },
  A = unknown,
  Given extends PropertyKey = never,
  Hint = never,
>(value: Value, arms: Form<CasesOf<Value>, A, Given, Hint>): Outcome<A, Hint>;
export function match(value: unknown, arms?: unknown): unknown {
  if (arguments.length < 2) return new Chain(value, false);
  const info = infoOf(value);
  if (info?.sum.tag === undefined) return matchPlain("type", value, arms);
  const variant = value as Instance; // It has a VariantInfo.
  if (info.name === "failure") errorIn(variant as MaybeLazy, match); // Before an arm reads it, from deeper in the library.
  return matchVariant(variant, arms, isObject(arms));
}

/**
 * Matches a plain union on the tag `key`. Each arm receives the value, narrowed.
 * @example matchBy("kind", shape, { circle: ({ radius }) => radius, _: 0 })
 */
export function matchBy<
  Key extends string,
  Value extends Readonly<Record<Key, Tag>>,
  A = unknown,
  Given extends PropertyKey = never,
  Hint = never,
>(key: Key, value: Value, arms: Form<PlainCases<Value, Key>, A, Given, Hint>): Outcome<A, Hint>;
export function matchBy(key: string, value: unknown, arms: unknown): unknown {
  return matchPlain(key, value, arms);
}
