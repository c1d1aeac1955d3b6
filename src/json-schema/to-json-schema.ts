import { nodeOf } from "../engine/node.js";
import { readFields, type Fields } from "../kinds/records/struct.js";
import { demand } from "../support/errors.js";
import { isString } from "../support/values.js";
import { print } from "../value/print.js";
import type { AnyType } from "../type/static.js";
import { loweringFor } from "../wire-model/lower.js";
import { json } from "../wire/json/json.js";
import { componentsOf } from "./components.js";
import type { Settings } from "./context.js";
import { dialectOf } from "./dialect.js";
import { documentOf } from "./document.js";
import type { JsonSchema } from "./logic.js";

/** The options of `toJSONSchema`. */
export interface JsonSchemaOptions {
  /** `"draft-2020-12"` by default. `"openapi-3.1"` is another name for that. */
  readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | "openapi-3.1" | undefined;
  /** The JSON that is read, which is the default, or the JSON that is written. */
  readonly side?: "input" | "output" | undefined;
  /** What becomes of a part that cannot be said, such as a `refine`. `"throw"` by default. */
  readonly unrepresentable?: "throw" | "skip" | undefined;
}

/** The options of `toJSONSchemas`. */
export interface JsonSchemasOptions extends JsonSchemaOptions {
  /** What a `$ref` has before the name. `"#/components/schemas/"` by default. */
  readonly refPrefix?: string | undefined;
}

function readOptions(options: JsonSchemaOptions | undefined, place: string): Settings {
  const { target = "draft-2020-12", side = "input", unrepresentable = "throw" } = options ?? {};
  const dialect = dialectOf(target);
  demand(
    dialect,
    `${place}: the target must be "draft-2020-12", "draft-07", "openapi-3.0" or "openapi-3.1"`,
  );
  demand(["input", "output"].includes(side), `${place}: the side must be "input" or "output"`);
  demand(
    ["throw", "skip"].includes(unrepresentable),
    `${place}: unrepresentable must be "throw" or "skip"`,
  );
  return { dialect, isInput: side === "input", skips: unrepresentable === "skip" };
}

/**
 * The JSON Schema of a Type's JSON form. Throws a `DefinitionError` on what it cannot express.
 * @example toJSONSchema(Order, { target: "openapi-3.0", side: "output" })
 */
export const toJSONSchema = (type: AnyType, options?: JsonSchemaOptions): JsonSchema => {
  const node = nodeOf(type, "toJSONSchema");
  const settings = readOptions(options, "toJSONSchema");
  return documentOf(loweringFor(settings).slotOf(node), settings);
};

/**
 * A schema for each name, with a `$ref` wherever one uses another: OpenAPI's `components.schemas`.
 * @example toJSONSchemas({ User, Order }, { target: "openapi-3.0" })
 */
export function toJSONSchemas<Types extends Fields>(
  types: Types,
  options?: JsonSchemasOptions,
): Record<keyof Types, JsonSchema> & Record<string, JsonSchema>;
export function toJSONSchemas(types: Fields, options?: JsonSchemasOptions): unknown {
  const roots = readFields(types, "toJSONSchemas");
  const { refPrefix = "#/components/schemas/" } = options ?? {};
  demand(isString(refPrefix), "toJSONSchemas: refPrefix must be a string");
  for (const name of roots.keys())
    demand(
      /^[\w.-]+$/.test(name),
      `toJSONSchemas: a name may have only letters, digits, ".", "-" and "_", unlike ${print(name)}`,
    );
  const settings = readOptions(options, "toJSONSchemas");
  const { slotOf } = loweringFor(settings);
  const models = new Map([...roots].map(([name, node]) => [name, slotOf(node)]));
  return componentsOf(models, settings, refPrefix);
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
export function withJSONSchema<T extends AnyType>(
  type: T,
  options?: Pick<JsonSchemaOptions, "unrepresentable">,
): T & WithJsonSchema {
  nodeOf(type, "withJSONSchema");
  readOptions(options, "withJSONSchema");
  // A Type is immutable, and an heir of a named struct would be another class, so this is a view.
  return new Proxy(type, {
    get(target, key, receiver: AnyType) {
      const value: unknown = Reflect.get(target, key, receiver);
      if (key !== "~standard") return value;
      const [input, output] = (["input", "output"] as const).map(
        (side): Converter =>
          ({ target }) =>
            toJSONSchema(receiver, {
              ...options,
              side,
              target: target as JsonSchemaOptions["target"],
            }), // Any other target is refused there.
      );
      // The schema describes the JSON form, so that is what its validator must read.
      return { ...json(receiver)["~standard"], jsonSchema: { input, output } };
    },
  }) as T & WithJsonSchema;
}
