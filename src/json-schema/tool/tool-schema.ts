import { nodeOf, type Node } from "../../engine/node.js";
import { conversionNode } from "../../kinds/conversions/conversion.js";
import { structNode } from "../../kinds/records/struct.js";
import { DefinitionError, demand } from "../../support/errors.js";
import { isString, type Keyed } from "../../support/values.js";
import type { AnyType, Infer, StandardProps, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { copy } from "../../value/copy.js";
import { shorten } from "../../value/print.js";
import { jsonNode } from "../../wire/json/json.js";
import { loweringFor } from "../../wire-model/lower.js";
import type { JsonSchema } from "../logic.js";
import type { WithJsonSchema } from "../to-json-schema.js";
import { freeName } from "../walker.js";
import { toolReaderOf } from "./reader.js";
import { toolKindSchema, type ToolContext } from "./schemas.js";

/** What `toolSchema` gives: a Standard Schema and a Standard JSON Schema. */
export interface ToolSchema<out Out> extends Pick<Type<unknown, Out>, "parse" | "validate"> {
  readonly "~standard": StandardProps<unknown, Out> & WithJsonSchema["~standard"];
  /** The schema, for an API that takes it as data. */
  readonly jsonSchema: JsonSchema;
}

const MAX_NESTING = 300;

function placed(what: string, path: readonly string[]): string {
  const place = path.join("").replace(/^\./, "");
  return place ? `${what} at ${shorten(place)}` : what;
}

/** Only what holds itself gets a definition. All else is written in its place, where a model reads it best. */
function documentOf(root: Node): JsonSchema {
  const { referenceTo } = loweringFor({ isInput: true });
  const path: string[] = [];
  const open = new Set<Node>();
  const names = new Map<Node, string>();
  const definitions = new Map<string, JsonSchema>();
  const context: ToolContext = {
    cannot(what) {
      throw new DefinitionError(
        `toolSchema: cannot express ${placed(what, path)}; declare its fields and items, or give it a JSON form with withJSON`,
      );
    },
    schemaOf(node, place = "") {
      if (path.push(place) > MAX_NESTING) context.cannot("a lazy Type that never repeats");
      const schema = node.kind === "lazy" ? context.schemaOf(node.force()) : visit(node);
      path.pop();
      return schema;
    },
  };
  function visit(node: Node): JsonSchema {
    if (open.has(node) && !names.has(node))
      names.set(node, freeName(referenceTo(node), [...names.values()]));
    if (!names.has(node)) {
      open.add(node);
      const schema = toolKindSchema(node, context) ?? context.cannot(shorten(node.print()));
      open.delete(node);
      if (!names.has(node)) return schema;
      definitions.set(names.get(node) as string, schema);
    }
    return { $ref: `#/$defs/${names.get(node) as string}` };
  }
  const schema = context.schemaOf(root);
  const top =
    (isString(schema.$ref) && definitions.get(schema.$ref.slice("#/$defs/".length))) || schema;
  return { ...top, ...(definitions.size && { $defs: Object.fromEntries(definitions) }) };
}

/**
 * The Type as the input of a language model's tool, or as its structured output. The schema keeps to what the
 * vendors' strict modes take, and the validator gives the Type's output.
 * @example tool({ inputSchema: toolSchema(Command), execute: (command) => command.match({ ... }) })
 */
export function toolSchema<T extends AnyType>(type: T): ToolSchema<Infer<T>>;
export function toolSchema(type: AnyType): unknown {
  const node = nodeOf(type, "toolSchema");
  const own = documentOf(node);
  const wrapper =
    own.type === "object" ? undefined : structNode(new Map([["value", node]]), "strip");
  const jsonSchema = wrapper ? documentOf(wrapper) : own;
  const from = jsonNode(toolReaderOf(wrapper ?? node));
  const reader: Type = typeOf(
    wrapper
      ? conversionNode({ original: node, from, convert: (output) => (output as Keyed).value })
      : from,
  );

  const convert = ({ target }: { target: string }) => {
    demand(
      target === "draft-2020-12" || target === "draft-07",
      'toolSchema: the target must be "draft-2020-12" or "draft-07"',
    );
    // Some callers change what they are given.
    return copy(jsonSchema);
  };
  return Object.freeze({
    jsonSchema: copy(jsonSchema),
    parse: reader.parse,
    validate: reader.validate,
    "~standard": { ...reader["~standard"], jsonSchema: { input: convert, output: convert } },
  });
}
