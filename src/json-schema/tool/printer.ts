// The part of JSON Schema that the strict modes of language models have in common.
import type { Json } from "../../value/data.js";
import { printKey } from "../../value/print.js";
import type { Constraint, Part, Reference, Variant, Wire } from "../../wire-model/model.js";
import { optionsOf, type JsonSchema } from "../logic.js";
import type { Printer, Walker } from "../walker.js";
import { constraintNote, count, noteOf, ruleNote } from "./notes.js";

/** The schema of what accepts no JSON. It is dropped from any choice, and is an error elsewhere. */
const NONE: JsonSchema = { anyOf: [] };

function oneOrMore(schemas: JsonSchema[]): JsonSchema {
  const options = [
    ...new Map(
      schemas.flatMap(optionsOf).map((option) => [JSON.stringify(option), option]),
    ).values(),
  ];
  return options.length > 1 ? { anyOf: options } : (options[0] ?? NONE);
}

/** A reference may have nothing beside it. */
export function noted(schema: JsonSchema, ...notes: (string | undefined)[]): JsonSchema {
  const description = notes.filter(Boolean).join("; ");
  if (!description || schema === NONE) return schema;
  return { ...("$ref" in schema ? { anyOf: [schema] } : schema), description };
}

export const described = ({ description }: JsonSchema) => description as string | undefined;

const withNote = (schema: JsonSchema, ...notes: string[]) =>
  noted(schema, described(schema), ...notes);

/** The description stays on the outside, where it is about the field. */
function orNull(schema: JsonSchema): JsonSchema {
  const { description, ...rest } = schema;
  return noted(oneOrMore([rest, { type: "null" }]), description as string | undefined);
}

function constants(values: readonly Json[]): JsonSchema {
  const typeOf = (value: Json) => (value === null ? "null" : typeof value);
  return oneOrMore(
    [...new Set(values.map(typeOf))].map((type): JsonSchema => {
      const own = [...new Set(values.filter((value) => typeOf(value) === type))];
      return type === "null" || (type === "boolean" && own.length > 1)
        ? { type }
        : { type, enum: own };
    }),
  );
}

const present = (schema: JsonSchema, walker: Walker, what: string): JsonSchema =>
  schema === NONE ? walker.cannot(`${what}, which no JSON fits`) : schema;

const objectOf = (properties: [string, JsonSchema][]): JsonSchema => ({
  type: "object",
  properties: Object.fromEntries(properties),
  required: properties.map(([key]) => key),
  additionalProperties: false,
});

function objectSchema({ name, fields, rules }: Wire<"object">, walker: Walker, outer: string) {
  const properties = fields.map((field): [string, JsonSchema] => {
    const place = `${name === undefined ? outer : `.${printKey(name)}`}.${printKey(field.key)}`;
    const schema = walker.schemaOf(field.type, place);
    return [field.key, field.isRequired ? present(schema, walker, place.slice(1)) : orNull(schema)];
  });
  return noted(objectOf(properties), ...rules.map(ruleNote));
}

function listSchema({ item, isMap }: Wire<"list">, walker: Walker): JsonSchema {
  if (!item) walker.cannot();
  const items = present(walker.schemaOf(item, "[item]"), walker, "an item");
  return { type: "array", items, ...(isMap && { description: "pairs of a key and its value" }) };
}

function tupleSchema(tuple: Wire<"tuple">, walker: Walker): JsonSchema {
  const schemas = tuple.items.map((item, i) =>
    present(walker.schemaOf(item, `[${i}]`), walker, "an item"),
  );
  const [items] = schemas;
  if (items && new Set(schemas.map((schema) => JSON.stringify(schema))).size === 1)
    return { type: "array", items, description: `exactly ${count(schemas.length, "item")}` };
  if (!tuple.unlabelled) walker.cannot("a tuple or Map of different Types; use a struct");
  // Items that differ only in their notes are still alike.
  return tupleSchema({ kind: "tuple", items: tuple.unlabelled }, walker);
}

function variantSchema(variant: Variant, walker: Walker): JsonSchema {
  const { name, tag, tagKey, contentKey, content } = variant;
  if (variant.writesBareTag) return constants([tag]);
  const inner = content && walker.schemaOf(content, `.${printKey(name)}`);
  if (contentKey === undefined) return inner ?? { type: "null" };
  const tagged: [string, JsonSchema][] = tagKey === undefined ? [] : [[tagKey, constants([tag])]];
  return objectOf(inner ? [...tagged, [contentKey, inner]] : tagged);
}

