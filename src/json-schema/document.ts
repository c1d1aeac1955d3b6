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
import { withItems, type JsonSchema } from "./logic.js";

/** Deeper than any finite Type that people write. */
export const MAX_NESTING = 300;

const titleOf = (node: Node) =>
  node.kind === "annotate" ? (node.annotations as Annotations).title : undefined;

/** A struct, a sum or a named struct. */
const isWorthSharing = (node: Node): boolean =>
  node.kind === "record" ||
  node.kind === "laidOut" ||
  (node.kind === "choice" && !isUnion(node)) ||
  (node.kind === "variant" && node.info.sum.tag === undefined) ||
  (titleOf(node) !== undefined && isWorthSharing(firstChild(node)));

export function freeName(node: Node, taken: readonly string[]): string {
  // These characters need no escape in a reference.
  const given = ("info" in node || node.kind === "laidOut" ? node.name : titleOf(node))?.replace(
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

/** For an error: a part, and where it is unless that is the root. */
export function placed(what: string, path: readonly string[]): string {
  const place = path.join("").replace(/^\./, "");
  return place ? `${what} at ${shorten(place)}` : what;
}

export interface Settings {
  readonly dialect: Dialect;
  readonly isInput: boolean;
  /** Whether to leave out what cannot be said, rather than throw. */
  readonly skips: boolean;
}

/** @param name What the paths in errors start with. */
export function walk(
  root: Node,
  { dialect, isInput, skips }: Settings,
  visit: Visit,
  name = "",
): JsonSchema {
  const path = [name];
  let mayLoosen = skips;
  let refusal: DefinitionError | undefined;
  function complaint(what: string) {
    return new DefinitionError(
      `toJSONSchema: cannot express ${placed(what, path)}; give it a schema with annotate(T, { jsonSchema }), or a JSON form with withJSON, or pass unrepresentable: "skip"`,
    );
  }
  const context: Context = {
    dialect,
    isInput,
    cannot(what) {
      refusal = complaint(what);
      throw refusal;
    },
    orLooser(write, looser) {
      const { length } = path;
      try {
        return write();
      } catch (error) {
        if (!mayLoosen || error !== refusal) throw error;
        path.length = length;
        return looser;
      }
    },
    exactly(write) {
      const before = mayLoosen;
      mayLoosen = false;
      try {
        return write();
      } finally {
        mayLoosen = before;
      }
    },
    schemaOf(node, place = "") {
      // This is never skipped, because a Type that branches would take forever.
      if (path.push(place) > MAX_NESTING) throw complaint("a lazy Type that never repeats");
      const expand = () => kindSchema(node, context) ?? context.cannot(shorten(node.print()));
      const schema =
        node.kind === "lazy"
          ? context.schemaOf(node.force())
          : visit(node, () => context.orLooser(expand, {}));
      path.pop();
      return schema;
    },
  };
  return withItems(slotSchema(root, context));
}

/**
 * The Types that contain themselves, and the larger ones that occur twice.
 * @param isNamed Whether a part has a schema elsewhere, and so is not looked into.
 */
export function repeatedIn(
  root: Node,
  settings: Settings,
  sharesLarge: boolean,
  isNamed?: (node: Node) => boolean,
  name?: string,
): Set<Node> {
  const [open, seen, repeated] = [new Set<Node>(), new Set<Node>(), new Set<Node>()];
  const visit: Visit = (node, expand) => {
    if (seen.size && isNamed?.(node)) return {};
    if (open.has(node) || (seen.has(node) && isWorthSharing(node) && sharesLarge))
      repeated.add(node);
    if (repeated.has(node)) return {};
    seen.add(node);
    open.add(node);
    try {
      return expand();
    } finally {
      open.delete(node);
    }
  };
  walk(root, settings, visit, name);
  return repeated;
}

export function documentOf(root: Node, settings: Settings): JsonSchema {
  const { dialect } = settings;
  const repeated = repeatedIn(root, settings, !dialect.isOpenApi);
  const references = new Map<Node, string>();
  const definitions = new Map<string, JsonSchema>();
  // With `null` added, the document is no longer the schema of the root.
  let isTop = !gainsNull(root);
  const schema = walk(root, settings, (node, expand) => {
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
      definitions.set(name, {}).set(name, withItems(expand()));
    }
    return { $ref };
  });
  return {
    ...dialect.header,
    ...schema,
    ...(definitions.size && { [dialect.definitions]: Object.fromEntries(definitions) }),
  };
}
