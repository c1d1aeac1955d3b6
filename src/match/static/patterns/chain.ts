// The static side of a chain of patterns.
import type { IsNever, IsUnion } from "../../../support/static/types.js";
import type { Primitive } from "../../../support/values.js";
import type { Anything, ArmResult, NotCallable } from "../form.js";
import type { Candidates } from "./candidates.js";
import type {
  ChoicePattern,
  LeafPattern,
  ListPattern,
  ManyPattern,
  Normalize,
  ObjectPattern,
} from "./normal.js";
import type { FieldOf, Outline, Rebuilt } from "./pieces.js";
import type { Inside, Outside, OutsideAll } from "./split.js";

/** The values of `V` that may fit the pattern. */
export type Fitting<V, P> = Rebuilt<Inside<V, Normalize<P>, "may">>;

/** Marks what a guard has accepted but might have refused, so that the other branch keeps its type. */
export interface Fitted {
  readonly "~fitted": true;
}

/** What `matches` narrows to. The checker takes all of that out of the other branch. */
export type Matching<V, P> =
  Fitting<V, P> extends infer Member
    ? Member extends unknown
      ? IsNever<Outside<Member, Normalize<P>, "sure">> extends true
        ? Member
        : Member & (Fitted | null | undefined)
      : never
    : never;

/** What earlier arms have left: `Members`, but for those that extend `Covered`. */
interface Remainder<out Members = unknown, out Covered = unknown> {
  readonly members: Members;
  readonly covered: Covered;
}

type Remaining<Left extends Remainder> = Exclude<Left["members"], Left["covered"]>;

/** A class, or what is left by `noneOf`, has no type by which to exclude it later. */
type Uncovered<Left extends Remainder, N> = N extends LeafPattern | ObjectPattern | ListPattern
  ? Remainder<Left["members"], Left["covered"] | N["sure"]>
  : Remainder<
      WholeMembers<Left["members"], Outside<Left["members"], N, "sure">>,
      Left["covered"] | N["sure" & keyof N]
    >;

type WholeMembers<V, Rest> = [Rest] extends [V] ? Rest : V;

/** One candidate is what the arm gets, covered or not, which spares comparing it with each earlier arm. */
type Unclaimed<Members, Covered> =
  true extends IsUnion<Members> ? Exclude<Members, Covered> : Members;

/** An arm that earlier ones have made needless still has its type. */
type Given<
  Value,
  Left extends Remainder,
  P,
  Found = Fitting<Unclaimed<Candidates<Left["members"], Normalize<P>>, Left["covered"]>, P>,
> = [Found] extends [never] ? Fitting<Value, P> : Found;

type PatternKeys<V> = V extends Primitive
  ? never
  : [keyof V] extends [never]
    ? PropertyKey
    : keyof V;

type FieldOfAny<V, Key> = V extends Primitive
  ? never
  : Key extends PatternKeys<V>
    ? FieldOf<V, never, Key>
    : never;

type ItemOfAny<V, I> = V extends readonly unknown[]
  ? I extends keyof V
    ? V[I]
    : V[number]
  : unknown[] extends V
    ? unknown
    : never;

/** `true` if a part fits nothing, which the whole may not show: an option, or a key that may be absent. */
type HasStray<V, N> = N extends ObjectPattern
  ? StrayField<V, N["parts"], keyof N["parts"]>
  : N extends ListPattern<infer Parts extends unknown[]>
    ? StrayItem<V, Parts, IsNever<Extract<Parts[number], ManyPattern>> extends true ? true : false>
    : N extends ChoicePattern<string, infer Options>
      ? StrayOption<V, Options[number]>
      : N extends ManyPattern<infer Part>
        ? StrayOption<V, Part>
        : never;

type StrayField<V, Parts, Key extends keyof Parts> =
  Key extends PatternKeys<V>
    ? Parts[Key] extends { readonly kind: "leaf" }
      ? never
      : HasStray<FieldOfAny<V, Key>, Parts[Key]>
    : true;

type StrayItem<V, Parts extends unknown[], IsFixed> = {
  [I in keyof Parts]: HasStray<ItemOfAny<V, IsFixed extends true ? I : number>, Parts[I]>;
}[number];

/** Nobody misspells `null`, and to rule it out does no harm. */
type StrayOption<V, N> =
  N extends LeafPattern<unknown, null | undefined>
    ? never
    : IsNever<Inside<V, N, "may">> extends true
      ? true
      : HasStray<V, N>;

/** The compile error for a pattern that no value could fit. */
export interface FitsNoValue<out Value> {
  readonly "~fitsNoValue": Value;
}

/** What is left is tried first, which is less work and gives the same answer. */
type Possible<Value, Left extends Remainder, P> =
  IsNever<Given<Value, Left, P>> extends true
    ? FitsNoValue<Outline<Value>>
    : IsNever<HasStray<Value, Normalize<P>>> extends true
      ? unknown
      : FitsNoValue<Outline<Value>>;

