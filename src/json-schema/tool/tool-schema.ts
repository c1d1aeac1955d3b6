import { nodeOf, type Node } from "../../engine/node.js";
import { demand } from "../../support/errors.js";
import { once } from "../../support/memoize.js";
import { isPlain, type Keyed } from "../../support/values.js";
import type { AnyType, Infer, StandardProps, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { copy } from "../../value/copy.js";
import { loweringFor } from "../../wire-model/lower.js";
import { withMergedSides } from "../../wire-model/merge.js";
import { jsonNode } from "../../wire/json/json.js";
import type { JsonSchema } from "../logic.js";
import type { WithJsonSchema } from "../to-json-schema.js";
import { documentOf } from "./document.js";
import { looseReaderOf, strictReaderOf } from "./reader.js";
import { unwrapping, wrapped } from "./wrapper.js";

/** What `toolSchema` gives: a Standard Schema and a Standard JSON Schema. */
export interface ToolSchema<out Out> extends Pick<Type<unknown, Out>, "parse" | "validate"> {
  readonly "~standard": StandardProps<unknown, Out> & WithJsonSchema["~standard"];
  /** The schema, for an API that takes it as data. */
  readonly jsonSchema: JsonSchema & { type: "object"; required: string[] };
}

/** The options of `toolSchema`. */
export interface ToolSchemaOptions {
  /** With `false`, optional keys stay optional, and open objects and hashes are allowed. `true` by default. */
  readonly strict?: boolean | undefined;
}

function readStrictness(options: unknown): boolean {
  // `types.map(toolSchema)` passes an index.
  const { strict = true, ...others }: Keyed = isPlain(options) ? options : {};
  demand(
    typeof strict === "boolean" && !Object.keys(others).length,
    "toolSchema: the only option is strict, which is true or false",
  );
  return strict;
}

/** The schema of `{ value }`, and of the bare values too if they are all objects, as an MCP tool's result must be. */
function wrappedOrBare({ $defs, ...wrapper }: JsonSchema, bare: JsonSchema): JsonSchema {
  const options = (bare.anyOf ?? []) as JsonSchema[]; // That keyword holds schemas.
  const areObjects = options.length > 0 && options.every(({ type }) => type === "object");
  return {
    ...(areObjects ? { type: "object", anyOf: [wrapper, ...options] } : wrapper),
    ...($defs && { $defs }),
  };
}

function converterOf(schema: () => JsonSchema) {
  return ({ target }: { target: string }) => {
    demand(
      target === "draft-2020-12" || target === "draft-07",
      'toolSchema: the target must be "draft-2020-12" or "draft-07"',
    );
    // Some callers change what they are given.
    return copy(schema());
  };
}

/**
 * The Type as the input of a language model's tool, or as its structured output. The schema keeps to what the
 * vendors' strict modes take, and the validator gives the Type's output.
 * @example tool({ inputSchema: toolSchema(Command), execute: (command) => command.match({ ... }) })
 */
export function toolSchema<T extends AnyType>(
  type: T,
  options?: ToolSchemaOptions | number,
): ToolSchema<Infer<T>>;
export function toolSchema(type: AnyType, options?: unknown): unknown {
  const node = nodeOf(type, "toolSchema");
  const isStrict = readStrictness(options);
  const { referenceTo } = loweringFor({ isInput: true });
  const printed = (root: Node, isInput: boolean) =>
    documentOf(referenceTo(root), { isStrict, isInput });

  const { schema: own, mergesSides } = printed(node, true);
  const wrapper = own.type === "object" ? undefined : wrapped(node);
  const input = { ...(wrapper ? printed(wrapper, true).schema : own) };
  input.required ??= [];
  const output = once(() => {
    const bare = printed(node, false).schema;
    return wrapper ? wrappedOrBare(printed(wrapper, false).schema, bare) : bare;
  });

  // If each side dropped its own nulls, the other would still keep or reject them.
  const readerOf = (root: Node) =>
    jsonNode(
      (isStrict ? strictReaderOf : looseReaderOf)(mergesSides ? withMergedSides(root) : root),
    );
  const reader: Type = typeOf(
    wrapper ? unwrapping(node, readerOf(wrapper), readerOf(node)) : readerOf(node),
  );

  const jsonSchema = { input: converterOf(() => input), output: converterOf(output) };
  return Object.freeze({
    jsonSchema: copy(input),
    parse: reader.parse,
    validate: reader.validate,
    "~standard": { ...reader["~standard"], jsonSchema },
  });
}
