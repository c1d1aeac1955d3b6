// The pass that makes a Type accept values as people type them.
import type { Node } from "../../engine/node.js";
import { byKind } from "../../engine/pass.js";
import { mapChildren, rewriter, type Rewrite } from "../../engine/rewrite.js";
import type { Walk } from "../../engine/walk.js";
import { adapter, around } from "../../kinds/conversions/conversion.js";
import { once } from "../../support/memoize.js";
import { isString } from "../../support/values.js";
import { keep, rewriteInner } from "../output.js";
import { besideDefault, readItsOwnWay } from "../reading.js";
import { readChoice, typedUnion, typedVariants } from "./choices.js";
import { typedIterable, typedKeyed, typedList, typedSet, typedTuple } from "./collections.js";
import { among, regroup } from "./flat-names.js";
import {
  readBoolean,
  readNumber,
  readString,
  readTypedDate,
  readWhole,
  type Zone,
} from "./scalars.js";
import { toRecord } from "./sources.js";

type ReadText = (text: string, walk: Walk) => unknown;

const fromText = (read: ReadText) => (node: Node) =>
  adapter(node, (value, walk) => (isString(value) ? read(value, walk) : value));

const fromWord = (read: ReadText) => fromText((text, walk) => read(text.trim(), walk));

function typedRecord(node: Node, typed: Rewrite): Node {
  const locate = among([node]);
  return around(mapChildren(node, typed), "to", (value, walk) => regroup(value, locate, walk));
}

const orNull = (node: Node, typed: Rewrite) =>
  adapter(mapChildren(node, typed), (value) => value ?? null);

const fromSource = (node: Node, typed: Rewrite) => adapter(mapChildren(node, typed), toRecord);

/** Nobody types these, or they read what their children do. */
type NotTyped =
  | ("symbol" | "undefined" | "nil" | "unknown" | "unchecked" | "never" | "self" | "regexp")
  | ("function" | "stream" | "map" | "iterable" | "refine" | "optional" | "exactOptional")
  | ("nullish" | "required" | "readonly" | "compose" | "lazy" | "brand" | "annotate")
  | ("withMessage" | "route" | "step" | "standard" | "withFallback" | "conversion");

export function typedReader(zone: Zone): Rewrite {
  const [text, amount] = [fromText(readString), fromWord(readNumber)];
  const date = fromWord((word, walk) => readTypedDate(word, walk, zone));
  const instances = (node: Node<"instanceOf">, typed: Rewrite) =>
    node.builtIn === "date" ? date(node) : node.builtIn === "set" ? typedSet(node, typed) : node;
  return rewriter(
    byKind<Node, Rewrite, NotTyped>({
      string: text,
      tidy: text,
      text,
      length: text,
      format: fromWord(readString),
      number: amount,
      numeric: amount,
      multipleOf: amount,
      bound: (node) => (node.builtIn ? date : amount)(node),
      integer: fromWord((word, walk) => readNumber(word, walk, true)),
      bigint: fromWord(readWhole),
      boolean: fromWord(readBoolean),
      date,
      instanceOf: instances,
      literal: (node) => fromText((word, walk) => readChoice(node.args, word, walk))(node),
      null: orNull,
      nullable: orNull,
      withDefault: besideDefault,
      choice(node, typed) {
        const tag = node.shape?.roster.tag;
        return tag === undefined ? typedUnion(node, typed) : typedVariants(node, tag, typed);
      },
      variant(node, typed) {
        const { tag } = node.shape.roster;
        return tag === undefined ? typedRecord(node, typed) : typedVariants(node, tag, typed);
      },
      intersection(node, typed) {
        const locate = once(() => among(node.children));
        return adapter(mapChildren(node, typed), (value, walk) => regroup(value, locate(), walk));
      },
      record: typedRecord,
      array: typedList,
      arrayOf: typedList,
      sequence: typedList,
      iterableOf: typedIterable,
      tuple: typedTuple,
      set: typedSet,
      setOf: typedSet,
      hashOf: typedKeyed,
      mapOf: typedKeyed,
      object: fromSource,
      entries: fromSource,
      withJSON: readItsOwnWay,
      json: rewriteInner,
      devOnly: rewriteInner,
      not: keep,
      containerOf: keep,
      jsonText: keep,
      coerce: keep,
    }),
  );
}
