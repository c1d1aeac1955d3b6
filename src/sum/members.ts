// Reading a variant's members from an object.
import { createNode, type Node, type UnknownKeys } from "../engine/node.js";
import { ABSENT, passes } from "../engine/primitives.js";
import { refuseUnknownKeys } from "../engine/unknown-keys.js";
import { runField, type Walk } from "../engine/walk.js";
import { branch, FAIL, fail, refuse, thrownAt, type Branch } from "../issues/fault.js";
import { hasField, isInherited, readField } from "../support/properties.js";
import { isFunction, isRecord } from "../support/values.js";
import type { Shape } from "../value/shape.js";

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
  const output = runField(node, item, walk);
  return key === "then" && isFunction(output)
    ? refuse(walk, item, "no function, which would make the variant a thenable")
    : output;
}

/** Reads members from an object, whose tag is not its concern, and builds the variant. */
export function membersNode(variant: Case, nodes: readonly Node[]): Node {
  const { shape, unknownKeys } = variant;
  const { keys, roster } = shape;
  const inherited = keys.some(isInherited);
  return createNode({
    kind: "members",
    children: nodes,
    keys,
    args: [variant],
    unknownKeys,
    converts: true,
    run(value, walk) {
      if (!isRecord(value)) return refuse(walk, value, "object");
      const values = new Array<unknown>(keys.length);
      let faults: Branch | undefined;
      let i = 0;
      try {
        for (; i < keys.length && walk.room > 0; i++) {
          const key = keys[i] as string;
          const node = nodes[i] as Node;
          const item = inherited ? readField(value, key) : value[key];
          const missing = item === undefined && node.kind === "unchecked" && !hasField(value, key);
          const output = missing ? refuse(walk, item, "a value") : runMember(node, key, item, walk);
          if (output === FAIL) faults = branch(walk, key, faults);
          values[i] = output;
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
