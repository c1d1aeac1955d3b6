import * as t from "sumguard";
import { describe, expect, it } from "vitest";
import { issues } from "./support.js";

const rejecting = (fields) => t.struct(fields, { unknownKeys: "reject" });

/** Wrappers that must not hide a struct from a union or an intersection. */
const WRAPPERS = [
  ["itself", (type) => type],
  ["lazy", (type) => t.lazy(() => type)],
  ["brand", (type) => t.brand(type, "Id")],
  ["annotate", (type) => t.annotate(type, { title: "Title" })],
  ["withMessage", (type) => t.withMessage(type, "no")],
  ["refine", (type) => type.pipe(t.refine(() => true))],
  ["readonly", t.readonly],
  ["nullable", t.nullable],
  ["optional", t.optional],
  ["a lazy union", (type) => t.lazy(() => type.or(t.string))],
];

describe("defaults", () => {
  it.each([
    ["an array", t.arrayOf(t.string), () => [], (list) => list.push("a")],
    ["a nested array", t.object, () => ({ list: [] }), ({ list }) => list.push("a")],
    ["a Set", t.set, () => new Set(), (set) => set.add("a")],
    ["a Map", t.map, () => new Map([["a", []]]), (map) => map.get("a").push("a")],
    ["a Date", t.date, () => new Date(0), (date) => date.setTime(1)],
  ])("%s is fresh at each use", (_, type, make, change) => {
    for (const supply of [t.withDefault, t.withFallback]) {
      const given = make();
      const field = supply(type, given);
      change(given);
      for (const holder of [t.struct({ field }), t.defineStruct("Named", { field })]) {
        change(holder.parse({}).field);
        expect(holder.parse({}).field).toEqual(make());
      }
    }
  });

  it("a variant that can be changed is fresh at each use", () => {
    const Count = t.define("Count", { at: [{ n: t.number }] });
    const type = t.withDefault(Count, Count.at(0));
    type.parse(undefined).n = 1;
    expect(type.parse(undefined).n).toBe(0);
  });

  const role = t.withDefault(t.string, "guest");

  it.each([
    ["withDefault", role],
    ["withFallback", t.withFallback(t.string, "guest")],
    ["a piped default", role.pipe(t.trim)],
    ["an annotated default", t.annotate(role, { title: "Role" })],
    ["a lazy default", t.lazy(() => role)],
  ])("partial supplies nothing for %s", (_, field) => {
    const Patch = t.partial(t.struct({ field }));
    for (const type of [Patch, t.json(Patch), t.coerce(Patch)]) {
      expect(type.parse({})).toStrictEqual({});
    }
    const Deep = t.deepPartial(t.struct({ inner: t.struct({ field }) }));
    expect(Deep.parse({ inner: {} })).toStrictEqual({ inner: {} });
  });
});

describe("a refined struct", () => {
  const Range = t
    .struct({ from: t.number, to: t.number })
    .pipe(t.refine(({ from, to }) => from <= to));

  it.each([
    ["extend", (type) => t.extend(type, { note: t.optional(t.string) })],
    ["and", (type) => type.and(t.struct({ note: t.optional(t.string) }))],
    ["deepStrict", t.deepStrict],
  ])("keeps its rule under %s", (_, derive) => {
    expect(issues(derive(Range), { from: 1, to: 2 })).toEqual([]);
    expect(issues(derive(Range), { from: 2, to: 1 })).toEqual(["custom"]);
  });

  it.each([
    ["pick", (type) => t.pick(type, "from")],
    ["omit", (type) => t.omit(type, "from")],
    ["partial", t.partial],
    ["deepPartial", (range) => t.deepPartial(t.struct({ range }))],
  ])("is refused by %s", (_, derive) => {
    expect(() => derive(Range)).toThrow(t.DefinitionError);
    expect(() => derive(t.brand(Range, "Range"))).toThrow(/refinement/);
  });
});

