// The JSON Schema of each kind of Type.
import { firstChild, leadOf, type Node } from "../engine/node.js";
import { classOf } from "../kinds/conversions/conversion.js";
import { toData, type Json } from "../value/data.js";
import { readerOf } from "../wire/json/reader.js";
import { slotSchema, type Context } from "./context.js";
import { anyOf, both, nothing, type JsonSchema } from "./logic.js";
import { annotatedSchema, defaultSchema, foreignSchema } from "./notes.js";
import { hashSchema, objectSchema, variantsSchema } from "./objects.js";
import { composeSchema, converts } from "./pipes.js";
import { ruleSchema } from "./rules.js";

const hasNoForm = (value: unknown) =>
  typeof value === "symbol" || (typeof value === "number" && !Number.isFinite(value));

function literalSchema({ args }: Node, { dialect }: Context): JsonSchema | undefined {
  const values = args.filter((arg) => arg !== undefined);
  if (values.some(hasNoForm)) return undefined;
  // A bigint may be written like one of the strings.
  return values.length ? dialect.constants([...new Set(toData(values) as Json[])]) : nothing();
}

function tupleSchema(items: readonly Node[], context: Context): JsonSchema {
  const schemas = items.map((item, i) => slotSchema(item, context, `[${i}]`));
  return (
    context.dialect.tuple(schemas) ?? context.cannot("a tuple of different Types in OpenAPI 3.0")
  );
}

const rejects = (node: Node): boolean => {
  const lead = leadOf(node);
  return lead.unknownKeys === "reject" || (lead.kind === "union" && lead.children.some(rejects));
};

/** Gives `undefined` for a Type that has no schema. */
export function kindSchema(node: Node, context: Context): JsonSchema | undefined {
  const { children, args } = node;
  const { dialect, isInput } = context;
  const inner = () => context.schemaOf(firstChild(node));
  const kind = classOf(node);
  if (node.kind === "check" || kind === "format") return ruleSchema(node, context);
  switch (kind) {
    case "string":
    case "number":
    case "boolean":
    case "object":
      return { type: kind };
    case "tidy":
      return { type: "string" };
    case "numeric":
      return { type: "number" };
    case "integer":
      return { type: kind, minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
    case "bigint":
      return { type: "string", pattern: "^-?\\d+$" };
    case "date":
      return { type: "string", format: "date-time" };
    case "null":
    case "nil":
      return dialect.constants([null]);
    case "unknown":
    case "unchecked":
      return {};
    case "never":
    case "undefined":
      return nothing();
    case "literal":
      return literalSchema(node, context);
    case "array":
    case "set":
    case "iterable":
      return { type: "array", items: {} };
    case "arrayOf":
    case "setOf":
    case "iterableOf":
      return { type: "array", items: slotSchema(firstChild(node), context, "[item]") };
    case "map":
      return { type: "array", items: { type: "array", items: {}, minItems: 2, maxItems: 2 } };
    case "mapOf":
      return { type: "array", items: tupleSchema(children, context) };
    case "tuple":
      return tupleSchema(children, context);
    case "hashOf":
      return hashSchema(node, context);
    case "struct":
    case "namedStruct":
      return objectSchema(node, context);
    case "variant":
      return variantsSchema([node], context);
    case "sum":
      return variantsSchema(children, context, args[0]);
    case "union":
      return anyOf(children.map((option) => context.schemaOf(option)));
    case "intersection":
      // The sides pool their known keys, which `allOf` does not.
      return children.some(rejects)
        ? undefined
        : children.map((side) => context.schemaOf(side)).reduce(both);
    case "not":
      // `not` reads no JSON form, and the schema of a conversion is too loose to negate.
      return children.some((child) => readerOf(child) !== child || converts(child))
        ? undefined
        : { not: inner() };
    case "nullable":
    case "nullish":
      return dialect.orNull(inner());
    case "compose":
      return composeSchema(node, context);
    case "annotate":
      return annotatedSchema(node, context);
    case "withDefault":
      return defaultSchema(node, context);
    case "standard":
      return foreignSchema(node, context);
    case "withFallback":
      return isInput ? {} : inner();
    case "withJSON":
      return context.schemaOf(children[1] as Node);
    case "jsonText":
      return {
        type: "string",
        ...(!dialect.isOpenApi && { contentMediaType: "application/json" }),
      };
    case "optional":
    case "exactOptional":
    case "required":
    case "brand":
    case "withMessage":
    case "readonly":
    case "devOnly":
    case "json":
    case "coerce":
      return inner();
    default:
      return undefined;
  }
}
