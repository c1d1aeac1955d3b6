// The JSON Schema of each kind of the wire model.
import type { Part, Reference, Slot, Wire } from "../wire-model/model.js";
import { choiceSchema } from "./choices.js";
import { constraintSchema } from "./constraints.js";
import type { Context, Settings } from "./context.js";
import { anyOf, both, nothing, type JsonSchema } from "./logic.js";
import { foreignSchema, notedSchema } from "./notes.js";
import { mapSchema, objectSchema } from "./objects.js";
import { withoutOpenness } from "./open-objects.js";
import { inSerializerOrder } from "./option-order.js";
import type { Printer } from "./walker.js";

function scalarSchema({ type }: Wire<"scalar">, { dialect }: Context): JsonSchema {
  switch (type) {
    case "null":
      return dialect.constants([null]);
    case "integer":
      return { type, minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
    case "bigint":
      return { type: "string", pattern: "^-?\\d+$" };
    case "date":
      return { type: "string", format: "date-time" };
    case "file":
      return { type: "string", format: "binary" };
    case "jsonText":
      return {
        type: "string",
        ...(!dialect.isOpenApi && { contentMediaType: "application/json" }),
      };
    default:
      return { type };
  }
}

function listSchema({ item, isMap }: Wire<"list">, context: Context): JsonSchema {
  if (item) return { type: "array", items: context.schemaOf(item, "[item]") };
  const anyPair = { type: "array", items: {}, minItems: 2, maxItems: 2 };
  return { type: "array", items: isMap ? anyPair : {} };
}

function tupleSchema({ items, unlabelled }: Wire<"tuple">, context: Context): JsonSchema {
  const schemaOf = (item: Slot, i: number) => context.schemaOf(item, `[${i}]`);
  const schemas = items.map(schemaOf);
  const { length } = schemas;
  return context.orLooser(
    () =>
      context.dialect.tuple(schemas) ??
      // Items that differ only in their notes are still alike.
      (unlabelled && context.dialect.tuple(unlabelled.map(schemaOf))) ??
      context.cannot("a tuple of different Types in OpenAPI 3.0"),
    { type: "array", items: anyOf(schemas), minItems: length, maxItems: length },
  );
}

function isNull(option: Reference): boolean {
  const wire = option.target();
  return wire.kind === "scalar" && wire.type === "null";
}

/** Several enums are one, in the place of the first, and `null` is added as the dialect adds it. */
function unionSchema({ options }: Wire<"union">, context: Context): JsonSchema {
  const enums = options.map((option) => option.target()).filter((wire) => wire.kind === "enum");
  const values = [...new Set(enums.flatMap((wire) => wire.values))];
  const others = options.flatMap<Wire>((option) => {
    const wire = option.target();
    if (wire.kind !== "enum" || enums.length === 1) return isNull(option) ? [] : option;
    return wire === enums[0] ? { kind: "enum", values } : [];
  });
  const ordered = context.isInput ? others : inSerializerOrder(others, (option) => option);
  const schema = anyOf(ordered.map((option) => context.schemaOf(option)));
  return options.some(isNull) ? context.dialect.orNull(schema) : schema;
}

function withPart(schema: JsonSchema, part: Part, context: Context): JsonSchema {
  const { type, hiddenBy, refusesBlank } = part;
  if (hiddenBy?.cause === "conversion") context.cannot("a check that follows a conversion");
  if (hiddenBy) context.cannot(`${type.print()} on the JSON form of ${hiddenBy.step.print()}`);
  const own = context.schemaOf(type);
  const joined = both(schema, part.decidesKeys ? own : withoutOpenness(own));
  return refusesBlank ? both(joined, { type: "string", pattern: "\\S" }) : joined;
}

function intersectionSchema(wire: Wire<"intersection">, context: Context): JsonSchema {
  // Each schema of an `allOf` would know only its own keys.
  if (wire.poolsKeys) return wire.merged ? context.schemaOf(wire.merged) : context.cannot();
  let schema: JsonSchema = {};
  for (const part of wire.parts)
    if (!part.acceptsAll) schema = context.orLooser(() => withPart(schema, part, context), schema);
  return schema;
}

function wireSchema(wire: Wire, context: Context, place: string): JsonSchema {
  switch (wire.kind) {
    case "reference":
      return notedSchema(wire, context);
    case "any":
      return {};
    case "scalar":
      return scalarSchema(wire, context);
    case "enum":
      return wire.values.length ? context.dialect.constants([...wire.values]) : nothing();
    case "constraint":
      return constraintSchema(wire, context);
    case "list":
      return listSchema(wire, context);
    case "tuple":
      return tupleSchema(wire, context);
    case "object":
      return objectSchema(wire, context, place);
    case "map":
      return mapSchema(wire, context);
    case "choice":
      return choiceSchema(wire, context);
    case "union":
      return unionSchema(wire, context);
    case "nullable":
      return context.dialect.orNull(context.schemaOf(wire.inner, place));
    case "intersection":
      return intersectionSchema(wire, context);
    case "negation":
      return { not: context.exactly(() => context.schemaOf(wire.inner)) };
    case "opaque":
      return foreignSchema(wire, context);
  }
}

export const printerFor = (settings: Settings): Printer => ({
  print: (wire, walker, place) => wireSchema(wire, { ...walker, ...settings }, place),
  complaint: (part) =>
    `toJSONSchema: cannot express ${part}; give it a schema with annotate(T, { jsonSchema }), or a JSON form with withJSON, or pass unrepresentable: "skip"`,
  skips: settings.skips,
});
