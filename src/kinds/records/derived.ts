// Structs made from other structs.
import { firstChild, unwrap } from "../../engine/inspect.js";
import { lazyNode } from "../../engine/lazy.js";
import { findNode, nodeOf, type Node } from "../../engine/node.js";
import { OPTIONAL } from "../../engine/primitives.js";
import { rewriter, withChildren, type Rewrite } from "../../engine/rewrite.js";
import { refuse } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { isString } from "../../support/values.js";
import type {
  AnyType,
  ExactType,
  Flat,
  Infer,
  Input,
  IsInstance,
  Primitive,
  Type,
} from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { printKey } from "../../value/print.js";
import { never } from "../scalars/basic.js";
import { literalNode } from "../scalars/exact.js";
import { optionalNode } from "../wrappers/absence.js";
import { wrapperNode } from "../wrappers/wrapper.js";
import {
  fieldsOf,
  readFields,
  structNode,
  type FieldInputs,
  type FieldOutputs,
  type Fields,
} from "./struct.js";

type FieldMap = Map<string, Node>;

const lostRule = (place: string) =>
  `${place}: the struct has a refinement or step, which may not hold for other fields; derive from the struct itself, then add it again`;

/** Changes the fields of the struct inside `node`, and keeps what is around it. */
function reshape(
  node: Node,
  place: string,
  keepsRules: boolean,
  change: (fields: FieldMap) => Iterable<[string, Node]>,
): Node {
  const { kind, delegate } = node;
  if (kind === "record") return structNode(new Map(change(fieldsOf(node))), node.unknownKeys);
  if (kind === "lazy") return lazyNode(() => reshape(node.force(), place, keepsRules, change));
  demand(delegate, `${place}: expected a struct, got ${node.print()}`);
  const inner = reshape(delegate, place, keepsRules, change);
  const rest = node.children.slice(1);
  demand(
    kind !== "compose" || (keepsRules && !rest.some((step) => step.converts)),
    lostRule(place),
  );
  return withChildren(node, [inner, ...rest]);
}

/** Applies `change` to the named fields, or to all of them, and `others` to the rest. */
function select(
  place: string,
  type: unknown,
  keys: readonly unknown[] | undefined,
  change: (field: Node) => Node | undefined,
  others = (field: Node): Node | undefined => field,
): never {
  const node = reshape(nodeOf(type, place), place, place === "required", (fields) => {
    for (const key of keys ?? []) {
      demand(isString(key), `${place}: expected each key as its own argument`);
      demand(
        fields.has(key),
        `${place}: the struct has no key ${printKey(key)}; it has ${[...fields.keys()].join(", ")}`,
      );
    }
    return [...fields].flatMap(([key, field]) => {
      const next = (keys?.includes(key) ?? true) ? change(field) : others(field);
      return next ? [[key, next] as [string, Node]] : [];
    });
  });
  return typeOf(node);
}

type Without<Value, Keys> = { [Key in keyof Value as Key extends Keys ? never : Key]: Value[Key] };
type Only<Value, Keys> = { [Key in keyof Value as Key extends Keys ? Key : never]: Value[Key] };
/** A Type that is held to an interface shows its keys on the output alone. */
type KeyOf<T extends AnyType> = keyof (unknown extends Input<T> ? Infer<T> : Input<T>) & string;

/**
 * The struct with more fields, which replace those of the same name. Its refinements stay.
 * @example extend(User, { role: string })
 */
export function extend<T extends AnyType, F extends Fields>(
  type: T,
  fields: F,
): Type<
  Flat<Without<Input<T>, keyof F> & FieldInputs<F>>,
  Flat<Without<Infer<T>, keyof F> & FieldOutputs<F>>
> {
  demand(
    !findNode(fields, "extend"),
    "extend: expected an object of fields; to join two structs, use intersection",
  );
  const added = readFields(fields, "extend");
  return typeOf(reshape(nodeOf(type, "extend"), "extend", true, (own) => [...own, ...added]));
}

const drop = () => undefined;

/**
 * The struct with only the given keys.
 * @example pick(User, "id", "name")
 */
export const pick = <T extends AnyType, Keys extends KeyOf<T> = never>(
  type: T,
  ...keys: Keys[]
): Type<Flat<Only<Input<T>, Keys>>, Flat<Only<Infer<T>, Keys>>> =>
  select("pick", type, keys, (field) => field, drop);

/**
 * The struct without the given keys.
 * @example omit(User, "password")
 */
export const omit = <T extends AnyType, Keys extends KeyOf<T> = never>(
  type: T,
  ...keys: Keys[]
): Type<Flat<Without<Input<T>, Keys>>, Flat<Without<Infer<T>, Keys>>> =>
  select("omit", type, keys, drop);

type Loosened<Value, Keys> = Flat<
  { [Key in keyof Value]?: Key extends Keys ? Value[Key] | undefined : unknown } & Without<
    Value,
    Keys
  >
>;
/** The first part only keeps the keys in their declared order. */
type Tightened<Value, Keys> = Flat<
  { [Key in keyof Value]?: unknown } & Without<Value, Keys> & {
      [Key in keyof Only<Value, Keys>]-?: Exclude<Only<Value, Keys>[Key], undefined>;
    }
>;

