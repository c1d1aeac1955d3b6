// The pass that gives the fields and members in a Type other keys.
import { firstChild, isRule } from "../../engine/inspect.js";
import type { Node } from "../../engine/node.js";
import { composeNode } from "../../engine/operators/compose.js";
import { intersectionNode } from "../../engine/operators/intersection.js";
import { fieldsOf, isStruct } from "../../engine/records/record.js";
import type { Rename } from "../../engine/records/types.js";
import { mapChildren, rewriter, type Replace, type Rewrite } from "../../engine/rewrite.js";
import { renamedStruct, spellingOf, type Renames } from "../../kinds/records/renames.js";
import { demand } from "../../support/errors.js";
import { once } from "../../support/memoize.js";
import { refuseTagClash } from "../layout/tag-clash.js";
import { changedVariant, mapVariants } from "../changed-variants.js";

/** Says how a key is sent from now on. It gives `before` itself to leave the key as it is. */
export type Respell = (key: string, before: Rename | undefined) => Rename | undefined;

type RespellFor = (owner: Node) => Respell | undefined;

/** Gives `before` itself if no key changes. */
function respelled(keys: readonly string[], before: Renames, respell?: Respell): Renames {
  const changes = keys.flatMap((key) => {
    const rename = respell?.(key, before.get(key));
    return rename && rename !== before.get(key) ? [[key, rename] as const] : [];
  });
  return changes.length ? new Map([...before, ...changes]) : before;
}

/** An error's `type` is its tag, and the member of a fallback is sent under no key. */
const renamableKeys = (owner: Node, { keys, info }: Node<"variant">): readonly string[] =>
  owner.kind === "sum" && owner.fallback === info.name
    ? []
    : keys.filter((key) => key !== info.tagMember);

function renameMembers(
  owner: Node<"sum" | "variant">,
  respell: Respell | undefined,
  rewrite: Rewrite,
): Node {
  const renamed = mapVariants(owner, (variant) => {
    const { keys, children, name } = variant;
    const members = children.map(rewrite);
    const renames = respelled(renamableKeys(owner, variant), variant.spelling.renames, respell);
    const isSame =
      renames === variant.spelling.renames && members.every((member, i) => member === children[i]);
    if (isSame) return variant;
    return changedVariant(variant, members, {
      spelling: spellingOf(keys, renames, `withKeys, ${name}`),
    });
  });
  refuseTagClash(renamed, "withKeys");
  return renamed;
}

const BESIDE_HASH =
  "withKeys: an intersection with a hash would keep a field under both its keys; give the struct a rest";

/** It does not look behind a lazy Type, which may stand for the very Type that is being declared. */
const isHash = ({ kind, delegate }: Node): boolean =>
  delegate ? isHash(delegate) : kind === "hashOf" || kind === "object";

/** Each side is given the input, and only a side with fields can translate its keys. So the rules move behind those. */
function renameSides(node: Node, rewrite: Rewrite): Node {
  const rules = node.children.filter(isRule);
  const sides = node.children.filter((side) => !isRule(side));
  if (sides.every((side) => rewrite(side) === side)) return node;
  return composeNode([intersectionNode(sides.map(rewrite)), ...rules]);
}

/** Throws where `respell` would give a field another wire key. */
const refusingRenames =
  (respell: Respell): Respell =>
  (key, before) => {
    const rename = respell(key, before);
    demand(!rename || rename.sent === (before?.sent ?? key), BESIDE_HASH);
    return rename;
  };

/**
 * @param respellFor Says how the keys of one struct, sum or named struct change, if they do.
 * @param special Has the first say on each node.
 */
export function renamer(respellFor: RespellFor, special: Replace): Rewrite {
  // Beside a hash, the same pass runs, but refuses to rename. So a lazy part there is refused only
  // if it turns out to have a key that would change.
  const besideHash = once(() =>
    renamingPass(
      (owner) => {
        const respell = respellFor(owner);
        return respell && refusingRenames(respell);
      },
      (node, rewrite) => {
        const replaced = special(node, rewrite);
        // What `special` does behind a lazy part cannot be watched.
        demand(!replaced || node.kind !== "lazy", BESIDE_HASH);
        return replaced;
      },
    ),
  );
  return renamingPass(respellFor, (node, rewrite) =>
    node.kind === "intersection" && node.children.some(isHash)
      ? besideHash()(node)
      : special(node, rewrite),
  );
}

function renamingPass(respellFor: RespellFor, special: Replace): Rewrite {
  function rename(node: Node, rewrite: Rewrite): Node | undefined {
    if (isStruct(node)) {
      const renames = respelled(node.keys, node.spelling.renames, respellFor(node));
      if (renames === node.spelling.renames) return undefined;
      const fields = fieldsOf({ keys: node.keys, children: node.children.map(rewrite) });
      return renamedStruct(fields, node.unknownKeys, renames);
    }
    switch (node.kind) {
      case "compose":
        // A rule sees the output, which has the declared keys.
        return mapChildren(node, (step) => (isRule(step) ? step : rewrite(step)));
      case "intersection":
        return renameSides(node, rewrite);
      case "containerOf":
        // It gives back its input, so nothing could translate the keys in it.
        return node;
      case "devOnly":
        // Production skips it, and must read the same keys.
        return rewrite(firstChild(node)) === firstChild(node) ? node : rewrite(firstChild(node));
      case "sum":
      case "variant":
        // Maybe and Result keep their own keys, unless they have been given a layout.
        return node.sealed ? renameMembers(node, respellFor(node), rewrite) : undefined;
      default:
        return undefined;
    }
  }
  return rewriter((node, rewrite) => special(node, rewrite) ?? rename(node, rewrite), {
    isIdempotent: true,
  });
}
