// The part of JSON Schema that the vendors of language models have in common.
import { toData, type Json } from "../../value/data.js";
import { printKey } from "../../value/print.js";
import type { Constraint, Field, Part, Reference, Variant, Wire } from "../../wire-model/model.js";
import { optionsOf, type JsonSchema } from "../logic.js";
import type { Printer, Walker } from "../walker.js";
import { constraintNote, count, defaultIn, layersOf, noteOf, ruleNote } from "./notes.js";

export interface ToolSettings {
  /** Whether each key must be declared, and `null` stands for an absent one. */
  readonly isStrict: boolean;
  /** Whether it is only what a model sends. If not, it allows what `encode` writes too. */
  readonly isInput: boolean;
}

interface Context extends Walker, ToolSettings {}

/** Whether an object must have just the keys that are listed, as a vendor's strict mode asks. */
const needsEveryKey = ({ isStrict, isInput }: ToolSettings) => isStrict && isInput;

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

const present = (schema: JsonSchema, context: Context, what: string): JsonSchema =>
  schema === NONE ? context.cannot(`${what}, which no JSON fits`) : schema;

const objectOf = (properties: readonly (readonly [string, JsonSchema])[]): JsonSchema => ({
  type: "object",
  properties: Object.fromEntries(properties),
  required: properties.map(([key]) => key),
  additionalProperties: false,
});

function fieldSchema(field: Field, context: Context, place: string): JsonSchema {
  const schema = context.schemaOf(field.type, place);
  if (field.isRequired) return present(schema, context, place.slice(1));
  const given = defaultIn(field);
  const told = given === undefined ? schema : withNote(schema, `default: ${JSON.stringify(given)}`);
  return context.isStrict ? orNull(told) : told;
}

function otherKeysSchema({ unknownKeys, rest }: Wire<"object">, context: Context): Json {
  if (unknownKeys !== "keep" || needsEveryKey(context)) return false;
  if (!rest || context.isStrict) return true;
  const schema = context.schemaOf(rest, "[key]");
  return schema !== NONE && schema;
}

function objectSchema(object: Wire<"object">, context: Context, outer: string): JsonSchema {
  const { name, fields, rules } = object;
  const owner = name === undefined ? outer : `.${printKey(name)}`;
  const properties = fields
    .map(
      (field) =>
        [field.key, fieldSchema(field, context, `${owner}.${printKey(field.key)}`)] as const,
    )
    .filter(([, schema]) => schema !== NONE);
  const required = fields.filter(({ isRequired }) => isRequired || needsEveryKey(context));
  const schema = {
    ...objectOf(properties),
    required: required.map(({ key }) => key),
    additionalProperties: otherKeysSchema(object, context),
  };
  return noted(schema, ...rules.map(ruleNote));
}

function mapSchema({ key, checksKeys, value }: Wire<"map">, context: Context): JsonSchema {
  if (context.isStrict) context.cannot();
  const values = value ? present(context.schemaOf(value, "[key]"), context, "a value") : true;
  const keys = key && checksKeys ? `each key: ${noteOf(key, "character")}` : undefined;
  return noted({ type: "object", additionalProperties: values }, keys);
}

const anySchema = (context: Context): JsonSchema => (context.isStrict ? context.cannot() : {});

function listSchema({ item, isMap }: Wire<"list">, context: Context): JsonSchema {
  const items = item
    ? present(context.schemaOf(item, "[item]"), context, "an item")
    : anySchema(context);
  return { type: "array", items, ...(isMap && { description: "pairs of a key and its value" }) };
}

function tupleSchema(tuple: Wire<"tuple">, context: Context): JsonSchema {
  const schemas = tuple.items.map((item, i) =>
    present(context.schemaOf(item, `[${i}]`), context, "an item"),
  );
  const [items] = schemas;
  if (items && new Set(schemas.map((schema) => JSON.stringify(schema))).size === 1)
    return { type: "array", items, description: `exactly ${count(schemas.length, "item")}` };
  if (!tuple.unlabelled) context.cannot("a tuple or Map of different Types; use a struct");
  // Items that differ only in their notes are still alike.
  return tupleSchema({ kind: "tuple", items: tuple.unlabelled }, context);
}

function variantSchema(variant: Variant, context: Context): JsonSchema {
  const { name, tag, tagKey, contentKey, content } = variant;
  if (variant.writesBareTag) return constants([tag]);
  const inner = content && context.schemaOf(content, `.${printKey(name)}`);
  if (contentKey === undefined) return inner ?? { type: "null" };
  const tagged: [string, JsonSchema][] = tagKey === undefined ? [] : [[tagKey, constants([tag])]];
  if (!inner) return objectOf(tagged);
  const schema = objectOf([...tagged, [contentKey, inner]]);
  const needsContent = !variant.mayOmitContent || needsEveryKey(context);
  return needsContent ? schema : { ...schema, required: tagged.map(([key]) => key) };
}

