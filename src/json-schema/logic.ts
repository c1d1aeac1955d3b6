// Joining schemas, into the shortest form that every target reads the same way.
import { isArray, isObject, isPlain, isString } from "../support/values.js";
import type { Json } from "../value/data.js";

/** A JSON Schema, as plain data. */
export type JsonSchema = Record<string, Json>;

export const nothing = (): JsonSchema => ({ not: {} });

const isEmpty = (schema: object) => !Object.keys(schema).length;

export const hasAny = (schema: JsonSchema, ...keywords: string[]): boolean =>
  keywords.some((keyword) => keyword in schema);

export const typesOf = ({ type = [] }: JsonSchema) => [type].flat() as string[]; // As `type` holds.

export const hasType = (schema: JsonSchema, wanted: string): boolean =>
  typesOf(schema).includes(wanted);

/** The options of a bare `anyOf`, or the schema as its only one. */
export const optionsOf = (schema: JsonSchema): JsonSchema[] =>
  Object.keys(schema).join() === "anyOf" ? (schema.anyOf as JsonSchema[]) : [schema];

/** The schema of what fits one or more of them. */
export function anyOf(schemas: JsonSchema[]): JsonSchema {
  const options = schemas.flatMap<JsonSchema>((schema) => {
    const { anyOf: nested, not } = schema;
    if (Object.keys(schema).length !== 1) return schema;
    if (nested) return nested as JsonSchema[]; // As this function wrote it.
    return isObject(not) && isEmpty(not) ? [] : schema;
  });
  const [first = nothing(), second] = options;
  return second ? { anyOf: options } : first;
}

/** With keywords that change no verdict. Older drafts ignore whatever stands beside a reference. */
export const noted = (schema: JsonSchema, notes: JsonSchema): JsonSchema =>
  "$ref" in schema && !isEmpty(notes) ? { allOf: [schema], ...notes } : { ...schema, ...notes };

const isNumeric = (type: unknown) => type === "number" || type === "integer";

/** `schema` for values of one type: a choice that this leaves one option is that option. */
export function forType(type: Json | undefined, schema: JsonSchema): JsonSchema {
  const { anyOf: some, oneOf: one, ...rest } = schema;
  const options = some ?? one;
  if (!isString(type) || isNumeric(type) || !isArray(options) || (some && one)) return schema;
  const [only, other] = (options as JsonSchema[]).filter((each) => (each.type ?? type) === type);
  return only && !other ? both(only, rest) : schema;
}

/** For integers only. The bounds of a safe integer give way to the tighter ones of `other`. */
function asInteger(schema: JsonSchema, other: JsonSchema): JsonSchema {
  const rest: JsonSchema = { ...schema, type: "integer" };
  const [least, most] = [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];
  if (rest.minimum === least && Number(other.minimum ?? other.exclusiveMinimum) > least)
    delete rest.minimum;
  if (rest.maximum === most && Number(other.maximum ?? other.exclusiveMaximum) < most)
    delete rest.maximum;
  return rest;
}

/** Whether keywords of one would change the meaning of the other's by standing beside them. */
const interfere = (...pair: JsonSchema[]) =>
  pair.some((schema) => hasAny(schema, "$ref", "nullable") || isArray(schema.type)) ||
  pair.every((schema) => hasAny(schema, "properties", "additionalProperties")) ||
  pair.every((schema) => hasAny(schema, "items", "prefixItems"));

/** Strict validators refuse a `type` beside subschemas that name another. */
const confines = (typed: JsonSchema, other: JsonSchema) =>
  "type" in typed && !("type" in other) && hasAny(other, "allOf", "anyOf", "oneOf", "not");

/** The schema of what fits both. */
export function both(first: JsonSchema, second: JsonSchema): JsonSchema {
  if (isEmpty(first) || isEmpty(second)) return { ...first, ...second };
  if (interfere(first, second)) return { allOf: [first, second] };
  let [a, b] = [forType(second.type, first), forType(first.type, second)];
  if (a.type !== b.type && isNumeric(a.type) && isNumeric(b.type))
    [a, b] = [asInteger(a, b), asInteger(b, a)];
  const clash = Object.keys(b).some((key) => key in a && a[key] !== b[key]);
  if (!clash && !interfere(a, b) && !confines(a, b) && !confines(b, a)) return { ...a, ...b };
  // The type stays in sight, for the next rule.
  return { ...(a.type && a.type === b.type && { type: a.type }), allOf: [a, b] };
}

const HOLDERS = [
  "items",
  "prefixItems",
  "not",
  "additionalProperties",
  "propertyNames",
  "allOf",
  "anyOf",
  "oneOf",
];

/** The schemas directly inside a schema. */
export const partsOf = (schema: JsonSchema): JsonSchema[] =>
  [
    ...HOLDERS.flatMap((key) => schema[key]),
    ...Object.values((schema.properties ?? {}) as JsonSchema),
  ].filter(isPlain) as JsonSchema[]; // Each of those keywords holds schemas.

/** Gives each array in a finished schema its `items`, without which several consumers refuse it. */
export function addItems(schema: JsonSchema): void {
  if (hasType(schema, "array")) schema.items ??= {};
  partsOf(schema).forEach(addItems);
}
