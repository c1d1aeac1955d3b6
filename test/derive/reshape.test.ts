// Whatever has fields can be derived from.
import * as t from "sumguard";
import { expect, test } from "vitest";

const ISO = "1970-01-01T00:00:00.000Z";
class Account extends t.defineStruct("Account", { name: t.string, since: t.date }) {}
const Shape = t.define("Shape", { circle: { id: t.string, r: t.number }, point: { id: t.string } });
const [Key, Blur] = [
  t.struct({ k: t.literal("key"), code: t.integer }),
  t.struct({ k: t.literal("blur") }),
];

test.each([
  [t.omit(Account, "name"), { since: ISO }, { since: new Date(0) }],
  [
    t.extend(Shape.variants.point, { n: t.number }),
    { type: "point", id: "a", n: 1 },
    { type: "point", id: "a", n: 1 },
  ],
  [t.omit(Shape, "id"), { type: "circle", id: "a", r: 1 }, { type: "circle", r: 1 }],
  [t.partial(Key.or(Blur), "code"), { k: "key" }, { k: "key" }],
  [t.pick(t.nullable(Key), "code"), null, null],
  [t.pick(Key.or(t.null), "code"), { code: 1, k: 0 }, { code: 1 }],
  [t.pick(t.lazy(() => Key).or(Blur), "code"), { code: 1 }, { code: 1 }],
  [
    t.omit(t.lazy(() => Key).and(t.struct({ n: t.number })), "code"),
    { k: "key", n: 1 },
    { k: "key", n: 1 },
  ],
  [t.pick(t.coerce(Key), "code"), { code: "1" }, { code: 1 }],
  [t.keyOf(t.json(Key.or(Blur))), "code", "code"],
])("%s gives plain data", (type, value, expected) => {
  expect(type.parse(value)).toStrictEqual(expected);
});

test.each([
  t.withDefault(t.literal("a"), "a"),
  t.optional(t.literal("a")),
  t.nullable(t.literal("a").or(t.literal("c"))),
])("a tag that is %s picks the option to blame", (k) => {
  const Either = t.union(t.struct({ k }), t.struct({ k: t.literal("b"), n: t.number }));
  expect(Either.validate({ k: "b" }).error.issues).toMatchObject([
    { code: "missing", path: ["n"] },
  ]);
  expect(Either.is({ k: "a" })).toBe(true);
  expect([Either.is({}), Either.is({ k: null })]).toEqual([k.is(undefined), k.is(null)]);
});

test("an intersection that would add fields to a variant says what to do", () => {
  const Stamped = t.struct({ at: t.number });
  for (const type of [Stamped.and(Shape), Shape.and(Stamped)])
    expect(() => type.parse({ type: "point", id: "a", at: 1 })).toThrow("declare them as members");
});

test("a struct from a sum still takes an unknown tag, if the sum has a fallback", () => {
  const Open = t.define(
    "Open",
    { a: { x: t.integer, y: t.integer }, other: {} },
    { fallback: "other" },
  );
  const Extended = t.extend(Open, { id: t.integer });
  expect(Extended.parse({ type: "new", id: 1 })).toStrictEqual({ type: "other", id: 1 });
  expect(Extended.validate({ type: "a", id: 1 }).error.issues).toMatchObject([
    { path: ["x"] },
    { path: ["y"] },
  ]);
  expect([{ id: 1 }, { type: 1, id: 1 }, { type: "new" }].filter(Extended.is)).toEqual([]);
  expect(t.coerce(Extended).parse(new URLSearchParams("type=A&x=1&y=2&id=3")).type).toBe("a");
});

test("and a fallback with a member still keeps the input", () => {
  const Open = t.define(
    "Open",
    { other: { wholeInput: t.unknown } },
    { fallback: "other", unknownKeys: "reject" },
  );
  const Extended = t.withKeys(t.extend(Open, { rowId: t.integer }), "snake_case");
  const wholeInput = { type: "new", row_id: 1, more: 2 };
  const value = { type: "other", wholeInput, rowId: 1 };
  expect(Extended.parse(wholeInput)).toStrictEqual(value);
  expect(t.encode(Extended, value)).toStrictEqual({ type: "other", wholeInput, row_id: 1 });
  expect([Extended.parse(t.encode(Extended, value)), Extended.is(null)]).toStrictEqual([
    value,
    false,
  ]);
  expect([t.describe(Extended).kind, t.toJSONSchema(Extended).type]).toEqual(["struct", "object"]);
});
