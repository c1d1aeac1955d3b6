// The base constructor of a named struct must distinguish two instances: the one that the library is
// building, and another that the user's constructor builds before it calls `super`. Only the first
// may take the handoff, which subclassing.ts explains.
//
//   constructor(euros) {
//     const listPrice = isOnSale(euros) ? new Price(euros + 1) : null; // This must be checked.
//     super(euros); // This one must get the members that were checked already.
//   }
//
// Both reach the base constructor, with whatever arguments the user chose. Only `new.target` gets
// there untouched, so the library builds with a stand-in for the class as `new.target`.
import { memoize } from "../support/memoize.js";
import { isFunction, prototypeOf } from "../support/values.js";
import type { Constructor } from "./blueprint.js";

/** A `new.target` that gives instances of `Class` and inherits its statics, but is not `Class`. */
function standInFor(Class: Constructor): Constructor {
  function StandIn() {
    // `Reflect.construct` never calls a `new.target`. It only reads its `prototype`.
  }
  StandIn.prototype = Class.prototype as unknown;
  return Object.setPrototypeOf(StandIn, Class) as Constructor; // A plain function is a constructor.
}

/** `Class` and its ancestors, up to but not including the library's class, which owns `~node`. */
function userClassesOf(Class: unknown): object[] {
  if (!isFunction(Class) || Object.hasOwn(Class, "~node")) return [];
  return [Class, ...userClassesOf(prototypeOf(Class))];
}

/** This must be decided before the constructor runs, so it looks at the source of the class. */
function toleratesStandIn(Class: object): boolean {
  const source = Function.prototype.toString.call(Class);
  // A test such as `new.target === Price` would come out false.
  const readsNewTarget = source.includes("new.target");
  // A class that was compiled to ES5 passes `this.constructor` on, so the stand-in would be lost.
  const isEs5 = source.startsWith("function");
  return !readsNewTarget && !isEs5;
}

/**
 * The `new.target` with which the library builds instances of `Class`. If a stand-in is unsafe, it is
 * `Class` itself. A `new Class()` before `super` would then take the handoff, so docs/sums.md forbids one.
 */
export const newTargetFor = /* @__PURE__ */ memoize((Class: Constructor): Constructor =>
  userClassesOf(Class).every(toleratesStandIn) ? standInFor(Class) : Class,
);
