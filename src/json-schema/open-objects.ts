// JSON Schema allows the keys that a schema does not list, but its consumers do not: a serializer such as Fastify's
// drops them, and a generator of types forbids them. So an open object says so, though that changes no verdict.
import type { JsonSchema } from "./logic.js";

/** The keyword for an object that may have keys besides those listed. */
export const OPEN = { additionalProperties: true } as const;

/** `schema` without that keyword, for a part whose keys another part decides. */
export function withoutOpenness(schema: JsonSchema): JsonSchema {
  const rest = { ...schema };
  if (rest.additionalProperties === true) delete rest.additionalProperties;
  for (const keyword of ["anyOf", "allOf"]) {
    const parts = rest[keyword] as JsonSchema[] | undefined; // Those keywords hold schemas.
    if (parts) rest[keyword] = parts.map(withoutOpenness);
  }
  return rest;
}
