// A tool's whole schema.
import { isString } from "../../support/values.js";
import { copy } from "../../value/copy.js";
import type { Reference } from "../../wire-model/model.js";
import { partsOf, type JsonSchema } from "../logic.js";
import { freeName, walk } from "../walker.js";
import { described, noted, toolPrinter, type ToolSettings } from "./printer.js";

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

/**
 * A copy in which a nullable field's description stands on its option too. Google's SDK replaces
 * `{ anyOf: [option, null], description }` with that option alone.
 */
function withInnerDescriptions(schema: JsonSchema): JsonSchema {
  function repeat(part: JsonSchema): void {
    const options = (part.anyOf ?? []) as JsonSchema[]; // That keyword holds schemas.
    const [only, other] = options.filter(({ type }) => type !== "null");
    if (options.length === 2 && only && !other && !("$ref" in only))
      Object.assign(only, noted(only, described(part), described(only)));
    partsOf(part).forEach(repeat);
  }
  const result = copy(schema) as JsonSchema; // A copy has the same type.
  repeat(result);
  return result;
}

/** Only what holds itself gets a definition. All else is written in its place, where a model reads it best. */
export function documentOf(
  root: Reference,
  settings: ToolSettings,
): { schema: JsonSchema; mergesSides: boolean } {
  const open = new Set<Reference>();
  const names = new Map<Reference, string>();
  const definitions = new Map<string, JsonSchema>();
  let mergesSides = false;
  const schema = walk(root, toolPrinter(settings), (type, expand) => {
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
  const top = withInnerDescriptions(writtenOut(schema, definitions));
  const $defs = Object.fromEntries(
    [...definitions].map(([name, each]) => [name, withInnerDescriptions(each)]),
  );
  return { schema: { ...top, ...(definitions.size && { $defs }) }, mergesSides };
}
