// The Types that turn data into variants: of a declared sum, a named struct, Maybe or Result.
import type { Case } from "../engine/kinds.js";
import { createNode, type Node } from "../engine/node.js";
import { readTag, refuseTag } from "../engine/operators/layout.js";
import { warmed } from "../engine/tier.js";
import type { Walk } from "../engine/walk.js";
import { FAIL, refuse } from "../issues/fault.js";
import { once } from "../support/memoize.js";
import { isInherited, readField } from "../support/properties.js";
import { isRecord, isString, type Keyed } from "../support/values.js";
import { shapeOf, type Shape } from "../value/shape.js";
import { readerOf } from "../wire/json/reader.js";
import { outputOf } from "../wire/output.js";
import { isUnknown, keepUnknown } from "./fallback.js";
import { membersNode } from "./members.js";

/** A declared sum or named struct reads and writes its own members. Maybe and Result do not. */
const isDeclared = ({ roster }: Shape) => typeof roster.id === "object";

export function variantNode(variant: Case, members: readonly Node[]): Node<"variant"> {
  const { shape } = variant;
  const { roster, name, keys } = shape;
  const record = once(() => membersNode(variant, members.map(readerOf)));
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
    name: shape.label,
    children: members,
    sealed: isDeclared(shape),
    callsUser: !!variant.rule || !!variant.callsUser || members.some((member) => member.callsUser),
    variant,
    record,
    keys,
    wireKeys: keys,
    shape,
    unknownKeys: variant.unknownKeys,
    converts: true,
    rebuild: (next) => variantNode(variant, next),
    parse(value, walk) {
      if (value === name && roster.tag !== undefined && !keys.length)
        return variant.build([], value, walk);
      if (!isRecord(value))
        return refuse(
          walk,
          value,
          value === name ? `${shape.label} with its members` : shape.label,
        );
      const source = shapeOf(value);
      if (source) {
        if (source.roster.id !== roster.id || source.name !== name)
          return refuse(walk, value, shape.label);
        return variant.owns?.(value) ? value : recheck(value, walk);
      }
      if (roster.tag !== undefined && readField(value, roster.tag) !== name)
        return refuseTag(walk, readField(value, roster.tag), [name], roster.tag);
      return warmed(record()).parse(value, walk);
    },
  });
}

/**
 * @param shape That of the fallback, or of any variant if there is none.
 * @param fallback The name of the variant that an unknown tag gives.
 */
export function sumNode(
  shape: Shape,
  variants: readonly Node[],
  fallback?: string,
  print?: (variants: readonly Node[]) => string,
): Node {
  const { roster } = shape;
  const { name, names, tag = "" } = roster;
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
    shape,
    fallback,
    sealed: isDeclared(shape),
    print: () => print?.(variants) ?? name,
    rebuild: (next) => sumNode(shape, next, fallback, print),
    parse(value, walk) {
      const source = shapeOf(value);
      if (!(isRecord(value) || isString(value)) || (source && source.roster.id !== roster.id))
        return refuse(walk, value, name);
      const tags = layout();
      const given = isString(value) ? value : readTag(tags, value);
      const variant = tags.table.get(given)?.[0];
      if (fallback !== undefined && !source && isUnknown(shape, value, given))
        return keepUnknown(shape, variants[shape.position] as Node, value, walk);
      if (variant) {
        // For plain data, the variant's own Type would only check the tag again.
        const isData = !source && !isString(value) && variant.kind === "variant";
        return isData ? warmed(variant.record()).parse(value, walk) : variant.parse(value, walk);
      }

      return refuseTag(walk, given, names, isString(value) ? undefined : tag);
    },
  });
}
