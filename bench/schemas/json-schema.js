import { translate } from "./description.js";

/** `tagged` is the caller's, because JSON Schema has no standard way to dispatch on a tag. */
export function toJSONSchema(description, tagged) {
  const $defs = {};
  const root = translate(description, {
    string: () => ({ type: "string" }),
    number: () => ({ type: "number" }),
    integer: () => ({ type: "integer" }),
    boolean: () => ({ type: "boolean" }),
    null: () => ({ type: "null" }),
    literal: (values) => (values.length === 1 ? { const: values[0] } : { enum: values }),
    // A list of types is quicker than anyOf, for which Ajv collects the errors of each miss.
    nullable: (schema) =>
      typeof schema.type === "string"
        ? { ...schema, type: [schema.type, "null"] }
        : { if: { type: "null" }, else: schema },
    array: (items) => ({ type: "array", items }),
    record: (additionalProperties) => ({ type: "object", additionalProperties }),
    union: (anyOf) => ({ anyOf }),
    tagged,
    object: (properties, { optional }) => ({
      type: "object",
      properties,
      required: Object.keys(properties).filter((key) => !optional.includes(key)),
    }),
    definition(schema, name) {
      $defs[name] = schema;
      return { $ref: `#/$defs/${name}` };
    },
  });
  return { ...root, $defs };
}
