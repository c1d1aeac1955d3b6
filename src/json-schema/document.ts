// A whole schema: each shared or recursive Type is written once, and referred to.
import type { Reference, Slot } from "../wire-model/model.js";
import type { Settings } from "./context.js";
import { withItems, type JsonSchema } from "./logic.js";
import { printerFor } from "./printer.js";
import { freeName, walk, type Visit } from "./walker.js";

/**
 * The Types that contain themselves, and the structs and sums that occur twice.
 * @param isNamed Whether a part has a schema elsewhere, and so is not looked into.
 */
export function repeatedIn(
  root: Slot,
  settings: Settings,
  sharesDeclarations: boolean,
  isNamed?: (type: Reference) => boolean,
  name?: string,
): Set<Reference> {
  const [open, seen, repeated] = [new Set(), new Set(), new Set<Reference>()];
  const visit: Visit = (type, expand) => {
    if (seen.size && isNamed?.(type)) return {};
    const isShared = sharesDeclarations && type.origin === "declaration" && seen.has(type);
    if (open.has(type) || isShared) repeated.add(type);
    if (repeated.has(type)) return {};
    seen.add(type);
    open.add(type);
    try {
      return expand();
    } finally {
      open.delete(type);
    }
  };
  walk(root, printerFor(settings), visit, name);
  return repeated;
}

export function documentOf(root: Slot, settings: Settings): JsonSchema {
  const { dialect } = settings;
  const repeated = repeatedIn(root, settings, !dialect.isOpenApi);
  const pointers = new Map<Reference, string>();
  const definitions = new Map<string, JsonSchema>();
  // With `null` added, the document is no longer the schema of the root.
  let isTop = root.kind !== "nullable";
  const schema = walk(root, printerFor(settings), (type, expand) => {
    if (isTop) {
      isTop = false;
      pointers.set(type, "#");
      return expand();
    }
    if (!repeated.has(type)) return expand();
    let $ref = pointers.get(type);
    if ($ref === undefined) {
      const name = freeName(type, [...definitions.keys()]);
      pointers.set(type, ($ref = `#/${dialect.definitions}/${name}`));
      // The name is taken before any Type inside asks for one.
      definitions.set(name, {}).set(name, withItems(expand()));
    }
    return { $ref };
  });
  return {
    ...dialect.header,
    ...withItems(schema),
    ...(definitions.size && { [dialect.definitions]: Object.fromEntries(definitions) }),
  };
}
