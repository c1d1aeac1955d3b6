import type { Node } from "../engine/node.js";
import { gainsNull } from "../wire/json/reader.js";
import type { Dialect } from "./dialect.js";
import { anyOf, type JsonSchema } from "./logic.js";

/** What the schema of one Type needs from the document around it. */
export interface Context {
  readonly dialect: Dialect;
  readonly isInput: boolean;
  /** The schema of a part, or a reference to it. `place` extends the path in errors. */
  schemaOf(node: Node, place?: string): JsonSchema;
  /** Throws, naming the place. */
  cannot(what: string): never;
  /** What `write` gives; or if it cannot, and the user has asked to skip such parts, `looser`. */
  orLooser(write: () => JsonSchema, looser: JsonSchema): JsonSchema;
  /** Runs `write` with nothing skipped, where a looser part would make the whole stricter. */
  exactly(write: () => JsonSchema): JsonSchema;
}

export function slotSchema(node: Node, context: Context, place?: string): JsonSchema {
  const schema = context.schemaOf(node, place);
  return gainsNull(node) ? context.dialect.orNull(schema) : schema;
}

export function tupleSchema({ children }: Node, context: Context): JsonSchema {
  const schemas = children.map((item, i) => slotSchema(item, context, `[${i}]`));
  const { length } = schemas;
  return context.orLooser(
    () =>
      context.dialect.tuple(schemas) ?? context.cannot("a tuple of different Types in OpenAPI 3.0"),
    { type: "array", items: anyOf(schemas), minItems: length, maxItems: length },
  );
}