/**
 * The struct with the given keys, or all, made optional. Their defaults no longer apply.
 * @example partial(User).parse({}) // {}
 */
export const partial = <T extends AnyType, Keys extends KeyOf<T> = KeyOf<T>>(
  type: T,
  ...keys: Keys[]
): Type<Loosened<Input<T>, Keys>, Loosened<Infer<T>, Keys>> =>
  select("partial", type, keys.length ? keys : undefined, optionalNode);

function requiredNode(field: Node): Node {
  if (field.kind === "optional" || field.kind === "exactOptional")
    return requiredNode(firstChild(field));
  if (field.holds?.(undefined) === false) return field;
  return wrapperNode("required", field, (inner) => ({
    delegate: inner,
    primitives: inner.primitives & ~OPTIONAL,
    print: () => inner.print().replace(/ \| undefined$/, ""),
    parse(value, walk) {
      // A step, or `coerce` on a blank, may give `undefined` for a value that was there.
      const output = value === undefined ? value : inner.parse(value, walk);
      return output === undefined ? refuse(walk, output, "a value") : output;
    },
  }));
}

/**
 * The struct with the given keys, or all, required: neither absent nor `undefined`.
 * @example required(Draft, "title")
 */
export const required = <T extends AnyType, Keys extends KeyOf<T> = KeyOf<T>>(
  type: T,
  ...keys: Keys[]
): Type<Tightened<Input<T>, Keys>, Tightened<Infer<T>, Keys>> =>
  select("required", type, keys.length ? keys : undefined, requiredNode);

const deeply = (
  change: (struct: Node<"record">, rewrite: Rewrite) => Node,
  guard?: (node: Node, rewrite: Rewrite) => void,
) =>
  rewriter((node, rewrite) => {
    guard?.(node, rewrite);
    // Loosening what must not fit would tighten the whole.
    return node.kind === "record" ? change(node, rewrite) : node.kind === "not" ? node : undefined;
  });

const mapFields = (struct: Node<"record">, change: Rewrite): FieldMap =>
  new Map([...fieldsOf(struct)].map(([key, field]) => [key, change(field)]));

const loosenAll = /* @__PURE__ */ deeply(
  (struct, rewrite) =>
    structNode(
      mapFields(struct, (field) => optionalNode(rewrite(field))),
      struct.unknownKeys,
    ),
  ({ kind, children }, rewrite) => {
    const changed = kind === "compose" ? children.findIndex((step) => rewrite(step) !== step) : -1;
    const readsFields = (step: Node) => step.kind === "refine" || step.kind === "step";
    demand(changed < 0 || !children.slice(changed).some(readsFields), lostRule("deepPartial"));
  },
);

/** Every object in `Value`, with its keys optional. Variants and instances of classes stay whole. */
export type DeepPartial<Value> = Value extends Primitive | ((...args: never) => unknown)
  ? Value
  : Value extends Map<infer Key, infer Item>
    ? Map<Key, DeepPartial<Item>>
    : Value extends ReadonlyMap<infer Key, infer Item>
      ? ReadonlyMap<Key, DeepPartial<Item>>
      : Value extends Set<infer Item>
        ? Set<DeepPartial<Item>>
        : Value extends ReadonlySet<infer Item>
          ? ReadonlySet<DeepPartial<Item>>
          : Value extends readonly unknown[]
            ? PartialItems<Value>
            : Value extends object
              ? PartialFields<Value>
              : Value;

/** An array is written as one, not mapped, so that a recursive type is expanded only on demand. */
type PartialItems<List extends readonly unknown[]> = List[number][] extends List
  ? List extends unknown[]
    ? DeepPartial<List[number]>[]
    : readonly DeepPartial<List[number]>[]
  : { [I in keyof List]: DeepPartial<List[I]> };

type PartialFields<Value> =
  IsInstance<Value> extends true
    ? Value
    : [string, {}] extends [keyof Value, Value]
      ? { [Key in keyof Value]: DeepPartial<Value[Key]> }
      : { [Key in keyof Value]?: DeepPartial<Value[Key]> | undefined };

/**
 * The Type with the keys of every struct in it made optional. Sums and named structs stay whole.
 * @example deepPartial(Settings)
 */
export const deepPartial = <T extends AnyType>(
  type: T,
): Type<DeepPartial<Input<T>>, DeepPartial<Infer<T>>> =>
  typeOf(loosenAll(nodeOf(type, "deepPartial")));

const tightenAll = /* @__PURE__ */ deeply((struct, rewrite) =>
  structNode(mapFields(struct, rewrite), "reject"),
);

/**
 * The Type with every struct in it rejecting unknown keys. Sums and named structs keep their own option.
 * @example deepStrict(Config)
 */
export const deepStrict = <T extends AnyType>(type: T): Type<Input<T>, Infer<T>> =>
  typeOf(tightenAll(nodeOf(type, "deepStrict")));

/**
 * The name of one of a struct's keys.
 * @example keyOf(User).is("name") // true
 */
export function keyOf<T extends AnyType>(type: T): ExactType<KeyOf<T>> {
  const node = unwrap(nodeOf(type, "keyOf"));
  demand("keys" in node, `keyOf: expected a struct, got ${node.print()}`);
  return typeOf(node.keys.length ? literalNode(node.keys) : nodeOf(never, "keyOf"));
}
