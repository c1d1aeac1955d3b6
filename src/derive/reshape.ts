// Finding the structs in a Type, to give them other fields.
import { firstChild } from "../engine/inspect.js";
import { lazyNode } from "../engine/lazy.js";
import type { Node } from "../engine/node.js";
import { unionNode } from "../engine/operators/union.js";
import { NULL, UNDEFINED } from "../engine/primitives.js";
import { mapChildren, withChildren } from "../engine/rewrite.js";
import { renamedStruct } from "../kinds/records/renamed.js";
import { addRule } from "../kinds/records/ruled.js";
import { builderOf, fieldsOf, structNode } from "../kinds/records/struct.js";
import { literalNode } from "../kinds/scalars/exact.js";
import { demand } from "../support/errors.js";
import { readingJson } from "../wire/json/json.js";

export type FieldMap = Map<string, Node>;

type Change = (fields: FieldMap) => Iterable<[string, Node]>;

export const lostRule = (place: string): string =>
  `${place}: the struct has a refinement or step, which may not hold for other fields; derive from the struct itself, then add it again`;

/** The struct that reads what a variant or named struct reads as data. */
function asStruct(node: Node<"variant">, wireKeys = node.keys): Node {
  const { keys, unknownKeys, variant } = node;
  const { sum, name } = node.info;
  const tag = sum.tag === undefined ? [] : [[sum.tag, literalNode([name])] as const];
  const fields = new Map([...tag, ...fieldsOf(node)]);
  const given = new Map(keys.map((key, i) => [key, wireKeys[i] as string]));
  const plain = keys.some((key) => given.get(key) !== key)
    ? renamedStruct(fields, unknownKeys, { given })
    : structNode(fields, unknownKeys);
  const struct = variant.rule ? addRule(plain, { keys, check: variant.rule }) : plain;
  return readingJson(struct);
}

const isNil = ({ primitives, role, kind }: Node) =>
  role === "leaf" && kind !== "unknown" && (primitives & (NULL | UNDEFINED)) !== 0;

/**
 * Changes the fields of each struct in `node`, and keeps what is around them.
 * @param check Is given the keys of them all, once those are known.
 */
export function derive(
  node: Node,
  place: string,
  keepsRules: boolean,
  check: (keys: string[]) => void,
  change: Change,
): Node {
  const keys = new Set<string>();
  let lazyParts = 0;
  function reshape(part: Node): Node {
    const { kind, delegate, children } = part;
    if (kind === "record") {
      for (const key of part.keys) keys.add(key);
      return builderOf(part)(new Map(change(fieldsOf(part))), part.unknownKeys);
    }
    if (kind === "lazy") {
      // Alone, it has all the keys. Beside other structs, no one place knows them all.
      const isAlone = () => lazyParts === 1 && !keys.size;
      lazyParts++;
      return lazyNode(() =>
        derive(part.force(), place, keepsRules, isAlone() ? check : () => undefined, change),
      );
    }
    if (kind === "variant") return reshape(asStruct(part));
    if (kind === "laidOut" && part.arrangement.envelope.kind === "own")
      return unionNode(
        part.arrangement.variants.map(({ node, wireKeys }) => reshape(asStruct(node, wireKeys))),
      );
    if (kind === "choice")
      return unionNode(children.map((option) => (isNil(option) ? option : reshape(option))));
    if (kind === "withJSON") return part.derive(reshape(firstChild(part)));
    if (part.forwards ?? "reader" in part) return mapChildren(part, reshape);
    demand(delegate, `${place}: expected a struct, got ${part.print()}`);
    const inner = reshape(delegate);
    const rest = children.slice(1);
    demand(
      kind !== "compose" || (keepsRules && !rest.some((step) => step.converts)),
      lostRule(place),
    );
    return withChildren(part, [inner, ...rest]);
  }
  const result = reshape(node);
  if (!lazyParts) check([...keys]);
  return result;
}

export function keysIn(node: Node, place: string): string[] {
  let found: string[] | undefined;
  derive(
    node,
    place,
    true,
    (keys) => (found = keys),
    (fields) => fields,
  );
  demand(found, `${place}: expected a struct, got ${node.print()}`);
  return found;
}
