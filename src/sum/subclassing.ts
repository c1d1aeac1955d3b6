// A named struct has three classes. The user's `Subclass` extends our `Checking` class, whose
// constructor checks the members. That extends `Storing`, whose constructor puts them on the instance.
//
// `parse`, `with` and `clone` must call the constructor of the `Subclass`, so that its own properties
// are set up. But they have checked the members already, and `Checking` must not do so again:
//
//   class Price extends defineStruct("Price", [{ amount: number.pipe((euros) => euros * 100) }]) {}
//   Price.parse({ amount: 1 }); // The constructor is called with 100, which must not become 10,000.
//
// The user's constructor may pass anything to `super`, so no argument can signal that the members are
// checked. Instead `instantiate` leaves the checked members in a handoff, where `Checking` takes them.
import type { Node } from "../engine/node.js";
import { createWalk, type Walk } from "../engine/walk.js";
import { memoize } from "../support/memoize.js";
import type { Callee } from "../support/stack.js";
import { byKey, type Instance, type VariantInfo } from "../value/variant-info.js";
import { checkMembers, type ClassBuilder, type Constructor } from "./blueprint.js";
import { sourceOf } from "./constructor.js";
import type { InstanceClass } from "./instances.js";
import { listingNode } from "./members.js";
import { newTargetFor } from "./new-target.js";

/** Checked members on their way from `instantiate` to the constructor of `Checking`. */
interface Handoff {
  /** The `new.target` of the construction that they are meant for. */
  readonly newTarget: Constructor;
  readonly values: unknown[];
}

/** Constructors are synchronous, so one variable is enough. A nested call restores it. */
let pending: Handoff | undefined;

/** Builds an instance of `Subclass` through its own constructor, from members that are already checked. */
export function instantiate(
  Subclass: Constructor,
  { keys, positional }: VariantInfo,
  values: unknown[],
): Instance {
  // The constructor sees the arguments that a caller would have passed.
  const args = positional ? values : [byKey(keys, values)];
  const newTarget = newTargetFor(Subclass);
  const outer = pending;
  pending = { newTarget, values };
  try {
    return Reflect.construct(Subclass, args, newTarget) as Instance; // Its prototype has the VariantInfo.
  } finally {
    pending = outer;
  }
}

/** Gives the pending members, once, if they are meant for this construction. */
function takeHandoff(newTarget: Constructor): unknown[] | undefined {
  if (pending?.newTarget !== newTarget) return undefined;
  const { values } = pending;
  pending = undefined;
  return values;
}

/**
 * Makes `Checking`, the class that users extend. Its constructor checks its arguments, unless it is handed members.
 * @param nodesOf Gives the Types of the members for a subclass, since `self` stands for that subclass.
 * @param removeDrafts Replaces any Immer draft among the members with its present value.
 * @param readArguments Turns the arguments into an object of members.
 */
export function checkingClassFor(
  Storing: InstanceClass,
  { info, unknownKeys }: ClassBuilder,
  nodesOf: (Subclass: Constructor) => readonly Node[],
  removeDrafts: (values: unknown[], walk: Walk) => unknown[],
  readArguments: (info: VariantInfo, args: unknown[], callee: Callee) => unknown = sourceOf,
): Constructor {
  // The node that checks the members, and gives them as a list.
  const listingOf = memoize((Subclass: Constructor) =>
    listingNode(info, unknownKeys, nodesOf(Subclass)),
  );
  const check = (Subclass: Constructor, args: unknown[]): unknown[] => {
    const source = readArguments(info, args, Checking);
    const values = checkMembers(listingOf(Subclass), source, info, Checking);
    info.enforce?.(values, Checking); // This throws if the members break a user's rule.
    return removeDrafts(values, createWalk());
  };
  const Checking = class extends Storing {
    constructor(...args: unknown[]) {
      // `Storing` needs `args` only for `defineError`, whose second argument has the `cause`.
      super(takeHandoff(new.target) ?? check(new.target, args), args);
    }
  };
  return Object.defineProperty(Checking, "name", { value: info.label });
}
