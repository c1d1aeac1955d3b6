import * as S from "sury";
import { translate } from "../schemas/description.js";
import { ASSOCIATIONS, eachAction, STATES } from "../schemas/jobs.js";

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

export function jobs() {
  const text = (most) => S.string.with(S.minLength, 1).with(S.maxLength, most);
  const range = (least, most) => S.number.with(S.gte, least).with(S.lte, most);
  return {
    decode() {
      const user = S.schema({ login: S.string, id: S.integer });
      const label = S.schema({ name: S.string, color: S.string });
      const common = {
        number: S.integer,
        pull_request: S.schema({
          title: S.string,
          body: S.union([S.string, null]),
          draft: S.boolean,
          state: S.union(STATES),
          author_association: S.union(ASSOCIATIONS),
          created_at: S.string.with(S.to, S.date),
          user,
          labels: S.array(label),
        }),
        repository: S.schema({ full_name: S.string, private: S.boolean }),
        sender: user,
      };
      return S.union(
        eachAction({ assignee: user, label }, (action, own) =>
          S.schema({ action, ...common, ...own }),
        ),
      );
    },
    catalog() {
      const image = S.schema({
        id: S.number,
        created: S.date,
        title: text(100),
        type: S.union(["jpg", "png"]),
        size: S.number,
        url: S.httpUrl,
      });
      const rating = S.schema({
        id: S.number,
        stars: range(0, 5),
        title: text(100),
        text: text(1000),
        images: S.array(image),
      });
      return S.schema({
        id: S.number,
        created: S.date,
        title: text(100),
        brand: text(30),
        description: text(500),
        price: range(1, 10_000),
        discount: S.union([range(1, 100), null]),
        quantity: range(0, 10),
        tags: S.array(text(30)),
        images: S.array(image),
        ratings: S.array(rating),
      });
    },
    signup: () =>
      S.schema({
        name: S.string.with(S.trim).with(S.minLength, 1),
        email: S.string
          .with(S.trim)
          .with(S.to, S.email)
          .with(S.to, S.string, (address) => address.toLowerCase()),
        password: S.string.with(S.minLength, 8),
        repeat: S.string,
        newsletter: S.optional(S.boolean, false),
      }).with(S.refine, (form) => form.password === form.repeat),
    tree: () =>
      S.recursive("Node", (node) =>
        S.schema({ name: S.string, size: S.number, children: S.array(node) }),
      ),
  };
}
