// The pass that makes the Type which checks an output and readies it for `toData`.
import {
  firstChild,
  hasFields,
  hasForeignLayout,
  isRule,
  isTidying,
  partsOf,
  unwrap,
} from "../../engine/inspect.js";
import type { Conversion } from "../../engine/kinds.js";
import type { Node } from "../../engine/node.js";
import { composeNode } from "../../engine/operators/compose.js";
import { plainSumsIn, receiversInAnyForm } from "../../engine/operators/plain-variants.js";
import { tupleNode } from "../../engine/operators/tuple.js";
import { choiceNode } from "../../engine/operators/union.js";
import { byKind } from "../../engine/pass.js";
import { isStruct, recordNode } from "../../engine/records/record.js";
import { exactly } from "../../engine/records/spelling.js";
import { mapChildren, rewriter, withChildren, type Rewrite } from "../../engine/rewrite.js";
import { reaches } from "../../engine/traverse.js";
import { attempt, UNWRITABLE, type Parser, type Walk } from "../../engine/walk.js";
import { FAIL, refuseBy, report } from "../../issues/fault.js";
import { arrayNode } from "../../kinds/collections/arrays.js";
import {
  adapter,
  convertAfter,
  branchOn,
  conversionNode,
} from "../../kinds/conversions/conversion.js";
import { once } from "../../support/memoize.js";
import {
  isArray,
  isMap,
  isPlain,
  isSet,
  isValidDate,
  prototypeOf,
  type Keyed,
} from "../../support/values.js";
import { hasNoForm, toData } from "../../value/data.js";
import { equalsBut } from "../../value/equals.js";
import { infoOf } from "../../value/variant-info.js";
import { anything, keep, outputOf, rewriteInner } from "../output.js";
import { readerOf } from "./reader.js";

const toText = (value: unknown) => JSON.stringify(toData(value)) as string | undefined;

export const refuseToWrite = (walk: Walk, value: unknown, message: string): typeof FAIL =>
  refuseBy(
    walk,
    value,
    "a value that survives JSON",
    "custom",
    { name: "encode", args: [] },
    message,
  );

function unwritable(node: Node, value: unknown, walk: Walk): typeof FAIL {
  walk.effects |= UNWRITABLE;
  const message = `would not come back from JSON as it is; give ${node.print()} a JSON form with withJSON`;
  return refuseToWrite(walk, value, message);
}

/** The instances that a form of the user's has written. `equals` knows them only by identity. */
export const formed = /* @__PURE__ */ new WeakSet();

const isFormed = (own: Keyed, other: Keyed) =>
  formed.has(own) && prototypeOf(own) === prototypeOf(other);

/** Gives the data if `original` would read it back as an equal value. */
function confirming(original: Node, isSafe?: IsSafe, isExcused = isFormed): Conversion["convert"] {
  const readBack: Parser = (data, walk) => {
    const text = toText(data);
    return readerOf(original).parse(text && JSON.parse(text), walk);
  };
  return (data, walk, value) => {
    if (isSafe?.(value, walk)) return data;
    const back = attempt({ parse: readBack }, data, walk);
    if (back === FAIL && walk.fault.final) return report(walk, walk.fault);
    return equalsBut(value, back, isExcused) ? data : unwritable(original, value, walk);
  };
}

/** Whether a value is sure to come back, and so need not be read back to see. */
type IsSafe = (value: unknown, walk: Walk) => unknown;

/** Writes with `writer`, but only what `original` would read back as an equal value. */
export const verified = (
  original: Node,
  writer: Node,
  isSafe?: IsSafe,
  isExcused?: typeof isFormed,
): Node =>
  conversionNode({ original, from: writer, convert: confirming(original, isSafe, isExcused) });

const verifiedAsIs = (node: Node) => verified(node, node);

const verifiedUnknown = (node: Node) => verified(node, anything);

/** Only an invalid Date, which `instanceOf` accepts, has no text. */
const writeDate = (node: Node) => verified(node, node, isValidDate);

const writeBuiltIn = (node: Node<"instanceOf" | "bound">) =>
  node.builtIn === "date" ? writeDate(node) : node.builtIn ? node : verifiedAsIs(node);

/** As a list, because two items may have the same form. */
function asList(node: Node, isOwn: (value: unknown) => boolean, item: Node): Node {
  const spread = (value: unknown) => [...(value as Iterable<unknown>)]; // It has passed `isOwn`.
  return branchOn(isOwn, adapter(arrayNode([item]), spread), node);
}

/**
 * A union does not read back what has parts, because a recursive one would do so once for each level.
 * It does if an option could not write its value: a smaller struct may then have taken that, and cut it.
 */
function isTrustedBy(union: Node): IsSafe {
  const hasPlainSum = once(() => plainSumsIn(union, receiversInAnyForm).length > 0);
  function hasParts(value: unknown): boolean {
    if (!isPlain(value)) return isArray(value) || !!infoOf(value)?.keys.length;
    // The tag of a plain variant is no part, since a layout may write it alone.
    return !hasPlainSum() || Object.keys(value).length !== 1;
  }
  return (value, walk) => !(walk.effects & UNWRITABLE) && hasParts(value);
}

/** Whether a step of a pipe may give a value of another structure than it was given. */
const setsStructure = (step: Node) => !isRule(step) && !isTidying(unwrap(step));

const isUserStep = (step: Node) => unwrap(step).kind === "step";

/** Whether a part is sent under other keys, or in another layout, than its value has. */
const isRespelled = (node: Node) =>
  hasForeignLayout(node) || (hasFields(node) && node.spelling.aliases.length > 0);

