// The Types that turn data into variants: of a declared sum, a named struct, Maybe or Result.
import type { VariantBuilder } from "../engine/records/types.js";
import { createNode, type Node } from "../engine/node.js";
import { readTag, refuseTag } from "../engine/operators/layout.js";
import { exactly } from "../engine/records/spelling.js";
import { findSent } from "../engine/sent-paths.js";
import { warmed } from "../engine/tier.js";
import type { Walk } from "../engine/walk.js";
import { FAIL, refuse } from "../issues/fault.js";
import { once } from "../support/memoize.js";
import { isInherited, readField } from "../support/properties.js";
import { isRecord, isString, type Keyed } from "../support/values.js";
import { infoOf, type VariantInfo } from "../value/variant-info.js";
import { readerOf } from "../wire/json/reader.js";
import { outputOf } from "../wire/output.js";
import { isUnknown, keepUnknown } from "./fallback.js";
import { membersNode } from "./members.js";

/** A declared sum or named struct reads and writes its own members. Maybe and Result do not. */
const isDeclared = ({ sum }: VariantInfo) => typeof sum.id === "object";

export function variantNode(
  variant: VariantBuilder,
  members: readonly Node[],
  spelling = exactly(variant.info.keys),
): Node<"variant"> {
  const { info } = variant;
  const { sum, name, keys } = info;
  const record = once(() => membersNode(variant, members.map(readerOf), spelling));
  const fromInstance = once(() =>
    membersNode(variant, variant.owns ? members.map(outputOf) : members),
  );

  // An instance whose members nobody has vouched for: a Maybe, a Result, or a copy made by Immer.
  function recheck(value: Keyed, walk: Walk) {
    const output = warmed(fromInstance()).parse(value, walk);
    const unchanged =
      !variant.owns &&
      output !== FAIL &&
      keys.every((key) => Object.is((output as Keyed)[key], value[key]));
    return unchanged ? value : output;
  }

  return createNode("container", "variant", {
    name: info.label,
    children: members,
    sealed: isDeclared(info),
    callsUser: !!variant.rule || !!variant.callsUser || members.some((member) => member.callsUser),
    builder: variant,
    record,
    keys,
    spelling,
    info,
    unknownKeys: variant.unknownKeys,
    converts: true,
    rebuild: (next) => variantNode(variant, next, spelling),
    locate: (key, input, walk) => findSent(record(), key, input, walk),
    parse(value, walk) {
      if (value === name && sum.tag !== undefined && !keys.length)
        return variant.build([], value, walk);
      if (!isRecord(value))
        return refuse(walk, value, value === name ? `${info.label} with its members` : info.label);
      const source = infoOf(value);
      if (source) {
        if (source.sum.id !== sum.id || source.name !== name)
          return refuse(walk, value, info.label);
        return variant.owns?.(value) ? value : recheck(value, walk);
      }
      if (sum.tag !== undefined && readField(value, sum.tag) !== name)
        return refuseTag(walk, readField(value, sum.tag), [name], sum.tag);
      return warmed(record()).parse(value, walk);
    },
  });
}

/**
 * @param info That of the fallback, or of any variant if there is none.
 * @param fallback The name of the variant that an unknown tag gives.
 */
export function sumNode(
  info: VariantInfo,
  variants: readonly Node[],
  fallback?: string,
  print?: (variants: readonly Node[]) => string,
): Node {
  const { sum } = info;
  const { name, names, tag = "" } = sum;
  const layout = once(() => ({
    key: tag,
    inherited: isInherited(tag),
    table: new Map<unknown, Node[]>(variants.map((variant, i) => [names[i], [variant]])),
    untagged: [],
  }));
  return createNode("choice", "choice", {
    name,
    children: variants,
    layout,
    info,
    fallback,
    sealed: isDeclared(info),
    print: () => print?.(variants) ?? name,
    rebuild: (next) => sumNode(info, next, fallback, print),
    locate(key, input, walk) {
      const variant = isRecord(input) && layout().table.get(readField(input, tag))?.[0];
      return variant ? findSent(variant, key, input, walk) : undefined;
    },
    parse(value, walk) {
      const source = infoOf(value);
      if (!(isRecord(value) || isString(value)) || (source && source.sum.id !== sum.id))
        return refuse(walk, value, name);
      const tags = layout();
      const given = isString(value) ? value : readTag(tags, value);
      const variant = tags.table.get(given)?.[0];
      if (fallback !== undefined && !source && isUnknown(info, value, given))
        return keepUnknown(info, variants[info.position] as Node, value, walk);
      if (variant) {
        // For plain data, the variant's own Type would only check the tag again.
        const isData = !source && !isString(value) && variant.kind === "variant";
        return isData ? warmed(variant.record()).parse(value, walk) : variant.parse(value, walk);
      }

      return refuseTag(walk, given, names, isString(value) ? undefined : tag);
    },
  });
}
