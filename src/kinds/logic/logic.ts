import { firstChild, printOperand } from "../../engine/inspect.js";
import { interned } from "../../engine/intern.js";
import { lazyNode } from "../../engine/lazy.js";
import { createNode, findNode, nodeOf, nodesOf, type Node } from "../../engine/node.js";
import { intersectionNode } from "../../engine/operators/intersection.js";
import { unionNode } from "../../engine/operators/union.js";
import { attempt } from "../../engine/walk.js";
import type { IssueCheck } from "../../issues/check.js";
import { FAIL, refuseBy, report } from "../../issues/fault.js";
import { DefinitionError, demand } from "../../support/errors.js";
import { memoize } from "../../support/memoize.js";
import { isFunction, isStackOverflow } from "../../support/values.js";
import type {
  AllOf,
  AnyAbsent,
  AnyCheck,
  ExactOptional,
  AnyType,
  Check,
  Infer,
  Input,
  Inputs,
  Outputs,
  Type,
} from "../../type/static.js";
import { typeOf } from "../../type/type.js";

/** What `union` gives. */
export type Union<Types extends readonly AnyType[]> = Type<
  Input<Types[number]>,
  Infer<Types[number]>
>;

type WithAbsent<Types extends readonly AnyType[]> = [Extract<Types[number], AnyAbsent>] extends [
  never,
]
  ? never
  : Types;

/**
 * A value that fits one of the Types. Structs with a tag are told apart by it; otherwise the first
 * that accepts wins, except that among structs the one that keeps the most keys does.
 * @example union(string, number)
 */
export function union<Types extends readonly AnyCheck[]>(
  ...types: Types
): Check<Input<Types[number]>, Infer<Types[number]>>;
export function union<Types extends readonly AnyType[]>(
  ...types: WithAbsent<Types>
): ExactOptional<Input<Types[number]>, Infer<Types[number]>>;
export function union<Types extends readonly AnyType[]>(...types: Types): Union<Types>;
export function union(...types: AnyType[]): unknown {
  return typeOf(unionNode(nodesOf(types, "union")));
}

/**
 * A value that fits all of the Types. Gives their outputs, merged.
 * @example intersection(Named, Dated)
 */
export function intersection<Types extends readonly AnyCheck[]>(
  ...types: Types
): Check<AllOf<Inputs<Types>>, AllOf<Outputs<Types>>>;
export function intersection<Types extends readonly AnyAbsent[]>(
  ...types: Types
): ExactOptional<AllOf<Inputs<Types>>, AllOf<Outputs<Types>>>;
export function intersection<Types extends readonly AnyType[]>(
  ...types: Types
): Type<AllOf<Inputs<Types>>, AllOf<Outputs<Types>>>;
export function intersection(...types: AnyType[]): unknown {
  return typeOf(intersectionNode(nodesOf(types, "intersection")));
}

const notNode: (operands: readonly Node[]) => Node = /* @__PURE__ */ interned((children) => {
  const inner = children[0] as Node;
  if (inner.kind === "not" && !firstChild(inner).converts) return firstChild(inner);
  const print = () => `not ${printOperand(inner)}`;
  const check = (): IssueCheck => ({ name: "not", args: [inner.print()] });
  let expected: string | undefined;
  return createNode("rule", "not", {
    children,
    converts: false,
    rebuild: notNode,
    print,
    parse(value, walk) {
      if (attempt(inner, value, walk) !== FAIL)
        return refuseBy(walk, value, (expected ??= print()), "invalid_value", check);
      return walk.fault.final ? report(walk, walk.fault) : value;
    },
  });
});

/**
 * Any value that does not fit the Type.
 * @example string.pipe(not(literal("admin")))
 */
export const not = (type: AnyType): Check<unknown> => typeOf(notNode([nodeOf(type, "not")]));

function resolve(factory: () => unknown): Node {
  try {
    return nodeOf(factory(), "lazy");
  } catch (cause) {
    if (cause instanceof DefinitionError || isStackOverflow(cause)) throw cause;
    throw new DefinitionError(`lazy: its function threw ${String(cause)}`, { cause });
  }
}

// One node for each factory, so that a function that calls `lazy` on itself gives a finite Type.
const nodeFor = /* @__PURE__ */ memoize((factory: () => unknown) =>
  lazyNode(() => resolve(factory)),
);

/**
 * The Type that `factory` gives when it is first needed, for recursion.
 * @example const Tree: Type<Tree> = struct({ children: arrayOf(lazy(() => Tree)) })
 */
export function lazy<T extends AnyType>(factory: () => T): Type<Input<T>, Infer<T>> {
  demand(
    isFunction(factory) && !findNode(factory, "lazy"),
    "lazy: expected a function that gives a Type",
  );
  return typeOf(nodeFor(factory));
}
