import { writeField } from "../support/properties.js";
import {
  isArray,
  isDate,
  isMap,
  isObject,
  isPlain,
  isSet,
  timeOf,
  type Keyed,
  type Primitive,
} from "../support/values.js";
import type { HasCases, IsInstance } from "../type/static.js";
import { infoOf } from "../value/variant-info.js";
import type { IsNamedStruct, MembersIn, Part } from "./static/variant.js";

/**
 * What `toPlain` gives for a value. An enum's variant becomes its name, and any other variant its tag and members.
 * It goes into those, and into lists, Maps, Sets and plain objects. Instances of other classes stay.
 * So a variant `coffee` with the enum `Size` becomes `{ type: "coffee"; size: "small" | "large" }`.
 */
export type PlainData<Value> = Value extends Primitive | Date | ((...args: never) => unknown)
  ? Value
  : Value extends HasCases<infer F extends { readonly tag: string }>
    ? F extends { readonly json: PropertyKey }
      ? Value[F["tag"] & keyof Value]
      : PlainFields<Pick<Value, F["tag"] & keyof Value> & Part<MembersIn<Value>, "output">>
    : Value extends IsNamedStruct<{ readonly output: infer Members }>
      ? PlainFields<Members>
      : Value extends { readonly "~payloads": unknown }
        ? PlainFields<Pick<Value, keyof Value & ("type" | "value" | "error")>>
        : Value extends ReadonlyMap<infer Key, infer Item>
          ? Map<PlainData<Key>, PlainData<Item>>
          : Value extends ReadonlySet<infer Item>
            ? Set<PlainData<Item>>
            : Value extends readonly (infer Item)[]
              ? Item[] extends Value
                ? PlainData<Item>[]
                : PlainFields<Value>
              : IsInstance<Value> extends true
                ? Value
                : PlainFields<Value>;

/** It keeps its name, by which a declaration file prints a type that holds itself. */
type PlainFields<Value> = { -readonly [Key in keyof Value]: PlainData<Value[Key]> };

type Convert = (value: unknown) => unknown;

/** An empty copy and what fills it; or for what has no parts to copy, the result alone. */
function begin(value: Keyed, convert: Convert): [copy: unknown, fill?: () => void] {
  const info = infoOf(value);
  const fields = (copy: object, keys: readonly string[]): [object, () => void] => [
    copy,
    () => {
      for (const key of keys) writeField(copy as Keyed, key, convert(attempt(() => value[key])));
    },
  ];
  if (info) {
    const { sum, keys, name } = info;
    if (sum.isEnum) return [name];
    return fields(sum.tag === undefined ? {} : { [sum.tag]: name }, keys);
  }
  if (isArray(value)) return fields(Array(value.length), Object.keys(value));
  if (isPlain(value)) return fields({}, Object.keys(value));
  if (isDate(value)) return [new Date(timeOf(value))];
  if (isSet(value)) {
    const copy = new Set();
    return [
      copy,
      () => {
        for (const item of value) copy.add(convert(item));
      },
    ];
  }
  if (!isMap(value)) return [value];
  const copy = new Map();
  return [
    copy,
    () => {
      for (const [key, item] of value) copy.set(convert(key), convert(item));
    },
  ];
}

/** What cannot be read is `undefined`. */
function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** A getter may make a new object each time, without end, and a Map holds little more than this. */
const MAX_PARTS = 10_000_000;

/**
 * A deep copy in which variants, named structs, Maybe and Result are plain objects, and an enum's
 * variant is its name. It checks nothing and never throws.
 * @example toPlain([Size.small, Maybe.just(1)]) // ["small", { type: "just", value: 1 }]
 */
export function toPlain<Value>(value: Value): PlainData<Value>;
export function toPlain(root: unknown): unknown {
  const copies = new Map<unknown, unknown>();
  // A list of work, because a value may be deeper than the stack.
  const pending: (() => void)[] = [];
  const convert: Convert = (value) => {
    if (!isObject(value)) return value;
    if (copies.has(value)) return copies.get(value);
    if (copies.size >= MAX_PARTS) return value;
    const [copy, fill] = attempt(() => begin(value, convert)) ?? [value];
    copies.set(value, copy);
    if (fill) pending.push(fill);
    return copy;
  };
  const result = convert(root);
  for (let fill; (fill = pending.pop());) attempt(fill);
  return result;
}
