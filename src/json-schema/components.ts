// Several schemas that refer to each other by name, as OpenAPI's `components.schemas` holds them.
import type { Reference, Slot } from "../wire-model/model.js";
import type { Settings } from "./context.js";
import { finish, repeatedIn } from "./document.js";
import type { JsonSchema } from "./logic.js";
import { variantIn } from "./named-variants.js";
import { printerFor } from "./printer.js";
import { freeName, walk, type Visit } from "./walker.js";

function typeIn(root: Slot): Reference {
  let type = root.kind === "nullable" ? root.inner : root;
  // An alias leads to a reference, which may be the alias itself.
  for (let hops = 100; hops-- && type.origin === "alias";) type = type.target() as Reference;
  return type;
}

/** The Types that are referred to, each by the first name that it was given. */
function namesOf(roots: ReadonlyMap<string, Slot>, settings: Settings): Map<Reference, string> {
  const names = new Map<Reference, string>();
  const types = [...roots].map(([name, root]) => ({ name, root, type: typeIn(root) }));
  // To name a list of strings is not to name every such list.
  for (const { name, type } of types)
    if (type.origin !== "anonymous" && !names.has(type)) names.set(type, name);
  // But one that holds itself cannot be written in its place.
  for (const { name, root, type } of types)
    if (
      !names.has(type) &&
      repeatedIn(root, settings, false, (part) => names.has(part), name).has(type)
    )
      names.set(type, name);
  return names;
}

export function componentsOf(
  roots: ReadonlyMap<string, Slot>,
  options: Settings,
  refPrefix: string,
): Record<string, JsonSchema> {
  const namedVariants = [...roots].flatMap(([name, root]) => {
    const variant = variantIn(root);
    return variant ? { variant, $ref: refPrefix + name } : [];
  });
  const settings = { ...options, namedVariants };
  const names = namesOf(roots, options);
  const schemas = new Map([...roots.keys()].map((name): [string, JsonSchema] => [name, {}]));
  for (const [name, root] of roots) {
    const recursive = repeatedIn(root, options, false, (type) => names.has(type), name);
    let isTop = true;
    const visit: Visit = (type, expand) => {
      const isOwn = isTop && (names.get(type) ?? name) === name;
      isTop = false;
      if (isOwn || !(names.has(type) || recursive.has(type))) return expand();
      // A part that holds itself needs a name, given or not.
      if (!names.has(type)) {
        const added = freeName(type, [...schemas.keys()]);
        names.set(type, added);
        schemas.set(added, {}).set(added, expand());
      }
      return { $ref: refPrefix + (names.get(type) as string) };
    };
    schemas.set(name, walk(root, printerFor(settings), visit, name));
  }
  finish(new Map([...schemas].map(([name, schema]) => [refPrefix + name, schema])), settings);
  return Object.fromEntries(schemas);
}
