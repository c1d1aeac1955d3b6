// A union whose options are structs with a literal under the same key.
import { hasFields, isNamedStruct, isOptional, unwrap } from "../../engine/inspect.js";
import type { Discriminated, TagTable } from "../../engine/kinds.js";
import type { Node } from "../../engine/node.js";
import { readTag, refuseTag } from "../../engine/operators/tags.js";
import { choose, mismatchOf } from "../../engine/operators/union.js";
import { NULL } from "../../engine/primitives.js";
import type { Walk } from "../../engine/walk.js";
import { FAIL } from "../../issues/fault.js";
import { isInherited } from "../../support/properties.js";
import type { Keyed } from "../../support/values.js";

/** The few values that a Type may accept. Looking through `lazy` would force what data may never reach. */
function literalsOf(node: Node | undefined): readonly unknown[] | undefined {
  if (node?.kind === "literal") return node.args;
  if (!node?.forwards) return node?.delegate && literalsOf(node.delegate);
  const lists = node.children.map(literalsOf);
  if (lists.includes(undefined)) return undefined;
  const takesUndefined = node.kind === "withDefault" || isOptional(node);
  return [
    ...new Set([
      ...lists.flat(),
      ...(takesUndefined ? [undefined] : []),
      ...(node.primitives & NULL ? [null] : []),
    ]),
  ];
}

/** The wire keys of a struct, or of a class with no tag of its own, such as an error. */
const keysOf = (node: Node) =>
  node.kind === "record" || isNamedStruct(node) ? node.spelling.wireKeys : [];

/** Whether an option may have the field that is sent as `key` under another key. */
function isRenamed(option: Node, key: string): boolean {
  const struct = unwrap(option);
  if (!hasFields(struct)) return false;
  const { keys, spelling } = struct;
  return keys.some((declared) => {
    const rename = spelling.renames.get(declared);
    return rename?.sent === key && (declared !== key || rename.aliases.length > 0);
  });
}

function fieldAt(option: Node, key: string): Node | undefined {
  const struct = unwrap(option);
  return struct.children[keysOf(struct).indexOf(key)];
}

const literalsAt = (option: Node, key: string) => literalsOf(fieldAt(option, key));

/** The values that a field such as `string.pipe(not(literal("a")))` is sure to refuse. */
function refusedBy(field: Node | undefined): readonly unknown[] {
  const [first, second] = field?.kind === "compose" ? field.children : [];
  return first?.converts === false && second?.kind === "not"
    ? second.children.flatMap((inner) => (inner.kind === "literal" ? inner.args : []))
    : [];
}

function tableOn(options: readonly Node[], key: string): TagTable {
  const tagsOf = new Map(options.map((option) => [option, literalsAt(option, key)]));
  const untagged = options.filter((option) => !tagsOf.get(option));
  const byTag = new Map<unknown, Node[]>(
    [...tagsOf.values()].flatMap((tags = []) => tags.map((tag) => [tag, []])),
  );
  for (const [option, tags] of tagsOf) {
    const refused = refusedBy(fieldAt(option, key));
    for (const tag of tags ?? byTag.keys())
      if (!refused.includes(tag)) byTag.get(tag)?.push(option);
  }
  return { key, inherited: isInherited(key), byTag, untagged };
}

function dispatch(table: TagTable, value: Keyed, walk: Walk): unknown {
  const tag = readTag(table, value);
  const options = table.byTag.get(tag);
  if (options?.length === 1) return (options[0] as Node).parse(value, walk);
  if (options) return choose(options, value, walk);
  if (table.untagged.length) {
    const { issuesLeft } = walk;
    const output = choose(table.untagged, value, walk);
    if (output !== FAIL || !mismatchOf(walk.fault)) return output;
    walk.issuesLeft = issuesLeft;
  }
  return refuseTag(walk, tag, table.byTag.keys(), table.key);
}

/** An output has a renamed tag under its declared key, where only the options themselves look. */
const dispatchRenamed =
  (options: readonly Node[]): typeof dispatch =>
  (table, value, walk) => {
    return readTag(table, value) === undefined
      ? choose(options, value, walk)
      : dispatch(table, value, walk);
  };

/** The table that leaves the fewest options to try, if any key tells them apart. */
export function discriminate(options: readonly Node[]): Discriminated | undefined {
  let best: TagTable | undefined;
  let fewest = options.length;
  const hasRenamed = (key: string) => options.some((option) => isRenamed(option, key));
  const tagKeys = options.flatMap((node) =>
    keysOf(unwrap(node)).filter((key) => literalsAt(node, key)),
  );
  for (const key of new Set(tagKeys)) {
    const table = tableOn(options, key);
    const worst = Math.max(...[...table.byTag.values()].map(({ length }) => length));
    const isAmbiguous = table.byTag.has(undefined) && hasRenamed(key);
    if (worst < fewest && !isAmbiguous) [best, fewest] = [table, worst];
  }
  return best && { ...best, dispatch: hasRenamed(best.key) ? dispatchRenamed(options) : dispatch };
}
