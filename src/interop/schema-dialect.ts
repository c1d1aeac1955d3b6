// The parts of JSON Schema in which the three targets differ.
import type { Json } from "../variant/data.js";

/** A JSON Schema, as plain data. */
export type JsonSchema = Record<string, Json>;

export interface Dialect {
  readonly header: JsonSchema;
  /** The keyword that holds shared and recursive schemas. */
  readonly definitions: string;
  /** OpenAPI lacks tuples, schemas for keys, and a place for shared schemas of one's own. */
  readonly isOpenApi: boolean;
  constants(values: Json[]): JsonSchema;
  tuple(items: JsonSchema[]): JsonSchema | undefined;
  exclusive(keyword: "minimum" | "maximum", bound: number): JsonSchema;
}

function typeOfAll(values: readonly Json[]): JsonSchema {
  const [type, other] = new Set(values.map((value) => (value === null ? "null" : typeof value)));
  return type && !other ? { type } : {};
}

const exactly = (count: number) => ({ type: "array", minItems: count, maxItems: count });
const exclusiveKeyword = { minimum: "exclusiveMinimum", maximum: "exclusiveMaximum" };

const draft = (header: string, definitions: string, itemsKeyword: string): Dialect => ({
  header: { $schema: header },
  definitions,
  isOpenApi: false,
  constants(values) {
    const [only] = values;
    if (values.length > 1 || only === undefined) return { ...typeOfAll(values), enum: values };
    return { ...typeOfAll(values), ...(only !== null && { const: only }) };
  },
  tuple: (items) => ({ ...exactly(items.length), ...(items.length && { [itemsKeyword]: items }) }),
  exclusive: (keyword, bound) => ({ [exclusiveKeyword[keyword]]: bound }),
});

const openApi: Dialect = {
  header: {},
  definitions: "definitions",
  isOpenApi: true,
  constants(values): JsonSchema {
    const rest = values.filter((value) => value !== null);
    // `nullable` counts only beside a type.
    const onlyNull = { type: "string", nullable: true, enum: [null] };
    const others = { ...typeOfAll(rest), enum: rest };
    return rest.length === values.length
      ? others
      : rest.length
        ? { anyOf: [others, onlyNull] }
        : onlyNull;
  },
  tuple(items) {
    const alike = new Set(items.map((item) => JSON.stringify(item))).size <= 1;
    return alike ? { ...exactly(items.length), items: items[0] ?? {} } : undefined;
  },
  exclusive: (keyword, bound) => ({ [keyword]: bound, [exclusiveKeyword[keyword]]: true }),
};

export function dialectOf(target: string): Dialect | undefined {
  if (target === "draft-2020-12")
    return draft("https://json-schema.org/draft/2020-12/schema", "$defs", "prefixItems");
  if (target === "draft-07")
    return draft("http://json-schema.org/draft-07/schema#", "definitions", "items");
  return target === "openapi-3.0" ? openApi : undefined;
}

/** The schema of what fits both. */
export function both(a: JsonSchema, b: JsonSchema): JsonSchema {
  const narrower = a.type === "integer" && b.type === "number" ? { ...b, type: "integer" } : b;
  const rest = { ...a };
  // The bounds of a safe integer give way to tighter ones.
  if (a.minimum === Number.MIN_SAFE_INTEGER && Number(b.minimum) >= a.minimum) delete rest.minimum;
  if (a.maximum === Number.MAX_SAFE_INTEGER && Number(b.maximum) <= a.maximum) delete rest.maximum;
  const clash = Object.keys(narrower).some((key) => key in rest && rest[key] !== narrower[key]);
  // Older drafts ignore whatever stands beside a reference, and some keywords read their neighbours.
  const touchy = (schema: JsonSchema) => "$ref" in schema || "nullable" in schema;
  const objects = [a, b].every(
    (schema) => "properties" in schema || "additionalProperties" in schema,
  );
  const lists = [a, b].every((schema) => "items" in schema || "prefixItems" in schema);
  if (!Object.keys(a).length || !Object.keys(b).length) return { ...a, ...b };
  return clash || objects || lists || touchy(a) || touchy(b)
    ? { allOf: [a, b] }
    : { ...rest, ...narrower };
}
