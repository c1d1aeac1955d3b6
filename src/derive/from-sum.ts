// A sum, a variant or a named struct as plain structs, from which others can be derived.
import { fallbackNameOf, hasForeignLayout, hasVariants } from "../engine/inspect.js";
import { nodeOf, type Node } from "../engine/node.js";
import { unionNode } from "../engine/operators/union.js";
import { fieldsOf } from "../engine/records/record.js";
import type { Rename } from "../engine/records/types.js";
import { convertBefore } from "../kinds/conversions/conversion.js";
import { not } from "../kinds/logic/logic.js";
import { renamedStruct } from "../kinds/records/renames.js";
import { withRuleNode } from "../kinds/records/with-rule.js";
import { string } from "../kinds/scalars/basic.js";
import { literal, literalNode } from "../kinds/scalars/exact.js";
import { withFallback } from "../kinds/wrappers/fallback.js";
import { variantsOf } from "../sum/sum-node.js";
import { readField } from "../support/properties.js";
import { isPlain, isString } from "../support/values.js";
import type { VariantSignature } from "../value/variant-info.js";
import { readingJson } from "../wire/json/json.js";

/** No style changes a key that has this. */
const fixed = (key: string): [string, Rename] => [
  key,
  { sent: key, isExclusive: false, aliases: [] },
];

/** Accepts any text but the other variants' names, and gives the fallback's. */
function unknownTag({ info }: Node<"variant">): Node {
  const others = info.sum.names.filter((name) => name !== info.name);
  const text = others.length ? string.pipe(not(literal(...others))) : string;
  return nodeOf(text.pipe(withFallback(literal(info.name), info.name)), "fallback");
}

/** Before `struct` reads an input with an unknown tag, this puts that whole input under the fallback's member. */
function keepingInput(struct: Node, { sum }: VariantSignature, tag: string, member: string): Node {
  return convertBefore(struct, (value) => {
    if (!isPlain(value)) return value;
    const given = readField(value, tag);
    return isString(given) && !sum.positions.has(given) ? { ...value, [member]: value } : value;
  });
}

/** The struct that reads what a variant reads as data: its tag, its members and its rule. */
function asStruct(variant: Node<"variant">, isFallback: boolean): Node {
  const { keys, spelling, info, builder } = variant;
  const { tag } = info.sum;
  const keptAs = isFallback ? keys[0] : undefined;
  const fields = new Map<string, Node>();
  if (tag !== undefined)
    fields.set(tag, isFallback ? unknownTag(variant) : literalNode([info.name]));
  for (const [key, member] of fieldsOf(variant)) fields.set(key, member);

  const fixedKeys = [tag, info.tagMember, keptAs].filter((key) => key !== undefined);
  const renames = new Map([...fixedKeys.map(fixed), ...spelling.renames]);
  // No key is unknown to a fallback that keeps them all.
  const struct = renamedStruct(
    fields,
    keptAs === undefined ? variant.unknownKeys : "strip",
    renames,
  );
  const ruled = withRuleNode(struct, builder.rule ? [{ keys, rule: builder.rule }] : []);
  const keeps = tag !== undefined && keptAs !== undefined;
  return keeps ? keepingInput(ruled, info, tag, keptAs) : ruled;
}

/** A union with a struct for each variant; or `undefined` if `node` is no sum, or is one with another layout. */
export function asStructs(node: Node): Node | undefined {
  if (!hasVariants(node) || hasForeignLayout(node)) return undefined;
  const fallback = fallbackNameOf(node);
  const structs = variantsOf(node).map((variant) =>
    asStruct(variant, variant.info.name === fallback),
  );
  // A sum reads JSON with no `json` around it, and so do these.
  return readingJson(unionNode(structs));
}
