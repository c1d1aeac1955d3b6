import type { Node } from "../engine/node.js";
import { gainsNull } from "../wire/json/reader.js";
import type { Dialect } from "./dialect.js";
import type { JsonSchema } from "./logic.js";

/** What the schema of one Type needs from the document around it. */
export interface Context {
  readonly dialect: Dialect;
  readonly isInput: boolean;
  /** The schema of a part, or a reference to it. `place` extends the path in errors. */
  schemaOf(node: Node, place?: string): JsonSchema;
  /** Throws, naming the place. */
  cannot(what: string): never;
}

export function slotSchema(node: Node, context: Context, place?: string): JsonSchema {
  const schema = context.schemaOf(node, place);
  return gainsNull(node) ? context.dialect.orNull(schema) : schema;
}

export function tupleSchema({ children }: Node, context: Context): JsonSchema {
  const schemas = children.map((item, i) => slotSchema(item, context, `[${i}]`));
  return (
    context.dialect.tuple(schemas) ?? context.cannot("a tuple of different Types in OpenAPI 3.0")
  );
}
