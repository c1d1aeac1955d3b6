// Changing every struct in a Type, at any depth.
import { firstChild } from "../engine/inspect.js";
import { nodeOf, type Node } from "../engine/node.js";
import { rewriter, type Rewrite } from "../engine/rewrite.js";
import { builderOf, fieldsOf } from "../kinds/records/struct.js";
import { optionalNode } from "../kinds/wrappers/absence.js";
import { demand } from "../support/errors.js";
import type { Failure, Just, Success } from "../result/static.js";
import type {
  Alike,
  AnyAbsent,
  AnyType,
  ExactOptional,
  Infer,
  Input,
  IsInstance,
  IsSettled,
  Primitive,
  Type,
} from "../type/static.js";
import { typeOf } from "../type/type.js";
import { lostRule, type FieldMap } from "./reshape.js";

const deeply = (
  change: (struct: Node<"record">, rewrite: Rewrite) => Node,
  special?: (node: Node, rewrite: Rewrite) => Node | undefined,
) =>
  rewriter((node, rewrite) => {
    // Loosening what must not fit would tighten the whole.
    return node.kind === "record"
      ? change(node, rewrite)
      : node.kind === "not" || node.kind === "laidOut"
        ? node
        : special?.(node, rewrite);
  });

const mapFields = (struct: Node<"record">, change: Rewrite): FieldMap =>
  new Map([...fieldsOf(struct)].map(([key, field]) => [key, change(field)]));

const loosenAll = /* @__PURE__ */ deeply(
  (struct, rewrite) =>
    builderOf(struct)(
      mapFields(struct, (field) => optionalNode(rewrite(field))),
      struct.unknownKeys,
    ),
  (node, rewrite) => {
    const { kind, children } = node;
    if (kind === "withJSON")
      return rewrite(firstChild(node)) === firstChild(node)
        ? node
        : node.derive(rewrite(firstChild(node)));
    const changed = kind === "compose" ? children.findIndex((step) => rewrite(step) !== step) : -1;
    const readsFields = (step: Node): boolean =>
      step.kind === "refine" ||
      step.kind === "step" ||
      (step.role === "wrapper" && step.children.some(readsFields));
    demand(changed < 0 || !children.slice(changed).some(readsFields), lostRule("deepPartial"));
    return undefined;
  },
);

/** Every object in `Value`, with its keys optional. Variants and instances of classes stay whole. */
export type DeepPartial<Value> = IsSettled<Value> extends true ? Value : PartialOne<Value>;

type PartialOne<Value> = Value extends Primitive | ((...args: never) => unknown)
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
              ? Value extends { readonly "~payloads": unknown }
                ? PartialPayload<Value>
                : PartialFields<Value>
              : Value;

/** An array is written as one, not mapped, so that a recursive type is expanded only on demand. */
type PartialItems<List extends readonly unknown[]> = List[number][] extends List
  ? List extends unknown[]
    ? DeepPartial<List[number]>[]
    : readonly DeepPartial<List[number]>[]
  : { [I in keyof List]: DeepPartial<List[I]> };

type PartialPayload<Value> =
  Value extends Just<infer Held>
    ? Just<DeepPartial<Held>>
    : Value extends Success<infer Held>
      ? Success<DeepPartial<Held>>
      : Value extends Failure<infer Held>
        ? Failure<DeepPartial<Held>>
        : Value;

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
export function deepPartial<T extends AnyAbsent>(
  type: T,
): ExactOptional<DeepPartial<Input<T>>, DeepPartial<Infer<T>>>;
export function deepPartial<T extends AnyType>(
  type: T,
): Type<DeepPartial<Input<T>>, DeepPartial<Infer<T>>>;
export function deepPartial(type: AnyType): unknown {
  return typeOf(loosenAll(nodeOf(type, "deepPartial")));
}

const tightenAll = /* @__PURE__ */ deeply((struct, rewrite) =>
  builderOf(struct)(mapFields(struct, rewrite), "reject"),
);

/**
 * The Type with every struct in it rejecting unknown keys. Sums and named structs keep their own option.
 * @example deepStrict(Config)
 */
export function deepStrict<T extends AnyAbsent>(type: T): Alike<T>;
export function deepStrict<T extends AnyType>(type: T): Type<Input<T>, Infer<T>>;
export function deepStrict(type: AnyType): unknown {
  return typeOf(tightenAll(nodeOf(type, "deepStrict")));
}
