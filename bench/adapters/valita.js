import * as v from "@badrap/valita";
import { translate } from "../schemas/description.js";

// Does not strip: the output is the input.
const passthrough = { mode: "passthrough" };

export const schemas = () => ({
  build: ({ description }) =>
    translate(description, {
      string: () => v.string(),
      // Accepts NaN and Infinity, which JSON cannot hold; refusing them would cost a callback.
      number: () => v.number(),
      integer: () => v.number().assert(Number.isInteger),
      boolean: () => v.boolean(),
      null: () => v.null(),
      literal: (values) =>
        values.length === 1
          ? v.literal(values[0])
          : v.union(...values.map((value) => v.literal(value))),
      nullable: (schema) => schema.nullable(),
      optional: (schema) => schema.optional(),
      array: (schema) => v.array(schema),
      record: (schema) => v.record(schema),
      union: (options) => v.union(...options),
      tagged: (options) => v.union(...options),
      object: (fields) => v.object(fields),
    }),
  is: (schema) => (value) => schema.try(value, passthrough).ok,
  validate: (schema) => (value) => schema.try(value, passthrough),
  succeeded: (result) => result.ok,
  output: (result) => result.value,
});
