// The JSON Schema of Types that carry words, a default, or a schema that someone else wrote.
import { toData } from "../value/data.js";
import type { Reference, Wire } from "../wire-model/model.js";
import type { Context } from "./context.js";
import { noted, type JsonSchema } from "./logic.js";

/** A copy, without the keys that hold `undefined`. */
const keywords = (object: object) => toData(object) as JsonSchema;

export function notedSchema(type: Reference, context: Context): JsonSchema {
  const { title, description, examples, deprecated, readOnly, writeOnly, override } =
    type.notes ?? {};
  const example = context.dialect.isOpenApi ? { example: examples?.[0] } : { examples };
  return noted(
    override ? keywords(override) : context.schemaOf(type.target()),
    keywords({
      title,
      description,
      deprecated,
      readOnly,
      writeOnly,
      ...example,
      default: type.default,
    }),
  );
}

interface Described {
  readonly "~standard": {
    readonly jsonSchema?: Record<"input" | "output", (options: { target: string }) => object>;
  };
}

/** What another library says of its own schema, through Standard JSON Schema. */
export function foreignSchema({ foreign }: Wire<"opaque">, context: Context): JsonSchema {
  if (!foreign) context.cannot();
  const { vendor } = foreign;
  const converters = (foreign.schema as Described)["~standard"].jsonSchema; // It is a Standard Schema.
  if (!converters) context.cannot(`the ${vendor} schema, which has no Standard JSON Schema`);
  let schema;
  try {
    const { target } = context.dialect;
    schema = keywords({ ...converters[context.isInput ? "input" : "output"]({ target }) });
  } catch (error) {
    context.cannot(`the ${vendor} schema (${String(error)})`);
  }
  // They would point into our document.
  if (JSON.stringify(schema).includes('"$ref":'))
    context.cannot(`the ${vendor} schema, which has references`);
  delete schema.$schema;
  return schema;
}
