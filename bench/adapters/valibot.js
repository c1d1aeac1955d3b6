import * as v from "valibot";
import { translate } from "../schemas/description.js";

const firstIssueOnly = { abortEarly: true };

export const schemas = () => ({
  build: ({ description }) =>
    translate(description, {
      string: () => v.string(),
      // Accepts Infinity, which JSON cannot hold; refusing it would cost valibot a pipe.
      number: () => v.number(),
      integer: () => v.pipe(v.number(), v.integer()),
      boolean: () => v.boolean(),
      null: () => v.null(),
      literal: (values) => (values.length === 1 ? v.literal(values[0]) : v.picklist(values)),
      nullable: (schema) => v.nullable(schema),
      optional: (schema) => v.optional(schema),
      array: (schema) => v.array(schema),
      record: (schema) => v.record(v.string(), schema),
      union: (options) => v.union(options),
      tagged: (options, tag) => v.variant(tag, options),
      object: (fields) => v.object(fields),
    }),
  is: (schema) => (value) => v.is(schema, value),
  validate: (schema) => (value) => v.safeParse(schema, value, firstIssueOnly),
  succeeded: (result) => result.success,
  output: (result) => result.output,
});
