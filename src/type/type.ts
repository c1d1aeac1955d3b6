// The public face of a node.
import { accepts, execute, parseWith, validateWith } from "../engine/execute.js";
import { nodeOf, nodesOf, type Node } from "../engine/node.js";
import { composeSteps } from "../engine/operators/compose.js";
import { intersectionNode } from "../engine/operators/intersection.js";
import { tupleNode } from "../engine/operators/tuple.js";
import { unionNode } from "../engine/operators/union.js";
import { createWalk } from "../engine/walk.js";
import { FAIL } from "../issues/fault.js";
import { MAX_ISSUES } from "../issues/issue.js";
import { listIssues } from "../issues/render.js";
import { demand } from "../support/errors.js";
import { memoize } from "../support/memoize.js";
import { INSPECT } from "../value/structural.js";

/** The methods that work without their object. */
function detach(node: Node) {
  const parse = (value: unknown, options?: unknown): unknown =>
    parseWith(node, value, parse, options);
  const ensure = (value: unknown): unknown => (parseWith(node, value, ensure), value);
  return {
    is: (value: unknown) => accepts(node, value),
    parse,
    validate: (value: unknown, options?: unknown) => validateWith(node, value, options),
    ensure,
  };
}

const standardOf = /* @__PURE__ */ memoize((node: Node) => ({
  version: 1,
  vendor: "sumguard",
  validate(input: unknown) {
    // Its callers read neither an error nor a summary, so none is made.
    const walk = createWalk();
    const value = node.keeps?.(input) ? input : execute(node, input, walk);
    return value === FAIL ? { issues: listIssues(walk.fault, MAX_ISSUES) } : { value };
  },
}));

// Made on demand, because most Types are only ever parts of others. Nothing else sets `methods`.
const methodsOf = (node: Node) => (node.methods ??= detach(node)) as ReturnType<typeof detach>;

/** Sums and the classes of named structs have these methods too, and their own `~node`. */
// Inside a pure call, because bundlers never drop a class that has a computed key.
export const TypeMethods = /* @__PURE__ */ (() =>
  class Type {
    declare readonly "~node": Node;

    constructor(node: Node) {
      this["~node"] = node;
    }

    get is(): unknown {
      return methodsOf(this["~node"]).is;
    }

    get parse(): unknown {
      return methodsOf(this["~node"]).parse;
    }

    get validate(): unknown {
      return methodsOf(this["~node"]).validate;
    }

    get ensure(): unknown {
      return methodsOf(this["~node"]).ensure;
    }

    get "~standard"(): unknown {
      return standardOf(this["~node"]);
    }

    pipe(...steps: unknown[]): unknown {
      return typeOf(composeSteps([this, ...steps], "pipe"));
    }

    or(other: unknown): unknown {
      return typeOf(unionNode([this["~node"], nodeOf(other, "or")]));
    }

    and(other: unknown): unknown {
      return typeOf(intersectionNode([this["~node"], nodeOf(other, "and")]));
    }

    with(...others: unknown[]): unknown {
      return typeOf(tupleNode([this["~node"], ...nodesOf(others, "with")]));
    }

    of(item: unknown): unknown {
      const node = this["~node"];
      demand(
        "of" in node,
        `of: ${node.name} is no container; use array, set, map, object, iterable or instanceOf`,
      );
      return typeOf(node.of(nodeOf(item, "of")));
    }

    toString(): string {
      return this["~node"].print();
    }

    [INSPECT](): string {
      return `Type<${this["~node"].print()}>`;
    }
  })();

/**
 * The one public object of a node. Its static type is whatever the caller declares: that is where
 * each export of the vocabulary says what its node accepts and gives.
 */
export const typeOf = (node: Node): never =>
  (node.type ??= Object.freeze(new TypeMethods(node))) as never;
