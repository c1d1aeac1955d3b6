// The constructor of `Checking` (see subclassing.ts) must distinguish two instances. One is the instance
// that the library is building, which must take the handoff. The other is any that the user's
// constructor builds before it calls `super`.
//
//   constructor(euros) {
//     const listPrice = isOnSale(euros) ? new Price(euros + 1) : null; // This must be checked.
//     super(euros); // This one must get the members that were checked already.
//   }
//
// Both reach `Checking`, with whatever arguments the user chose. Only `new.target` gets
// there untouched, so the library builds with a stand-in for the class as `new.target`.
import { memoize } from "../support/memoize.js";
import { isFunction, prototypeOf } from "../support/values.js";
import type { Constructor } from "./blueprint.js";

/** A `new.target` that gives instances of `Subclass` and inherits its statics, but is not `Subclass`. */
function standInFor(Subclass: Constructor): Constructor {
  function StandIn() {
    // `Reflect.construct` never calls a `new.target`. It only reads its `prototype`.
  }
  StandIn.prototype = Subclass.prototype as unknown;
  return Object.setPrototypeOf(StandIn, Subclass) as Constructor; // A plain function is a constructor.
}

/** `Subclass` and its ancestors, up to but not including `Checking`, which is known by its own `~node`. */
function userClassesOf(Subclass: unknown): object[] {
  if (!isFunction(Subclass) || Object.hasOwn(Subclass, "~node")) return [];
  return [Subclass, ...userClassesOf(prototypeOf(Subclass))];
}

/** This must be decided before the constructor runs, so it looks at the source of the class. */
function toleratesStandIn(Subclass: object): boolean {
  const source = Function.prototype.toString.call(Subclass);
  // A test such as `new.target === Price` would come out false.
  const readsNewTarget = source.includes("new.target");
  // A class that was compiled to ES5 passes `this.constructor` on as `new.target`, so the stand-in would be lost.
  const isEs5 = source.startsWith("function");
  return !readsNewTarget && !isEs5;
}

/**
 * The `new.target` with which the library builds instances of `Subclass`. If a stand-in is unsafe, it is
 * `Subclass` itself. A `new Subclass()` before `super` would then take the handoff, so docs/sums.md forbids one.
 */
export const newTargetFor = /* @__PURE__ */ memoize((Subclass: Constructor): Constructor =>
  userClassesOf(Subclass).every(toleratesStandIn) ? standInFor(Subclass) : Subclass,
);
