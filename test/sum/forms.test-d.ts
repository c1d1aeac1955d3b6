import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";

const Size = t.define("Size", ["small", "large"]);
const Shape = t.define(
  "Shape",
  { point: {}, circle: { size: Size, at: t.date }, other: { raw: t.unknown } },
  { fallback: "other" },
);
type Shape = t.Infer<typeof Shape>;

test("a layout gives the sum's own variants, and knows their names", () => {
  const layout: t.SumLayout<"point"> = { kind: "adjacent", content: "d", tags: { point: 0 } };
  expectTypeOf(t.withLayout(Shape, layout).parse(null)).toEqualTypeOf<Shape>();
  t.withLayout(t.result(t.string, t.number), { kind: "external", tags: { success: "Ok" } });
  // @ts-expect-error: no such variant
  t.withLayout(Shape, { kind: "internal", tags: { square: "S" } });
  t.withLayout(Shape, { kind: "adjacent", content: "d", tags: { point: true, circle: false } });
  t.withLayout(Shape, { kind: "external", tags: { point: 0 } });
  t.withLayout(Size, { kind: "external", tags: { small: 0, large: 1 } });
  t.withLayout(t.maybe(t.string), { kind: "external", tags: { nothing: 0 } });
  // @ts-expect-error: the key of the members is no number
  t.withLayout(Shape, { kind: "external", tags: { circle: 0 } });
  // @ts-expect-error: the key of the value is no number
  t.withLayout(t.maybe(t.string), { kind: "external", tags: { just: 0 } });
  // @ts-expect-error: a boolean needs a key of its own
  t.withLayout(Shape, { kind: "external", tags: { point: true } });
  // @ts-expect-error: the content has no key
  t.withLayout(Shape, { kind: "adjacent" });
  // @ts-expect-error: a struct is no sum
  t.withLayout(t.struct({}), { kind: "external" });
});

test("withKeys keeps the output, and knows its keys", () => {
  const Row = t.struct({ createdAt: t.date });
  expectTypeOf(t.withKeys(Row, "snake_case" satisfies t.KeyStyle).parse(null)).toEqualTypeOf<{
    createdAt: Date;
  }>();
  expectTypeOf(t.withKeys(Shape, { at: "time" }).parse(null)).toEqualTypeOf<Shape>();
  expectTypeOf(t.withKeys(Row, (key) => key.toUpperCase()).parse(null)).toEqualTypeOf<{
    createdAt: Date;
  }>();
  // @ts-expect-error: a key is a string
  t.withKeys(Row, (key: string) => key.length);
  // @ts-expect-error: no such key
  t.withKeys(Row, { createAt: "created" });
  // @ts-expect-error: no such style
  t.withKeys(Row, "snake");
});

test("a fallback has at most one member", () => {
  // @ts-expect-error: it has two
  t.define("A", { a: { x: t.string, y: t.string } }, { fallback: "a" });
});

test("a rule has its members, and returns nothing", () => {
  const variants = { none: {}, range: { from: t.number, to: t.number } };
  const Span = t.define("Span", variants, {
    rules: {
      range({ from, to }, report) {
        if (to < from) report("too early", { path: ["to"] });
      },
    },
    methods: {
      one: () => 1,
      two(): number {
        return this.one() + 1;
      },
    },
  });
  expectTypeOf(Span.none.two()).toBeNumber();
  // @ts-expect-error: a predicate would be ignored
  t.define("Span", variants, { rules: { range: ({ from, to }) => from < to } });
  // @ts-expect-error: nothing waits for it
  t.defineStruct("Span", variants.range, { rule: async () => undefined });
  const rule: t.Rule<{ from: number }> = ({ from }, report: t.Report) =>
    from < 0 ? report("negative") : undefined;
  t.defineStruct("Span", variants.range, { rule } satisfies t.DefineStructOptions<
    typeof variants.range
  >);
  t.defineError("Span", variants.range, { rule: ({ to }) => void expectTypeOf(to).toBeNumber() });
});

test("toPlain gives data", () => {
  class Point extends t.defineStruct("Point", { x: t.number }) {}
  expectTypeOf(t.toPlain(Shape.circle({ size: "small", at: new Date() }))).toEqualTypeOf<{
    type: "circle";
    size: "small" | "large";
    at: Date;
  }>();
  expectTypeOf(t.toPlain({ all: [t.Maybe.just(new Point({ x: 1 }))] })).toEqualTypeOf<{
    all: { type: "just"; value: { x: number } }[];
  }>();
  expectTypeOf<t.PlainData<Set<t.Infer<typeof Size>>>>().toEqualTypeOf<Set<"small" | "large">>();
});
