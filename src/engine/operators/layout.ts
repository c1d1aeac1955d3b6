// How a choice, be it a union or a sum, goes from the tag of an object to its options.
import { FAIL, failAt, refuse } from "../../issues/fault.js";
import { isInherited, readField } from "../../support/properties.js";
import type { Keyed } from "../../support/values.js";
import { print } from "../../value/print.js";
import { unwrap } from "../inspect.js";
import type { Layout } from "../kinds.js";
import type { Node } from "../node.js";
import type { Walk } from "../walk.js";

/** @param tagsOf Gives `undefined` for an option that may accept any tag. */
export function layoutOf(
  options: readonly Node[],
  key: string,
  tagsOf: (option: Node, key: string, position: number) => readonly unknown[] | undefined,
): Layout {
  const table = new Map<unknown, Node[]>();
  const untagged: Node[] = [];
  for (const [position, option] of options.entries()) {
    const tags = tagsOf(option, key, position);
    if (!tags) for (const list of [untagged, ...table.values()]) list.push(option);
    for (const tag of tags ?? []) table.set(tag, [...(table.get(tag) ?? untagged), option]);
  }
  return { key, inherited: isInherited(key), table, untagged };
}

export const readTag = ({ key, inherited }: Layout, value: Keyed): unknown =>
  inherited ? readField(value, key) : value[key];

/** @param key Where the tag was, unless it came alone. */
export function refuseTag(walk: Walk, tag: unknown, known: Iterable<unknown>, key?: string) {
  refuse(walk, tag, Array.from(known, (each) => print(each)).join(" | "), "unknown_tag");
  return key === undefined ? FAIL : failAt(walk, key);
}

function literalsAt(option: Node, key: string): readonly unknown[] | undefined {
  const struct = unwrap(option);
  let field = struct.kind === "record" ? struct.children[struct.keys.indexOf(key)] : undefined;
  // Looking through a lazy field would force Types that the data may never reach.
  while (field?.delegate) field = field.delegate;
  return field?.kind === "literal" ? field.args : undefined;
}

/** The layout that leaves the fewest options of a union to try, if any key tells them apart. */
export function findLayout(options: readonly Node[]): Layout | undefined {
  let best: Layout | undefined;
  let fewest = options.length;
  const tagKeys = options
    .map(unwrap)
    .flatMap((node) =>
      node.kind === "record" ? node.keys.filter((key) => literalsAt(node, key)) : [],
    );
  for (const key of new Set(tagKeys)) {
    const layout = layoutOf(options, key, literalsAt);
    const worst = Math.max(...[...layout.table.values()].map(({ length }) => length));
    if (worst < fewest) [best, fewest] = [layout, worst];
  }
  return best;
}
