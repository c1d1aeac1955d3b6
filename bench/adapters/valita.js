import * as v from "@badrap/valita";
import { translate } from "../schemas/description.js";

// Does not strip: the output is the input.
const passthrough = { mode: "passthrough" };

const strip = { mode: "strip" };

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
  stripping: (schema) => (value) => schema.try(value, strip),
  succeeded: (result) => result.ok,
  output: (result) => result.value,
});

export function jobs() {
  const range = (least, most) => v.number().assert((n) => n >= least && n <= most);
  const text = (most) => v.string().assert(({ length }) => length >= 1 && length <= most);
  const oneOf = (names) => v.union(...names.map((name) => v.literal(name)));
  // valita has no dates or formats, so these are the shortest checks that do the job.
  const date = v.unknown().assert((value) => value instanceof Date && !isNaN(value));
  return {
    catalog() {
      const image = v.object({
        id: v.number(),
        created: date,
        title: text(100),
        type: oneOf(["jpg", "png"]),
        size: v.number(),
        url: v.string().assert((url) => URL.canParse(url)),
      });
      const rating = v.object({
        id: v.number(),
        stars: range(0, 5),
        title: text(100),
        text: text(1000),
        images: v.array(image),
      });
      return v.object({
        id: v.number(),
        created: date,
        title: text(100),
        brand: text(30),
        description: text(500),
        price: range(1, 10_000),
        discount: range(1, 100).nullable(),
        quantity: range(0, 10),
        tags: v.array(text(30)),
        images: v.array(image),
        ratings: v.array(rating),
      });
    },
    tree() {
      const node = v.object({
        name: v.string(),
        size: v.number(),
        children: v.array(v.lazy(() => node)),
      });
      return node;
    },
  };
}
