// What the readers of JSON and of forms have in common.
import { firstChild } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import type { Rewrite } from "../engine/rewrite.js";
import { below, failAsSent, findSent, type Locate } from "../engine/sent-paths.js";
import { warmed } from "../engine/tier.js";
import type { Parser, Walk } from "../engine/walk.js";
import { refuse, refuseBy } from "../issues/fault.js";
import type { PathKey } from "../issues/issue.js";
import { arrayNode } from "../kinds/collections/arrays.js";
import { branchOn, conversionNode } from "../kinds/conversions/conversion.js";
import { isArray, isString } from "../support/values.js";

/** Reading a bigint takes more than linear time. */
const MAX_DIGITS = 10_000;

export function readBigint(text: string, walk: Walk): unknown {
  if (!/^-?\d+$/.test(text))
    return refuseBy(walk, text, "a whole number in decimal digits", "invalid_format", {
      name: "digits",
      args: [],
    });
  return text.length > MAX_DIGITS
    ? refuseBy(walk, text, `at most ${MAX_DIGITS} digits`, "too_long", {
        name: "maxDigits",
        args: [MAX_DIGITS],
      })
    : BigInt(text);
}

/** What a Type that reads another form has in common with the others: the reader does its work. */
export const readingWith = (reader: () => Node) => ({
  reader,
  converts: true,
  primitives: 0,
  traceBack: failAsSent,
  locate: (key: PathKey, input: unknown, walk: Walk) => findSent([reader()], key, input, walk),
  parse: (value: unknown, walk: Walk) => warmed(reader()).parse(value, walk),
});

/** A path names an entry of a Map by its key if that is text, and otherwise by its position. */
const locateInPairs =
  (pair: Node): Locate =>
  (key, input, walk) => {
    const pairs = input as unknown[][]; // It has been read as a list of pairs.
    const at = isString(key) ? pairs.findIndex(([sent]) => sent === key) : key;
    return at < 0 ? undefined : below(at, findSent([pair], 1, pairs[at], walk));
  };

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
    ...(Class === Map && { traceBack: failAsSent, locate: locateInPairs(item) }),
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
