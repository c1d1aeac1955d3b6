import { translate } from "../schemas/description.js";
import { ASSOCIATIONS, eachAction, STATES } from "../schemas/jobs.js";

async function load(mode) {
  if (mode === "jitless") (await import("arktype/config")).configure({ jitless: true });
  return import("arktype");
}

export async function schemas(mode) {
  const { type, ArkErrors } = await load(mode);
  return {
    build: ({ description }) =>
      translate(description, {
        string: () => type("string"),
        number: () => type("number"),
        integer: () => type("number.integer"),
        boolean: () => type("boolean"),
        null: () => type("null"),
        literal: (values) => type.enumerated(...values),
        nullable: (schema) => schema.or("null"),
        optionalKey: (key) => `${key}?`,
        array: (schema) => schema.array(),
        record: (schema) => type({ "[string]": schema }),
        union: (options) => type.or(...options),
        tagged: (options) => type.or(...options),
        object: (fields) => type(fields),
      }),
    is: (schema) => (value) => schema.allows(value),
    // Does not strip: the output is the input.
    validate: (schema) => (value) => schema(value),
    succeeded: (result) => !(result instanceof ArkErrors),
    output: (result) => result,
  };
}

export async function match(mode) {
  const ark = await load(mode);
  return {
    create: (shape) => shape,
    matcher: ark.match.at("type").strings({
      circle: ({ size }) => size,
      square: ({ size }) => size + 1,
      triangle: ({ size }) => size + 2,
      hexagon: ({ size }) => size + 3,
      star: ({ size }) => size + 4,
      line: ({ size }) => size + 5,
      default: "assert",
    }),
  };
}

export async function jobs(mode) {
  const { type, scope } = await load(mode);
  // Only where a job strips unknown keys does ArkType look for any.
  const stripping = (fields) => type({ "+": "delete", ...fields });
  const text = (most) => `1 <= string <= ${most}`;
  return {
    decode() {
      const user = stripping({ login: "string", id: "number.integer" });
      const label = stripping({ name: "string", color: "string" });
      const common = {
        number: "number.integer",
        pull_request: stripping({
          title: "string",
          body: "string | null",
          draft: "boolean",
          state: type.enumerated(...STATES),
          author_association: type.enumerated(...ASSOCIATIONS),
          created_at: "string.date.parse",
          user,
          labels: label.array(),
        }),
        repository: stripping({ full_name: "string", private: "boolean" }),
        sender: user,
      };
      return type.or(
        ...eachAction({ assignee: user, label }, (action, own) =>
          stripping({ action: type.unit(action), ...common, ...own }),
        ),
      );
    },
    catalog() {
      const image = type({
        id: "number",
        created: "Date",
        title: text(100),
        type: "'jpg' | 'png'",
        size: "number",
        url: "string.url",
      });
      const rating = type({
        id: "number",
        stars: "0 <= number <= 5",
        title: text(100),
        text: text(1000),
        images: image.array(),
      });
      return type({
        id: "number",
        created: "Date",
        title: text(100),
        brand: text(30),
        description: text(500),
        price: "1 <= number <= 10000",
        discount: "1 <= number <= 100 | null",
        quantity: "0 <= number <= 10",
        tags: type(text(30)).array(),
        images: image.array(),
        ratings: rating.array(),
      });
    },
    signup: () =>
      stripping({
        name: type("string.trim").to("string >= 1"),
        email: type("string.trim").to("string.email").to("string.lower"),
        password: "string >= 8",
        repeat: "string",
        newsletter: "boolean = false",
      }).narrow((form) => form.password === form.repeat),
    tree: () =>
      scope({
        node: { "+": "delete", name: "string", size: "number", children: "node[]" },
      }).export().node,
  };
}
