// Exact comparisons for the type tests. They exist for the checker only.
import type * as t from "sumguard";

type Equal<A, B> = [A, B] extends [B, A]
  ? (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2
    ? true
    : false
  : false;

/** `sides(T).are<In, Out>()` compiles only if those are exactly what `T` accepts and gives. */
export declare function sides<T extends t.AnyType>(
  type: T,
): {
  are<In, Out = In>(
    ...mismatch: Equal<t.Input<T>, In> | Equal<t.Infer<T>, Out> extends true
      ? []
      : [actual: { accepts: t.Input<T>; gives: t.Infer<T> }]
  ): void;
};
