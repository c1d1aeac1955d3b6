import * as t from "sumguard";
import { match, P } from "ts-pattern";
import { expect, expectTypeOf, test } from "vitest";
import { Drink, Size } from "./drinks.js";

const label = (drink: Drink) =>
  match(drink)
    .with({ type: "coffee", size: { type: "large" }, shots: P.number.gt(1) }, () => "strong")
    .with({ type: "coffee", shots: P.select() }, (shots) => `${shots.toFixed()} shot`)
    .with({ type: "tea" }, (tea) => {
      expectTypeOf(tea.leaf).toEqualTypeOf<string>();
      return tea.with({ leaf: `${tea.leaf}!` }).leaf;
    })
    .with({ type: "water" }, () => "free")
    .exhaustive();

test.each([
  [Drink.coffee({ size: Size.large, shots: 2 }), "strong"],
  [Drink.coffee({ size: Size.large }), "1 shot"],
  [Drink.tea({ leaf: "sencha" }), "sencha!"],
  [Drink.water, "free"],
])("nested patterns match %s", (drink, expected) => {
  expect(label(drink)).toBe(expected);
});

test("a missing variant does not compile", () => {
  const partial = match<Drink>(Drink.water).with({ type: "coffee" }, { type: "tea" }, () => 1);
  // @ts-expect-error Water has no arm.
  expect(() => partial.exhaustive()).toThrow();
});

test("a Result and a Maybe match as tagged objects", () => {
  const total = (result: t.Result<t.Maybe<number>, string>) =>
    match(result)
      .with({ type: "success", value: { type: "just", value: P.select() } }, (value) => value)
      .with({ type: "success", value: { type: "nothing" } }, () => 0)
      .with({ type: "failure" }, ({ error }) => -error.length)
      .exhaustive();
  const results = [
    t.Result.success(t.Maybe.just(2)),
    t.Result.success(t.Maybe.nothing),
    t.Result.failure("abc"),
  ];
  expect(results.map(total)).toEqual([2, 0, -3]);
});

test("a Type's is serves as a guard", () => {
  const domain = (value: unknown) =>
    match(value)
      .with(P.when(t.email.is), (address) => address.split("@")[1])
      .otherwise(() => undefined);
  expect([domain("a@example.com"), domain(1)]).toEqual(["example.com", undefined]);
});
