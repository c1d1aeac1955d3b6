import { nodeOf } from "../../engine/node.js";
import { conversionNode } from "../../kinds/conversions/conversion.js";
import { structNode } from "../../engine/records/record.js";
import { demand } from "../../support/errors.js";
import { isString, type Keyed } from "../../support/values.js";
import type { AnyType, Infer, StandardProps, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { copy } from "../../value/copy.js";
import { loweringFor } from "../../wire-model/lower.js";
import { withMergedSides } from "../../wire-model/merge.js";
import type { Reference } from "../../wire-model/model.js";
import { jsonNode } from "../../wire/json/json.js";
import type { JsonSchema } from "../logic.js";
import type { WithJsonSchema } from "../to-json-schema.js";
import { freeName, walk } from "../walker.js";
import { described, noted, toolPrinter } from "./printer.js";
import { toolReaderOf } from "./reader.js";

/** What `toolSchema` gives: a Standard Schema and a Standard JSON Schema. */
export interface ToolSchema<out Out> extends Pick<Type<unknown, Out>, "parse" | "validate"> {
  readonly "~standard": StandardProps<unknown, Out> & WithJsonSchema["~standard"];
  /** The schema, for an API that takes it as data. */
  readonly jsonSchema: JsonSchema;
}

/** The root must be an object, so a reference there gives way to its definition. */
function writtenOut(root: JsonSchema, definitions: ReadonlyMap<string, JsonSchema>): JsonSchema {
  // A reference with a description is the only option of an `anyOf`.
  const [only, other] = (root.anyOf ?? [root]) as JsonSchema[];
  if (other || !isString(only?.$ref)) return root;
  const others = new Map(definitions);
  const name = only.$ref.slice("#/$defs/".length);
  // A lazy Type may stand for itself.
  if (!others.delete(name)) return root;
  const schema = writtenOut(definitions.get(name) as JsonSchema, others); // It was among them.
  return noted(schema, described(root), described(schema));
}

/** Only what holds itself gets a definition. All else is written in its place, where a model reads it best. */
function documentOf(root: Reference): { schema: JsonSchema; mergesSides: boolean } {
  const open = new Set<Reference>();
  const names = new Map<Reference, string>();
  const definitions = new Map<string, JsonSchema>();
  let mergesSides = false;
  const schema = walk(root, toolPrinter, (type, expand) => {
    const wire = type.target();
    mergesSides ||= wire.kind === "intersection" && !!wire.merged;
    if (open.has(type) && !names.has(type)) names.set(type, freeName(type, [...names.values()]));
    if (!names.has(type)) {
      open.add(type);
      const expanded = expand();
      open.delete(type);
      if (!names.has(type)) return expanded;
      definitions.set(names.get(type) as string, expanded);
    }
    return { $ref: `#/$defs/${names.get(type) as string}` };
  });
  const top = writtenOut(schema, definitions);
  const $defs = Object.fromEntries(definitions);
  return { schema: { ...top, ...(definitions.size && { $defs }) }, mergesSides };
}

/**
 * The Type as the input of a language model's tool, or as its structured output. The schema keeps to what the
 * vendors' strict modes take, and the validator gives the Type's output.
 * @example tool({ inputSchema: toolSchema(Command), execute: (command) => command.match({ ... }) })
 */
export function toolSchema<T extends AnyType>(type: T): ToolSchema<Infer<T>>;
export function toolSchema(type: AnyType): unknown {
  const node = nodeOf(type, "toolSchema");
  const { referenceTo } = loweringFor({ isInput: true });
  const { schema: own, mergesSides } = documentOf(referenceTo(node));
  const wrapper =
    own.type === "object" ? undefined : structNode(new Map([["value", node]]), "strip");
  const jsonSchema = wrapper ? documentOf(referenceTo(wrapper)).schema : own;
  const root = wrapper ?? node;
  // If each side dropped its own nulls, the other would still keep or reject them.
  const from = jsonNode(toolReaderOf(mergesSides ? withMergedSides(root) : root));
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
