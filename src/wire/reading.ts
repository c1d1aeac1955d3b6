// What the readers of JSON and of forms have in common.
import { firstChild } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import type { Rewrite } from "../engine/rewrite.js";
import { warmed } from "../engine/tier.js";
import type { Parser, Walk } from "../engine/walk.js";
import { refuse } from "../issues/fault.js";
import { arrayNode } from "../kinds/collections/arrays.js";
import { branchOn, conversionNode } from "../kinds/conversions/conversion.js";
import { isArray } from "../support/values.js";

/** Reading a bigint takes more than linear time. */
const MAX_DIGITS = 10_000;

export function readBigint(text: string, walk: Walk): unknown {
  if (!/^-?\d+$/.test(text))
    return refuse(walk, text, "a whole number in decimal digits", "invalid_format");
  return text.length > MAX_DIGITS
    ? refuse(walk, text, `at most ${MAX_DIGITS} digits`, "too_long")
    : BigInt(text);
}

/** What a Type that reads another form has in common with the others: the reader does its work. */
export const readingWith = (reader: () => Node) => ({
  reader,
  converts: true,
  primitives: 0,
  parse: (value: unknown, walk: Walk) => warmed(reader()).parse(value, walk),
});

/** A Set or Map, or the list that stands for it. */
export function collection(
  original: Node,
  item: Node,
  Class: new (items: never) => { size: number },
): Node {
  const fromList = conversionNode({
    original,
    from: arrayNode([item]),
    convert(items, walk) {
      const output = new Class(items as never); // The list has given an array.
      return Class === Map && output.size < (items as unknown[]).length
        ? refuse(walk, items, "each key once", "conflict")
        : output;
    },
  });
  return branchOn(isArray, fromList, original);
}

export const readItsOwnWay = (
  node: Node<"withJSON" | "coerce" | "withFallback">,
  read: Rewrite,
): Node => node.read(node, read);

/** A default is an input of the Type as it was declared, and is never read as a form. */
export function besideDefault(original: Node, read: Rewrite): Node {
  const from = read(firstChild(original));
  if (from === firstChild(original)) return original;
  const convert: Parser = (output, walk) =>
    output === undefined ? warmed(original).parse(output, walk) : output;
  return branchOn(
    (value) => value !== undefined,
    conversionNode({ original, from, convert }),
    original,
  );
}
