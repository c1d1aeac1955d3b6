import { Compile } from "typebox/schema";
import { toJSONSchema } from "../schemas/json-schema.js";

const tagged = (anyOf) => ({ anyOf });

export async function schemas(mode) {
  if (mode === "jitless") (await import("typebox/system")).Settings.Set({ useAcceleration: false });
  return {
    // TypeBox types are JSON Schema, so its builder would only add to the start-up time.
    build: ({ description }) => Compile(toJSONSchema(description, tagged)),
    is: (validator) => (value) => validator.Check(value),
    // Does not strip: the output is the input.
    validate: (validator) => (value) => (validator.Check(value) ? value : validator.Errors(value)),
    succeeded: (result) => !Array.isArray(result),
    output: (result) => result,
  };
}
