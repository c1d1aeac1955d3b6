// A sum, a variant or a named struct as plain structs, from which others can be derived.
import type { Node } from "../engine/node.js";
import { fieldsOf } from "../engine/records/record.js";
import type { Rename } from "../engine/records/types.js";
import { renamedStruct } from "../kinds/records/renames.js";
import { withRuleNode } from "../kinds/records/with-rule.js";
import { literalNode } from "../kinds/scalars/exact.js";
import { variantsOf } from "../sum/sum-node.js";
import { readingJson } from "../wire/json/json.js";

/** No style changes a key that has this. */
const fixed = (key: string): [string, Rename] => [key, { sent: key, isGiven: false, aliases: [] }];

/** The struct that reads what a variant reads as data: its tag, its members and its rule. */
function asStruct(variant: Node<"variant">): Node {
  const { keys, unknownKeys, spelling, info, builder } = variant;
  const { tag } = info.sum;
  const tagField = tag === undefined ? [] : [[tag, literalNode([info.name])] as const];
  const fixedKeys = [tag, info.tagMember].filter((key) => key !== undefined);
  const struct = renamedStruct(
    new Map([...tagField, ...fieldsOf(variant)]),
    unknownKeys,
    new Map([...fixedKeys.map(fixed), ...spelling.renames]),
  );
  return readingJson(withRuleNode(struct, builder.rule ? [{ keys, rule: builder.rule }] : []));
}

/** A struct for each variant; or `undefined` if `node` is no sum, or is one with another layout. */
export function asStructs(node: Node): Node[] | undefined {
  if (node.kind === "variant") return [asStruct(node)];
  return node.kind === "sum" && node.layout.isOwn ? variantsOf(node).map(asStruct) : undefined;
}
