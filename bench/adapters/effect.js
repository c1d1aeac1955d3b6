import { translate } from "../schemas/description.js";

// Each function imports only the modules it needs, because the package's index is slow to load.

export async function schemas(mode) {
  if (mode === "jit") await import("effect/schema/SchemaJITCompiler/enable");
  const Schema = await import("effect/Schema");
  const Parser = await import("effect/SchemaParser");
  return {
    build: ({ description }) =>
      translate(description, {
        string: () => Schema.String,
        number: () => Schema.Finite,
        integer: () => Schema.Int,
        boolean: () => Schema.Boolean,
        null: () => Schema.Null,
        literal: (values) =>
          values.length === 1 ? Schema.Literal(values[0]) : Schema.Literals(values),
        nullable: (schema) => Schema.NullOr(schema),
        optional: (schema) => Schema.optionalKey(schema),
        array: (schema) => Schema.Array(schema),
        record: (schema) => Schema.Record(Schema.String, schema),
        union: (options) => Schema.Union(options),
        tagged: (options) => Schema.Union(options),
        object: (fields) => Schema.Struct(fields),
      }),
    is: (schema) => Parser.is(schema),
    // The parser gives the bare issue, which Schema's function of this name wraps in an error.
    validate: (schema) => Parser.decodeUnknownResult(schema),
    succeeded: (result) => result._tag === "Success",
    output: (result) => result.success,
  };
}

// A tagged enum's $match is far quicker than the Match module. It checks no exhaustiveness at run
// time.
export async function match() {
  const Shape = (await import("effect/Data")).taggedEnum();
  const { $match } = Shape;
  return {
    create: ({ type, size }) => JSON.parse(JSON.stringify({ _tag: type, size })),
    inline: (shape) =>
      $match(shape, {
        circle: ({ size }) => size,
        square: ({ size }) => size + 1,
        triangle: ({ size }) => size + 2,
        hexagon: ({ size }) => size + 3,
        star: ({ size }) => size + 4,
        line: ({ size }) => size + 5,
      }),
    matcher: $match({
      circle: ({ size }) => size,
      square: ({ size }) => size + 1,
      triangle: ({ size }) => size + 2,
      hexagon: ({ size }) => size + 3,
      star: ({ size }) => size + 4,
      line: ({ size }) => size + 5,
    }),
  };
}

export async function result() {
  const { succeed, fail, map, flatMap, getOrElse } = await import("effect/Result");
  return (input) => {
    const mapped = map(succeed(input), (n) => n + 1);
    const chained = flatMap(mapped, (n) => (n > 0 ? succeed(n * 2) : fail("negative")));
    return getOrElse(chained, () => 0);
  };
}
