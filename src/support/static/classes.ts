// Which values are instances of a class, for the checker alone. It knows a class only by its structure,
// so `Catches` asks three things before it takes a member of a union to be covered:
//
// 1. The member has all that an instance has.
// 2. If it has no more, no other member looks the same. A generic class with an argument counts as having more.
// 3. If it has more, it is no plain object, and the class has more than any Error has.
//
//   class         member      in the union              covered
//   Date          Date        Date | string             yes
//   SyntaxError   TypeError   SyntaxError | TypeError   no, by 2
//   Lamp          Torch       Torch | null              yes, if Torch has the members of Lamp
import type { IsAny, IsGeneric } from "./types.js";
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
          : PrototypeOf<C, never>; // The constructor is private.

/** The instances with `any` for each type parameter, as `instanceof` sees them. */
type PrototypeOf<C, Otherwise> = C extends { readonly prototype: infer Instance }
  ? IsAny<Instance> extends true
    ? Otherwise
    : Instance
  : Otherwise;

/**
 * All the instances. A `Box<string>` is no `Box<unknown>` if a method takes the item, and the
 * last constructor of a typed array names just one sort of buffer.
 */
type AnyInstance<C, Instance = InstanceOfClass<C>> = [Instance] extends [PrototypeOf<C, Instance>]
  ? PrototypeOf<C, Instance>
  : Instance;

/** What of `Value` may be an instance of one of the classes. */
export type InstancesIn<Value, C, Instance = InstanceOfClass<C>> =
  Value extends AnyInstance<C>
    ? Value
    : Instance extends Value
      ? Instance
      : Value extends ReadonlyMap<unknown, unknown>
        ? Instance extends ReadonlyMap<unknown, unknown>
          ? Value
          : never
        : // To the checker, a Map is a ReadonlySet too.
          [Value, Instance] extends [ReadonlySet<unknown>, Set<unknown>]
          ? Value
          : never;

type Lookalikes<All, Instance> = All extends Instance
  ? Instance extends All
    ? All
    : never
  : never;

/** Beside a type parameter the checker cannot list the lookalikes, and only the built-in errors are taken to have some. */
type IsAlone<Instance, All, Wait> =
  IsGeneric<All, Wait> extends true
    ? Error extends Instance
      ? false
      : true
    : IsSame<Lookalikes<All, Instance> | Instance, Instance>;

/** For a generic class it asks for the very type, which a type parameter in `Member` cannot leave undecided. */
type HasNoMore<Member, Instance, C> =
  IsSame<AnyInstance<C>, Instance> extends true
    ? [Instance] extends [Member]
      ? true
      : false
    : IsSame<Member, Instance>;

/**
 * Whether `Member`, of the union `All`, is sure to be an instance of the class. The checker sees
 * only structure, by which every error is a `SyntaxError`, and a plain object may pass for an instance.
 */
export type Catches<C, Member, All, Instance = InstanceOfClass<C>> = [Member] extends [
  AnyInstance<C>,
]
  ? IsSame<C, ErrorConstructor> extends true
    ? true
    : HasNoMore<Member, Instance, C> extends true
      ? IsAlone<Instance, All, C>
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
