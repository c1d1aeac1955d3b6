// The Types and the values that a Type is made of.
import { firstChild, isLabel } from "../engine/inspect.js";
import { nodeOf, type Node } from "../engine/node.js";
import { createWalk } from "../engine/walk.js";
import type { HasMembers, MembersIn, Part } from "../sum/static/variant.js";
import { DefinitionError } from "../support/errors.js";
import type { AnyType, Infer, Input, Type } from "../type/static.js";
import { typeOf } from "../type/type.js";
import { byKey } from "../value/variant-info.js";
import { readingJson } from "../wire/json/json.js";

/** The Type inside, if this one only adds to it. */
const innerOf = (node: Node): Node | undefined =>
  node.kind === "lazy"
    ? node.force()
    : (node.delegate ?? "reader" in node)
      ? firstChild(node)
      : undefined;

function fieldNodes(node: Node, depth = 0): [keys: readonly string[], fields: readonly Node[]] {
  if (node.kind === "record" || node.kind === "variant") return [node.keys, node.children];
  if (node.kind === "laidOut" && node.arrangement.instances.kind === "variant")
    return fieldNodes(node.arrangement.instances);
  const inner = depth < 100 && innerOf(node);
  if (!inner)
    throw new DefinitionError(
      `fieldsOf: expected a struct, a named struct or one of a sum's variants, got ${node.print()}`,
    );
  const [keys, fields] = fieldNodes(inner, depth + 1);
  return [keys, node.kind === "json" ? fields.map(readingJson) : fields];
}

type InputAt<In, Key> = unknown extends In
  ? unknown
  : In extends unknown
    ? Key extends keyof In
      ? In[Key]
      : never
    : never;

type TypesOf<In, Out> = { readonly [Key in keyof Out]-?: Type<InputAt<In, Key>, Out[Key]> } & {};

/** What `fieldsOf` gives. */
export type FieldTypes<T extends AnyType, Out = NonNullable<Infer<T>>> = [Out] extends [HasMembers]
  ? TypesOf<Part<MembersIn<Out>, "input">, Part<MembersIn<Out>, "output">>
  : TypesOf<Input<T>, Out>;

/**
 * The Types of a struct, a named struct or one variant, by key.
 * @example struct({ email: fieldsOf(User).email })
 */
export function fieldsOf<T extends AnyType & { readonly "~output": object | null | undefined }>(
  type: T,
): FieldTypes<T>;
export function fieldsOf(type: AnyType): unknown {
  const [keys, fields] = fieldNodes(nodeOf(type, "fieldsOf"));
  return Object.freeze(byKey(keys, fields.map(typeOf)));
}

function valuesIn(node: Node): readonly unknown[] {
  if (node.kind === "literal") return node.args;
  if (node.kind === "variant")
    return node.keys.length ? [] : [node.variant.build([], {}, createWalk())];
  if (node.kind === "laidOut") return valuesIn(node.arrangement.instances);
  if (node.kind === "choice") return node.children.flatMap(valuesIn);
  if (isLabel(node)) return valuesIn(firstChild(node));
  throw new DefinitionError(`valuesOf: expected a literal, an enum or a sum, got ${node.print()}`);
}

type WithoutMembers<Value> = Value extends HasMembers
  ? [keyof Part<MembersIn<Value>, "output">] extends [never]
    ? Value
    : never
  : Value extends { readonly "~payloads": unknown }
    ? Extract<Value, { readonly type: "nothing" }>
    : Value;

type Listable<Value> = string extends Value ? "expected a literal, an enum or a sum" : unknown;

/**
 * The values of a `literal` or an `enum`, or a sum's memberless variants, in their declared order.
 * @example valuesOf(literal("asc", "desc")) // ["asc", "desc"]
 */
export function valuesOf<T extends AnyType>(
  type: T & Listable<Infer<T>>,
): readonly WithoutMembers<Infer<T>>[];
export function valuesOf(type: AnyType): unknown {
  return Object.freeze([...new Set(valuesIn(nodeOf(type, "valuesOf")))]);
}
