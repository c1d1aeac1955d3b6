import { nodeOf } from "../engine/node.js";
import { demand } from "../support/errors.js";
import type { AnyType } from "../type/static.js";
import { json } from "../wire/json/json.js";
import { dialectOf } from "./dialect.js";
import { documentOf } from "./document.js";
import type { JsonSchema } from "./logic.js";

/** The options of `toJSONSchema`. */
export interface JsonSchemaOptions {
  /** `"draft-2020-12"` by default. */
  readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined;
  /** The JSON that is read, which is the default, or the JSON that is written. */
  readonly side?: "input" | "output" | undefined;
}

/**
 * The JSON Schema of a Type's JSON form. Throws a `DefinitionError` on what it cannot express.
 * @example toJSONSchema(Order, { target: "openapi-3.0", side: "output" })
 */
export function toJSONSchema(type: AnyType, options?: JsonSchemaOptions): JsonSchema {
  const root = nodeOf(type, "toJSONSchema");
  const { target = "draft-2020-12", side = "input" } = options ?? {};
  const dialect = dialectOf(target);
  demand(dialect, 'toJSONSchema: the target must be "draft-2020-12", "draft-07" or "openapi-3.0"');
  demand(["input", "output"].includes(side), 'toJSONSchema: the side must be "input" or "output"');
  return documentOf(root, dialect, side === "input");
}

type Converter = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/** What `withJSONSchema` adds: the Standard JSON Schema interface. */
export interface WithJsonSchema {
  readonly "~standard": {
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
  };
}

/**
 * The same Type, constructors and all, with the Standard JSON Schema interface.
 * @example withJSONSchema(Order)["~standard"].jsonSchema.input({ target: "draft-07" })
 */
export function withJSONSchema<T extends AnyType>(type: T): T & WithJsonSchema {
  nodeOf(type, "withJSONSchema");
  // A Type is immutable, and an heir of a named struct would be another class, so this is a view.
  return new Proxy(type, {
    get(target, key, receiver: AnyType) {
      const value: unknown = Reflect.get(target, key, receiver);
      if (key !== "~standard") return value;
      const [input, output] = (["input", "output"] as const).map(
        (side): Converter =>
          ({ target }) =>
            toJSONSchema(receiver, { side, target: target as JsonSchemaOptions["target"] }), // Any other target is refused there.
      );
      // The schema describes the JSON form, so that is what its validator must read.
      return { ...json(receiver)["~standard"], jsonSchema: { input, output } };
    },
  }) as T & WithJsonSchema;
}
