import * as z from "zod";
import { translate } from "../schemas/description.js";
import { ASSOCIATIONS, eachAction, STATES } from "../schemas/jobs.js";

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

export function jobs(mode) {
  const finish = (schema) => (mode === "compile" ? z.compile(schema) : schema);
  const text = (most) => z.string().min(1).max(most);
  const range = (least, most) => z.number().min(least).max(most);
  return {
    decode() {
      const user = z.object({ login: z.string(), id: z.int() });
      const label = z.object({ name: z.string(), color: z.string() });
      const common = {
        number: z.int(),
        pull_request: z.object({
          title: z.string(),
          body: z.string().nullable(),
          draft: z.boolean(),
          state: z.enum(STATES),
          author_association: z.enum(ASSOCIATIONS),
          // The quickest form, which also takes whatever else the engine reads as a date.
          created_at: z.coerce.date(),
          user,
          labels: z.array(label),
        }),
        repository: z.object({ full_name: z.string(), private: z.boolean() }),
        sender: user,
      };
      const options = eachAction({ assignee: user, label }, (action, own) =>
        z.object({ action: z.literal(action), ...common, ...own }),
      );
      return finish(z.discriminatedUnion("action", options));
    },
    catalog() {
      const image = z.object({
        id: z.number(),
        created: z.date(),
        title: text(100),
        type: z.enum(["jpg", "png"]),
        size: z.number(),
        url: z.url(),
      });
      const rating = z.object({
        id: z.number(),
        stars: range(0, 5),
        title: text(100),
        text: text(1000),
        images: z.array(image),
      });
      return finish(
        z.object({
          id: z.number(),
          created: z.date(),
          title: text(100),
          brand: text(30),
          description: text(500),
          price: range(1, 10_000),
          discount: range(1, 100).nullable(),
          quantity: range(0, 10),
          tags: z.array(text(30)),
          images: z.array(image),
          ratings: z.array(rating),
        }),
      );
    },
    signup: () =>
      finish(
        z
          .object({
            name: z.string().trim().min(1),
            email: z.string().trim().check(z.email()).toLowerCase(),
            password: z.string().min(8),
            repeat: z.string(),
            newsletter: z.boolean().default(false),
          })
          .refine((form) => form.password === form.repeat),
      ),
    tree() {
      const node = z.object({
        name: z.string(),
        size: z.number(),
        get children() {
          return z.array(node);
        },
      });
      return finish(node);
    },
    encode() {
      const date = z.codec(z.string(), z.date(), {
        decode: (iso) => new Date(iso),
        encode: (at) => at.toISOString(),
      });
      const Order = finish(
        z.object({
          id: z.codec(z.string(), z.bigint(), { decode: BigInt, encode: String }),
          placed: date,
          customer: z.object({ name: z.string(), email: z.string() }),
          lines: z.array(z.object({ sku: z.string(), quantity: z.int(), cents: z.int() })),
          shipped: date.nullable(),
        }),
      );
      return (order) => z.encode(Order, order);
    },
    coerce() {
      const whole = z.coerce.number().int();
      const Search = finish(
        z.object({
          q: z.string(),
          page: whole,
          size: whole.default(20),
          max: z.coerce.number(),
          exact: z.stringbool(),
          since: z.coerce.date(),
          tags: z.array(z.string()),
        }),
      );
      return (query) => Search.parse({ ...Object.fromEntries(query), tags: query.getAll("tags") });
    },
  };
}
