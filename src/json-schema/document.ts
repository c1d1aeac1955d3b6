// A whole schema: each shared or recursive Type is written once, and referred to.
import type { Reference, Slot } from "../wire-model/model.js";
import { guardAgainstCoercion } from "./coercion/guard.js";
import type { Settings } from "./context.js";
import { addItems, type JsonSchema } from "./logic.js";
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

/** The last changes to schemas that refer to each other. They are listed by their `$ref`. */
export function finish(
  schemas: ReadonlyMap<string, JsonSchema>,
  { dialect, isInput }: Settings,
): void {
  schemas.forEach(addItems);
  if (isInput && dialect.isForFastify)
    for (const schema of schemas.values())
      guardAgainstCoercion(schema, ($ref) => schemas.get($ref));
}

export function documentOf(root: Slot, settings: Settings): JsonSchema {
  const { dialect } = settings;
  const repeated = repeatedIn(root, settings, !dialect.isOpenApi);
  const pointers = new Map<Reference, string>();
  const definitions = new Map<string, JsonSchema>();
  const pointerTo = (name: string) => `#/${dialect.definitions}/${name}`;
  // With `null` added, the document is no longer the schema of the root.
  let isTop = root.kind !== "nullable";
  const schema = walk(root, printerFor(settings), (type, expand) => {
    if (isTop) {
      isTop = false;
      if (!dialect.isForFastify) pointers.set(type, "#");
      return expand();
    }
    if (!repeated.has(type)) return expand();
    let $ref = pointers.get(type);
    if ($ref === undefined) {
      const name = freeName(type, [...definitions.keys()]);
      pointers.set(type, ($ref = pointerTo(name)));
      // The name is taken before any Type inside asks for one.
      definitions.set(name, {}).set(name, expand());
    }
    return { $ref };
  });
  const byRef = [...definitions].map(([name, each]) => [pointerTo(name), each] as const);
  finish(new Map([...byRef, ["#", schema]]), settings);
  return {
    ...dialect.header,
    ...schema,
    ...(definitions.size && { [dialect.definitions]: Object.fromEntries(definitions) }),
  };
}
