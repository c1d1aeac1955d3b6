import { firstChild } from "../../engine/inspect.js";
import { nodeOf, type Node, type Spec } from "../../engine/node.js";
import { withChildren, type Rewrite } from "../../engine/rewrite.js";
import { attempt, GUESSED, type Parser } from "../../engine/walk.js";
import { FAIL, refuse, report } from "../../issues/fault.js";
import { isFunction } from "../../support/values.js";
import type { AnyAbsent, AnyType, ExactOptional, Infer, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { equals } from "../../value/equals.js";
import { adapter } from "../conversions/conversion.js";
import { supplier, type Supply } from "./absence.js";
import { wrapperNode } from "./wrapper.js";

/** A fallback may have been stored as it is, and is then no other spelling of something else. */
const readingBeside = (fallback: unknown) => (node: Node, read: Rewrite) => {
  const inner = read(firstChild(node));
  const unlessStored: Parser = (value, walk) => {
    if (!equals(value, fallback)) return value;
    const probe = { ...walk, effects: 0 };
    inner.parse(value, probe);
    return probe.effects & GUESSED ? refuse(walk, value, "") : value;
  };
  return inner === firstChild(node)
    ? node
    : withChildren(node, [adapter(inner, unlessStored, inner.primitives)]);
};

/**
 * The Type, with an output to give for whatever it refuses. A passed limit still fails.
 * @example withFallback(integer, 1).parse("x") // 1
 */
export function withFallback<T extends AnyAbsent>(
  type: T,
  valueOrFactory: Supply<Infer<T>>,
): ExactOptional<unknown, Infer<T>>;
export function withFallback<T extends AnyType>(
  type: T,
  valueOrFactory: Supply<Infer<T>>,
): Type<unknown, Infer<T>>;
export function withFallback(type: AnyType, valueOrFactory: unknown): unknown {
  const [kept, supply] = supplier(valueOrFactory);
  const specify = (inner: Node): Spec<"withFallback"> => ({
    value: kept,
    read: readingBeside(kept),
    callsUser: inner.callsUser || isFunction(kept),
    parse(value, walk) {
      const output = attempt(inner, value, walk);
      if (output !== FAIL) return output;
      return walk.fault.final ? report(walk, walk.fault) : supply(walk);
    },
  });
  return typeOf(wrapperNode("withFallback", nodeOf(type, "withFallback"), specify, "conversion"));
}
