// The parts of JSON Schema in which the three targets differ.
import { isString } from "../support/values.js";
import type { Json } from "../value/data.js";
import { anyOf, hasAny, hasType, optionsOf, type JsonSchema } from "./logic.js";

export interface Dialect {
  readonly target: string;
  readonly header: JsonSchema;
  /** The keyword that holds shared and recursive schemas. */
  readonly definitions: string;
  /** OpenAPI lacks tuples, schemas for keys, and a place for shared schemas of one's own. */
  readonly isOpenApi: boolean;
  /** Whether it is Fastify's, whose validator changes values, cannot follow a reference to `#`, and refuses OpenAPI's keywords. */
  readonly isForFastify: boolean;
  constants(values: Json[]): JsonSchema;
  orNull(schema: JsonSchema): JsonSchema;
  tuple(items: JsonSchema[]): JsonSchema | undefined;
  exclusive(keyword: "minimum" | "maximum", bound: number): JsonSchema;
}

function oneOfValues(values: Json[]): JsonSchema {
  const [type, other] = new Set(values.map((value) => (value === null ? "null" : typeof value)));
  return { ...(type && !other && { type }), enum: values };
}

const exactly = (count: number) => ({ type: "array", minItems: count, maxItems: count });
const exclusiveKeyword = { minimum: "exclusiveMinimum", maximum: "exclusiveMaximum" };

/** An object is left out, because nothing turns `null` into one. */
const takesTypeList = (schema: JsonSchema) =>
  isString(schema.type) &&
  schema.type !== "object" &&
  schema.type !== "null" &&
  !hasAny(schema, "allOf", "anyOf", "oneOf", "not");

/**
 * With a list of types where that can be: a validator that coerces, as Fastify's does, would turn `null` into
 * `""` to fit the first option of an `anyOf`.
 */
function orNullInDraft(schema: JsonSchema): JsonSchema {
  const options = optionsOf(schema);
  if (options.some((option) => hasType(option, "null"))) return schema;
  const at = options.findIndex(takesTypeList);
  if (at < 0) return anyOf([schema, { type: "null" }]);
  const { const: only, ...option } = options[at] as JsonSchema;
  const values = only === undefined ? (option.enum as Json[] | undefined) : [only];
  const nullable = {
    ...option,
    type: [option.type as string, "null"],
    ...(values && { enum: [...values, null] }),
  };
  return anyOf([nullable, ...options.filter((_, i) => i !== at)]);
}

const draft = (target: string, uri: string, definitions: string, itemsKey: string): Dialect => ({
  target,
  header: { $schema: uri },
  definitions,
  isOpenApi: false,
  isForFastify: target === "draft-07",
  constants(values): JsonSchema {
    const [only = null] = values;
    if (values.length > 1) return oneOfValues(values);
    return only === null ? { type: "null" } : { type: typeof only, const: only };
  },
  orNull: orNullInDraft,
  tuple: (items) => ({ ...exactly(items.length), ...(items.length && { [itemsKey]: items }) }),
  exclusive: (keyword, bound) => ({ [exclusiveKeyword[keyword]]: bound }),
});

// `nullable` counts only beside a type, and overrules no other keyword.
const onlyNull = () => ({ type: "string", nullable: true, enum: [null] });
const takesNullable = (schema: JsonSchema) =>
  "type" in schema && !hasAny(schema, "enum", "allOf", "anyOf", "oneOf", "not");

const openApi: Dialect = {
  target: "openapi-3.0",
  header: {},
  definitions: "definitions",
  isOpenApi: true,
  isForFastify: false,
  constants(values) {
    const rest = values.filter((value) => value !== null);
    if (!rest.length) return onlyNull();
    return rest.length < values.length ? openApi.orNull(oneOfValues(rest)) : oneOfValues(rest);
  },
  orNull: (schema) =>
    takesNullable(schema) ? { ...schema, nullable: true } : anyOf([schema, onlyNull()]),
  tuple(items) {
    const alike = new Set(items.map((item) => JSON.stringify(item))).size <= 1;
    return alike ? { ...exactly(items.length), items: items[0] ?? {} } : undefined;
  },
  exclusive: (keyword, bound) => ({ [keyword]: bound, [exclusiveKeyword[keyword]]: true }),
};

export function dialectOf(target: string): Dialect | undefined {
  // OpenAPI 3.1 has that draft as its own.
  if (target === "draft-2020-12" || target === "openapi-3.1")
    return draft(target, "https://json-schema.org/draft/2020-12/schema", "$defs", "prefixItems");
  if (target === "draft-07")
    return draft(target, "http://json-schema.org/draft-07/schema#", "definitions", "items");
  return target === openApi.target ? openApi : undefined;
}
