// The JSON Schema of what is an object in JSON: structs, hashes, variants and sums.
import { validateWith } from "../engine/execute.js";
import { isOptional } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { mayBeAbsent } from "../kinds/records/presence.js";
import { isString } from "../support/values.js";
import { printKey } from "../value/print.js";
import type { Shape } from "../value/shape.js";
import type { Context } from "./context.js";
import { forType, type JsonSchema } from "./logic.js";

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

/** @param place What the paths of its keys start with. */
export function objectSchema(
  node: Node<"record" | "variant">,
  context: Context,
  place = "",
): JsonSchema {
  const { keys, children, unknownKeys } = node;
  const shape = node.kind === "variant" ? node.shape : undefined;
  const tag = shape?.roster.tag;
  const properties = keys.map((key, i): [string, JsonSchema] => [
    key,
    fieldSchema(children[i] as Node, context, `${place}.${printKey(key)}`),
  ]);
  const required = keys.filter((_, i) => isRequired(children[i] as Node, context));
  if (shape && tag !== undefined) {
    properties.unshift([tag, context.dialect.constants([shape.name])]);
    required.unshift(tag);
  }
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    ...(required.length && { required }),
    ...(unknownKeys === "reject" && { additionalProperties: false }),
  };
}

/** What a sum with a fallback accepts besides its own variants. */
function unknownTagSchemas({ names, tag }: Shape["roster"]): JsonSchema[] {
  const key = tag as string; // Only a named struct has none.
  const unknown = () => ({ type: "string", not: { enum: [...names] } });
  return [unknown(), { type: "object", properties: { [key]: unknown() }, required: [key] }];
}

export function variantsSchema(
  variants: readonly Node<"variant">[],
  context: Context,
  fallback?: unknown,
): JsonSchema {
  const { dialect, isInput } = context;
  const shapes = variants.map(({ shape }) => shape);
  const first = shapes[0] as Shape;
  const bare = shapes.filter(({ keys }) => !keys.length).map(({ name }) => name);
  // A sum that was declared as a list writes names alone.
  if (!isInput && !first.keys.length && isString(first.encode(first.make([]))))
    return dialect.constants(bare);
  const options = variants.map((variant) =>
    objectSchema(variant, context, `.${printKey(variant.shape.name)}`),
  );
  if (isInput && bare.length) options.unshift(dialect.constants(bare));
  if (isInput && fallback !== undefined) options.push(...unknownTagSchemas(first.roster));
  return options.length > 1 ? { oneOf: options } : (options[0] as JsonSchema);
}

export function hashSchema({ children }: Node, context: Context): JsonSchema {
  const [key, value] = children as [Node, Node];
  const schema = { type: "object", additionalProperties: context.schemaOf(value, "[key]") };
  if (key.kind === "string") return schema;
  if (context.dialect.isOpenApi) context.cannot("a rule for keys in OpenAPI 3.0");
  const propertyNames = forType("string", context.schemaOf(key, " (its keys)"));
  const { type = "string" } = propertyNames;
  if (type !== "string") context.cannot("keys that stand for something other than a string");
  return { ...schema, propertyNames };
}
