import type { KindsByRole } from "../../engine/kinds.js";
import { createNode, type Node, type Spec } from "../../engine/node.js";
import type { Parser } from "../../engine/walk.js";
import { refuse } from "../../issues/fault.js";
import { typeOf } from "../../type/type.js";

/** A Type with no children, which gives back each value that `holds` accepts. */
export function leafNode<K extends KindsByRole["leaf"]>(
  kind: K,
  holds: (value: unknown) => boolean,
  spec: Spec<K>,
): Node {
  let expected: string | undefined;
  const parse: Parser = (value, walk) =>
    holds(value) ? value : refuse(walk, value, (expected ??= node.print()));
  const node = createNode("leaf", kind, { holds, parse, ...spec }) as Node; // Of one of the kinds.
  return node;
}

export const leaf = <K extends KindsByRole["leaf"]>(
  kind: K,
  holds: (value: unknown) => boolean,
  spec: Spec<K>,
): never => typeOf(leafNode(kind, holds, spec));
