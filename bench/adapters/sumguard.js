import { translate } from "../schemas/description.js";

export async function schemas(mode) {
  const t = await import(`sumguard/${mode}`);
  return {
    build: ({ description, keepUnknownKeys }) =>
      translate(description, {
        string: () => t.string,
        number: () => t.number,
        integer: () => t.integer,
        boolean: () => t.boolean,
        null: () => t.null,
        literal: (values) => t.literal(...values),
        nullable: (type) => t.nullable(type),
        optional: (type) => t.optional(type),
        array: (type) => t.arrayOf(type),
        record: (type) => t.hashOf(t.string, type),
        union: (options) => t.union(...options),
        tagged: (options) => t.union(...options),
        // Webhooks keep unknown keys, as the quickest peers do. Small objects strip, the default.
        object: (fields) =>
          keepUnknownKeys ? t.struct(fields, { unknownKeys: "keep" }) : t.struct(fields),
      }),
    is: (type) => (value) => type.is(value),
    validate: (type) => (value) => type.validate(value),
    succeeded: (result) => result.isSuccess(),
    output: (result) => result.value,
  };
}

export async function match(mode) {
  const t = await import(`sumguard/${mode}`);
  const Shape = t.define("Shape", {
    circle: { size: t.number },
    square: { size: t.number },
    triangle: { size: t.number },
    hexagon: { size: t.number },
    star: { size: t.number },
    line: { size: t.number },
  });
  return {
    create: ({ type, size }) => Shape[type]({ size }),
    inline: (shape) =>
      shape.match({
        circle: ({ size }) => size,
        square: ({ size }) => size + 1,
        triangle: ({ size }) => size + 2,
        hexagon: ({ size }) => size + 3,
        star: ({ size }) => size + 4,
        line: ({ size }) => size + 5,
      }),
    matcher: Shape.matcher({
      circle: ({ size }) => size,
      square: ({ size }) => size + 1,
      triangle: ({ size }) => size + 2,
      hexagon: ({ size }) => size + 3,
      star: ({ size }) => size + 4,
      line: ({ size }) => size + 5,
    }),
  };
}

export async function result(mode) {
  const { Result } = await import(`sumguard/${mode}`);
  return (input) =>
    Result.success(input)
      .map((n) => n + 1)
      .chain((n) => (n > 0 ? Result.success(n * 2) : Result.failure("negative")))
      .orElse(0);
}

export async function variants(mode) {
  const t = await import(`sumguard/${mode}`);
  return (frozen) => {
    const Payment = t.define(
      "Payment",
      {
        card: { holder: t.string, amount: t.number, saved: t.boolean },
        transfer: { account: t.string, amount: t.number },
        cash: { amount: t.number },
      },
      { frozen },
    );
    return {
      construct: (members) => Payment.card(members),
      decode: (data) => Payment.parse(data),
    };
  };
}
