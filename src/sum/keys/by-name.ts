// `withKeys(T, { key: "sent" })`: the given keys, at the top of a Type and wherever it holds itself.
import { firstChild, hasVariants } from "../../engine/inspect.js";
import { lazyNode } from "../../engine/lazy.js";
import { modifierNode, type Modifier } from "../../engine/modifier.js";
import type { Node } from "../../engine/node.js";
import type { Rewrite } from "../../engine/rewrite.js";
import { reachable, reaches } from "../../engine/traverse.js";
import { demand } from "../../support/errors.js";
import { memoize } from "../../support/memoize.js";
import { printKey } from "../../value/print.js";
import { jsonIfNeeded, readingJson } from "../../wire/json/json.js";
import { variantsOf } from "../sum-node.js";
import { renamer, type Respell } from "./renamer.js";

type Given = ReadonlyMap<string, string>;

function partsAtTheTop(node: Node): readonly Node[] {
  if (node.role === "container" || hasVariants(node)) return [];
  return node.kind === "rest" ? [firstChild(node)] : node.children;
}

/** The parts of a Type that are about the value as a whole. No lazy one is forced. */
const topOf = (type: Node): Node[] => [...reachable([type], partsAtTheTop)];

function keysOf(node: Node): readonly string[] {
  if (node.kind === "record") return node.keys;
  if (!hasVariants(node) || !node.sealed) return [];
  return variantsOf(node).flatMap(({ keys, info }) => keys.filter((key) => key !== info.tagMember));
}

/** What stays the same when another modifier has made a new node for a sum or a class. */
const identityOf = (node: Node): object =>
  node.kind === "sum" ? node.layout : node.kind === "variant" ? node.builder : node;

/** Gives `type`, once it is sure to have all the keys. For a lazy one, that is at its first use. */
function checked(type: Node, given: Given): Node {
  if (type.kind === "lazy") return lazyNode(() => checked(type.force(), given));
  const known = [...new Set(topOf(type).flatMap(keysOf))];
  for (const key of given.keys())
    demand(
      known.includes(key),
      `withKeys: the Type has no key ${printKey(key)}; it has ${known.join(", ") || "none"}`,
    );
  return type;
}

const holdsPlaceholder = (type: Node) =>
  reaches(
    type,
    ({ children }) => children,
    ({ kind }) => kind === "placeholder",
  );

/** What the user wrote inside another `withKeys`, whose result no longer shows what was generic. */
const declaredAtTheTop = (node: Node): readonly Node[] =>
  node.kind === "modifier" && node.modifier.forPart ? node.written : partsAtTheTop(node);

/**
 * Whether a part at the top is known only later. Release 0.2.0 gave such a part no given keys, so its
 * stored data has them as declared, or in a style.
 */
const isBoundLater = (type: Node): boolean =>
  reaches(type, declaredAtTheTop, (node) =>
    node.kind === "modifier"
      ? !node.modifier.forPart && node.written.some(holdsPlaceholder)
      : node.kind === "placeholder" || (node.kind === "lazy" && node !== type),
  );

export function withGivenKeys(type: Node, given: Given): Node {
  const isExclusive = !isBoundLater(type);
  const respell: Respell = (key, before) => {
    const sent = given.get(key);
    if (sent === undefined || (before?.sent === sent && before.isExclusive === isExclusive))
      return before;
    return { sent, isExclusive, aliases: before && !isExclusive ? [before.sent] : [] };
  };

  const renamerFor = memoize((whole: Node): Rewrite => {
    const top = new Set(topOf(whole).map(identityOf));
    return renamer(
      (owner) => (top.has(identityOf(owner)) ? respell : undefined),
      // What a lazy Type at the top stands for is at the top too.
      (node, rewrite) =>
        node.kind === "lazy" && top.has(node)
          ? lazyNode(() => renameTop(rewrite(node.force())))
          : undefined,
    );
  });
  const renameTop = (whole: Node) => renamerFor(whole)(whole);

  const modifier: Modifier = {
    resolve: (whole) => jsonIfNeeded(renameTop(whole)),
    forPart(part, { written: [whole = part], delegate }) {
      const renamed = renamerFor(whole)(part);
      return delegate?.kind === "json" ? readingJson(renamed) : renamed;
    },
  };
  // The keys are checked only here, because `pick` and `omit` may later remove one.
  return modifierNode(modifier, [checked(type, given)]);
}
