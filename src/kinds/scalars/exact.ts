// The Types of particular values.
import type { Node, Spec } from "../../engine/node.js";
import { hasPrimitive, NULL, OPTIONAL } from "../../engine/primitives.js";
import type { IssueCheck } from "../../issues/check.js";
import { refuseBy } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { once } from "../../support/memoize.js";
import type { IsUnion, IsUnit, Unless } from "../../support/static/types.js";
import { isFunction, isObject, isRecord, isString } from "../../support/values.js";
import type { ExactType, Primitive } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { print } from "../../value/print.js";
import { discriminate } from "../logic/tagged-union.js";
import { leafNode } from "./leaf.js";

export function literalNode(given: readonly unknown[]): Node {
  const members = new Set(given);
  const values = [...members];
  const isIn = (other: Node, value: unknown) =>
    hasPrimitive(other.primitives, value) || (other.kind === "literal" && other.holds?.(value));
  const printed = once(() => values.map((value) => print(value)).join(" | "));
  // Only primitives are given.
  const check = (): IssueCheck => ({ name: "literal", args: [...values] as Primitive[] });
  const spec: Spec<"literal"> = {
    args: values,
    discriminate,
    primitives: (members.has(null) ? NULL : 0) | (members.has(undefined) ? OPTIONAL : 0),
    print: printed,
    parse: (value, walk) =>
      members.has(value) ? value : refuseBy(walk, value, printed(), "invalid_value", check),
    within: (other) => values.every((value) => isIn(other, value)),
  };
  return leafNode("literal", (value) => members.has(value), spec);
}

/** For each value, whether its type has others too, as `string` or `"a" | "b"` has. */
type IsWide<Values> = {
  [Key in keyof Values]: [IsUnion<Values[Key]>, IsUnit<Values[Key]>] extends [false, true]
    ? false
    : true;
};

/** Marks a Type whose values are known only at run time. As a pattern, it covers nothing. */
export interface KnownAtRunTime {
  readonly "~inexact"?: true;
}

type InexactIf<IsSo> = Unless<true extends IsSo ? true : false, KnownAtRunTime>;

/**
 * One of the given primitives, compared as a Set does.
 * @example literal("open", "closed")
 */
export function literal<const Values extends readonly Primitive[]>(
  ...values: Values
): ExactType<Values[number]> &
  InexactIf<number extends Values["length"] ? true : IsWide<Values>[number]> {
  demand(values.length, "literal: needs at least one value");
  demand(
    !values.some((value) => isObject(value) || isFunction(value)),
    "literal: takes primitives, each as its own argument; spread a list, or use schema for an object",
  );
  return typeOf(literalNode(values));
}

/** One more type for the members, which nothing fits. It shows in the compile error for a list. */
type ListHint<Given> = Given extends readonly unknown[]
  ? Given & "for a list of names, use definePlain(name, names) or literal(...names)"
  : never;

/**
 * A value of a TypeScript enum, or of an object of constants.
 * @example t.enum(Direction)
 */
export function enumType<
  const Members extends Readonly<Record<string, string | number>>,
  Given = never,
>(
  members: Members | ListHint<Given>,
): ExactType<Members[keyof Members]> & InexactIf<IsWide<Members>[Exclude<keyof Members, number>]> {
  demand(
    isRecord(members),
    "enum: expected a TypeScript enum; for a list of names, use literal or definePlain: literal(...names), definePlain(name, names)",
  );
  // A numeric member also has an entry from its number back to its name.
  const values = Object.entries(members)
    .filter(
      ([key, value]) =>
        !(isString(value) && typeof members[value] === "number" && String(members[value]) === key),
    )
    .map(([, value]) => value);
  demand(values.length, "enum: needs at least one member");
  demand(
    values.every((value) => isString(value) || typeof value === "number"),
    "enum: the members must be strings or numbers",
  );
  return literal(...values) as never; // The values are those of `Members`.
}
