import { firstChild, isRule, unwrap } from "../../engine/inspect.js";
import type { Naming } from "../../engine/kinds.js";
import { lazyNode } from "../../engine/lazy.js";
import { modifierNode, type Modifier } from "../../engine/modifier.js";
import { nodeOf, type Node } from "../../engine/node.js";
import { composeNode } from "../../engine/operators/compose.js";
import { intersectionNode } from "../../engine/operators/intersection.js";
import { mapChildren, rewriter, type Rewrite } from "../../engine/rewrite.js";
import { renamedStruct, SAME_KEYS } from "../../kinds/records/renamed.js";
import { fieldsOf } from "../../kinds/records/struct.js";
import { demand } from "../../support/errors.js";
import { isPlain, isString, type Primitive } from "../../support/values.js";
import type { AbsentIf, AnyType, Infer, Input, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import type { Json } from "../../value/data.js";
import { printKey } from "../../value/print.js";
import { readingJson } from "../../wire/json/json.js";
import type { HasMembers, MembersIn, Part } from "../static/variant.js";
import { declaredArrangementOf, isError, withMembers } from "./arrangement.js";
import { KEY_STYLES, type KeyStyle } from "./key-styles.js";

/** A rule sees the output, which has the declared keys. */
const renamePipe = (node: Node, rewrite: Rewrite): Node =>
  mapChildren(node, (step) => (isRule(step) ? step : rewrite(step)));

/** Each side is given the input, whose keys only a side with fields translates. */
function renameSides(node: Node, rewrite: Rewrite): Node {
  const [rules, sides] = [
    node.children.filter(isRule),
    node.children.filter((side) => !isRule(side)),
  ];
  if (sides.every((side) => rewrite(side) === side)) return node;
  demand(
    !sides.some((side) => ["hashOf", "object"].includes(unwrap(side).kind)),
    "withKeys: an intersection with a hash would keep a field under both its keys; give the struct a rest",
  );
  const joined = intersectionNode(sides.map(rewrite));
  return composeNode([joined, ...rules]);
}

/** @param namingFor What changes the naming of a struct or sum, if anything does. */
const renamer = (namingFor: (node: Node) => ((own: Naming) => Naming) | undefined): Rewrite =>
  rewriter((node, rewrite) => {
    const naming = namingFor(node);
    if (node.kind === "record" && naming) {
      const fields = fieldsOf({ keys: node.keys, children: node.children.map(rewrite) });
      const renamed = renamedStruct(
        fields,
        node.unknownKeys,
        naming(node.renamed?.naming ?? SAME_KEYS),
      );
      return node.ruled?.over(renamed) ?? renamed;
    }
    if (node.kind === "compose") return renamePipe(node, rewrite);
    if (node.kind === "intersection") return renameSides(node, rewrite);
    // It gives its input as it is.
    if (node.kind === "containerOf") return node;
    // Production must read the same keys.
    if (node.kind === "devOnly" && rewrite(firstChild(node)) !== firstChild(node))
      return rewrite(firstChild(node));
    return withMembers(node, rewrite, "withKeys", naming);
  });

/** A part that has a style of its own keeps it. */
const restylers = /* @__PURE__ */ (() =>
  new Map(
    Object.entries(KEY_STYLES).map(([name, style]) => [
      name,
      renamer(() => (own) => ({ given: own.given, style: own.style ?? style })),
    ]),
  ))();

/** The structs and sums that a value is given to as a whole, with their keys. */
function topOf(root: Node): Map<Node, readonly string[]> {
  const [parts, top] = [new Set([root]), new Map<Node, readonly string[]>()];
  for (const part of parts) {
    const arrangement = declaredArrangementOf(part);
    if (arrangement)
      top.set(
        part,
        arrangement.variants.flatMap(({ node }) =>
          node.keys.slice(isError(arrangement.instances) ? 1 : 0),
        ),
      );
    else if (part.kind === "record") top.set(part, part.keys);
    else if (part.kind === "rest") parts.add(firstChild(part));
    else if (part.role !== "container") for (const child of part.children) parts.add(child);
  }
  return top;
}

function renameGiven(root: Node, given: ReadonlyMap<string, string>): Node {
  if (root.kind === "lazy") return lazyNode(() => renameGiven(root.force(), given));
  const top = topOf(root);
  const known = [...new Set([...top.values()].flat())];
  for (const key of given.keys())
    demand(
      known.includes(key),
      `withKeys: the Type has no key ${printKey(key)}; it has ${known.join(", ") || "none"}`,
    );
  const naming = (own: Naming) => ({ ...own, given: new Map([...own.given, ...given]) });
  return renamer((node) => (top.has(node) ? naming : undefined))(root);
}

type TopKeys<Value> = Value extends Primitive
  ? never
  : Value extends HasMembers
    ? keyof Part<MembersIn<Value>, "output">
    : keyof Value;

/**
 * The Type, read from JSON whose keys are spelled another way, as `encode` then writes them. A style
 * applies at any depth; an object renames the given keys at the top.
 * @example withKeys(struct({ createdAt: date }), "snake_case").parse({ created_at: "2026-01-31T09:00:00Z" })
 */
export function withKeys<T extends AnyType>(
  type: T,
  keys: KeyStyle | { readonly [Key in TopKeys<Infer<T>> & string]?: string },
): Type<Input<T> | Json, Infer<T>> & AbsentIf<T>;
export function withKeys(type: AnyType, keys: unknown): unknown {
  const node = nodeOf(type, "withKeys");
  const entries = isPlain(keys) && Object.entries(keys).filter(([, sent]) => sent !== undefined);
  const restyle = restylers.get(keys as string);
  demand(
    restyle ?? (entries && entries.every(([, sent]) => isString(sent))),
    `withKeys: expected one of ${[...restylers.keys()].join(", ")}, or an object from each key to the one that is sent`,
  );
  const given = new Map((entries || []) as [string, string][]); // As checked above.
  const modifier: Modifier = {
    resolve: (subject) => readingJson(restyle ? restyle(subject) : renameGiven(subject, given)),
    forPart: (part) => (restyle ? modifierNode(modifier, [part]) : part),
  };
  return typeOf(modifierNode(modifier, [node]));
}