function choiceSchema({ variants, fallback }: Wire<"choice">, walker: Walker): JsonSchema {
  // A model has no reason to send what is unknown.
  const known = variants.filter(({ name }) => !fallback?.kept || name !== fallback.name);
  if (known.every(({ readsBareTag }) => readsBareTag))
    return constants(known.map(({ tag }) => tag));
  return oneOrMore(
    known.map((variant) =>
      withNote(variantSchema(variant, walker), ...variant.rules.map(ruleNote)),
    ),
  );
}

const SHARED_FORMATS: Partial<Record<string, string>> = {
  email: "email",
  uuid: "uuid",
  ipv4: "ipv4",
  ipv6: "ipv6",
  hostname: "hostname",
  isoDate: "date",
  isoDateTime: "date-time",
};

function formatKeyword(constraint: Constraint): JsonSchema {
  const format = constraint.check === "format" && SHARED_FORMATS[constraint.name];
  return format ? { format } : {};
}

/** A check with no Type before it has a schema only if it is about one type of value. */
function constraintSchema(constraint: Constraint, walker: Walker): JsonSchema {
  const { check } = constraint;
  if (check === "length" || check === "refinement") walker.cannot();
  const description = constraintNote(constraint, false);
  if (check === "bound" && constraint.isDate)
    return { type: "string", description, format: "date-time" };
  const type = check === "bound" || check === "multipleOf" ? "number" : "string";
  return { type, description, ...formatKeyword(constraint) };
}

function withCheck(schema: JsonSchema, check: Reference): JsonSchema {
  const wire = check.target();
  if (wire.kind === "scalar" && wire.type === "integer" && schema.type === "number")
    return { ...schema, type: "integer" };
  const hasKeyword = wire.kind === "constraint" && schema.type === "string";
  const isText = optionsOf(schema).some(({ type }) => type === "string");
  return withNote(
    hasKeyword ? { ...schema, ...formatKeyword(wire) } : schema,
    noteOf(check, isText),
  );
}

/** The first part that says what kind of value it takes gives the schema, and the checks are worded. */
function intersectionSchema(wire: Wire<"intersection">, walker: Walker): JsonSchema {
  const { parts, isPipe, merged } = wire;
  if (merged) return walker.schemaOf(merged);
  if (!isPipe && parts.filter(({ role }) => role !== "check").length > 1) walker.cannot();
  const end = parts.findIndex(({ role }) => role === "conversion");
  const steps = parts.slice(0, end < 0 ? undefined : end || 1);
  const specific = steps.filter(({ role }) => role !== "anything");
  // There are at least two parts.
  const carrier = (specific.find(({ role }) => role !== "check") ??
    specific[0] ??
    parts[0]) as Part;
  return steps
    .filter(({ type, role }) => type !== carrier.type && role !== "tidying")
    .filter(({ type, role }) => role !== "anything" || type.target().kind !== "any")
    .reduce((schema, { type }) => withCheck(schema, type), walker.schemaOf(carrier.type));
}

function scalarSchema(scalar: Wire<"scalar">, walker: Walker): JsonSchema {
  switch (scalar.type) {
    case "bigint":
      return { type: "string", description: "a whole number in decimal digits" };
    case "date":
      return { type: "string", format: "date-time" };
    case "jsonText":
      return { type: "string", description: `JSON text of ${scalar.content.print()}` };
    case "file":
      return walker.cannot();
    default:
      return { type: scalar.type };
  }
}

function wireSchema(wire: Wire, walker: Walker, place: string): JsonSchema {
  switch (wire.kind) {
    case "reference": {
      const { title, description = title } = wire.notes ?? {};
      const schema = walker.schemaOf(wire.target());
      return noted(schema, description, described(schema));
    }
    case "any":
      return wire.expected ? walker.schemaOf(wire.expected) : walker.cannot();
    case "scalar":
      return scalarSchema(wire, walker);
    case "enum":
      return constants(wire.values);
    case "constraint":
      return constraintSchema(wire, walker);
    case "list":
      return listSchema(wire, walker);
    case "tuple":
      return tupleSchema(wire, walker);
    case "object":
      return objectSchema(wire, walker, place);
    case "choice":
      return choiceSchema(wire, walker);
    case "union":
      return oneOrMore(wire.options.map((option) => walker.schemaOf(option)));
    case "nullable":
      return orNull(walker.schemaOf(wire.inner, place));
    case "intersection":
      return intersectionSchema(wire, walker);
    case "map":
    case "negation":
    case "opaque":
      return walker.cannot();
  }
}

export const toolPrinter: Printer = {
  print: wireSchema,
  complaint: (part) =>
    `toolSchema: cannot express ${part}; declare its fields and items, or give it a JSON form with withJSON`,
  skips: false,
};
