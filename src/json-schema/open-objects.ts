// A serializer that is driven by a schema, as Fastify's is, drops the keys that the schema does not
// list. So the output side says that an object is open, though that changes no verdict.
import type { Settings } from "./context.js";
import type { JsonSchema } from "./logic.js";

/** The keyword for an object that may have keys besides those listed. */
export const openness = ({ isInput }: Settings): JsonSchema =>
  isInput ? {} : { additionalProperties: true };

/** `schema` without that keyword, for a part whose keys another part decides. */
export function withoutOpenness(schema: JsonSchema, settings: Settings): JsonSchema {
  if (settings.isInput) return schema;
  const rest = { ...schema };
  if (rest.additionalProperties === true) delete rest.additionalProperties;
  for (const keyword of ["anyOf", "allOf"]) {
    const parts = rest[keyword] as JsonSchema[] | undefined; // Those keywords hold schemas.
    if (parts) rest[keyword] = parts.map((part) => withoutOpenness(part, settings));
  }
  return rest;
}
