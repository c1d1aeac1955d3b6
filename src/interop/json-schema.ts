import { demand, nodeOf, type Node } from "../core/node.js";
import type { AnyType } from "../core/static.js";
import { DefinitionError } from "../variant/errors.js";
import { shorten } from "../variant/print.js";
import { defineOwn } from "../variant/properties.js";
import { isFunction } from "../variant/values.js";
import { dialectOf, type Dialect, type JsonSchema } from "./schema-dialect.js";
import { kindSchema, slotSchema, type Context } from "./schema-kinds.js";

/** The options of `toJSONSchema`. */
export interface JsonSchemaOptions {
  /** `"draft-2020-12"` by default. */
  readonly target?: "draft-2020-12" | "draft-07" | "openapi-3.0" | undefined;
  /** The JSON that is read, which is the default, or the JSON that is written. */
  readonly side?: "input" | "output" | undefined;
}

/** Deeper than any finite Type that people write. */
const MAX_NESTING = 300;

const isWorthSharing = ({ kind }: Node) =>
  kind === "struct" || kind === "sum" || kind === "namedStruct";

/** Writes the schema with a reference for each of `named`, and adds to it what needs one. */
function write(root: Node, dialect: Dialect, isInput: boolean, named: Set<Node>): JsonSchema {
  const definitions = new Map<Node, { name: string; schema: JsonSchema }>();
  const [open, seen] = [new Set<Node>(), new Set<Node>()];
  const path: string[] = [];
  const cannot = (what: string) => {
    const place = path.join("").replace(/^\./, "");
    throw new DefinitionError(
      `toJSONSchema: cannot express ${shorten(what)}${place && ` at ${shorten(place)}`}; give it a form with withJSON, or a schema with annotate(T, { jsonSchema })`,
    );
  };

  function expand(node: Node): JsonSchema {
    open.add(node);
    const schema = node.force
      ? schemaOf(node.force())
      : (kindSchema(node, context) ?? cannot(node.print()));
    open.delete(node);
    return schema;
  }

  function reference(node: Node): JsonSchema {
    if (node === root) return { $ref: "#" };
    let definition = definitions.get(node);
    if (!definition) {
      const wanted = node.shape ? node.name.replace(/\W/g, "_") : "Type";
      const taken = !node.shape || [...definitions.values()].some(({ name }) => name === wanted);
      definitions.set(
        node,
        (definition = { name: taken ? `${wanted}.${definitions.size + 1}` : wanted, schema: {} }),
      );
      definition.schema = expand(node);
    }
    return { $ref: `#/${dialect.definitions}/${definition.name}` };
  }

  function schemaOf(node: Node, place = ""): JsonSchema {
    if (path.push(place) > MAX_NESTING) cannot("a lazy Type that never repeats");
    const isShared = seen.has(node) && isWorthSharing(node) && !dialect.isOpenApi;
    const isRepeat = isShared || (open.has(node) && !node.force);
    if (isRepeat) named.add(node);
    const isFirstSightOfRoot = node === root && !seen.has(node);
    seen.add(node);
    const schema = named.has(node) && !isFirstSightOfRoot ? reference(node) : expand(node);
    path.pop();
    return schema;
  }

  const context: Context = { dialect, isInput, schemaOf, cannot };
  const schema = slotSchema(root, context);
  const entries = [...definitions.values()].map(({ name, schema }) => [name, schema]);
  return {
    ...dialect.header,
    ...schema,
    ...(entries.length && { [dialect.definitions]: Object.fromEntries(entries) as JsonSchema }),
  };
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
  // The first pass finds what is shared, so that the second can refer to it from the start.
  const named = new Set<Node>();
  write(root, dialect, side === "input", named);
  return write(root, dialect, side === "input", named);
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
  const node = nodeOf(type, "withJSONSchema");
  const converter =
    (side: "input" | "output"): Converter =>
    ({ target }) =>
      toJSONSchema(type, { side, target: target as JsonSchemaOptions["target"] }); // Any other target is refused there.
  const standard = {
    ...(type as { "~standard"?: object })["~standard"],
    jsonSchema: { input: converter("input"), output: converter("output") },
  };
  // A Type is immutable, so this is an heir, which shares its node.
  const heir = isFunction(type)
    ? class extends (type as unknown as new () => object) {}
    : (Object.create(type) as object);
  defineOwn(heir, "~standard", standard, false);
  defineOwn(heir, "~node", node, false);
  return Object.freeze(heir) as T & WithJsonSchema;
}
