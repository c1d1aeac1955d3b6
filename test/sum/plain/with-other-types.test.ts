// What the table of combinations cannot know: which value is the right one.
import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { Pay, Status } from "./payments.js";

const card = Pay.card({ last4: "1234" });

describe("in a union", () => {
  test("of two sums with one tag, the variant that keeps more keys wins", () => {
    const Online = t.definePlain("Online", { card: { last4: t.string, cvc: t.string } });
    const [Either, value] = [t.union(Pay, Online), Online.card({ last4: "1", cvc: "2" })];
    expect([Either.parse(value), t.encode(Either, value), Either.parse(card)]).toEqual([
      value,
      value,
      card,
    ]);
  });

  test("encode refuses a variant whose tag another option would read", () => {
    const Either = t.union(t.string, t.withLayout(Pay, { kind: "external" }));
    expect(() => t.encode(Either, Pay.cash)).toThrow("would not come back");
  });
});

describe("in an intersection", () => {
  const WithId = t.struct({ id: t.number });

  test("a variant takes the fields of the other side", () => {
    const value = { ...card, id: 1 };
    expect([Pay.and(WithId).parse(value), t.encode(Pay.and(WithId), value)]).toEqual([
      value,
      value,
    ]);
  });

  test("a sum that needs its exact keys takes none", () => {
    const Sent = t.withLayout(Pay, { kind: "external" });
    const Open = t.definePlain("Open", { other: { sent: t.unknown } }, { fallback: "other" });
    expect(() => Sent.and(WithId)).toThrow(/Pay has a layout.*declare them as members/);
    const Strict = t.definePlain("Strict", { none: {} }, { unknownKeys: "reject" });
    expect(() => Strict.and(WithId)).toThrow(t.DefinitionError);
    expect(() => WithId.and(t.json(Open))).toThrow(t.DefinitionError);
    expect(() => WithId.and(t.lazy(() => Sent)).parse({ id: 1 })).toThrow(t.DefinitionError);
    expect(Sent.and(t.refine(() => true)).parse("cash")).toBe(Pay.cash);
  });
});

test("a layout gives an enum numeric codes", () => {
  const Code = t.withLayout(Status, { kind: "external", tags: { draft: 0, published: 1 } });
  expect([Code.parse(1), Code.parse("published"), t.encode(Code, "draft")]).toEqual([
    "published",
    "published",
    0,
  ]);
});

test("under a layout, a variant that lacks a member is not taken for unknown input", () => {
  const Open = t.definePlain(
    "Open",
    { ping: { note: t.optional(t.string) }, other: { sent: t.unknown } },
    { fallback: "other" },
  );
  expect(t.withLayout(Open, { kind: "external" }).parse(Open.ping())).toEqual({ type: "ping" });
});

test("a layout may not send a variant under the name of another, where a value has its name", () => {
  const swapped = { cash: "card", card: "cash" };
  expect(() => t.withLayout(Pay, { kind: "internal", tags: swapped })).toThrow(
    /tags\.cash: "card" is the name of another/,
  );
  expect(() =>
    t.withLayout(Status, { kind: "external", tags: { draft: "new", published: "draft" } }),
  ).toThrow(t.DefinitionError);
  expect(t.withLayout(Pay, { kind: "internal", tag: "op", tags: swapped }).parse(card)).toBe(card);
});

test("a constructor is no class, because it would check only the tag", () => {
  for (const make of [t.schema, t.instanceOf])
    expect(() => make(Pay.card)).toThrow(t.DefinitionError);
});

test("coerce reads an enum from a query, and a sum from a form", () => {
  const Query = t.coerce(t.struct({ status: t.arrayOf(Status), pay: Pay }));
  const query = new URLSearchParams("status=DRAFT&pay.type=card&pay.last4=1234");
  expect(Query.parse(query)).toStrictEqual({ status: ["draft"], pay: card });
});

test("its parts", () => {
  expect([t.valuesOf(Status), t.valuesOf(Pay)]).toEqual([Status.names, [Pay.cash]]);
  expect(Object.keys(t.fieldsOf(Pay.variants.card))).toEqual(["last4", "paidAt"]);
  expect(t.hashOf(Status, t.number).parse({ draft: 1 })).toEqual({ draft: 1 });
  expect(t.deepPartial(t.struct({ pay: Pay })).is({ pay: { type: "card" } })).toBe(false);
});

describe("reducer", () => {
  test("it checks its own actions, and passes over others", () => {
    const reduce = t.reducer(Pay, [], (all, pay) => [...all, pay]);
    const actions = [card, { type: "@@init" }, { type: "cash" }, "cash"];
    expect(actions.reduce(reduce, undefined)).toStrictEqual([card, Pay.cash]);
    expect(() => reduce([], { type: "card" })).toThrow("Pay.last4: expected string");
  });

  test("an enum's action is its name, or an object with that", () => {
    const reduce = t.reducer(Status, [], (all, status) => [...all, status]);
    expect(["draft", "other", { type: "published" }].reduce(reduce, undefined)).toEqual(
      Status.names,
    );
  });
});
