import Ajv from "ajv";
import { toJSONSchema } from "../schemas/json-schema.js";

const tagged = (oneOf, propertyName) => ({
  type: "object",
  discriminator: { propertyName },
  oneOf,
});

export function schemas() {
  const ajv = new Ajv({
    discriminator: true,
    // Inlined definitions make functions too large for V8 to optimise.
    inlineRefs: false,
    messages: false,
    meta: false,
    validateSchema: false,
    strict: false,
    strictNumbers: true,
  });
  return {
    build: ({ description }) => ajv.compile(toJSONSchema(description, tagged)),
    is: (check) => (value) => check(value),
    // Does not strip: the output is the input.
    validate: (check) => (value) => (check(value) ? value : check.errors),
    succeeded: (result) => !Array.isArray(result),
    output: (result) => result,
  };
}
