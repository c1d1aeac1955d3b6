import * as z from "zod";
import { translate } from "../schemas/description.js";

export function schemas(mode) {
  if (mode === "jitless") z.config({ jitless: true });
  // Without `strict`, a schema that zod cannot compile would silently run uncompiled.
  const finish = (schema) => (mode === "compile" ? z.compile(schema, { strict: true }) : schema);
  return {
    build: ({ description }) =>
      finish(
        translate(description, {
          string: () => z.string(),
          number: () => z.number(),
          integer: () => z.int(),
          boolean: () => z.boolean(),
          null: () => z.null(),
          literal: (values) => z.literal(values),
          nullable: (schema) => schema.nullable(),
          optional: (schema) => schema.optional(),
          array: (schema) => z.array(schema),
          record: (schema) => z.record(z.string(), schema),
          union: (options) => z.union(options),
          tagged: (options, tag) => z.discriminatedUnion(tag, options),
          object: (fields) => z.object(fields),
        }),
      ),
    is: (schema) => (value) => schema.validate(value),
    validate: (schema) => (value) => schema.safeParse(value),
    succeeded: (result) => result.success,
    output: (result) => result.data,
  };
}
