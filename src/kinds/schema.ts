// Data structures read as Types.
import type { Count } from "../engine/kinds.js";
import { findNode, nodeOf, type Node } from "../engine/node.js";
import { tupleNode } from "../engine/operators/tuple.js";
import { structNode } from "../engine/records/record.js";
import { isRepeat } from "../match/patterns.js";
import { demand } from "../support/errors.js";
import type { InstanceOfClass } from "../support/static/classes.js";
import {
  isArray,
  isFunction,
  isMap,
  isObject,
  isPlain,
  isRegExp,
  kindOf,
  type Class,
} from "../support/values.js";
import type { AbsentIf, AnyType, Infer, Input, Primitive, Type } from "../type/static.js";
import { typeOf } from "../type/type.js";
import { printKey } from "../value/print.js";
import { infoOf } from "../value/variant-info.js";
import { arrayNode } from "./collections/arrays.js";
import { entriesNode } from "./collections/entries.js";
import type { Hash } from "./collections/keyed.js";
import { sequenceNode } from "./collections/sequence.js";
import { readFields, type Loosen } from "./records/struct.js";
import { pattern } from "./rules/strings.js";
import { bigint, boolean, number, string, symbol } from "./scalars/basic.js";
import { literalNode } from "./scalars/exact.js";
import { instanceOf, isClass } from "./scalars/instances.js";

/** A part of an array pattern, or a key of a Map pattern, that occurs several times. */
export interface Repeat<out Pattern = unknown, out Min extends number = number> {
  readonly "~repeat": Pattern;
  readonly min: Min;
  readonly max: number;
}

/**
 * In a pattern, from `min` to `max` values that fit.
 * @example schema([String, many(Number)])
 */
export function many<const Pattern, Min extends number = 0>(
  pattern: Pattern,
  min?: Min,
): Repeat<Pattern, Min>;
export function many<const Pattern, Min extends number = 0>(
  pattern: Pattern,
  min?: Min,
  max?: number,
): Repeat<Pattern, Min> & { readonly "~bounded"?: true };
export function many(pattern: unknown, min = 0, max = Infinity): Repeat {
  demand(
    Number.isSafeInteger(min) &&
      min >= 0 &&
      max >= min &&
      (Number.isSafeInteger(max) || max === Infinity),
    "many: expected whole numbers, with 0 <= min <= max",
  );
  return Object.freeze({ "~repeat": pattern, min, max });
}

/**
 * In a pattern, at least one value that fits.
 * @example schema([oneOrMore(String)])
 */
export const oneOrMore = <const Pattern>(pattern: Pattern): Repeat<Pattern, 1> => many(pattern, 1);

const countOf = (part: unknown): Count =>
  isRepeat(part) ? { min: part.min, max: part.max } : { min: 1, max: 1 };
const repeated = (part: unknown) => (isRepeat(part) ? part["~repeat"] : part);

function classType(Class: unknown, place: string): unknown {
  const primitives = new Map<unknown, unknown>([
    [String, string],
    [Number, number],
    [Boolean, boolean],
    [BigInt, bigint],
    [Symbol, symbol],
  ]);
  demand(isClass(Class), `${place}: a function is no pattern; use refine or step`);
  return primitives.get(Class) ?? instanceOf(Class);
}

function read(source: unknown, place: string, ancestors: readonly unknown[]): Node {
  const known = findNode(source, place);
  if (known) return known;
  demand(
    !("~options" in Object(source)),
    `${place}: anyOf and noneOf are for match; use union or not`,
  );
  if (isFunction(source)) return nodeOf(classType(source, place), place);
  if (!isObject(source)) return literalNode([source]);
  if (isRegExp(source)) return nodeOf(pattern(source), place);
  demand(
    !isRepeat(source),
    `${place}: many and oneOrMore belong directly in an array, or in a key of a Map`,
  );
  demand(!ancestors.includes(source), `${place}: the pattern contains itself; use lazy`);
  const inner = (part: unknown, at: string) => read(part, place + at, [...ancestors, source]);
  if (isArray(source)) {
    const parts = Array.from(source, (part, i) => inner(repeated(part), `[${i}]`));
    const counts = Array.from(source, countOf);
    if (!source.some(isRepeat)) return tupleNode(parts);
    return counts.length === 1 && counts[0]?.min === 0 && counts[0].max === Infinity
      ? arrayNode(parts)
      : sequenceNode(parts, counts);
  }
  if (isMap(source)) {
    const children = [...source].flatMap(([key, value], i) => [
      inner(repeated(key), `, key ${i}`),
      inner(value, `, value ${i}`),
    ]);
    return entriesNode(children, [...source.keys()].map(countOf));
  }
  const remedy = infoOf(source) ? "Sum.variants.name" : "instanceOf or refine";
  demand(isPlain(source), `${place}: a ${kindOf(source)} is no pattern; use ${remedy}`);
  const fields = readFields(source, place, (part, key) => inner(part, `.${printKey(key)}`));
  return structNode(fields, "strip");
}

type Side = "in" | "out";

type Sequence<Parts, S extends Side> = Parts extends readonly []
  ? []
  : Parts extends readonly [infer First, ...infer Rest]
    ? First extends Repeat<infer Part, infer Min>
      ? [...(0 extends Min ? [] : [Read<Part, S>]), ...Read<Part, S>[], ...Sequence<Rest, S>]
      : [Read<First, S>, ...Sequence<Rest, S>]
    : Parts extends readonly (infer Part)[]
      ? Read<Once<Part>, S>[]
      : never;

type Once<Part> = Part extends Repeat<infer Inner> ? Inner : Part;

type OptionalPatternKeys<P, S extends Side> = {
  [Key in keyof P]-?: P[Key] extends { readonly "~absent": true }
    ? Key
    : undefined extends Read<P[Key], S>
      ? Key
      : never;
}[keyof P];

type ReadFields<P, S extends Side> = Loosen<
  { -readonly [Key in keyof P]: Read<P[Key], S> },
  OptionalPatternKeys<P, S>
>;

/**
 * What a pattern accepts or gives. A Type gives its own, a primitive itself, and a constructor its values.
 * A list, a Map or an object is read part by part, and a key that takes `undefined` becomes optional.
 * So `{ id: String, tags: [1, many(Date)], note: optional(string) }` is `{ id: string; tags: [1, ...Date[]]; note?: string }`.
 */
type Read<P, S extends Side> = P extends AnyType
  ? S extends "in"
    ? Input<P>
    : Infer<P>
  : P extends Primitive
    ? P
    : P extends StringConstructor | RegExp
      ? string
      : P extends NumberConstructor
        ? number
        : P extends BooleanConstructor
          ? boolean
          : P extends BigIntConstructor
            ? bigint
            : P extends SymbolConstructor
              ? symbol
              : P extends ObjectConstructor
                ? object
                : P extends Class
                  ? InstanceOfClass<P>
                  : P extends readonly unknown[]
                    ? Sequence<P, S>
                    : P extends ReadonlyMap<infer Key, infer Value>
                      ? [Read<Once<Key>, S>, Read<Value, S>] extends [infer K, infer V]
                        ? Map<K, V> | Hash<K, V>
                        : never
                      : ReadFields<P, S>;

/**
 * Reads a data structure as a Type: classes and constructors stand for their values, a primitive
 * for itself, an object for a struct, an array for a sequence, a Map for all the entries.
 * @example schema({ name: String, scores: [many(Number)] })
 */
export const schema = <const Pattern>(
  pattern: Pattern,
): Type<Read<Pattern, "in">, Read<Pattern, "out">> & AbsentIf<Pattern> =>
  typeOf(read(pattern, "schema", []));
