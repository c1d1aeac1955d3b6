// The JSON Schema of Types that carry words, a default, or a schema that someone else wrote.
import { parseWith } from "../engine/execute.js";
import { firstChild } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import type { Annotations } from "../kinds/wrappers/notes.js";
import { isFunction, isPlain } from "../support/values.js";
import { toData } from "../value/data.js";
import { writerOf } from "../wire/json/writer.js";
import type { Context } from "./context.js";
import { noted, type JsonSchema } from "./logic.js";

/** A copy, without the keys that hold `undefined`. */
const keywords = (object: object) => toData(object) as JsonSchema;

export function annotatedSchema(node: Node<"annotate">, context: Context): JsonSchema {
  const { title, description, examples, deprecated, jsonSchema } = node.annotations as Annotations;
  const example = context.dialect.isOpenApi ? { example: examples?.[0] } : { examples };
  return noted(
    isPlain(jsonSchema) ? keywords(jsonSchema) : context.schemaOf(firstChild(node)),
    keywords({ title, description, deprecated, ...example }),
  );
}

export function defaultSchema(node: Node<"withDefault">, context: Context): JsonSchema {
  const inner = firstChild(node);
  const schema = context.schemaOf(inner);
  if (!context.isInput || isFunction(node.value)) return schema;
  try {
    // Only an output can be written, and the default is an input.
    const written = parseWith(writerOf(inner), parseWith(node, undefined));
    return noted(schema, keywords({ default: written }));
  } catch {
    // The keyword changes no verdict, so a default with no JSON form is left out.
    return schema;
  }
}

interface Described {
  readonly "~standard": {
    readonly jsonSchema?: Record<"input" | "output", (options: { target: string }) => object>;
  };
}

/** What another library says of its own schema, through Standard JSON Schema. */
export function foreignSchema(node: Node<"standard">, context: Context): JsonSchema {
  const { name } = node;
  const converters = (node.schema as Described)["~standard"].jsonSchema;
  if (!converters) context.cannot(`the ${name} schema, which has no Standard JSON Schema`);
  let schema;
  try {
    const { target } = context.dialect;
    schema = keywords({ ...converters[context.isInput ? "input" : "output"]({ target }) });
  } catch (error) {
    context.cannot(`the ${name} schema (${String(error)})`);
  }
  // They would point into our document.
  if (JSON.stringify(schema).includes('"$ref":'))
    context.cannot(`the ${name} schema, which has references`);
  delete schema.$schema;
  return schema;
}
