// A whole schema: each shared or recursive Type is written once, and referred to.
import { firstChild, isUnion } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import type { Annotations } from "../kinds/wrappers/notes.js";
import { DefinitionError } from "../support/errors.js";
import { shorten } from "../value/print.js";
import { gainsNull } from "../wire/json/reader.js";
import { slotSchema, type Context } from "./context.js";
import type { Dialect } from "./dialect.js";
import { kindSchema } from "./handlers.js";
import type { JsonSchema } from "./logic.js";

/** Deeper than any finite Type that people write. */
const MAX_NESTING = 300;

const titleOf = (node: Node) =>
  node.kind === "annotate" ? (node.annotations as Annotations).title : undefined;

/** A struct, a sum or a named struct. */
const isWorthSharing = (node: Node): boolean =>
  node.kind === "record" ||
  node.kind === "laidOut" ||
  (node.kind === "choice" && !isUnion(node)) ||
  (node.kind === "variant" && node.shape.roster.tag === undefined) ||
  (titleOf(node) !== undefined && isWorthSharing(firstChild(node)));

function freeName(node: Node, taken: readonly string[]): string {
  // These characters need no escape in a reference.
  const given = ("shape" in node || node.kind === "laidOut" ? node.name : titleOf(node))?.replace(
    /\W/g,
    "_",
  );
  const wanted = given?.length ? given : "Type";
  let name = wanted;
  for (let count = 2; taken.includes(name); count++) name = `${wanted}${count}`;
  return name;
}

/** Gives the schema of a Type, for which it may call `expand`. */
type Visit = (node: Node, expand: () => JsonSchema) => JsonSchema;

function walk(root: Node, dialect: Dialect, isInput: boolean, visit: Visit): JsonSchema {
  const path: string[] = [];
  const context: Context = {
    dialect,
    isInput,
    cannot(what) {
      const place = path.join("").replace(/^\./, "");
      throw new DefinitionError(
        `toJSONSchema: cannot express ${what}${place && ` at ${shorten(place)}`}; give it a schema with annotate(T, { jsonSchema }), or a JSON form with withJSON`,
      );
    },
    schemaOf(node, place = "") {
      if (path.push(place) > MAX_NESTING) context.cannot("a lazy Type that never repeats");
      const schema =
        node.kind === "lazy"
          ? context.schemaOf(node.force())
          : visit(node, () => kindSchema(node, context) ?? context.cannot(shorten(node.print())));
      path.pop();
      return schema;
    },
  };
  return slotSchema(root, context);
}

/** The Types that contain themselves, and the larger ones that occur twice. */
function repeatedIn(root: Node, dialect: Dialect, isInput: boolean): Set<Node> {
  const [open, seen, repeated] = [new Set<Node>(), new Set<Node>(), new Set<Node>()];
  walk(root, dialect, isInput, (node, expand) => {
    if (open.has(node) || (seen.has(node) && isWorthSharing(node) && !dialect.isOpenApi))
      repeated.add(node);
    if (repeated.has(node)) return {};
    seen.add(node);
    open.add(node);
    const schema = expand();
    open.delete(node);
    return schema;
  });
  return repeated;
}

export function documentOf(root: Node, dialect: Dialect, isInput: boolean): JsonSchema {
  const repeated = repeatedIn(root, dialect, isInput);
  const references = new Map<Node, string>();
  const definitions = new Map<string, JsonSchema>();
  // With `null` added, the document is no longer the schema of the root.
  let isTop = !gainsNull(root);
  const schema = walk(root, dialect, isInput, (node, expand) => {
    if (isTop) {
      isTop = false;
      references.set(node, "#");
      return expand();
    }
    if (!repeated.has(node)) return expand();
    let $ref = references.get(node);
    if ($ref === undefined) {
      const name = freeName(node, [...definitions.keys()]);
      references.set(node, ($ref = `#/${dialect.definitions}/${name}`));
      // The name is taken before any Type inside asks for one.
      definitions.set(name, {}).set(name, expand());
    }
    return { $ref };
  });
  return {
    ...dialect.header,
    ...schema,
    ...(definitions.size && { [dialect.definitions]: Object.fromEntries(definitions) }),
  };
}
