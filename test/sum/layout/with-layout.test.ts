import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { issuesOf, sent } from "./support.js";

const Shape = t.define("Shape", {
  point: {},
  circle: { r: t.number },
  since: [{ at: t.date }],
  line: [{ from: t.integer }, { to: t.bigint }],
  group: { parts: t.arrayOf(t.self) },
});
const at = "1970-01-01T00:00:00.000Z";
const values = [
  Shape.point,
  Shape.circle({ r: 1 }),
  Shape.since(new Date(at)),
  Shape.line(1, 2n),
  Shape.group({ parts: [Shape.point] }),
];

describe.each<[t.SumLayout, unknown[]]>([
  [
    { kind: "internal", tag: "t" },
    [
      { t: "point" },
      { t: "circle", r: 1 },
      { t: "since", at },
      { t: "line", from: 1, to: "2" },
      { t: "group", parts: [{ t: "point" }] },
    ],
  ],
  [
    { kind: "adjacent", content: "c", tags: { point: 0, circle: "CIRCLE" } },
    [
      { type: 0 },
      { type: "CIRCLE", c: { r: 1 } },
      { type: "since", c: at },
      { type: "line", c: [1, "2"] },
      { type: "group", c: { parts: [{ type: 0 }] } },
    ],
  ],
  [
    { kind: "external" },
    [
      "point",
      { circle: { r: 1 } },
      { since: at },
      { line: [1, "2"] },
      { group: { parts: ["point"] } },
    ],
  ],
  [{ kind: "untagged" }, [null, { r: 1 }, at, [1, "2"], { parts: [null] }]],
])("%j", (layout, forms) => {
  const Sent = t.withLayout(Shape, layout);

  test("reads and writes each variant, at any depth", () => {
    expect(forms.map((form) => Sent.parse(form))).toStrictEqual(values);
    expect(values.map((value) => sent(Sent, value))).toEqual(forms);
    expect(t.jsonText(t.arrayOf(Sent)).parse(JSON.stringify(forms))).toStrictEqual(values);
  });

  test("takes its own output, and leaves the sum's own form alone", () => {
    for (const value of values) expect(Sent.parse(value)).toBe(value);
    expect(Sent.parse(forms[4]).toJSON()).toEqual({ type: "group", parts: [{ type: "point" }] });
    expect(Sent.is(t.Maybe.nothing)).toBe(false);
    expect(() => t.encode(Sent, {} as never)).toThrow("expected Shape");
  });

  test("is written as a member of another sum, and is described as the sum", () => {
    const Holder = t.define("Holder", { some: { shape: Sent } });
    expect(Holder.some({ shape: values[1] }).toJSON()).toEqual({ type: "some", shape: forms[1] });
    expect(t.describe(Sent)).toMatchObject({ kind: "sum", name: "Shape" });
    expect(String(Sent)).toBe("Shape");
  });

  test("stops at a cycle", () => {
    const form = structuredClone(forms[4]) as { c?; group?; parts? };
    (form.c ?? form.group ?? form).parts.push(form);
    expect(Sent.validate(form).orElse(({ issues }) => issues[0].code)).toBe("too_deep");
  });
});

test.each<[t.SumLayout, unknown, string]>([
  [{ kind: "internal", tag: "t", tags: { point: 0 } }, { t: "point" }, 't: expected 0 | "circle"'],
  [{ kind: "internal" }, "point", ": expected Shape, got string"],
  [{ kind: "adjacent", content: "d" }, { type: "circle", d: { r: "1" } }, "d.r: expected number"],
  [{ kind: "adjacent", content: "d" }, { type: "circle" }, "d: expected object"],
  [{ kind: "adjacent", content: "d" }, { type: "since", d: 1 }, "d: expected Date"],
  [{ kind: "adjacent", content: "d" }, { type: "point", d: 1 }, "d: expected null"],
  [{ kind: "external", tags: { line: "L" } }, { L: [1, "x"] }, "L.1: expected a whole number"],
  [{ kind: "external" }, { point: null, circle: {} }, ": expected a variant's name, or an object"],
  [{ kind: "external" }, "circle", ": expected Shape.circle with its members"],
  [{ kind: "external" }, { square: {} }, ': expected "point" | "circle"'],
  [{ kind: "untagged" }, { r: "1" }, "r: expected number"],
])("an issue is at the path as it was sent: %j, %j", (layout, input, issue) => {
  expect(issuesOf(t.withLayout(Shape, layout), input)[0]).toContain(issue);
});

test("external reads a memberless variant as an object too, and renames an enum", () => {
  const Size = t.define("Size", ["small", "large"]);
  const Sent = t.withLayout(Size, { kind: "external", tags: { small: "S" } });
  expect([Sent.parse({ S: null }), Sent.parse("S"), sent(Sent, Size.small)]).toEqual([
    Size.small,
    Size.small,
    "S",
  ]);
});

test("a Result takes a layout, and an absent value survives", () => {
  const Reply = t.withLayout(t.result(t.optional(t.date), t.string), {
    kind: "external",
    tags: { success: "Ok", failure: "Err" },
  });
  for (const [value, form] of [
    [t.Result.success(new Date(at)), { Ok: at }],
    [t.Result.success(undefined), { Ok: null }],
    [t.Result.failure("no"), { Err: "no" }],
  ] as const)
    expect([sent(Reply, value), Reply.parse(form)]).toEqual([form, value]);
  expect(Reply.is(t.Result.failure(1))).toBe(false);
});

