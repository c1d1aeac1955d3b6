// Several schemas that refer to each other by name, as OpenAPI's `components.schemas` holds them.
import type { Node } from "../engine/node.js";
import { freeName, repeatedIn, walk, type Settings } from "./document.js";
import { withItems, type JsonSchema } from "./logic.js";

/** To name `string` is not to name every string. */
const isNameable = ({ kind, role }: Node) =>
  kind === "literal" || (role !== "leaf" && role !== "rule" && kind !== "tidy");

function forced(node: Node): Node {
  for (let hops = 100; hops-- && node.kind === "lazy";) node = node.force();
  return node;
}

export function componentsOf(
  roots: ReadonlyMap<string, Node>,
  settings: Settings,
  refPrefix: string,
): Record<string, JsonSchema> {
  const names = new Map<Node, string>();
  const schemas = new Map<string, JsonSchema>();
  for (const [name, root] of roots) {
    if (isNameable(forced(root)) && !names.has(forced(root))) names.set(forced(root), name);
    schemas.set(name, {});
  }
  for (const [name, root] of roots) {
    const recursive = repeatedIn(root, settings, false, (node) => names.has(node), name);
    let isTop = true;
    const visit = (node: Node, expand: () => JsonSchema): JsonSchema => {
      const isOwn = isTop && (names.get(node) ?? name) === name;
      isTop = false;
      if (isOwn || !(names.has(node) || recursive.has(node))) return expand();
      // A part that holds itself needs a name, given or not.
      if (!names.has(node)) {
        const added = freeName(node, [...schemas.keys()]);
        names.set(node, added);
        schemas.set(added, {}).set(added, withItems(expand()));
      }
      return { $ref: refPrefix + (names.get(node) as string) };
    };
    schemas.set(name, walk(root, settings, visit, name));
  }
  return Object.fromEntries(schemas);
}
