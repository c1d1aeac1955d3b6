// What happens when a value is missing or wrong.
import { validateWith } from "../../engine/execute.js";
import { nodeOf, type Node } from "../../engine/node.js";
import { callStep } from "../../engine/operators/step.js";
import { ABSENT, hasPrimitive, NULL, OPTIONAL } from "../../engine/primitives.js";
import type { Walk } from "../../engine/walk.js";
import { FAIL } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { isFunction } from "../../support/values.js";
import type { AnyType, ExactOptional, Infer, Input, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { copy } from "../../value/copy.js";
import { wrapperNode } from "./wrapper.js";

const ADMITTED = /* @__PURE__ */ (() => ({
  optional: { admits: [undefined], mask: OPTIONAL },
  exactOptional: { admits: [], mask: ABSENT },
  nullable: { admits: [null], mask: NULL },
  nullish: { admits: [null, undefined], mask: NULL | OPTIONAL },
}))();

function admitting(name: Node<"admitting">["name"], node: Node): Node {
  const { admits, mask } = ADMITTED[name];
  return wrapperNode("admitting", node, (inner) => ({
    name,
    admits,
    forwards: true,
    primitives: inner.primitives | mask,
    print: () => [inner.print(), ...admits.map(String)].join(" | "),
    parse: (value, walk) => (hasPrimitive(mask, value) ? value : inner.parse(value, walk)),
  }));
}

export const optionalNode = (node: Node): Node =>
  node.kind === "admitting" && node.name === "optional" ? node : admitting("optional", node);

/** What `optional` gives. */
export type Optional<T extends AnyType> = Type<Input<T> | undefined, Infer<T> | undefined>;

/** What `nullable` gives. */
export type Nullable<T extends AnyType> = Type<Input<T> | null, Infer<T> | null>;

/** What `nullish` gives. */
export type Nullish<T extends AnyType> = Type<
  Input<T> | null | undefined,
  Infer<T> | null | undefined
>;

/** What `withDefault` gives. */
export type WithDefault<T extends AnyType> = Type<
  Input<T> | undefined,
  Exclude<Infer<T>, undefined>
>;

/**
 * The Type, or `undefined`. In a struct, the key may be absent.
 * @example struct({ note: optional(string) })
 */
export const optional = <T extends AnyType>(type: T): Optional<T> =>
  typeOf(optionalNode(nodeOf(type, "optional")));

/**
 * In a struct, a key that may be absent, but that may not hold `undefined`.
 * @example struct({ note: exactOptional(string) }).is({ note: undefined }) // false
 */
export const exactOptional = <T extends AnyType>(type: T): ExactOptional<Input<T>, Infer<T>> =>
  typeOf(admitting("exactOptional", nodeOf(type, "exactOptional")));

/**
 * The Type, or `null`.
 * @example nullable(date)
 */
export function nullable<In, Out>(
  type: ExactOptional<In, Out>,
): ExactOptional<In | null, Out | null>;
export function nullable<T extends AnyType>(type: T): Nullable<T>;
export function nullable(type: AnyType): unknown {
  return typeOf(admitting("nullable", nodeOf(type, "nullable")));
}

/**
 * The Type, `null` or `undefined`. In a struct, the key may be absent.
 * @example nullish(string)
 */
export const nullish = <T extends AnyType>(type: T): Nullish<T> =>
  typeOf(admitting("nullish", nodeOf(type, "nullish")));

/** `NoInfer` makes the checker settle `Value` first, so a literal that a factory gives stays one. */
export type Supply<Value> = Value | NoInfer<() => Value>;

/** Each use gets a copy of its own, so that changing one output never changes the next. */
export function supplier(source: unknown): [kept: unknown, supply: (walk: Walk) => unknown] {
  if (isFunction(source))
    return [source, (walk) => callStep(() => source(), undefined, walk, "a default value")];
  const kept = copy(source);
  return [copy(kept), () => copy(kept)];
}

function complaintAbout(node: Node, value: unknown): string | undefined {
  try {
    return (validateWith(node, value).error as Error | undefined)?.message;
  } catch {
    // A recursive Type cannot run before its declaration ends; its default is checked at each use.
    return undefined;
  }
}

/**
 * The Type, with an input to use in place of `undefined`. A function is called each time.
 * @example withDefault(arrayOf(string), [])
 */
export function withDefault<T extends AnyType>(
  type: T,
  valueOrFactory: Input<T> | NoInfer<() => Exclude<Input<T>, undefined>>,
): WithDefault<T>;
export function withDefault<T extends AnyType>(
  type: T,
  valueOrFactory: Supply<Input<T>>,
): Type<Input<T> | undefined, Infer<T>>;
export function withDefault(type: AnyType, valueOrFactory: unknown): unknown {
  const node = nodeOf(type, "withDefault");
  demand(valueOrFactory !== undefined, "withDefault: expected a default other than undefined");
  const [kept, supply] = supplier(valueOrFactory);
  const complaint = isFunction(kept) ? undefined : complaintAbout(node, kept);
  demand(
    !complaint,
    `withDefault: the default must be an input that the Type accepts (${String(complaint)})`,
  );
  return typeOf(
    wrapperNode("withDefault", node, (inner) => ({
      value: kept,
      converts: true,
      callsUser: inner.callsUser || isFunction(kept),
      forwards: true,
      primitives: inner.primitives & ~OPTIONAL,
      parse(value, walk) {
        // A step, or `coerce` on a blank, may give `undefined` for a value that was there.
        const output = value === undefined ? value : inner.parse(value, walk);
        if (output !== undefined) return output;
        const input = supply(walk);
        return input === FAIL ? FAIL : inner.parse(input, walk);
      },
    })),
  );
}
