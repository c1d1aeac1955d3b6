import * as v from "valibot";
import { translate } from "../schemas/description.js";
import { ASSOCIATIONS, eachAction, STATES } from "../schemas/jobs.js";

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

export function jobs() {
  const text = (most) => v.pipe(v.string(), v.minLength(1), v.maxLength(most));
  const range = (least, most) => v.pipe(v.number(), v.minValue(least), v.maxValue(most));
  const integer = v.pipe(v.number(), v.integer());
  return {
    decode() {
      const user = v.object({ login: v.string(), id: integer });
      const label = v.object({ name: v.string(), color: v.string() });
      const common = {
        number: integer,
        pull_request: v.object({
          title: v.string(),
          body: v.nullable(v.string()),
          draft: v.boolean(),
          state: v.picklist(STATES),
          author_association: v.picklist(ASSOCIATIONS),
          created_at: v.pipe(v.string(), v.toDate()),
          user,
          labels: v.array(label),
        }),
        repository: v.object({ full_name: v.string(), private: v.boolean() }),
        sender: user,
      };
      return v.variant(
        "action",
        eachAction({ assignee: user, label }, (action, own) =>
          v.object({ action: v.literal(action), ...common, ...own }),
        ),
      );
    },
    catalog() {
      const image = v.object({
        id: v.number(),
        created: v.date(),
        title: text(100),
        type: v.picklist(["jpg", "png"]),
        size: v.number(),
        url: v.pipe(v.string(), v.url()),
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
        created: v.date(),
        title: text(100),
        brand: text(30),
        description: text(500),
        price: range(1, 10_000),
        discount: v.nullable(range(1, 100)),
        quantity: range(0, 10),
        tags: v.array(text(30)),
        images: v.array(image),
        ratings: v.array(rating),
      });
    },
    signup: () =>
      v.pipe(
        v.object({
          name: v.pipe(v.string(), v.trim(), v.minLength(1)),
          email: v.pipe(v.string(), v.trim(), v.email(), v.toLowerCase()),
          password: v.pipe(v.string(), v.minLength(8)),
          repeat: v.string(),
          newsletter: v.optional(v.boolean(), false),
        }),
        v.check((form) => form.password === form.repeat),
      ),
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
