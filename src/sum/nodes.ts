// The Types that turn data into variants: of a declared sum, a named struct, Maybe or Result.
import { createNode, type Node } from "../engine/node.js";
import { enter } from "../engine/tier.js";
import type { Walk } from "../engine/walk.js";
import { FAIL, failAt, refuse } from "../issues/fault.js";
import { isInherited, readField } from "../support/properties.js";
import { isRecord, isString, type Keyed } from "../support/values.js";
import { print } from "../value/print.js";
import { shapeOf, type Shape } from "../value/shape.js";
import { readerOf } from "../wire/json/reader.js";
import { outputOf } from "../wire/output.js";
import { membersNode, type Case } from "./members.js";

function refuseTag(
  { tag = "" }: Shape["roster"],
  names: readonly string[],
  value: Keyed | string,
  walk: Walk,
) {
  const expected = names.map((name) => print(name)).join(" | ");
  if (isString(value)) return refuse(walk, value, expected, "unknown_tag");
  refuse(walk, readField(value, tag), expected, "unknown_tag");
  return failAt(walk, tag);
}

export function variantNode(variant: Case, members: readonly Node[]): Node {
  const { shape } = variant;
  const { roster, name, keys } = shape;
  let fromData: Node | undefined;
  let fromInstance: Node | undefined;
  const data = () => (fromData ??= membersNode(variant, members.map(readerOf)));

  // An instance whose members nobody has vouched for: a Maybe, a Result, or a copy made by Immer.
  function recheck(value: Keyed, walk: Walk) {
    fromInstance ??= membersNode(variant, variant.owns ? members.map(outputOf) : members);
    const output = enter(fromInstance, value, walk);
    const unchanged =
      !variant.owns &&
      output !== FAIL &&
      keys.every((key) => Object.is((output as Keyed)[key], value[key]));
    return unchanged ? value : output;
  }

  return createNode({
    kind: roster.tag === undefined ? "namedStruct" : "variant",
    name: shape.label,
    children: members,
    hooks: { data },
    keys,
    shape,
    unknownKeys: variant.unknownKeys,
    converts: true,
    rebuild: (next) => variantNode(variant, next),
    run(value, walk) {
      if (value === name && roster.tag !== undefined && !keys.length)
        return enter(data(), {}, walk);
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
        return refuseTag(roster, [name], value, walk);
      return enter(data(), value, walk);
    },
  });
}

/**
 * @param shape That of any of the variants.
 * @param fallback The name of the variant that an unknown tag gives.
 */
export function sumNode(
  shape: Shape,
  variants: readonly Node[],
  fallback?: string,
  print?: (variants: readonly Node[]) => string,
): Node {
  const { roster } = shape;
  const { name, names, positions, tag = "" } = roster;
  const inherited = isInherited(tag);
  return createNode({
    kind: "sum",
    name,
    children: variants,
    args: [fallback],
    shape,
    converts: true,
    print: print && (() => print(variants)),
    rebuild: (next) => sumNode(shape, next, fallback, print),
    run(value, walk) {
      const source = shapeOf(value);
      if (!(isRecord(value) || isString(value)) || (source && source.roster.id !== roster.id))
        return refuse(walk, value, name);
      const given = isString(value) ? value : inherited ? readField(value, tag) : value[tag];
      const position = positions.get(given as string);
      if (position !== undefined) {
        const variant = variants[position] as Node;
        // For plain data, the variant's own Type would only check the tag again.
        const reader = !source && !isString(value) && variant.hooks?.data?.();
        return reader ? enter(reader, value, walk) : variant.run(value, walk);
      }
      if (fallback === undefined || !isString(given)) return refuseTag(roster, names, value, walk);
      return (variants[positions.get(fallback) as number] as Node).run(fallback, walk);
    },
  });
}
