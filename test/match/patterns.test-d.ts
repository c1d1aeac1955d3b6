import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";

const Drink = t.define("Drink", {
  water: {},
  tea: { leaf: t.string },
  coffee: [{ shots: t.integer }],
});
declare const drink: t.Infer<typeof Drink>;
declare const user: { role: "admin" | "guest"; email?: string | null; tags: string[] };
declare const unknown: unknown;

test("an arm receives the value, narrowed, and the result is the union of the arms'", () => {
  const result = t
    .match([drink, user])
    .when([Drink.tea, { email: String }], ([{ leaf }, { email }]) => leaf + email)
    .when([{ type: "coffee" }, t.unknown], ([{ shots }]) => shots)
    .when([t.anyOf(Drink.water, Drink.tea), t.unknown], null)
    .exhaustive();
  expectTypeOf(result).toEqualTypeOf<string | number | null>();
  expectTypeOf(t.match(user)).toEqualTypeOf<t.PatternMatch<typeof user>>();
});

test("otherwise receives what is left", () => {
  t.match(drink)
    .when(Drink.water, 0)
    .when(Drink.coffee, 1)
    .otherwise((rest) => expectTypeOf(rest).toEqualTypeOf<t.VariantOf<typeof Drink, "tea">>());
});

test("only what is sure to fit counts toward exhaustive", () => {
  const text = t.match(user.email);
  text.when(t.nil, 0).when(t.string, 1).exhaustive();
  text.when(t.noneOf(String), 0).when(String, 1).exhaustive();
  // @ts-expect-error: not every string is an address
  text.when(t.nil, 0).when(t.email, 1).exhaustive();
  // @ts-expect-error: nor fits an expression
  text.when(t.nil, 0).when(/./, 1).exhaustive();
  // @ts-expect-error: nor passes a guard
  text
    .when(t.nil, 0)
    .when(String, () => true, 1)
    .exhaustive();
  // @ts-expect-error: NaN is left
  t.match(1 as number)
    .when(t.number, 1)
    .exhaustive();
  // @ts-expect-error: the pattern is one of two
  t.match(user.role).when(user.role, 1).exhaustive();
});

test("a class counts unless another member looks the same", () => {
  class Gone extends t.defineError("Gone") {}
  t.match(unknown as Gone | t.ValidationError | Date)
    .when(Gone, 0)
    .when(t.ValidationError, 1)
    .when(Date, 2)
    .exhaustive();
  // @ts-expect-error: a TypeError is left
  t.match(unknown as SyntaxError | TypeError)
    .when(SyntaxError, 0)
    .exhaustive();
  // @ts-expect-error: a Gone is left
  t.match(unknown as SyntaxError | Gone)
    .when(SyntaxError, 0)
    .exhaustive();
});

test("a pattern that nothing could fit does not compile", () => {
  // @ts-expect-error: a misspelt tag
  t.match(drink).when({ type: "tae" }, 0);
  // @ts-expect-error: a misspelt key
  t.match(user).when({ emial: undefined }, 0);
  // @ts-expect-error: one misspelt option
  t.match(user).when({ role: t.anyOf("admin", "gest") }, 0);
  // @ts-expect-error: another kind of value
  t.matches(user, { tags: [Number] });
});

test("a type guard narrows, and returning states the result", () => {
  const isShort = (text: string): text is "a" => text === "a";
  t.match(user.email).when(String, isShort, (text) => expectTypeOf(text).toEqualTypeOf<"a">());
  const stated = t.match(user.role).returning<{ kind: "a" | "b" }>();
  expectTypeOf(stated.when("admin", () => ({ kind: "a" })).otherwise({ kind: "b" })).toEqualTypeOf<{
    kind: "a" | "b";
  }>();
  // @ts-expect-error: not the stated type
  stated.when("admin", () => 1);
});

test("matches narrows, and takes from the other branch only what is sure", () => {
  if (t.matches(unknown, { error: { code: Number } }))
    expectTypeOf(unknown.error.code).toBeNumber();
  if (t.matches(drink, { type: t.anyOf("tea", "water") }))
    expectTypeOf(drink.type).toEqualTypeOf<"tea" | "water">();
  else expectTypeOf(drink.shots).toBeNumber();
  if (t.matches(drink, { leaf: /a/ })) expectTypeOf(drink.leaf).toBeString();
  else expectTypeOf(drink.type).toEqualTypeOf<"tea" | "water" | "coffee">();
});

test("the two-argument match takes several sums, plain objects and strings", () => {
  const mixed = unknown as typeof drink | t.Maybe<Date> | { type: "cup"; size: number } | "none";
  const arms = t.match(mixed, {
    coffee: (shots) => expectTypeOf(shots).toBeNumber(),
    just: (date) => expectTypeOf(date).toEqualTypeOf<Date>(),
    cup: ({ size }) => expectTypeOf(size).toBeNumber(),
    _: null,
  });
  expectTypeOf(arms).not.toBeAny();
  // @ts-expect-error: none has no arm
  t.match(mixed, { water: 0, tea: 0, coffee: 0, just: 0, nothing: 0, cup: 0 });
});

test("an option may rule out null where there is none", () => {
  t.match(drink).when({ leaf: t.noneOf(t.nil) }, ({ leaf }) => expectTypeOf(leaf).toBeString());
  t.match(drink).when({ leaf: t.noneOf("assam", undefined) }, ({ type }) =>
    expectTypeOf(type).toEqualTypeOf<"tea">(),
  );
});

test("a type guard for a wider type narrows too", () => {
  const isKey = (value: unknown): value is "a.x" | "b" => value === "a.x" || value === "b";
  t.match(unknown as `a.${string}`).when(t.unknown, isKey, (key) =>
    expectTypeOf(key).toEqualTypeOf<"a.x">(),
  );
});
