// A named struct's instances must come out of the subclass's own constructor, with its fields.
import type { Case } from "../engine/kinds.js";
import type { Node } from "../engine/node.js";
import { createWalk, type Walk } from "../engine/walk.js";
import { memoize } from "../support/memoize.js";
import { isFunction, prototypeOf } from "../support/values.js";
import { byKey, type Instance, type VariantInfo } from "../value/variant-info.js";
import { checkMembers, listingNode, sourceOf, type Constructor } from "./blueprint.js";
import type { Builder } from "./instances.js";

/** Checked members on their way past a subclass's constructor, so that no Type runs twice. */
let handoff: readonly [target: Constructor, values: unknown[]] | undefined;

/**
 * What `new.target` is while a subclass builds from checked members. It is a stand-in, which tells
 * that instance from any that the constructor builds first. There is none for a constructor that looks
 * at it, or that a compiler has lowered to a function, which would lose it on the way.
 */
const targetFor = /* @__PURE__ */ memoize((Class: Constructor): Constructor => {
  for (
    let Each: unknown = Class;
    isFunction(Each) && !Object.hasOwn(Each, "~node");
    Each = prototypeOf(Each)
  )
    if (/^function|new\.target/.test(Function.prototype.toString.call(Each))) return Class;
  function StandIn() {
    // It is never called.
  }
  StandIn.prototype = Class.prototype as unknown;
  return Object.setPrototypeOf(StandIn, Class) as Constructor;
});

export function instantiate(
  Class: Constructor,
  { keys, positional }: VariantInfo,
  values: unknown[],
): Instance {
  // The constructor sees the arguments that a caller would have passed.
  const args = positional ? values : [byKey(keys, values)];
  const outer = handoff;
  handoff = [targetFor(Class), values];
  try {
    return Reflect.construct(Class, args, handoff[0]) as Instance; // Its prototype has the VariantInfo.
  } finally {
    handoff = outer;
  }
}

function takeHandoff(target: Constructor): unknown[] | undefined {
  if (handoff?.[0] !== target) return undefined;
  const [, values] = handoff;
  handoff = undefined;
  return values;
}

/**
 * The class that users extend, whose constructor checks its arguments.
 * @param readArguments Gives the object of members that they stand for.
 */
export function extensible(
  Base: Builder,
  { info, unknownKeys }: Case,
  nodesOf: (Class: Constructor) => readonly Node[],
  removeDrafts: (values: unknown[], walk: Walk) => unknown[],
  readArguments = sourceOf,
): Constructor {
  const listingOf = memoize((Subclass: Constructor) =>
    listingNode(info, unknownKeys, nodesOf(Subclass)),
  );
  const check = (Subclass: Constructor, args: unknown[]) => {
    const values = checkMembers(listingOf(Subclass), readArguments(info, args), info);
    info.enforce?.(values);
    return removeDrafts(values, createWalk());
  };
  const Class = class extends Base {
    constructor(...args: unknown[]) {
      super(takeHandoff(new.target) ?? check(new.target, args), args);
    }
  };
  return Object.defineProperty(Class, "name", { value: info.label });
}
