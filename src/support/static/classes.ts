// Which values are instances of a class, for the checker alone.
import type { Class } from "../values.js";

/** A union is never the same as one type, so this tells apart even members with one structure. */
type IsSame<A, B> =
  (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;

/** A class's instances, with `unknown` for its type parameters where the checker would put `any`. */
export type InstanceOfClass<C> = C extends MapConstructor
  ? Map<unknown, unknown>
  : C extends SetConstructor
    ? Set<unknown>
    : C extends ArrayConstructor
      ? unknown[]
      : C extends ErrorConstructor
        ? C["prototype"]
        : C extends Class<infer Instance>
          ? Instance
          : never;

/** What of `Value` may be an instance of one of the classes. */
export type InstancesIn<Value, C, Instance = InstanceOfClass<C>> = Value extends Instance
  ? Value
  : Instance extends Value
    ? Instance
    : Value extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? Instance extends { has: unknown }
        ? Value
        : never
      : never;

type Lookalikes<All, Instance> = All extends Instance
  ? Instance extends All
    ? All
    : never
  : never;

/**
 * Whether `Member`, of the union `All`, is sure to be an instance of the class. The checker sees
 * only structure, by which every error is a `SyntaxError`, and a plain object may pass for an instance.
 */
export type Catches<C, Member, All, Instance = InstanceOfClass<C>> = [Member] extends [Instance]
  ? IsSame<C, ErrorConstructor> extends true
    ? true
    : [Instance] extends [Member]
      ? IsSame<Lookalikes<All, Instance> | Instance, Instance>
      : Error extends Instance
        ? false
        : [Member] extends [Record<string, unknown> | string | number | boolean]
          ? false
          : true
  : false;

/** `Errors` without those that one of the classes is sure to catch. */
export type Uncaught<Errors, Classes, All = Errors> = Errors extends unknown
  ? true extends (Classes extends unknown ? Catches<Classes, Errors, All> : never)
    ? never
    : Errors
  : never;
