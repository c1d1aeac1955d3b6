import { findNode, nodeOf, type Node } from "../../engine/node.js";
import { structNode } from "../../engine/records/record.js";
import type { UnknownKeys } from "../../engine/records/types.js";
import { demand } from "../../support/errors.js";
import { isPlain } from "../../support/values.js";
import type { AnyType, Flat, Infer, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { printKey } from "../../value/print.js";
import { restNode } from "./rest.js";

/** The Type of each key of a struct. */
export type Fields = Readonly<Record<string, AnyType>>;

/** `unknown` if a key of this Type may be absent. The checker works it out once for each Type. */
type Omissible<T, Side extends keyof AnyType> = T extends { readonly "~absent": true }
  ? unknown
  : undefined extends T[Side & keyof T]
    ? unknown
    : never;

type OptionalKeys<F, Side extends keyof AnyType> = {
  [Key in keyof F]: Key & Omissible<F[Key], Side>;
}[keyof F];

/** The keys of `Values` in their order, all optional but `Kept`. With no values, it costs little. */
export type Layout<Values, Kept extends keyof Values> = { [Key in keyof Values]?: unknown } & {
  [Key in Kept]: unknown;
};

type Fill<Keys, Values> = { [Key in keyof Keys]: Values[Key & keyof Values] } & {};

/** `Values` with some keys made optional, in their declared order. */
export type Loosen<Values, Keys> = LoosenIf<[Keys] extends [never] ? unknown : true, Values, Keys>;

/**
 * In a generic function the checker puts `Any`'s constraint, `unknown`, in its place, so that a field
 * there has just its Type's output.
 */
type LoosenIf<Any, Values, Keys> = Any extends unknown
  ? unknown extends Any
    ? Values
    : Fill<Layout<Values, Exclude<keyof Values, Keys>>, Values>
  : never;

export type FieldInputs<F extends Fields> = Loosen<
  { -readonly [Key in keyof F]: F[Key]["~input"] },
  OptionalKeys<F, "~input">
>;

export type FieldOutputs<F extends Fields> = Loosen<
  { -readonly [Key in keyof F]: Infer<F[Key]> },
  OptionalKeys<F, "~output">
>;

/** What `struct` gives. */
export type Struct<F extends Fields> = Type<FieldInputs<F>, FieldOutputs<F>>;

/** What `struct` gives if it keeps unknown keys. */
export type OpenStruct<F extends Fields> = Type<
  FieldInputs<F>,
  Flat<FieldOutputs<F> & Record<string, unknown>>
>;

/** What `struct` gives if it has a `rest`. */
export type RestStruct<F extends Fields, Rest extends AnyType> = Type<
  FieldInputs<F> & Record<string, Rest["~input"] | F[keyof F]["~input"]>,
  FieldOutputs<F> & Record<string, Infer<Rest>>
>;

/** The options of `struct`. */
export interface StructOptions<Policy extends UnknownKeys = UnknownKeys> {
  /** What becomes of a key that is not declared. `"strip"` by default. */
  readonly unknownKeys?: Policy | undefined;
}

export function readFields(
  fields: unknown,
  place: string,
  read = (field: unknown, key: string) =>
    findNode(field, place) ?? nodeOf(field, `${place}, key ${printKey(key)}`),
): Map<string, Node> {
  demand(isPlain(fields), `${place}: expected an object with a Type for each key`);
  demand(
    !Object.getOwnPropertySymbols(fields).length,
    `${place}: a key must be a string, not a symbol`,
  );
  const nodes = new Map<string, Node>();
  for (const key of Object.keys(fields)) nodes.set(key, read(fields[key], key));
  return nodes;
}

/**
 * An object with the given fields. A key may be absent when its Type accepts `undefined`. With
 * `rest`, unknown keys are kept, and must fit that Type.
 * @example struct({ name: string, age: optional(integer) }, { unknownKeys: "reject" })
 */
export function struct<
  F extends Fields,
  Policy extends UnknownKeys = "strip",
  Rest extends AnyType = never,
>(
  fields: F,
  options?:
    | (StructOptions<Policy> & { readonly rest?: never })
    | { readonly rest: Rest; readonly unknownKeys?: never },
): [Rest] extends [never]
  ? [Policy] extends ["keep"]
    ? OpenStruct<F>
    : Struct<F>
  : RestStruct<F, Rest>;
export function struct(
  fields: Fields,
  options?: StructOptions & { readonly rest?: AnyType | undefined },
): unknown {
  const { rest, unknownKeys, ...others } = options ?? {};
  const policy = unknownKeys ?? (rest ? "keep" : "strip");
  demand(
    ["strip", "keep", "reject"].includes(policy) &&
      !(rest && unknownKeys) &&
      !Object.keys(others).length,
    'struct: the one option is { unknownKeys }, which is "strip", "keep" or "reject", or { rest }',
  );
  const node = structNode(readFields(fields, "struct"), policy);
  return typeOf(rest ? restNode([node, nodeOf(rest, "struct")]) : node);
}
