import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";
import type { Drink, Size } from "../sum/drinks.js";

type Circle = { type: "circle"; radius: number };
type Square = { type: "square" | "box"; side: number };
declare const shape: Circle | Square;
declare const light: "red" | "amber" | "green";
declare const drink: Drink;
declare const result: t.Result<number, Error>;

test("match takes a variant, in both forms", () => {
  expectTypeOf(t.match(drink, { coffee: (size) => size, _: null })).toEqualTypeOf<Size | null>();
  expectTypeOf(
    t.match(drink, (m) => m.coffee((size) => size)._(null)),
  ).toEqualTypeOf<Size | null>();
  expectTypeOf(t.match(result, { success: (n) => n, failure: (e) => e })).toEqualTypeOf<
    number | Error
  >();
  // @ts-expect-error Two have no arm.
  t.match(drink, { water: 0 });
  // @ts-expect-error A known Result still needs both arms.
  t.match(t.Result.success(1), { success: 0 });
  t.match(t.Result.success(1), { success: 0, failure: 1 });
});

test("match takes a plain union", () => {
  t.match(shape, {
    circle: (circle) => expectTypeOf(circle).toEqualTypeOf<Circle>(),
    square: (square) => expectTypeOf(square).toEqualTypeOf<Square>(),
    _: (other) => expectTypeOf(other).toEqualTypeOf<Square>(),
  });
  // @ts-expect-error Box has no arm.
  t.match(shape, { circle: 0, square: 1 });
  // @ts-expect-error There is no such tag.
  t.match(shape, { line: 0, _: 1 });
  // @ts-expect-error A builder cannot know the tags.
  t.match(shape, (m) => m._(1));
  // @ts-expect-error It has no tag.
  t.match({ kind: "a" }, { _: 1 });
});

test("match takes a union of literals, or an enum", () => {
  enum Level {
    Low = "low",
    High = "high",
  }
  expectTypeOf(t.match(light, { red: null, _: (other) => other })).toEqualTypeOf<
    null | "amber" | "green"
  >();
  expectTypeOf(t.match(1 as 1 | 2, { 1: null, 2: (two) => two })).toEqualTypeOf<null | 2>();
  expectTypeOf(t.match(Level.Low as Level, { low: 0, [Level.High]: 1 })).toBeNumber();
  // @ts-expect-error Two have no arm.
  t.match(light, { red: 0 });
  // @ts-expect-error High has no arm.
  t.match(Level.Low as Level, { low: 0 });
});

test("an open set of tags needs `_`", () => {
  const text = String(light);
  expectTypeOf(t.match(text, { red: null, _: (other) => other })).toEqualTypeOf<string | null>();
  // @ts-expect-error Any other text has no arm.
  t.match(text, { red: 0 });
});

test("matchBy takes another tag", () => {
  const reply = {} as { status: 200; body: string } | { status: 404 };
  expectTypeOf(t.matchBy("status", reply, { 200: ({ body }) => body, 404: null })).toEqualTypeOf<
    string | null
  >();
  // @ts-expect-error 404 has no arm.
  t.matchBy("status", reply, { 200: 0 });
  // @ts-expect-error It has no such key.
  t.matchBy("kind", reply, { _: 0 });
});

test("a generic union reaches the arms", () => {
  type Remote<T> = { type: "loading" } | { type: "ready"; data: T };
  const dataOf = <T>(remote: Remote<T>): T | null =>
    t.match(remote, { loading: null, ready: ({ data }) => data });
  expectTypeOf(dataOf<number>).returns.toEqualTypeOf<number | null>();
});
