import { parseWith } from "../../engine/execute.js";
import type { Conversion } from "../../engine/kinds.js";
import { modified, type Modifier } from "../../engine/modifier.js";
import { createNode, nodeOf, type Node } from "../../engine/node.js";
import { callStep } from "../../engine/operators/step.js";
import { choiceNode } from "../../engine/operators/union.js";
import type { Rewrite } from "../../engine/rewrite.js";
import { UNWRITABLE, type Parser } from "../../engine/walk.js";
import { FAIL } from "../../issues/fault.js";
import { conversionNode } from "../../kinds/conversions/conversion.js";
import { wrapperNode } from "../../kinds/wrappers/wrapper.js";
import { demand } from "../../support/errors.js";
import {
  isArray,
  isFunction,
  isIterable,
  isPlain,
  isRecord,
  prototypeOf,
  type Callable,
  type Keyed,
} from "../../support/values.js";
import type {
  AnyAbsent,
  AnyType,
  ExactOptional,
  Infer,
  Input,
  IsSettled,
  Primitive,
  Type,
} from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { toData, type Json } from "../../value/data.js";
import { infoOf } from "../../value/variant-info.js";
import { outputOf } from "../output.js";
import { readingWith } from "../reading.js";
import { readerOf, slotReader } from "./reader.js";
import { formed, verified, writerOf } from "./writer.js";

/** In a list, and on its own, `null` stands for `undefined`. */
type Slot<Value> = OrJSON<Value> | (Value extends undefined ? null : never);

/**
 * A value, or any mix of it and its JSON form. A bigint, a Date or bytes may be text, a Map or a Set may be
 * a list, and the same goes for each part of a list or a plain object.
 * So `{ at: Date; ids: Set<number> }` becomes `{ at: Date | string; ids: Set<number> | number[] }`.
 */
export type OrJSON<Value> =
  IsSettled<Value> extends true
    ? Value | (Value extends bigint ? string : never)
    : OneOrJSON<Value>;

type OneOrJSON<Value> = Value extends bigint | Date | Uint8Array
  ? Value | string
  : Value extends Primitive
    ? Value
    : Value extends ReadonlyMap<infer Key, infer Item>
      ? Value | [Slot<Key>, Slot<Item>][]
      : Value extends ReadonlySet<infer Item>
        ? Value | Slot<Item>[]
        : Value extends readonly (infer Item)[]
          ? Item[] extends Value
            ? Slot<Item>[]
            : { [I in keyof Value]: Slot<Value[I]> }
          : Value extends Record<string, unknown>
            ? { [Key in keyof Value]: OrJSON<Value[Key]> }
            : Value;

export const jsonNode = (node: Node): Node =>
  wrapperNode("json", node, (inner) => {
    const reader = slotReader(inner);
    const { converts, primitives } = reader;
    return { ...readingWith(() => reader), original: inner, converts, primitives };
  });

/** The Type itself, unless some part of it has a JSON form to read. */
export const jsonIfNeeded = (node: Node): Node => (readerOf(node) === node ? node : jsonNode(node));

const READS_JSON: Modifier = { resolve: jsonIfNeeded, forPart: (part) => readingJson(part) };

/** The same, decided again for each struct that is derived from it. */
export const readingJson = (node: Node): Node => modified(READS_JSON, node);

/**
 * The Type, which also accepts what `encode` gives: text for a Date or bigint, a list for a Set or Map.
 * @example json(struct({ at: date })).parse({ at: "2026-01-31T09:00:00Z" })
 */
export function json<T extends AnyAbsent>(type: T): ExactOptional<Slot<Input<T>>, Infer<T>>;
export function json<T extends AnyType>(type: T): Type<Slot<Input<T>>, Infer<T>>;
export function json(type: AnyType): unknown {
  return typeOf(jsonNode(nodeOf(type, "json")));
}

/**
 * An output of the Type as JSON-safe data, which `json(type)` reads back. Throws rather than give
 * data that would come back changed.
 * @example encode(setOf(bigint), new Set([1n])) // ["1"]
 */
export function encode<T extends AnyType>(type: T, value: Infer<T>): Json {
  const checked = parseWith(writerOf(nodeOf(type, "encode")), value, encode);
  // The writer has refused what has no JSON form, unchecked values aside.
  return (toData(checked, encode) ?? null) as Json;
}

/** Reads a value through the form, or failing that as the Type itself does. */
const readingForm = (decode: Conversion["convert"]) => (node: Node, read: Rewrite) => {
  const decoded = conversionNode({
    original: outputOf(node),
    from: read(node.children[1] as Node),
    convert: decode,
    to: outputOf(node),
    callsUser: true,
  });
  return choiceNode([decoded, node]);
};

/** What an instance holds is the business of the user's form, and `equals` cannot see it. */
const areInstances = (own: Keyed, other: Keyed) =>
  !isPlain(own) && !isArray(own) && prototypeOf(own) === prototypeOf(other);

/** The form was written for other fields, so a derived struct may use it only if they all come back. */
function checkingFields(node: Node, writer: Node): Node {
  const checked = verified(node, writer, undefined, areInstances);
  return conversionNode({
    original: node,
    from: outputOf(node),
    convert(output, walk) {
      // A struct may give back an instance of any class, and reads it back as a plain object.
      const isStructInstance = isRecord(output) && !infoOf(output) && !isIterable(output);
      const data = checked.parse(isStructInstance ? { ...output } : output, walk);
      if (data === FAIL) walk.effects |= UNWRITABLE;
      return data;
    },
    callsUser: true,
  });
}

const writingForm = (encode: Callable, isDerived: boolean) => (node: Node, write: Rewrite) => {
  const writer = conversionNode({
    original: node,
    from: outputOf(node),
    convert(output, walk, value) {
      if (isRecord(value) && !isPlain(value) && !isDerived) formed.add(value);
      return callStep(encode, output, walk, "a value that encode accepts");
    },
    to: write(node.children[1] as Node),
    callsUser: true,
  });
  return isDerived ? checkingFields(node, writer) : writer;
};

export function withJSONNode(
  children: readonly Node[],
  encode: Callable,
  decode: Conversion["convert"],
  isDerived = false,
): Node {
  const [inner, form] = children as [Node, Node];
  return createNode("wrapper", "withJSON", {
    children,
    delegate: inner,
    converts: inner.converts,
    read: readingForm(decode),
    write: writingForm(encode, isDerived),
    derive: (next) => withJSONNode([next, form], encode, decode, true),
    rebuild: (next) => withJSONNode(next, encode, decode, isDerived),
    print: () => inner.print(),
    parse: (value, walk) => inner.parse(value, walk),
  });
}

/**
 * The Type, with a JSON form: `encode` turns its output into one of `form`, and `decode` turns that back.
 * @example withJSON(instanceOf(URL), url, { encode: String, decode: (text) => new URL(text) })
 */
export function withJSON<T extends AnyType, Form extends AnyType>(
  type: T,
  form: Form,
  codec: {
    readonly encode: (value: Infer<T>) => Infer<Form>;
    readonly decode: (data: Infer<Form>) => Infer<T>;
  },
): Type<Input<T>, Infer<T>> {
  const children = [nodeOf(type, "withJSON"), nodeOf(form, "withJSON, form")];
  const { encode, decode }: Keyed = { ...codec };
  demand(
    isFunction(encode) && isFunction(decode),
    "withJSON: expected { encode, decode }, both functions",
  );
  const read: Parser = (data, walk) => callStep(decode, data, walk, "a value that decode accepts");
  return typeOf(withJSONNode(children, encode, read));
}
