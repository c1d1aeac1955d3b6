// The static side of a chain of patterns.
//
// 1. `match` starts with all the members of the subject's type.
// 2. Each `when` reads its pattern (normal.ts), and refuses it if a part fits nothing (stray.ts).
// 3. Its arm gets what may fit (split.ts), of the members that have its tags (candidates.ts) and that no earlier arm covers whole.
// 4. The chain notes the pattern, and what is sure to fit it. It cuts nothing yet, so a chain that ends in `otherwise` is cheap.
// 5. `exhaustive` drops the members that are covered whole, and cuts the others by each pattern. Nothing may be left.
//
// Take `{ type: "idle" } | { type: "busy"; late: boolean }`:
//
//   step                     the arm gets                   members that are not covered whole
//   when({ type: "idle" })   { type: "idle" }               { type: "busy"; late: boolean }
//   when({ late: true })     { type: "busy"; late: true }   the same
//   exhaustive()             is refused: the cut leaves { type: "busy"; late: false }
import type { Uncaught } from "../../../support/static/classes.js";
import type {
  IsGeneric,
  IsNever,
  IsUnion,
  NotAsync,
  Unless,
} from "../../../support/static/types.js";
import type { Anything, ArmResult, NotCallable } from "../form.js";
import type { Candidates } from "./candidates.js";
import type {
  ChoicePattern,
  ClassPattern,
  LeafPattern,
  ListPattern,
  Normalize,
  ObjectPattern,
} from "./normal.js";
import type { Outline, Piece, Rebuilt } from "./pieces.js";
import type { Inside, Outside, OutsideAll } from "./split.js";
import type { HasStray } from "./stray.js";
import type { AsKnown, DeeplyKnown, Shortened } from "./subject.js";

/** The values of `V` that may fit the pattern whose normal form is `N`. */
type Fitting<V, N> = Rebuilt<Inside<V, N, "may">>;

/** Marks what a guard has accepted but might have refused, so that the other branch keeps its type. */
export interface Fitted {
  readonly "~fitted": true;
}

/** What `matches` narrows to. The checker takes all of that out of the other branch. */
export type Matching<Value, P, Wait, N = Normalize<P, Wait>> =
  Fitting<AsKnown<Value, Wait>, N> extends infer Member
    ? Member extends unknown
      ? IsNever<Outside<Member, N, "sure">> extends true
        ? Member
        : Member & (Fitted | null | undefined)
      : never
    : never;

/** What earlier arms have left: `Members`, but for those that extend `Covered`. */
interface Remainder<out Members = unknown, out Covered = unknown, out Generic = unknown> {
  readonly members: Members;
  readonly covered: Covered;
  /** `[Subject]` if the subject's type is a type parameter, of which the members say nothing. */
  readonly generic: Generic;
}

/** Any small part of `Left` serves to wait for the user's call. */
type NormalIn<P, Left extends Remainder> = Normalize<P, Left["generic"]>;

type WithoutCovered<Members, Covered> = Members extends unknown
  ? DeeplyKnown<Members> extends Covered
    ? never
    : Members
  : never;

type Remaining<Left extends Remainder> = WithoutCovered<Left["members"], Left["covered"]>;

/** A class, or what is left by `noneOf`, has no type by which to exclude it later. */
type Uncovered<Left extends Remainder, N> = N extends LeafPattern | ObjectPattern | ListPattern
  ? Remainder<Left["members"], Left["covered"] | N["sure"], Left["generic"]>
  : Remainder<
      WholeMembers<Left["members"], Outside<Left["members"], N, "sure">>,
      Left["covered"] | N["sure" & keyof N],
      WithoutInstances<Left["generic"], N>
    >;

type WithoutInstances<Generic, N> = Generic extends [infer Subject]
  ? [Uncaught<Subject, ClassesIn<N>>]
  : Generic;

type ClassesIn<N> = N extends ClassPattern
  ? N["class"]
  : N extends ChoicePattern<"any", infer Options>
    ? ClassesIn<Options[number]>
    : never;

type WholeMembers<V, Rest> = IsNever<Extract<Rest, Piece>> extends true ? Rest : V;

/** One candidate is what the arm gets, covered or not, which spares comparing it with each earlier arm. */
type Unclaimed<Members, Covered> =
  true extends IsUnion<Members> ? WithoutCovered<Members, Covered> : Members;

/** An arm that earlier ones have made needless still has its type. */
type Found<
  Value,
  Left extends Remainder,
  N,
  Fresh = Fitting<Unclaimed<Candidates<Left["members"], N>, Left["covered"]>, N>,
> = [Fresh] extends [never] ? Fitting<Value, N> : Fresh;

/** Gives a generic subject's values their type parameter back. */
type AsSubject<Left extends Remainder, Values> = Left["generic"] extends [infer Subject]
  ? Exclude<Subject, Left["covered"]> & Shortened<Values>
  : Values;

/** What the arm for a pattern receives. */
type Given<Value, Left extends Remainder, P> = AsSubject<
  Left,
  Found<Value, Left, NormalIn<P, Left>>
>;

