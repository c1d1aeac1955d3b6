import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { show, withBrokenKey } from "../kinds/cases.js";

const { proxy: revoked, revoke } = Proxy.revocable({}, {});
revoke();
const cycle: Record<string, unknown> = {};
cycle.a = cycle;

const makeData = () => [
  ...[undefined, null, true, 0, -1.5, NaN, 2n, "", " A ", "a@b", new Date(0), /a/],
  ...[[], [1], [" a"], ["a", 1], {}, { a: 1 }, { a: " a", b: 1 }, { a: { a: {} } }],
  ...[new Map([[" a", 1]]), new Set([" a"])],
];
const awkward = [Symbol(), () => 1, revoked, [revoked], { a: revoked }, cycle];
awkward.push(withBrokenKey({}, "a"), withBrokenKey([], 0), withBrokenKey({}, "valueOf"));

const Nested: t.Type = t.struct({ a: t.optional(t.lazy(() => Nested)) });
const exported = Object.values(t).filter(
  (value) => typeof value === "object" && "~standard" in value && value !== t.self,
);
const types = [
  ...exported,
  ...[t.min(0), t.multipleOf(0.5), t.maxLength(1), t.pattern(/a/), t.instanceOf(Date), Nested],
  ...[t.arrayOf, t.setOf, t.iterableOf, t.nullish, t.not].map((wrap) => wrap(t.trim)),
  ...[t.hashOf, t.mapOf, t.tuple, t.union].map((pair) => pair(t.trim, t.number)),
  t.withDefault(t.array, []),
  t.withFallback(t.string, ""),
  t.readonly(t.unknown),
  t.struct({ a: t.trim }),
  t.struct({ a: t.number }).and(t.object),
  t.schema([t.oneOrMore(t.trim), t.many(Number)]),
  t.schema(new Map([[t.many(t.trim), Number]])),
];

describe.each(types.map((type) => [String(type), type]))("%s", (_, type) => {
  test("is and validate agree, and neither throws", () => {
    for (const value of [...makeData(), ...awkward]) {
      const result = type.validate(value);
      expect(type.is(value), show(value)).toBe(result.isSuccess());
      if (result.isFailure()) expect(JSON.stringify(result.error)).toContain("expected");
    }
  });

  test("neither changes nor freezes its input", () => {
    const data = makeData();
    data.forEach(type.validate);
    expect(data).toStrictEqual(makeData());
    expect(data.filter((value) => Object(value) === value && Object.isFrozen(value))).toEqual([]);
  });

  test("accepts its own output, and gives an equal value back", () => {
    const outputs = makeData().filter(type.is).map(type.parse);
    expect(outputs.map(type.parse)).toStrictEqual(outputs);
  });
});
