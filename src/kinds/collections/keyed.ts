// Collections whose items are found by a key: plain objects, Maps and Sets.
import { printAll } from "../../engine/inspect.js";
import { interned } from "../../engine/intern.js";
import { parseItems } from "../../engine/items.js";
import { createNode, nodeOf, nodesOf, type Node } from "../../engine/node.js";
import { hasPrimitive } from "../../engine/primitives.js";
import { tryPart, visit } from "../../engine/visit.js";
import type { Walk } from "../../engine/walk.js";
import { checkOf } from "../../issues/check-of.js";
import {
  branch,
  fail,
  FAIL,
  refuse,
  refuseBy,
  report,
  thrownAt,
  type Branch,
} from "../../issues/fault.js";
import type { Message, PathKey } from "../../issues/issue.js";
import { DefinitionError, demand } from "../../support/errors.js";
import { ownKeys } from "../../support/properties.js";
import { isMap, isPlain, isSet, isString, type Keyed } from "../../support/values.js";
import type { AnyType, HasCases, Infer, Input, NotAFunction, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { shorten } from "../../value/print.js";
import { propertyKey } from "../../value/property-key.js";
import { leaf } from "../scalars/leaf.js";

/** A path holds only text and numbers, so any other key is named by its position. */
export const pathKey = (key: unknown, position: number): PathKey =>
  isString(key) || typeof key === "symbol" ? shorten(String(key)) : position;

function refuseKey(key: unknown, walk: Walk): void {
  let { fault } = walk;
  if (fault.final) return void report(walk, fault);
  let wording: Message | undefined;
  for (; fault.inner; fault = fault.inner) wording = fault.message ?? wording;

  const message = `invalid key: ${fault.message ?? `expected ${fault.expected}`}`;
  refuseBy(walk, key, fault.expected, "invalid_key", checkOf(fault), message);
  fail(walk, branch(walk, undefined, undefined, wording));
}

/** Gives the converted entries, `undefined` if none changed, or `FAIL`. */
function parseEntries(
  children: readonly Node[],
  keys: readonly unknown[],
  read: (key: never) => unknown,
  isHash: boolean,
  walk: Walk,
): Map<unknown, unknown> | undefined | typeof FAIL {
  const [keyNode, itemNode] = children as [Node, Node];
  const copy = keyNode.converts || itemNode.converts ? new Map<unknown, unknown>() : undefined;
  let changed = false;
  let faults: Branch | undefined;
  let i = 0;
  walk.work += keys.length;
  try {
    for (; i < keys.length && walk.issuesLeft > 0; i++) {
      const key = keys[i] as never;
      let newKey = hasPrimitive(keyNode.primitives, key) ? key : tryPart(keyNode, key, walk);
      if (newKey === FAIL) {
        // A symbol counts as an object's key only where the Type accepts it.
        if (isHash && !isString(key) && !walk.fault.final) continue;
        refuseKey(key, walk);
        faults = branch(walk, pathKey(key, i), faults);
        continue;
      }
      if (isHash && newKey !== key) newKey = propertyKey(newKey, key);
      const item = read(key);
      let output = hasPrimitive(itemNode.primitives, item) ? item : visit(itemNode, item, walk);
      if (output !== FAIL && copy?.has(newKey))
        output = refuse(walk, key, "keys that stay distinct when converted", "conflict");
      if (output === FAIL) faults = branch(walk, pathKey(key, i), faults);
      else if (copy) {
        copy.set(newKey, output);
        changed ||= !Object.is(newKey, key) || !Object.is(output, item);
      }
    }
  } catch (error) {
    return thrownAt(walk, error, pathKey(keys[i], i), faults);
  }
  return faults ? fail(walk, faults) : changed ? copy : undefined;
}

function parseHash(children: readonly Node[], value: Keyed, walk: Walk): unknown {
  const entries = parseEntries(children, ownKeys(value), (key) => value[key], true, walk);
  if (entries === FAIL) return FAIL;
  return entries ? Object.fromEntries(entries as Map<PropertyKey, unknown>) : value;
}

const hashNode: (children: readonly Node[]) => Node = /* @__PURE__ */ interned((children) =>
  createNode("container", "hashOf", {
    structure: "keyed",
    children,
    keyFor: propertyKey,
    rebuild: hashNode,
    print: () => `Record<${printAll(children)}>`,
    parse: (value, walk) =>
      isPlain(value) ? parseHash(children, value, walk) : refuse(walk, value, "object"),
  }),
);

const mapNode: (children: readonly Node[]) => Node = /* @__PURE__ */ interned((children) =>
  createNode("container", "mapOf", {
    structure: "keyed",
    children,
    rebuild: mapNode,
    print: () => `Map<${printAll(children)}>`,
    parse: (value, walk) =>
      isMap(value)
        ? (parseEntries(children, [...value.keys()], (key) => value.get(key), false, walk) ?? value)
        : refuse(walk, value, "Map"),
  }),
);

const setNode: (children: readonly Node[]) => Node = /* @__PURE__ */ interned((children) =>
  createNode("container", "setOf", {
    structure: "list",
    children,
    rebuild: setNode,
    print: () => `Set<${printAll(children)}>`,
    parse(value, walk) {
      if (!isSet(value)) return refuse(walk, value, "Set");
      const items = [...value];
      walk.work += items.length;
      const outputs = parseItems(children, items, walk);
      if (outputs === FAIL) return FAIL;
      return outputs === items ? value : new Set(outputs as unknown[]);
    },
  }),
);

/** An enum's variant is a key by its name, and what has no such form stays as it was given. */
type KeyFor<Key> = Key extends PropertyKey
  ? Key
  : Key extends HasCases<{ readonly tag: infer Tag }>
    ? Key[Tag & keyof Key] & string
    : never;

/** No key is required, so keys from a fixed list are optional. */
type Keying<Key extends PropertyKey, Value> =
  {} extends Record<Key, 0> ? Record<Key, Value> : Partial<Record<Key, Value>>;

export type Hash<Key, Value> = Keying<
  unknown extends Key
    ? PropertyKey
    : [KeyFor<Key>] extends [never]
      ? [Key] extends [never]
        ? never
        : string
      : KeyFor<Key>,
  Value
>;

/** What `hashOf` gives. */
export type HashOf<K extends AnyType, V extends AnyType> = Type<
  Hash<Input<K>, Input<V>>,
  Hash<Infer<K>, Infer<V>>
>;

/**
 * A plain object, all of whose keys and values fit. No key is required. A symbol key counts only
 * where `key` accepts it.
 * @example hashOf(string, number)
 */
export function hashOf<K extends AnyType, V extends AnyType>(key: K, value: V): HashOf<K, V> {
  return typeOf(hashOfNodes(nodesOf([key, value], "hashOf")));
}

function hashOfNodes(children: readonly Node[]): Node {
  const key = children[0] as Node;
  const { kind } = key;
  if (
    kind === "literal" ? key.args.every(Number.isFinite) : kind === "number" || kind === "integer"
  ) {
    throw new DefinitionError(
      `hashOf: an object's keys are strings, so no number is one; use coerce(${key.print()}) or mapOf`,
    );
  }
  return hashNode(children);
}

/**
 * A Map, all of whose keys and values fit.
 * @example mapOf(string, date)
 */
export const mapOf = <K extends AnyType, V extends AnyType>(
  key: K,
  value: V,
): Type<Map<Input<K>, Input<V>>, Map<Infer<K>, Infer<V>>> =>
  typeOf(mapNode(nodesOf([key, value], "mapOf")));

/**
 * A Set, all of whose items fit.
 * @example setOf(string)
 */
export const setOf = <T extends AnyType>(item: T): Type<Set<Input<T>>, Set<Infer<T>>> =>
  typeOf(setNode([nodeOf(item, "setOf")]));

function pairIn({ kind, children }: Node): readonly Node[] {
  demand(
    kind === "tuple" && children.length === 2,
    "of: a map or an object holds pairs; write Key.with(Value)",
  );
  return children;
}

interface Pair {
  readonly "~input": [unknown, unknown];
  readonly "~output": [unknown, unknown];
}

/** The Type of `object`. */
export interface ObjectType
  extends
    Type<Record<string, unknown>>,
    NotAFunction<"for fields, use struct; object is any plain object"> {
  /** `object.of(K.with(V))` is `hashOf(K, V)`. */
  of<P extends Pair>(
    pair: P,
  ): Type<Hash<P["~input"][0], P["~input"][1]>, Hash<P["~output"][0], P["~output"][1]>>;
}

/** Any plain object: not an array, a Date, a Map or an instance of a class. */
export const object: ObjectType = /* @__PURE__ */ leaf("object", isPlain, {
  of: (pair) => hashOfNodes(pairIn(pair)),
});

/** The Type of `map`. */
export interface MapType
  extends Type<Map<unknown, unknown>>, NotAFunction<"for entries, use mapOf; map is any Map"> {
  /** `map.of(K.with(V))` is `mapOf(K, V)`. */
  of<P extends Pair>(
    pair: P,
  ): Type<Map<P["~input"][0], P["~input"][1]>, Map<P["~output"][0], P["~output"][1]>>;
}

/** Any Map. */
export const map: MapType = /* @__PURE__ */ leaf("map", isMap, {
  name: "Map",
  of: (pair) => mapNode(pairIn(pair)),
});

/** The Type of `set`. */
export interface SetType
  extends Type<Set<unknown>>, NotAFunction<"for items, use setOf; set is any Set"> {
  /** The same as `setOf(item)`. */
  readonly of: typeof setOf;
}

/** Any Set. */
export const set: SetType = /* @__PURE__ */ leaf("set", isSet, {
  name: "Set",
  structure: "list",
  of: (item) => setNode([item]),
});
