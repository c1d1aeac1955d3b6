// The JSON Schema of a sum.
import { printKey } from "../value/print.js";
import type { Fallback, Variant, Wire } from "../wire-model/model.js";
import type { Context } from "./context.js";
import { anyOf, both, nothing, type JsonSchema } from "./logic.js";
import { discriminatorOf, refsToVariants } from "./named-variants.js";
import { refuseRules } from "./objects.js";
import { OPEN, withoutOpenness } from "./open-objects.js";
import { inSerializerOrder } from "./option-order.js";

function contentSchema(variant: Variant, context: Context): JsonSchema {
  const { name, content, emptyObject, readsNullContent } = variant;
  const { dialect } = context;
  if (emptyObject)
    return dialect.orNull(anyOf([context.schemaOf(emptyObject), { type: "array", maxItems: 0 }]));
  if (!content) return dialect.constants([null]);
  refuseRules(variant.rules, context);
  const schema = context.schemaOf(content, `.${printKey(name)}`);
  return readsNullContent ? dialect.orNull(schema) : schema;
}

/** Any form of a variant but its tag alone. */
function variantSchema(variant: Variant, context: Context): JsonSchema {
  const { tag, tagKey, contentKey, content } = variant;
  const { dialect, isInput } = context;
  const inner = contentSchema(variant, context);
  if (contentKey === undefined) return inner;
  return {
    type: "object",
    properties: {
      ...(tagKey !== undefined && { [tagKey]: dialect.constants([tag]) }),
      ...((content ?? isInput) && { [contentKey]: inner }),
    },
    required: [tagKey ?? [], variant.mayOmitContent ? [] : contentKey].flat(),
    ...(variant.unknownKeys === "reject" && { additionalProperties: false }),
  };
}

function variantSchemas(variant: Variant, context: Context): JsonSchema[] {
  if (!variant.writesBareTag) return [variantSchema(variant, context)];
  const bare = context.dialect.constants([variant.tag]);
  return context.isInput ? [bare, variantSchema(variant, context)] : [bare];
}

/** The inputs whose tag is none of `tags`. */
function unknownTagSchemas(
  { name, tagKey, readsBareTag, tagTypes, copyKey }: Fallback,
  tags: readonly Variant["tag"][],
  context: Context,
): JsonSchema[] {
  const unknown = {
    ...anyOf(tagTypes.map((type) => ({ type }))),
    ...(tags.length && { not: { enum: [...tags] } }),
  };
  if (tagKey === undefined) {
    const properties = Object.fromEntries(tags.map((tag) => [String(tag), nothing()]));
    const keyed = { type: "object", minProperties: 1, maxProperties: 1, properties };
    return [unknown, { ...keyed, ...OPEN }];
  }
  const object: JsonSchema = {
    type: "object",
    properties: { [tagKey]: unknown },
    required: [tagKey],
    ...OPEN,
  };
  if (copyKey !== undefined) {
    // What it keeps may have its own tag, unless it has just its member too, as a plain copy has.
    const properties = { [tagKey]: context.dialect.constants([name]), [copyKey]: {} };
    object.not = { type: "object", properties, required: [tagKey, copyKey], maxProperties: 2 };
  }
  return readsBareTag ? [{ ...unknown }, object] : [object];
}

function fallbackSchemas({ variants, isTagged, fallback }: Wire<"choice">, context: Context) {
  if (!fallback) return [];
  const { name, kept } = fallback;
  const keptSchema = kept ? context.schemaOf(kept, `.${printKey(name)}`) : {};
  if (!isTagged) return [keptSchema];
  const tags = variants.filter((variant) => !kept || variant.name !== name).map(({ tag }) => tag);
  return unknownTagSchemas(fallback, tags, context).map((schema) =>
    both(schema, withoutOpenness(keptSchema)),
  );
}

/** With no tag, a serializer could write one variant as another. */
const inOrder = (
  { variants, isTagged }: Wire<"choice">,
  { isInput }: Context,
): readonly Variant[] =>
  isTagged || isInput ? variants : inSerializerOrder(variants, ({ content }) => content);

/** The tags that may come alone as well as under their key are one `enum`. */
function bareTagSchemas(variants: readonly Variant[], { dialect }: Context): JsonSchema[] {
  const bare = variants.filter(({ tagKey, readsBareTag }) => tagKey !== undefined && readsBareTag);
  return bare.length ? [dialect.constants(bare.map(({ tag }) => tag))] : [];
}

export function choiceSchema(choice: Wire<"choice">, context: Context): JsonSchema {
  const { variants, fallback } = choice;
  // A list of names is described by those alone, though it reads an object too.
  if (variants.some(({ tagKey, writesBareTag }) => tagKey !== undefined && writesBareTag))
    return anyOf([...bareTagSchemas(variants, context), ...(fallback ? [{ type: "string" }] : [])]);
  const refs = refsToVariants(choice, context, (variant) => variantSchemas(variant, context));
  const inPlace = variants.filter((variant) => !refs.has(variant));
  const schemasOf = (variant: Variant) => {
    const $ref = refs.get(variant);
    return $ref === undefined ? variantSchemas(variant, context) : { $ref };
  };
  // Kept input may have the fallback's own tag. A serializer that tried that variant first would drop its other keys.
  const comesLast = ({ name }: Variant) =>
    !context.isInput && fallback?.copyKey !== undefined && name === fallback.name;
  const ordered = inOrder(choice, context);
  const options = [
    ...(context.isInput ? bareTagSchemas(inPlace, context) : []),
    ...ordered.filter((variant) => !comesLast(variant)).flatMap(schemasOf),
    ...fallbackSchemas(choice, context),
    ...ordered.filter(comesLast).flatMap(schemasOf),
  ];
  const mayOverlap = !choice.isTagged || fallback?.copyKey !== undefined;
  if (mayOverlap || options.length < 2) return anyOf(options);
  return { oneOf: options, ...discriminatorOf(choice, refs, context) };
}