const keepingUnknownKeys: Rewrite = /* @__PURE__ */ rewriter((node, rewrite) => {
  // The first option that kept every key would take every value.
  if (node.kind === "union") return node;
  if (!isStruct(node)) return undefined;
  return recordNode({ ...node, children: node.children.map(rewrite), unknownKeys: "keep" });
});

/**
 * No Type describes what a user's function gives, so that is written as it is. But many functions
 * keep the structure, as one that sorts does, so the Type before is tried too: first, if it has other keys.
 */
function writeAfterStep(pipe: Node, write: Rewrite): Node {
  const asItIs = verified(pipe, anything);
  const before = pipe.children.filter((step) => setsStructure(step) && !isUserStep(step)).pop();
  if (!before) return asItIs;
  // The function may have added keys.
  const asBefore = verified(pipe, write(keepingUnknownKeys(before)));
  return choiceNode(
    reaches(before, partsOf, isRespelled) ? [asBefore, asItIs] : [asItIs, asBefore],
  );
}

function writePipe(node: Node, write: Rewrite): Node {
  const carrier = node.children.filter(setsStructure).pop() ?? firstChild(node);
  const others = node.children.slice(1);
  if (isUserStep(carrier)) return writeAfterStep(node, write);
  // Where another step has a hand in the output, only reading it back shows that it survives.
  if (!others.every(isRule)) return verified(node, write(carrier));
  if (write(carrier) === carrier) return node;
  // The rules are about the value, not about its form.
  const rules = composeNode(others);
  return convertAfter(write(carrier), (data, walk, value) =>
    rules.parse(value, walk) === FAIL ? FAIL : data,
  );
}

/** It reads the declared keys and writes the wire keys. It always copies, because JSON would miss an inherited field. */
function writeStruct(node: Node<"record">, write: Rewrite): Node {
  const struct = recordNode({
    ...node,
    children: node.children.map(write),
    spelling: exactly(node.keys),
    builder: { as: "plain object", keys: node.spelling.wireKeys, alwaysCopies: true },
  });
  // Unless it strips, a struct gives back an object of any class as it is.
  const plainOnly: Conversion["convert"] = (data, walk, value) =>
    isPlain(value) ? data : unwritable(node, value, walk);
  return node.unknownKeys === "strip" ? struct : convertAfter(struct, plainOnly);
}

const writeItsOwnWay = (node: Node<"withJSON" | "withRule" | "sum" | "variant">, write: Rewrite) =>
  node.write?.(node, write);

/** What these give is JSON already, or becomes that as their children are written. */
type WrittenAsIs =
  | ("string" | "number" | "integer" | "boolean" | "null" | "undefined" | "nil" | "unknown")
  | ("never" | "array" | "object" | "map" | "set" | "refine" | "format" | "admitting" | "required")
  | ("readonly" | "lazy" | "label" | "modifier" | "withMessage" | "arrayOf" | "tuple")
  | ("iterableOf" | "sequence" | "route" | "tidy" | "conversion" | "placeholder" | "rest");

export const writerOf = /* @__PURE__ */ rewriter(
  /* @__PURE__ */ byKind<Node | undefined, Rewrite, WrittenAsIs>({
    // Another option of a union may claim the form, or convert it.
    union: (node, write) =>
      readerOf(node).converts
        ? convertAfter(mapChildren(node, write), confirming(node, isTrustedBy(node)))
        : undefined,
    record: writeStruct,
    setOf: (node, write) => asList(node, isSet, write(firstChild(node))),
    mapOf: (node, write) => asList(node, isMap, tupleNode(node.children.map(write))),
    hashOf(node, write) {
      const [key, item] = node.children as [Node, Node];
      // A converted key has become a string again.
      const convert: Parser = (value, walk) => {
        const converted = attempt(key, value, walk);
        return converted !== FAIL && node.keyFor(converted, value) === value
          ? value
          : unwritable(key, value, walk);
      };
      const name = key.converts ? conversionNode({ original: key, convert }) : key;
      return withChildren(node, [name, write(item)]);
    },
    date: writeDate,
    // Reading has a limit on digits.
    bigint: (node) => verified(node, node, (value) => Number.isFinite(Number(value))),
    compose: writePipe,
    withJSON: writeItsOwnWay,
    withRule: writeItsOwnWay,
    sum: writeItsOwnWay,
    variant: writeItsOwnWay,
    // A side that has no JSON form of its own would be given the other's.
    intersection: (node, write) =>
      readerOf(node) === node ? undefined : verified(node, mapChildren(node, write)),
    jsonText(original, write) {
      const from = write(firstChild(original));
      return conversionNode({ original, from, convert: (data) => toText(data) ?? "null" });
    },
    // A default or a step may have given a blank, which would be read as absent.
    coerce: (original, write) => {
      const to = verified(original, write(firstChild(original)));
      // What a struct strips, such as a field of another side of an intersection, need not come back.
      return conversionNode({
        original,
        from: outputOf(original),
        convert: (output) => output,
        to,
      });
    },
    json: rewriteInner,
    withDefault: rewriteInner,
    devOnly: rewriteInner,
    withFallback: (node, write) => choiceNode([write(firstChild(node)), verified(node, anything)]),
    literal: (node) => (node.args.some(hasNoForm) ? verifiedAsIs(node) : node),
    step: verifiedUnknown,
    standard: verifiedUnknown,
    instanceOf: writeBuiltIn,
    bound: writeBuiltIn,
    opaque: verifiedAsIs,
    iterable: verifiedAsIs,
    numeric: verifiedAsIs,
    text: verifiedAsIs,
    multipleOf: verifiedAsIs,
    length: verifiedAsIs,
    containerOf: verifiedAsIs,
    entries: verifiedAsIs,
    not: keep,
  }),
);
