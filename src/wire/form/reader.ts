// The walk that makes a Type accept values as people type them.
import { firstChild, withChildren, type Node } from "../../engine/node.js";
import { rewriter, type Rewrite } from "../../engine/rewrite.js";
import type { Walk } from "../../engine/walk.js";
import { FAIL } from "../../issues/fault.js";
import { adapter, classOf } from "../../kinds/conversions/conversion.js";
import { wrapperNode } from "../../kinds/wrappers/wrapper.js";
import { isString } from "../../support/values.js";
import { besideDefault, viaForm } from "../json/reader.js";
import { readChoice, typedUnion, typedVariants } from "./choices.js";
import { typedIterable, typedKeyed, typedList, typedSet, typedTuple } from "./collections.js";
import { among, regroup, type Locate } from "./flat-names.js";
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

const fromText = (node: Node, read: ReadText): Node =>
  adapter(node, (value, walk) => (isString(value) ? read(value, walk) : value));

const fromWord = (node: Node, read: ReadText): Node =>
  fromText(node, (text, walk) => read(text.trim(), walk));

/** With the struct as its lead, a union can still count its keys and an intersection relax it. */
function typedStruct(node: Node, typed: Rewrite): Node {
  const locate = among([node]);
  return wrapperNode("adapter", withChildren(node, node.children.map(typed)), (struct) => ({
    lead: struct,
    converts: true,
    run(value, walk) {
      const record = regroup(value, locate, walk);
      return record === FAIL ? FAIL : struct.run(record, walk);
    },
  }));
}

const isAboutAmounts = ({ name }: Node) =>
  /^(min|max|gt|lt|multipleOf)$|ositive|egative/.test(name);

export const typedReader = (zone: Zone): Rewrite =>
  rewriter((node, typed) => {
    const inside = () => withChildren(node, node.children.map(typed));
    switch (classOf(node)) {
      case "string":
      case "tidy":
        return fromText(node, readString);
      case "format":
        return fromWord(node, readString);
      case "check":
        return isAboutAmounts(node) ? fromWord(node, readNumber) : fromText(node, readString);
      case "number":
      case "numeric":
        return fromWord(node, readNumber);
      case "integer":
        return fromWord(node, (text, walk) => readNumber(text, walk, true));
      case "bigint":
        return fromWord(node, readWhole);
      case "boolean":
        return fromWord(node, readBoolean);
      case "date":
        return fromWord(node, (text, walk) => readTypedDate(text, walk, zone));
      case "literal":
        return fromText(node, (text, walk) => readChoice(node.args, text, walk));
      case "null":
      case "nullable":
        return adapter(inside(), (value) => value ?? null);
      case "withDefault":
        return besideDefault(node, typed);
      case "union":
        return typedUnion(node, typed);
      case "intersection": {
        let locate: Locate | undefined;
        return adapter(inside(), (value, walk) =>
          regroup(value, (locate ??= among(node.children)), walk),
        );
      }
      case "sum":
      case "variant":
        return typedVariants(node, typed);
      case "struct":
      case "namedStruct":
        return typedStruct(node, typed);
      case "array":
      case "arrayOf":
      case "sequence":
        return typedList(node, typed);
      case "iterableOf":
        return typedIterable(node, typed);
      case "tuple":
        return typedTuple(node, typed);
      case "set":
      case "setOf":
        return typedSet(node, typed);
      case "hashOf":
      case "mapOf":
        return typedKeyed(node, typed);
      case "object":
      case "entries":
        return adapter(inside(), toRecord);
      case "withJSON":
        return viaForm(node, typed(node.children[1] as Node));
      case "json":
      case "devOnly":
        return typed(firstChild(node));
      case "not":
      case "containerOf":
      case "jsonText":
      case "coerce":
        return node;
      default:
        return undefined;
    }
  });
