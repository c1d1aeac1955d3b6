import { translate } from "../schemas/description.js";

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