test("untagged takes the first variant that fits, and writes nothing that another would claim", () => {
  const Id = t.define("Id", {
    any: [{ text: t.string }],
    mail: [{ address: t.email }],
    pair: ["a", "b"],
  });
  const Sent = t.withLayout(Id, { kind: "untagged" });
  expect(Sent.parse("a@b.c")).toEqual(Id.any("a@b.c"));
  expect(() => t.encode(Sent, Id.mail("a@b.c"))).toThrow("Id.mail would come back as Id.any");
  const input = [1, 2];
  (Sent.parse(input) as t.VariantOf<typeof Id, "pair">).a = 3;
  expect(input).toEqual([1, 2]);
});

test("untagged recursion does not take exponential time", () => {
  let calls = 0;
  const counted = t.refine(() => ++calls);
  const Nest = t.define("Nest", {
    a: { n: counted, next: t.self, a: t.string },
    b: { next: t.optional(t.self) },
  });
  let input = {};
  for (let i = 0; i < 60; i++) input = { next: input };
  expect(t.withLayout(Nest, { kind: "untagged" }).is(input)).toBe(true);
  expect(calls).toBeLessThan(10_000);
});

test("a sum that rejects unknown keys knows the layout's", () => {
  const Strict = t.define("Strict", { a: { n: t.number } }, { unknownKeys: "reject" });
  expect(
    issuesOf(t.withLayout(Strict, { kind: "internal", tag: "t" }), { t: "a", n: 1, type: "a" }),
  ).toEqual(["type: unknown key"]);
  expect(
    issuesOf(t.withLayout(Strict, { kind: "adjacent", content: "c" }), {
      type: "a",
      c: { n: 1, type: "a" },
      x: 1,
    }),
  ).toEqual(["c.type: unknown key", "x: unknown key"]);
});

test.each<[t.SumLayout, string]>([
  [{ kind: "internal", tag: "t", tags: { circle: 7 } }, "t=7&r=2"],
  [{ kind: "adjacent", content: "c" }, "type=CIRCLE&c.r=2"],
  [{ kind: "external" }, "circle[r]=2"],
  [{ kind: "untagged" }, "r=2"],
])("coerce reads %j", (layout, query) => {
  expect(t.coerce(t.withLayout(Shape, layout)).parse(new URLSearchParams(query))).toEqual(
    Shape.circle({ r: 2 }),
  );
});

test("one variant may have a layout, and then reads no other", () => {
  const Circle = t.withLayout(Shape.variants.circle, { kind: "external" });
  expect(Circle.parse({ circle: { r: 1 } })).toStrictEqual(Shape.circle({ r: 1 }));
  expect(sent(Circle, Shape.circle({ r: 1 }))).toEqual({ circle: { r: 1 } });
  expect(Circle.is("point")).toBe(false);
});

test("a member that was renamed to make room for the tag never reads the tag", () => {
  const Pet = t.define("Pet", { dog: { kind: t.optional(t.string) } });
  const Sent = t.withLayout(t.withKeys(Pet, { kind: "breed" }), { kind: "internal", tag: "kind" });
  expect(Sent.parse({ kind: "dog" }).kind).toBeUndefined();
  expect(sent(Sent, Pet.dog({ kind: "pug" }))).toEqual({ kind: "dog", breed: "pug" });
});

test("an untagged value is not written if a limit hides which variant would read it", () => {
  const Data = t.define("Data", { list: [{ items: t.arrayOf(t.self) }], other: ["value"] });
  let nested: unknown = 1;
  for (let i = 0; i < 2000; i++) nested = [nested];
  expect(() => t.encode(t.withLayout(Data, { kind: "untagged" }), Data.other(nested))).toThrow(
    "expected less nesting",
  );
});

test.each([
  [t.string, { kind: "external" }, "expected a sum, got string"],
  [Shape, undefined, "expected { kind }, which is one of internal, adjacent"],
  [Shape, "external", "expected { kind }"],
  [Shape, { kind: "external", tag: "t" }, 'an external layout has no option "tag"'],
  [Shape, { kind: "internal", tag: 1 }, "tag must be the name of a key"],
  [Shape, { kind: "internal", tag: "r" }, "Shape.circle: r and the tag would both be r"],
  [Shape, { kind: "adjacent", content: "type" }, "a key other than the tag's"],
  [Shape, { kind: "internal", tags: [] }, "tags must be an object"],
  [Shape, { kind: "internal", tags: { square: 1 } }, 'there is no variant "square"'],
  [Shape, { kind: "external", tags: { circle: 1 } }, "tags.circle: a tag must be a string"],
  [Shape, { kind: "external", tags: { point: true } }, "tags.point: a tag must be a string"],
  [Shape, { kind: "external", tags: { point: 1, circle: "1" } }, '"1" is the tag of point too'],
  [Shape, { kind: "internal", tags: { point: NaN } }, "a string, a finite number or a boolean"],
  [
    Shape,
    { kind: "internal", tags: { circle: "point" } },
    'tags.circle: "point" is the tag of point too',
  ],
])("a wrong layout throws at once: %#", (sum, layout, message) => {
  expect(() => t.withLayout(sum as never, layout as never)).toThrow(t.DefinitionError);
  expect(() => t.withLayout(sum as never, layout as never)).toThrow(message);
});

test("a sum that is a field of a coerced struct takes a layout, and is still coerced", () => {
  const Size = t.define("Size", { custom: { width: t.integer } });
  const { size } = t.fieldsOf(t.coerce(t.struct({ size: Size })));
  const Sent = t.withLayout(size, { kind: "external" });
  expect(Sent.parse({ custom: { width: "3" } })).toEqual(Size.custom({ width: 3 }));
});