/** The compile error for a pattern that no value could fit. */
export interface FitsNoValue<out Value> {
  readonly "~fitsNoValue": Value;
}

/** What is left is tried first, which is less work and gives the same answer. */
type Possible<Value, Left extends Remainder, N> = Unless<
  IsNever<Found<Value, Left, N>> extends true
    ? true
    : IsNever<HasStray<Value, N>> extends true
      ? false
      : true,
  FitsNoValue<Outline<Value>>
>;

/** `unknown`, unless no value of the type could fit the pattern. */
export type PossibleIn<Subject, P, Wait, Value = AsKnown<Subject, Wait>> = Possible<
  Value,
  Remainder<Value, never>,
  Normalize<P, Wait>
>;

/** The compile error for a match that is not exhaustive. */
export interface MissingCase<out Case> {
  readonly "~missing": Case;
}

/** Where `noneOf` has cut a literal out of `string`, an earlier arm may cover that. So it takes two rounds. */
type Missing<Left, Patterns> = OutsideAll<OutsideAll<Left, Patterns, "sure">, Patterns, "sure">;

/** A generic subject may be anything, as far as the cuts can tell. But the checker knows its constraint. */
type Complete<Cases, Left extends Remainder> = [Cases] extends [never]
  ? unknown
  : Left["generic"] extends [unknown]
    ? MissingCase<Outline<Cases>> | { readonly "~constraint": Left["covered"] }
    : MissingCase<Outline<Cases>>;

/** A literal here keeps those that an arm gives from widening. */
type AnyLiteral = "" | 0 | 0n | boolean;

/** Whether an arm may give anything, because `returning` was not called. */
type IsOpen<Wanted, Wait> =
  IsGeneric<Wanted, Wait> extends true ? false : unknown extends Wanted ? true : false;

/** A function that is given `Value`, or anything else, which is returned as it is. */
type Handler<Value, Wanted, Wait> =
  IsOpen<Wanted, Wait> extends true
    ? // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- they keep literals from widening
      ((value: Value) => AnyLiteral | Anything) | AnyLiteral | NotCallable
    : ((value: Value) => Wanted) | ValueArm<Wanted, Wait>;

/** A type parameter may be a function, and beside it a function arm would lose its own type. */
type ValueArm<Wanted, Wait> =
  IsGeneric<Wanted, Wait> extends true
    ? Wanted & NotCallable
    : Exclude<Wanted, (...args: never) => unknown>;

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
    A extends Handler<Given<Value, Left, P>, Wanted, Left["generic"]>,
  >(
    this: PatternMatch<Value, Left, Patterns, Result, Wanted>,
    pattern: P & NoInfer<Possible<Value, Left, NormalIn<P, Left>>>,
    arm: A,
  ): PatternMatch<
    Value,
    Uncovered<Left, NormalIn<P, Left>>,
    [...Patterns, NormalIn<P, Left>],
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
    A extends Handler<Narrow, Wanted, Left["generic"]>,
  >(
    this: PatternMatch<Value, Left, Patterns, Result, Wanted>,
    pattern: P & NoInfer<Possible<Value, Left, NormalIn<P, Left>>>,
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
    A extends Handler<Guarded & Given<Value, Left, P>, Wanted, Left["generic"]>,
  >(
    this: PatternMatch<Value, Left, Patterns, Result, Wanted>,
    pattern: P & NoInfer<Possible<Value, Left, NormalIn<P, Left>>>,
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
    A extends Handler<Given<Value, Left, P>, Wanted, Left["generic"]>,
    Verdict = unknown,
  >(
    this: PatternMatch<Value, Left, Patterns, Result, Wanted>,
    pattern: P & NoInfer<Possible<Value, Left, NormalIn<P, Left>>>,
    guard: ((value: Given<Value, Left, P>) => Verdict | Anything) & NoInfer<NotAsync<Verdict>>,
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
  readonly "~constraint": Left["generic"] extends [infer Subject] ? DeeplyKnown<Subject> : unknown;
  /** Says what each arm must give, so that the literals in an object stay literals. */
  returning<Type>(): PatternMatch<Value, Left, Patterns, Result, Type>;
  /** Gives the result, from this arm if no other has fitted. */
  otherwise<A extends Handler<AsSubject<Left, Remaining<Left>>, Wanted, Left["generic"]>>(
    arm: A,
  ): Gives<Result | ArmResult<A>, Wanted, Left["generic"]>;
  /** Gives the result. It compiles only if the arms cover every value. */
  exhaustive(
    this: Complete<Missing<Remaining<Left>, Patterns>, Left>,
  ): Gives<Result, Wanted, Left["generic"]>;
}

type Gives<Result, Wanted, Wait> = IsOpen<Wanted, Wait> extends true ? Result : Wanted;

/** The chain that `match` starts. For `Wait`, see `IsGeneric`. */
export type MatchOn<Subject, Wait> =
  IsGeneric<Subject, Wait> extends true
    ? PatternMatch<AsKnown<Subject, Wait>, Remainder<AsKnown<Subject, Wait>, never, [Subject]>>
    : PatternMatch<AsKnown<Subject, Wait>>;
