// What unions and sums have in common: reading the tag of an object, and refusing an unknown one.
import { FAIL, failAt, refuseBy } from "../../issues/fault.js";
import { readField } from "../../support/properties.js";
import type { Keyed, Primitive } from "../../support/values.js";
import { print } from "../../value/print.js";
import type { TagTable } from "../kinds.js";
import type { Walk } from "../walk.js";

export const readTag = (
  { key, inherited }: Pick<TagTable, "key" | "inherited">,
  value: Keyed,
): unknown => (inherited ? readField(value, key) : value[key]);

/** @param key Where the tag was, unless it came alone. */
export function refuseTag(walk: Walk, tag: unknown, known: Iterable<unknown>, key?: string) {
  const tags = [...known] as Primitive[]; // A tag is a name or a literal's value.
  const expected = tags.map((each) => print(each)).join(" | ");
  refuseBy(walk, tag, expected, "unknown_tag", { name: "tag", args: tags });
  return key === undefined ? FAIL : failAt(walk, key);
}
