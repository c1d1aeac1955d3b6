// The static side of a match with an object of arms, or with a builder.
//
// 1. The checker infers `Given`, the keys of the object. From those and the cases, each arm gets its parameters.
// 2. It infers `A`, the object itself, and then `Form` judges it: first no name may be stale, then none may be missing.
// 3. `Outcome` is the union of what the arms give.
//
// Take the cases `water` and `tea`:
//
//   arms                           stale     missing   Form
//   { water: 0, tea: (t) => "" }   none      none      accepts, and the outcome is number | string
//   { water: 0 }                   none      "tea"     MissingArm<"tea">
//   { tae: 0, _: 1 }               "tae"     none      NoSuchVariant<"tae">
//
// A builder instead starts as `ArmsLeft` of all the names. Each call takes one away, and none may be left.

/** What a match must cover: by name, each variant and the arguments of its arm. */
export interface Cases {
  readonly variants: unknown;
  readonly args: unknown;
}

// These are interfaces, because the checker works through an alias again at each use.
interface WithoutBind {
  readonly bind?: never;
}
interface WithoutCall {
  readonly call?: never;
}
interface AnyKeys {
  readonly [key: string]: unknown;
}
interface ArmFunction<in Args extends unknown[], out Hint> {
  (...args: Args): Hint | Anything;
}

/** As wide as `unknown`, but it leaves the `Hint` beside it standing. */
export type Anything = {} | null | undefined | void;

/** `& {}` keeps a primitive from absorbing the literals beside it. */
export type NotCallable =
  | ((string | number) & {})
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | AnyKeys
  | (object & (WithoutBind | WithoutCall));

/** The `Hint` for an arm that is a value. `any` or a function would cost other arms their types. */
type ValueHint<Hint> = 0 extends 1 & Hint
  ? never
  : Hint extends (...args: never) => unknown
    ? never
    : Hint & WithoutBind;

/**
 * `Hint` is the type that the caller wants back. It is there only to keep literals in an arm's
 * result from widening, as in a reducer's `{ status: "idle" }`, so it never restricts an arm.
 */
export type Arm<Args, Hint> =
  ArmFunction<Extract<Args, unknown[]>, Hint> | ValueHint<Hint> | NotCallable;

/** `Value` keeps the checker from inferring an arm backwards, from the type that the caller wants. */
export type ArmResult<A> = A extends (...args: never) => infer Result
  ? Result
  : A extends infer Value
    ? Value
    : never;

/** A key as the run time sees it, where `404` and `"404"` are one. */
export type Text<Key> = `${Key & (string | number)}`;

export type Spellings<Key> =
  Key | Text<Key> | (Key extends `${infer Digits extends number}` ? Digits : never);

/** Both tests only save work: on a complete match, and while `Others` is yet to be inferred. */
type NamesBut<Names, Others> = [Names] extends [Others]
  ? never
  : [Names, Others] extends [infer All, unknown]
    ? Exclude<All, Spellings<Others>>
    : never;

type ArmsFor<Args extends Record<string, unknown[]>, Hint, Value> = {
  [Name in keyof Args]?: ArmFunction<Args[Name], Hint> | Value | NotCallable;
};

type Table<Args, Hint> = Args extends infer Lists extends Record<string, unknown[]>
  ? ArmsFor<Lists, Hint, ValueHint<Hint>>
  : never;

/** An arm that was left out must not be looked for on `Object.prototype`. */
type Own<T, Given> = [keyof T & keyof typeof Object.prototype] extends [never]
  ? T
  : Pick<T, Given & keyof T>;

interface Wildcard<in out C extends Cases, in out Given, out Hint> {
  _?: Arm<[other: C["variants"][NamesBut<keyof C["args"], Given> & keyof C["variants"]]], Hint>;
}

type Keys<Given extends PropertyKey> = { [Name in Given]: unknown };

type Arms<C extends Cases, Given extends PropertyKey, Hint> = Keys<Given> &
  NoInfer<Own<Table<C["args"], Hint>, Given> & Wildcard<C, Given, Hint>>;

/** The compile error for a match that leaves out a variant. */
type MissingArm<Names> = Record<Names & PropertyKey, Needed> & AnyKeys;

interface Needed {
  readonly "~needed": true;
}

/** The compile error for an arm whose variant does not exist. */
interface NoSuchVariant<Name> {
  readonly "~unknown": Name;
}

type Verdict<Stale, Missing, Fine> = [Stale] extends [never]
  ? [Missing] extends [never]
    ? Fine
    : MissingArm<Missing>
  : Record<Stale & PropertyKey, NoSuchVariant<Stale>> & AnyKeys;

interface Matched<Result> {
  readonly "~missing": never;
  readonly "~result": Result;
}

type ArmsLeft<Names extends keyof C["args"], Result, Hint, C extends Cases> = {
  [Name in Names]: <A extends Arm<C["args"][Name], Hint>>(
    arm: A,
  ) => ArmsLeft<Exclude<Names, Name>, Result | ArmResult<A>, Hint, C>;
} & {
  readonly "~missing": Names;
  readonly "~result": Result;
  _<A extends Arm<[other: C["variants"][Names & keyof C["variants"]]], Hint>>(
    arm: A,
  ): Matched<Result | ArmResult<A>>;
};

/** A plain union has no builder, which would need to know its tags at run time. */
type Build<C extends Cases, Hint> = C extends { readonly plain: true }
  ? never
  : (builder: ArmsLeft<keyof C["args"], never, NoInfer<Hint>, C>) => Matched<unknown>;

/**
 * The argument of a match: `A`, whose keys are `Given`. One signature serves both forms, so that a
 * compile error is about the form that was used. Nothing is refused until `A` is inferred, so the
 * arms of an unfinished match already have their types.
 */
export type Form<C extends Cases, A, Given extends PropertyKey, Hint> = unknown extends A
  ? A & (Arms<C, Given, Hint> | ([Given] extends [never] ? Build<C, Hint> : never))
  : [A] extends [(...args: never) => unknown]
    ? Build<C, Hint>
    : Verdict<
        NamesBut<Given, keyof C["args"] | "_">,
        "_" extends Given ? never : NamesBut<keyof C["args"], Given>,
        Arms<C, Given, Hint>
      >;

/** What a match gives. The last branch is never taken, but is where `Hint` is inferred. */
export type Outcome<A, Hint> = [A] extends [
  (builder: never) => { readonly "~result": infer Result },
]
  ? Result
  : [A] extends [unknown]
    ? ArmResult<A[keyof A]>
    : Hint | Anything;
