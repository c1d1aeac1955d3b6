// The Types that turn data into variants: of a declared sum, a named struct, Maybe or Result.
import { branch, fail, FAIL, failAt, refuse, thrownAt, type Branch } from "../core/fault.js";
import { createNode, type Node, type UnknownKeys } from "../core/node.js";
import { ABSENT, passes } from "../core/passes.js";
import { enter } from "../core/tier.js";
import { refuseUnknownKeys } from "../core/unknown-keys.js";
import type { Walk } from "../core/walk.js";
import { print } from "../variant/print.js";
import { hasField, readField } from "../variant/properties.js";
import { shapeOf, type Shape } from "../variant/shape.js";
import { isFunction, isRecord, isString, type Keyed } from "../variant/values.js";
import { outputOf } from "../wire/output.js";
import { readerOf } from "../wire/reader.js";

/** One variant, apart from its members' Types. */
export interface Case {
  readonly shape: Shape;
  readonly unknownKeys: UnknownKeys;
  /** Builds it from checked members. */
  readonly build: (values: unknown[]) => unknown;
  /** Whether a value is one of these, with checked members. Maybe and Result never know that. */
  owns?: (value: object) => boolean;
  /** What generated code needs to build instances itself. Only frozen variants have it. */
  readonly frozenPrototype?: object | undefined;
}

export function runMember(node: Node, key: string, item: unknown, walk: Walk): unknown {
  if (passes(node.passes, item) || (item === undefined && node.passes & ABSENT)) return item;
  const output = node.run(item, walk);
  return key === "then" && isFunction(output)
    ? refuse(walk, item, "no function, which would make the variant a thenable")
    : output;
}

/** Reads members from an object, whose tag is not its concern, and builds the variant. */
export function membersNode(variant: Case, nodes: readonly Node[]): Node {
  const { shape, unknownKeys } = variant;
  const { keys, roster } = shape;
  return createNode({
    kind: "members",
    children: nodes,
    keys,
    args: [variant],
    unknownKeys,
    converts: true,
    run(value, walk) {
      if (!isRecord(value)) return refuse(walk, value, "object");
      const values = [];
      let faults: Branch | undefined;
      let i = 0;
      try {
        for (; i < keys.length && walk.room > 0; i++) {
          const [key, node] = [keys[i] as string, nodes[i] as Node];
          const output =
            node.kind === "unchecked" && !hasField(value, key)
              ? refuse(walk, undefined, "a value")
              : runMember(node, key, readField(value, key), walk);
          if (output === FAIL) faults = branch(walk, key, faults);
          values.push(output);
        }
        walk.work += i;
        if (unknownKeys === "reject")
          faults = refuseUnknownKeys(
            value,
            (key) => key === roster.tag || keys.includes(key),
            walk,
            faults,
          );
      } catch (error) {
        return thrownAt(walk, error, keys[i], faults);
      }
      return faults ? fail(walk, faults) : variant.build(values);
    },
  });
}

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
      const given = isString(value) ? value : readField(value, tag);
      const variant = variants[positions.get(given as string) ?? -1];
      if (variant) return variant.run(value, walk);
      if (fallback === undefined || !isString(given)) return refuseTag(roster, names, value, walk);
      return (variants[positions.get(fallback) as number] as Node).run(fallback, walk);
    },
  });
}