describe.each(WRAPPERS)("a struct under %s", (_, wrap) => {
  it("shares its keys with the other side of an intersection", () => {
    const type = wrap(rejecting({ x: t.number })).and(wrap(rejecting({ y: t.number })));
    expect(type.parse({ x: 1, y: 2 })).toEqual({ x: 1, y: 2 });
    expect(issues(type, { x: 1, y: 2, z: 3 })).toEqual(["unknown_key at z"]);
  });

  it("conflicts with a side that converts a key differently", () => {
    const type = wrap(t.struct({ a: t.toLowerCase })).and(t.struct({ a: t.toUpperCase }));
    expect(issues(type, { a: "Ab" })).toEqual(["conflict at a"]);
    expect(type.parse({ a: "1" })).toEqual({ a: "1" });
  });

  it("wins a union by keeping the most keys", () => {
    const [short, long] = [t.struct({ id: t.number }), t.struct({ id: t.number, note: t.string })];
    for (const type of [wrap(short).or(long), short.or(wrap(long)), wrap(long).or(short)]) {
      expect(type.parse({ id: 1, note: "n", other: 0 })).toEqual({ id: 1, note: "n" });
    }
  });

  it("is blamed alone when its tag is given", () => {
    const [a, b] = [t.struct({ t: t.literal("a"), n: t.number }), t.struct({ t: t.literal("b") })];
    for (const type of [wrap(a).or(wrap(b)), wrap(b).or(wrap(a))]) {
      expect(issues(type, { t: "a", n: "1" })).toEqual(["invalid_type at n"]);
    }
  });
});

it("an unknown tag gets one issue, which lists the known ones", () => {
  const Union = t.struct({ t: t.literal("a"), n: t.number }).or(t.struct({ t: t.literal("b") }));
  const Sum = t.define("Sum", { a: { n: t.number }, b: {} }, { tag: "t" });
  for (const type of [Union, Sum].flatMap((type) => [type, t.json(type), t.coerce(type)])) {
    expect(type.validate({ t: "c" }).error.issues).toMatchObject([
      { code: "unknown_tag", path: ["t"], expected: '"a" | "b"' },
    ]);
  }
});

describe("nested sums keep every tag through JSON", () => {
  const Size = t.define("Size", ["small", "large"]);
  const Drink = t.define("Drink", { water: {}, coffee: [{ size: Size }] }, { tag: "kind" });
  const { just, nothing } = t.Maybe;
  const coffee = Drink.coffee(Size.large);
  class Cup extends t.defineStruct("Cup", { drink: Drink }) {}

  it.each([
    [t.maybe(Drink), just(coffee)],
    [t.maybe(t.maybe(Drink)), just(nothing)],
    [t.maybe(t.optional(Drink)), just(undefined)],
    [t.maybe(t.nullable(Drink)), just(null)],
    [t.result(Size, t.maybe(Drink)), t.Result.failure(just(Drink.water))],
    [t.mapOf(Size, t.setOf(Drink)), new Map([[Size.small, new Set([coffee, Drink.water])]])],
    [t.arrayOf(Cup), [Cup.parse({ drink: coffee })]],
  ])("in %s", (type, value) => {
    const Order = t.define("Order", { placed: [{ item: type }] });
    const order = just(Order.placed(value));
    expect(t.jsonText(t.maybe(Order)).parse(JSON.stringify(order))).toStrictEqual(order);
    expect(t.json(type).parse(t.encode(type, value))).toStrictEqual(value);
  });
});

it("an intersection goes on past a side that fits only at its second try", () => {
  const sides = [{ a: t.number }, { a: t.ipv4.or(t.ipv6) }, { b: t.number }];
  const type = t.intersection(...sides.map((fields) => t.lazy(() => t.struct(fields))));
  expect(issues(type, { a: "2001:db8::1" })).toEqual(["invalid_type at a", "missing at b"]);
});

describe.each([
  ["coerce", t.coerce(t.optional(t.string))],
  ["a step", t.string.pipe((text) => text || undefined)],
])("an undefined that %s gives for a blank", (_, Text) => {
  it("is missing under required", () => {
    const Form = t.required(t.struct({ name: Text }));
    expect(Form.validate({ name: "" }).error.issues).toMatchObject([{ code: "missing" }]);
  });

  it("is replaced under withDefault", () => {
    const Name = t.withDefault(Text, "guest");
    for (const type of [Name, t.json(Name), t.coerce(Name)])
      expect(["", "ada"].map(type.parse)).toEqual(["guest", "ada"]);
  });
});
