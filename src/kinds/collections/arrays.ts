import { printOperand } from "../../engine/inspect.js";
import { interned } from "../../engine/intern.js";
import { parseItems } from "../../engine/items.js";
import { createNode, nodeOf, nodesOf, type Node } from "../../engine/node.js";
import { tupleNode } from "../../engine/operators/tuple.js";
import { refuse } from "../../issues/fault.js";
import { isArray } from "../../support/values.js";
import type {
  AnyType,
  Infer,
  Input,
  Inputs,
  NotAFunction,
  Outputs,
  Type,
} from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { leaf } from "../scalars/leaf.js";

export const arrayNode: (children: readonly Node[]) => Node = /* @__PURE__ */ interned((children) =>
  createNode("container", "arrayOf", {
    structure: "list",
    children,
    rebuild: arrayNode,
    print: () => `${printOperand(children[0] as Node)}[]`,
    parse: (value, walk) =>
      isArray(value) ? parseItems(children, value, walk) : refuse(walk, value, "array"),
  }),
);

/** What `arrayOf` gives. */
export type ArrayOf<T extends AnyType> = Type<Input<T>[], Infer<T>[]>;

/**
 * An array, all of whose items fit. A hole counts as `undefined`.
 * @example arrayOf(integer)
 */
export const arrayOf = <T extends AnyType>(item: T): ArrayOf<T> =>
  typeOf(arrayNode([nodeOf(item, "arrayOf")]));

/** The Type of `array`. */
export interface ArrayType
  extends Type<unknown[]>, NotAFunction<"for items, use arrayOf; array is any array"> {
  /** The same as `arrayOf(item)`. */
  readonly of: typeof arrayOf;
}

/** Any array. */
export const array: ArrayType = /* @__PURE__ */ leaf("array", isArray, {
  structure: "list",
  of: (item) => arrayNode([item]),
});

/**
 * An array with exactly one item for each Type.
 * @example tuple(number, number)
 */
export const tuple = <Types extends readonly AnyType[]>(
  ...types: Types
): Type<Inputs<Types>, Outputs<Types>> => typeOf(tupleNode(nodesOf(types, "tuple")));
