type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;

/** `typeOf(value).is<T>(true)` compiles only if each type fits the other, and the value is no `any`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(verdict: Same<Actual, Expected>): void;
};
