import * as t from "sumguard";
import { Maybe, type Result } from "sumguard";
import { expectTypeOf, test } from "vitest";

declare const count: Maybe<number>;
declare const name: Maybe<string>;

test("making a Maybe", () => {
  expectTypeOf(Maybe.of(["a"].at(0))).toEqualTypeOf<Maybe<string>>();
  expectTypeOf(Maybe.just(null)).toExtend<Maybe<null>>();
  expectTypeOf(Maybe.nothing).toExtend<Maybe<never>>();
  expectTypeOf(Maybe.values([count, Maybe.nothing])).toEqualTypeOf<number[]>();
  expectTypeOf(Maybe.all([count, name])).toEqualTypeOf<Maybe<[number, string]>>();
  expectTypeOf(Maybe.all({ count })).toEqualTypeOf<Maybe<{ count: number }>>();
});

test("narrowing and matching", () => {
  if (count.isJust()) expectTypeOf(count.value).toEqualTypeOf<number>();
  else expectTypeOf(count).toEqualTypeOf<t.Nothing>();
  expectTypeOf(count.match({ just: (n) => n, nothing: null })).toEqualTypeOf<number | null>();
  expectTypeOf(count.match((m) => m.nothing(null).just((n) => n))).toEqualTypeOf<number | null>();
  // @ts-expect-error Nothing has no arm.
  count.match({ just: 1 });
  // @ts-expect-error It may be nothing.
  count.value;
  // @ts-expect-error Members are read-only.
  Maybe.just(1).value = 2;
  expectTypeOf({ ...count }).not.toExtend<Maybe>();
});

test("chaining and unwrapping", () => {
  expectTypeOf(count.map(String)).toEqualTypeOf<Maybe<string>>();
  expectTypeOf(count.chain(() => name)).toEqualTypeOf<Maybe<string>>();
  expectTypeOf(count.flatMap((n) => (n ? Maybe.just([n]) : Maybe.nothing))).toEqualTypeOf<
    Maybe<number[]>
  >();
  expectTypeOf(count.filter((n) => n > 0)).toEqualTypeOf<Maybe<number>>();
  expectTypeOf(count.filter((n): n is 1 => n === 1)).toEqualTypeOf<Maybe<1>>();
  expectTypeOf(count.orElse(0)).toEqualTypeOf<number>();
  expectTypeOf(count.orElse(() => null)).toEqualTypeOf<number | null>();
  expectTypeOf(count.orThrow()).toEqualTypeOf<number>();
  expectTypeOf(count.toNullable()).toEqualTypeOf<number | null>();
  expectTypeOf(count.toResult(new Error())).toEqualTypeOf<Result<number, Error>>();
  // @ts-expect-error The step gives no Maybe.
  count.chain((n) => n);
});

test("T reaches the arms and steps of a generic function", () => {
  function use<T>(given: Maybe<T>, fallback: T, test: (value: T) => boolean): T[] {
    given.orElse(fallback) satisfies T;
    given.orElse(() => fallback) satisfies T;
    given.filter(test).chain((value) => Maybe.just(value)) satisfies Maybe<T>;
    Maybe.values([given]) satisfies T[];
    return given.match({ just: (value) => [value], nothing: [] });
  }
  expectTypeOf(use<number>).returns.toEqualTypeOf<number[]>();
});

test("t.maybe is the Type of a Maybe", () => {
  const When = t.maybe(t.date);
  expectTypeOf(When.parse(null)).toEqualTypeOf<Maybe<Date>>();
  expectTypeOf<Maybe<Date> | { type: "just"; value: string }>().toExtend<t.Input<typeof When>>();
  expectTypeOf<Date>().not.toExtend<t.Input<typeof When>>();
});