function choiceSchema({ variants, fallback }: Wire<"choice">, context: Context): JsonSchema {
  // A model has no reason to send what is unknown.
  const known = variants.filter(({ name }) => !fallback?.kept || name !== fallback.name);
  if (known.every(({ readsBareTag }) => readsBareTag))
    return constants(known.map(({ tag }) => tag));
  return oneOrMore(
    known.map((variant) =>
      withNote(variantSchema(variant, context), ...variant.rules.map(ruleNote)),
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
function constraintSchema(constraint: Constraint, context: Context): JsonSchema {
  const { check } = constraint;
  if (check === "length" || check === "refinement") context.cannot();
  const description = constraintNote(constraint, undefined);
  if (check === "bound" && constraint.isDate)
    return { type: "string", description, format: "date-time" };
  const type = check === "bound" || check === "multipleOf" ? "number" : "string";
  return { type, description, ...formatKeyword(constraint) };
}

/** A copy of the schema that the user has written for a Type. */
const overrideOf = (type: Reference | undefined) =>
  type?.notes?.override && (toData(type.notes.override) as JsonSchema); // It is a plain object.

function withCheck(schema: JsonSchema, check: Reference): JsonSchema {
  const wire = check.target();
  if (wire.kind === "scalar" && wire.type === "integer" && schema.type === "number")
    return { ...schema, type: "integer" };
  const hasKeyword = wire.kind === "constraint" && schema.type === "string";
  const isText = optionsOf(schema).some(({ type }) => type === "string");
  const keywords = {
    ...(hasKeyword && formatKeyword(wire)),
    ...overrideOf(layersOf(check).at(-1)),
  };
  return withNote(
    Object.keys(keywords).length ? { ...schema, ...keywords } : schema,
    noteOf(check, isText ? "character" : "item"),
  );
}

/** A model cannot see what a conversion makes of its value, so it is told what that must be. */
function afterConversion(parts: readonly Part[]): string[] {
  const checks = parts.filter(({ role }) => role === "check" || role === "type");
  const notes = checks.map(({ type }) => noteOf(type, undefined));
  return notes.length ? [`once converted: ${notes.join(", and ")}`] : [];
}

/** The first part that says what kind of value it takes gives the schema, and the checks are worded. */
function intersectionSchema(wire: Wire<"intersection">, context: Context): JsonSchema {
  const { parts, isPipe, merged } = wire;
  if (merged) return context.schemaOf(merged);
  if (!isPipe && parts.filter(({ role }) => role !== "check").length > 1) context.cannot();
  const end = parts.findIndex(({ role }) => role === "conversion");
  const steps = parts.slice(0, end < 0 ? undefined : end || 1);
  const specific = steps.filter(({ role }) => role !== "anything");
  // There are at least two parts.
  const carrier = (specific.find(({ role }) => role !== "check") ??
    specific[0] ??
    parts[0]) as Part;
  const schema = steps
    .filter(({ type, role }) => type !== carrier.type && role !== "tidying")
    .filter(({ type, role }) => role !== "anything" || type.target().kind !== "any")
    .reduce((sofar, { type }) => withCheck(sofar, type), context.schemaOf(carrier.type));
  return withNote(schema, ...afterConversion(parts.slice(steps.length)));
}

function scalarSchema(scalar: Wire<"scalar">, context: Context): JsonSchema {
  switch (scalar.type) {
    case "bigint":
      return { type: "string", description: "a whole number in decimal digits" };
    case "date":
      return { type: "string", format: "date-time" };
    case "jsonText":
      return { type: "string", description: `JSON text of ${scalar.content.print()}` };
    case "file":
      return context.cannot();
    default:
      return { type: scalar.type };
  }
}

function wireSchema(wire: Wire, context: Context, place: string): JsonSchema {
  switch (wire.kind) {
    case "reference": {
      const { title, description = title } = wire.notes ?? {};
      const schema = overrideOf(wire) ?? context.schemaOf(wire.target());
      return noted(schema, description, described(schema));
    }
    case "any":
      return wire.expected ? context.schemaOf(wire.expected) : anySchema(context);
    case "scalar":
      return scalarSchema(wire, context);
    case "enum":
      return constants(wire.values);
    case "constraint":
      return constraintSchema(wire, context);
    case "list":
      return listSchema(wire, context);
    case "tuple":
      return tupleSchema(wire, context);
    case "object":
      return objectSchema(wire, context, place);
    case "choice":
      return choiceSchema(wire, context);
    case "union":
      return oneOrMore(wire.options.map((option) => context.schemaOf(option)));
    case "nullable":
      return orNull(context.schemaOf(wire.inner, place));
    case "intersection":
      return intersectionSchema(wire, context);
    case "map":
      return mapSchema(wire, context);
    case "negation":
    case "opaque":
      return context.cannot();
  }
}

export const toolPrinter = (settings: ToolSettings): Printer => ({
  print: (wire, walker, place) => wireSchema(wire, { ...walker, ...settings }, place),
  complaint: (part) =>
    `toolSchema: cannot express ${part}; declare its fields and items, or give it a JSON form with withJSON` +
    (settings.isStrict ? "; for unknown, object and hashOf, pass strict: false" : ""),
  skips: false,
});
