import * as S from "sury";
import { translate } from "../schemas/description.js";

export const schemas = () => ({
  build: ({ description }) =>
    translate(description, {
      string: () => S.string,
      number: () => S.number,
      integer: () => S.integer,
      boolean: () => S.boolean,
      null: () => S.literal(null),
      literal: (values) => (values.length === 1 ? S.literal(values[0]) : S.union(values)),
      nullable: (schema) => S.union([schema, null]),
      optional: (schema) => S.optional(schema),
      array: (schema) => S.array(schema),
      record: (schema) => S.record(schema),
      union: (options) => S.union(options),
      tagged: (options) => S.union(options),
      object: (fields) => S.schema(fields),
    }),
  is: (schema) => S.isInput(schema),
  validate: (schema) => S.parseAsResult(schema),
  succeeded: (result) => result.success,
  output: (result) => result.value,
});
