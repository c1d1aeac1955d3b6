// Maybe and Result as Types.
import { printAll } from "../engine/inspect.js";
import { nodeOf, nodesOf, type Node } from "../engine/node.js";
import { FailureValue, JustValue, NOTHING, SuccessValue } from "../result/classes.js";
import type { Maybe } from "../result/maybe.js";
import type { Result } from "../result/result.js";
import type { AnyType, Infer, Input, Type } from "../type/static.js";
import { typeOf } from "../type/type.js";
import { INFO, type Instance } from "../value/variant-info.js";
import type { OrJSON } from "../wire/json/json.js";
import { ownLayout } from "./layout/own.js";
import { sumNode } from "./sum-node.js";
import { variantNode } from "./variant-node.js";

function caseNode(sample: object, ...members: Node[]) {
  const info = (sample as Instance)[INFO]; // It is a Maybe or a Result, or the prototype of one.
  return variantNode(
    { as: "custom", info, unknownKeys: "strip", build: (values) => info.make(values) },
    members,
  );
}

function wrapperType(first: Node<"variant">, second: Node<"variant">): never {
  const info = first.info.sum;
  const printWith = (variants: readonly Node[]) =>
    `${info.name}<${printAll(variants.flatMap(({ children }) => children))}>`;
  const layout = ownLayout(info, [first.info, second.info]);
  return typeOf(sumNode({ info, layout, printWith }, [first, second]));
}

/** JSON leaves out a member that is `undefined`. */
type Plain<Name, Key extends string, Value> = { readonly type: Name } & (undefined extends Value
  ? Partial<Readonly<Record<Key, OrJSON<Value>>>>
  : Readonly<Record<Key, OrJSON<Value>>>);

/** What `maybe` accepts: a Maybe, or its JSON form. */
export type MaybeInput<Value> =
  Maybe<Value> | "nothing" | { readonly type: "nothing" } | Plain<"just", "value", Value>;

/** What `result` accepts: a Result, or its JSON form. */
export type ResultInput<Value, Err> =
  Result<Value, Err> | Plain<"success", "value", Value> | Plain<"failure", "error", Err>;

/**
 * A Maybe whose value fits, or its JSON form.
 * @example maybe(string).parse({ type: "just", value: "tea" })
 */
export const maybe = <T extends AnyType>(type: T): Type<MaybeInput<Input<T>>, Maybe<Infer<T>>> =>
  wrapperType(caseNode(NOTHING), caseNode(JustValue.prototype, nodeOf(type, "maybe")));

/**
 * A Result whose value or error fits, or its JSON form.
 * @example result(integer, string).parse({ type: "failure", error: "sold out" })
 */
export function result<V extends AnyType, E extends AnyType>(
  value: V,
  error: E,
): Type<ResultInput<Input<V>, Input<E>>, Result<Infer<V>, Infer<E>>> {
  const [valueNode, errorNode] = nodesOf([value, error], "result") as [Node, Node];
  return wrapperType(
    caseNode(SuccessValue.prototype, valueNode),
    caseNode(FailureValue.prototype, errorNode),
  );
}
