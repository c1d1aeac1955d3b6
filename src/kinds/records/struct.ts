import { isOptional } from "../../engine/inspect.js";
import type { UnknownKeys } from "../../engine/kinds.js";
import { findNode, nodeOf, type Node } from "../../engine/node.js";
import { intersectionNode } from "../../engine/operators/intersection.js";
import { demand } from "../../support/errors.js";
import { defineOwn, hasField, isInherited } from "../../support/properties.js";
import { isPlain, type Keyed } from "../../support/values.js";
import type { AnyType, Flat, Infer, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { printKey } from "../../value/print.js";
import { recordNode } from "./record.js";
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
type Layout<Values, Kept extends keyof Values> = { [Key in keyof Values]?: unknown } & {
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

export const fieldsOf = ({
  keys,
  children,
}: Pick<Node<"record">, "keys" | "children">): Map<string, Node> =>
  new Map(keys.map((key, i) => [key, children[i] as Node]));

function join(this: Node<"record">, other?: Node<"record">): Node {
  const fields = fieldsOf(this);
  for (const [key, node] of other ? fieldsOf(other) : [])
    fields.set(key, intersectionNode([fields.get(key) ?? node, node]));
  const policies = other ? [this.unknownKeys, other.unknownKeys] : [];
  return structNode(
    fields,
    policies.includes("reject") ? "reject" : policies.includes("keep") ? "keep" : "strip",
  );
}

function copying(this: Node<"record">, children: Node[]): Node {
  return structNode(fieldsOf({ keys: this.keys, children }), this.unknownKeys, true);
}

export function printRecord(this: Node<"record">): string {
  const parts = [...fieldsOf(this)].map(
    ([key, node]) => `${printKey(key)}${isOptional(node) ? "?" : ""}: ${node.print()}`,
  );
  return parts.length ? `{ ${parts.join("; ")} }` : "{}";
}

export function structNode(
  fields: ReadonlyMap<string, Node>,
  unknownKeys: UnknownKeys,
  copies?: true,
): Node {
  const keys = [...fields.keys()];
  const children = [...fields.values()];

  let inherited: boolean | undefined;
  return recordNode({
    copies,
    copying,
    keys,
    wireKeys: keys,
    children,
    unknownKeys,
    structure: "keyed",
    converts: copies ?? (unknownKeys === "strip" || children.some((field) => field.converts)),
    join,
    print: printRecord,
    rebuild: (next) => structNode(fieldsOf({ keys, children: next }), unknownKeys, copies),
    build(values, source) {
      const output: Keyed = unknownKeys === "keep" ? { ...source } : {};
      for (let i = 0; i < keys.length; i++) {
        const key = keys[i] as string;
        if (values[i] === undefined && !hasField(source, key)) continue;
        if ((inherited ??= keys.some(isInherited))) defineOwn(output, key, values[i]);
        else output[key] = values[i];
      }
      return output;
    },
  });
}

/** What makes a struct that keeps this one's renamed keys and rules. */
export const builderOf = ({ withFields }: Node<"record">) => withFields ?? structNode;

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
