// The Types and the values that a Type is made of.
import { firstChild, hasFields, hasForeignLayout, isLabel } from "../engine/inspect.js";
import { nodeOf, type Node } from "../engine/node.js";
import { fieldsOf as fieldMapOf } from "../engine/records/record.js";
import { withChildren } from "../engine/rewrite.js";
import { createWalk } from "../engine/walk.js";
import type { HasMembers, MembersIn, Part } from "../sum/static/variant.js";
import { DefinitionError } from "../support/errors.js";
import type { AnyType, HasCases, Infer, Input, Type } from "../type/static.js";
import { typeOf } from "../type/type.js";
import { byKey } from "../value/variant-info.js";
import { readingJson } from "../wire/json/json.js";
import { takeOff } from "./modifiers.js";

/** A lazy Type may stand for itself. */
const MAX_HOPS = 100;

/** Gives a field whatever one of the modifiers of its struct does to the fields. Most do nothing to them. */
function withEffectOf(field: Node, modifier: Node): Node {
  if (modifier.kind === "modifier") return modifier.modifier.forPart?.(field, modifier) ?? field;
  if (modifier.kind === "json") return readingJson(field);
  return modifier.kind === "coerce" ? withChildren(modifier, [field]) : field;
}

function ownFields(core: Node, hops: number): Map<string, Node> {
  if (hasFields(core)) return fieldMapOf(core);
  if (core.kind === "lazy" && hops < MAX_HOPS) return fieldsIn(core.force(), hops + 1);
  // `withLayout` makes a sum of one variant too.
  if (hasForeignLayout(core) && core.children.length === 1)
    return ownFields(firstChild(core), hops);
  throw new DefinitionError(
    `fieldsOf: expected a struct, a named struct or one of a sum's variants, got ${core.print()}; pass one of its parts, such as Sum.variants.name`,
  );
}

function fieldsIn(type: Node, hops = 0): Map<string, Node> {
  const { core, modifiers } = takeOff(type);
  return new Map(
    [...ownFields(core, hops)].map(([key, field]) => [key, modifiers.reduce(withEffectOf, field)]),
  );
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
  : TypesOf<Input<T>, WithoutTag<Out, Input<T>>>;

/** The tag of a plain variant is no member. Its key is known from the variant of `define` that the Type accepts too. */
type WithoutTag<Out, In, Marked = Extract<In, HasCases>> = [Marked] extends [never]
  ? Out
  : Marked extends HasCases<{ readonly tag: infer Tag extends string }>
    ? Omit<Out, Tag>
    : Out;

/**
 * The Types of a struct, a named struct or one variant, by key.
 * @example struct({ email: fieldsOf(User).email })
 */
export function fieldsOf<T extends AnyType & { readonly "~output": object | null | undefined }>(
  type: T,
): FieldTypes<T>;
export function fieldsOf(type: AnyType): unknown {
  const fields = fieldsIn(nodeOf(type, "fieldsOf"));
  return Object.freeze(byKey([...fields.keys()], [...fields.values()].map(typeOf)));
}

function valuesIn(node: Node): readonly unknown[] {
  if (node.kind === "literal") return node.args;
  if (node.kind === "variant")
    return node.keys.length ? [] : [node.builder.build([], {}, createWalk())];
  if (node.kind === "union" || node.kind === "sum") return node.children.flatMap(valuesIn);
  if (isLabel(node) || "reader" in node) return valuesIn(firstChild(node));
  throw new DefinitionError(`valuesOf: expected a literal, an enum or a sum, got ${node.print()}`);
}

type WithoutMembers<Value, T = unknown> = Value extends HasMembers
  ? [keyof Part<MembersIn<Value>, "output">] extends [never]
    ? Value
    : never
  : Value extends { readonly "~payloads": unknown }
    ? Extract<Value, { readonly type: "nothing" }>
    : T extends { readonly "~family": { readonly memberless: infer Memberless } }
      ? Extract<Value, Memberless>
      : Value;

type Listable<Value> = string extends Value ? "expected a literal, an enum or a sum" : unknown;

/**
 * The values of a `literal` or an `enum`, or a sum's memberless variants, in their declared order.
 * @example valuesOf(literal("asc", "desc")) // ["asc", "desc"]
 */
export function valuesOf<T extends AnyType>(
  type: T & Listable<Infer<T>>,
): readonly WithoutMembers<Infer<T>, T>[];
export function valuesOf(type: AnyType): unknown {
  return Object.freeze([...new Set(valuesIn(nodeOf(type, "valuesOf")))]);
}
