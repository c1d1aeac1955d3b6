// The JSON Schema of what is an object in JSON: structs, hashes, variants and sums.
import { validateWith } from "../engine/execute.js";
import { isOptional } from "../engine/inspect.js";
import type { SentVariant } from "../engine/kinds.js";
import type { Node } from "../engine/node.js";
import { mayBeAbsent } from "../kinds/records/presence.js";
import { isString } from "../support/values.js";
import { printKey } from "../value/print.js";
import type { VariantInfo } from "../value/variant-info.js";
import type { Context } from "./context.js";
import { anyOf, both, forType, type JsonSchema } from "./logic.js";

function isRequired(field: Node, { isInput }: Context): boolean {
  if (!mayBeAbsent(field)) return true;
  // A default or a fallback fills the gap.
  return !isInput && !isOptional(field) && validateWith(field, undefined).value !== undefined;
}

function fieldSchema(field: Node, context: Context, place: string): JsonSchema {
  const schema = { ...context.schemaOf(field, place) };
  // Under `optional` or `partial` the key stays absent, and a validator must not fill it either.
  if (isOptional(field)) delete schema.default;
  return schema;
}

export function refuseRules(node: Node<"record" | "variant">, context: Context): void {
  const rule =
    node.kind === "record"
      ? node.ruled && "a rule between fields"
      : node.info.enforce && `the rule of ${node.name}`;
  if (rule) context.orLooser(() => context.cannot(rule), {});
}

/**
 * @param place What the paths of its keys start with.
 * @param tag The key of the tag beside them, and its value.
 */
export function membersSchema(
  node: Node<"record" | "variant">,
  keys: readonly string[],
  context: Context,
  place = "",
  [tagKey, tag]: [string | undefined, string | number] | [] = [],
): JsonSchema {
  const { children, unknownKeys } = node;
  refuseRules(node, context);
  const properties = keys.map((key, i): [string, JsonSchema] => [
    key,
    fieldSchema(children[i] as Node, context, `${place}.${printKey(key)}`),
  ]);
  const required = keys.filter((_, i) => isRequired(children[i] as Node, context));
  if (tagKey !== undefined && tag !== undefined) {
    properties.unshift([tagKey, context.dialect.constants([tag])]);
    required.unshift(tagKey);
  }
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    ...(required.length && { required }),
    ...(unknownKeys === "reject" && { additionalProperties: false }),
  };
}

/** What a sum with a fallback accepts besides the variants of these names. */
function unknownNameSchemas(names: readonly string[], key: string): [JsonSchema, JsonSchema] {
  const unknown = () => ({ type: "string", ...(names.length && { not: { enum: [...names] } }) });
  return [unknown(), { type: "object", properties: { [key]: unknown() }, required: [key] }];
}

/** A sum, some of its variants or a named struct, in its own form but for the keys. */
export function ownFormSchema(
  variants: readonly SentVariant[],
  context: Context,
  fallback?: string,
): JsonSchema {
  const { dialect, isInput } = context;
  const infos = variants.map(({ node }) => node.info);
  const first = infos[0] as VariantInfo;
  const { tag, names } = first.sum;
  if (tag === undefined) {
    const { node, wireKeys } = variants[0] as SentVariant;
    return membersSchema(node, wireKeys, context);
  }
  const bare = infos.filter(({ keys }) => !keys.length).map(({ name }) => name);
  // A sum that was declared as a list has names alone as its form.
  if (!first.keys.length && isString(first.encode(first.make([]))))
    return anyOf([
      dialect.constants(bare),
      ...(isInput && fallback !== undefined ? [{ type: "string" }] : []),
    ]);
  const options = variants.map(({ node, wireKeys }) =>
    membersSchema(node, wireKeys, context, `.${printKey(node.info.name)}`, [tag, node.info.name]),
  );
  if (isInput && bare.length) options.unshift(dialect.constants(bare));
  const keeper = variants.find(({ node }) => node.info.name === fallback)?.node;
  const [key, member] = [keeper?.keys[0], keeper?.children[0]];
  if (key !== undefined && member) {
    const kept = context.schemaOf(member, `.${printKey(fallback as string)}`);
    const [name, object] = unknownNameSchemas(
      names.filter((each) => each !== fallback),
      tag,
    );
    // What it keeps may have its own tag, unless it has just its member too, as a plain copy has.
    const properties = { [tag]: dialect.constants([fallback as string]), [key]: {} };
    const not = { type: "object", properties, required: [tag, key], maxProperties: 2 };
    return anyOf([...options, both(name, kept), both({ ...object, not }, kept)]);
  }
  if (isInput && fallback !== undefined) options.push(...unknownNameSchemas(names, tag));
  return options.length > 1 ? { oneOf: options } : (options[0] as JsonSchema);
}

export const variantsSchema = (
  variants: readonly Node<"variant">[],
  context: Context,
  fallback?: string,
): JsonSchema =>
  ownFormSchema(
    variants.map((node) => ({ node, tag: node.info.name, wireKeys: node.keys })),
    context,
    fallback,
  );

export function hashSchema({ children }: Node, context: Context): JsonSchema {
  const [key, value] = children as [Node, Node];
  const schema = { type: "object", additionalProperties: context.schemaOf(value, "[key]") };
  if (key.kind === "string") return schema;
  return context.orLooser(() => {
    if (context.dialect.isOpenApi) context.cannot("a rule for keys in OpenAPI 3.0");
    const propertyNames = forType("string", context.schemaOf(key, " (its keys)"));
    const { type = "string" } = propertyNames;
    if (type !== "string") context.cannot("keys that stand for something other than a string");
    return { ...schema, propertyNames };
  }, schema);
}
