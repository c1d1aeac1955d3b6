import { printAll } from "../../engine/inspect.js";
import { interned } from "../../engine/intern.js";
import { createNode, nodeOf, type Node } from "../../engine/node.js";
import { visit } from "../../engine/visit.js";
import { countItem, extrasOf, memoOf, type Walk } from "../../engine/walk.js";
import { branch, fail, FAIL, refuse, thrownAt, type Branch } from "../../issues/fault.js";
import { isIterable } from "../../support/values.js";
import type { AnyType, Infer, Input, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { leaf } from "../scalars/leaf.js";

/** What one call has read of an iterable, so that each option of a union sees all the items. */
interface Reading {
  readonly items: unknown[];
  iterator: Iterator<unknown> | undefined;
}

function readingOf(source: Iterable<unknown>, walk: Walk): Reading {
  const readings = memoOf(walk, Symbol.iterator) as Map<unknown, Reading>; // Written only below.
  const known = readings.get(source);
  if (known) return known;
  const reading: Reading = { items: [], iterator: source[Symbol.iterator]() };
  readings.set(source, reading);
  extrasOf(walk).cleanUp ??= () => {
    for (const { iterator } of readings.values()) {
      try {
        iterator?.return?.();
      } catch {
        // An iterator is left open only by a failure, which is the thing to report.
      }
    }
  };
  return reading;
}

function runIterable(item: Node, source: Iterable<unknown>, walk: Walk): unknown {
  const reading = readingOf(source, walk);
  const { items } = reading;
  let copy: unknown[] | undefined;
  let faults: Branch | undefined;
  let i = 0;
  try {
    for (; walk.issuesLeft > 0; i++) {
      if (i === items.length) {
        const next = reading.iterator?.next();
        if (!next || next.done) {
          reading.iterator = undefined;
          break;
        }
        items.push(next.value);
        if (!countItem(walk, source)) return fail(walk, branch(walk, undefined, faults));
      }
      const output = visit(item, items[i], walk);
      if (output === FAIL) faults = branch(walk, i, faults);
      else if (copy ?? !Object.is(output, items[i])) (copy ??= items.slice(0, i)).push(output);
    }
  } catch (error) {
    return thrownAt(walk, error, i, faults);
  }
  return faults ? fail(walk, faults) : (copy ?? items);
}

export const iterableNode: (children: readonly Node[]) => Node = /* @__PURE__ */ interned(
  (children) =>
    createNode("container", "iterableOf", {
      structure: "list",
      children,
      converts: true,
      rebuild: iterableNode,
      print: () => `Iterable<${printAll(children)}>`,
      parse: (value, walk) =>
        isIterable(value)
          ? runIterable(children[0] as Node, value, walk)
          : refuse(walk, value, "iterable"),
    }),
);

/**
 * An iterable object, all of whose items fit. Reads it once, and gives an array.
 * @example iterableOf(number).parse(new Set([1, 2])) // [1, 2]
 */
export const iterableOf = <T extends AnyType>(item: T): Type<Iterable<Input<T>>, Infer<T>[]> =>
  typeOf(iterableNode([nodeOf(item, "iterableOf")]));

/** The Type of `iterable`. */
export interface IterableType extends Type<Iterable<unknown>> {
  /** The same as `iterableOf(item)`. */
  readonly of: typeof iterableOf;
}

/** Any iterable object, which is not read. A string is not one. */
export const iterable: IterableType = /* @__PURE__ */ leaf("iterable", isIterable, {
  structure: "list",
  of: (item) => iterableNode([item]),
});
