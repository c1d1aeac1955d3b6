// The static side of `match`. `Args` maps each variant's name to what its arm receives, and `Cases`
// maps it to the variant itself.

type Primitive = string | number | bigint | boolean | symbol | null | undefined;
type NotCallable = Primitive | (object & ({ bind?: never } | { call?: never }));

/**
 * `Hint` is the type that the caller wants back. It is there only to keep literals in an arm's
 * result from widening, as in a reducer's `{ status: "idle" }`, so it never restricts an arm.
 */
export type Arm<Args, Hint> =
  | ((...args: Extract<Args, readonly unknown[]>) => Hint | Primitive | object | void)
  | ((0 extends 1 & Hint ? never : Hint) & NotCallable)
  | NotCallable;

/** Always `never`, but a place from which the checker can infer `Hint`. */
export type Wanted<Hint> = [Hint] extends [unknown] ? never : Hint;

/** `Value` keeps the checker from inferring an arm backwards, from the type that the caller wants. */
export type ArmResult<A> = A extends (...args: never) => infer Result
  ? Result
  : A extends infer Value
    ? Value
    : never;

/** The compile error for a match that leaves out a variant. */
export interface MissingArm<Name> {
  readonly "~missing": Name;
}

/** The compile error for an arm whose variant does not exist. */
export interface NoSuchVariant<Name> {
  readonly "~unknown": Name;
}

export type Arms<Args, Cases, Given extends PropertyKey, Hint> = {
  [Name in Given]: Name extends keyof Args
    ? Arm<Args[Name], Hint>
    : Name extends "_"
      ? Arm<[other: Cases[Exclude<keyof Cases, Given>]], Hint>
      : NoSuchVariant<Name>;
} & ("_" extends Given ? unknown : { [Name in Exclude<keyof Args, Given>]: MissingArm<Name> });

export interface Built<Left, Result> {
  readonly "~missing": Left;
  readonly "~result": Result;
}

export type Builder<Args, Cases, Hint, Left extends keyof Args = keyof Args, Result = never> = {
  [Name in Left]: <A extends Arm<Args[Name], Hint>>(
    arm: A,
  ) => Builder<Args, Cases, Hint, Exclude<Left, Name>, Result | ArmResult<A>>;
} & Built<Left, Result> & {
    _<A extends Arm<[other: Cases[Left & keyof Cases]], Hint>>(
      arm: A,
    ): Built<never, Result | ArmResult<A>>;
  };

export type Build<Args, Cases, Hint, Result> = (
  builder: Builder<Args, Cases, Hint>,
) => Built<never, Result>;

/** Holds, for the checker only, what a match on a value must cover. */
export interface Matchable {
  readonly "~cases": { readonly args: unknown; readonly variants: unknown };
}