/** `unknown`, unless no value of the type could fit the pattern. */
export type PossibleIn<Value, P> = Possible<Value, Remainder<Value, never>, P>;

/** The compile error for a match that is not exhaustive. */
export interface MissingCase<out Case> {
  readonly "~missing": Case;
}

/** Where `noneOf` has cut a literal out of `string`, an earlier arm may cover that. So it takes two rounds. */
type Missing<Left, Patterns> = OutsideAll<OutsideAll<Left, Patterns, "sure">, Patterns, "sure">;

type Complete<Cases> = [Cases] extends [never] ? unknown : MissingCase<Outline<Cases>>;

/** A literal here keeps those that an arm gives from widening. */
type AnyLiteral = "" | 0 | 0n | boolean;

/** A function that is given `Value`, or anything else, which is returned as it is. */
type Handler<Value, Wanted> = unknown extends Wanted
  ? // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- they keep literals from widening
    ((value: Value) => AnyLiteral | Anything) | AnyLiteral | NotCallable
  : ((value: Value) => Wanted) | Exclude<Wanted, (...args: never) => unknown>;

/**
 * The types come from `this`, with the pattern. As parameters of the interface they would be put in
 * first, and the checker would walk a large union again at each step of each call.
 */
interface PatternArms {
  /** Adds an arm for the values that fit the pattern. It receives the value itself. */
  when<
    Value,
    Left extends Remainder,
    Patterns extends unknown[],
    Result,
    Wanted,
    const P,
    A extends Handler<Given<Value, Left, P>, Wanted>,
  >(
    this: PatternMatch<Value, Left, Patterns, Result, Wanted>,
    pattern: P & NoInfer<Possible<Value, Left, P>>,
    arm: A,
  ): PatternMatch<
    Value,
    Uncovered<Left, Normalize<P>>,
    [...Patterns, Normalize<P>],
    Result | ArmResult<A>,
    Wanted
  >;
  /** Adds an arm for those that pass a guard too. It does not count toward `exhaustive`. */
  when<
    Value,
    Left extends Remainder,
    Patterns extends unknown[],
    Result,
    Wanted,
    const P,
    Narrow extends Given<Value, Left, P>,
    A extends Handler<Narrow, Wanted>,
  >(
    this: PatternMatch<Value, Left, Patterns, Result, Wanted>,
    pattern: P & NoInfer<Possible<Value, Left, P>>,
    guard: (value: Given<Value, Left, P>) => value is Narrow,
    arm: A,
  ): PatternMatch<Value, Left, Patterns, Result | ArmResult<A>, Wanted>;
  when<
    Value,
    Left extends Remainder,
    Patterns extends unknown[],
    Result,
    Wanted,
    const P,
    Guarded,
    A extends Handler<Guarded & Given<Value, Left, P>, Wanted>,
  >(
    this: PatternMatch<Value, Left, Patterns, Result, Wanted>,
    pattern: P & NoInfer<Possible<Value, Left, P>>,
    guard: (value: unknown) => value is Guarded,
    arm: A,
  ): PatternMatch<Value, Left, Patterns, Result | ArmResult<A>, Wanted>;
  when<
    Value,
    Left extends Remainder,
    Patterns extends unknown[],
    Result,
    Wanted,
    const P,
    A extends Handler<Given<Value, Left, P>, Wanted>,
  >(
    this: PatternMatch<Value, Left, Patterns, Result, Wanted>,
    pattern: P & NoInfer<Possible<Value, Left, P>>,
    guard: (value: Given<Value, Left, P>) => unknown,
    arm: A,
  ): PatternMatch<Value, Left, Patterns, Result | ArmResult<A>, Wanted>;
}

/**
 * A match under way. `Left` is what no arm has covered whole, `Patterns` are
 * those that count toward `exhaustive`, and `Wanted` is what each arm must give.
 */
export interface PatternMatch<
  in out Value,
  in out Left extends Remainder = Remainder<Value, never>,
  in out Patterns extends unknown[] = [],
  in out Result = never,
  in out Wanted = unknown,
> extends PatternArms {
  /** Says what each arm must give, so that the literals in an object stay literals. */
  returning<Type>(): PatternMatch<Value, Left, Patterns, Result, Type>;
  /** Gives the result, from this arm if no other has fitted. */
  otherwise<A extends Handler<Remaining<Left>, Wanted>>(
    arm: A,
  ): Gives<Result | ArmResult<A>, Wanted>;
  /** Gives the result. It compiles only if the arms cover every value. */
  exhaustive(this: Complete<Missing<Remaining<Left>, Patterns>>): Gives<Result, Wanted>;
}

type Gives<Result, Wanted> = unknown extends Wanted ? Result : Wanted;
