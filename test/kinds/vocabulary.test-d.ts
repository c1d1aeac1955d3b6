import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";
import { sides } from "./same.js";

const size = t.string.pipe((text) => text.length);

test("values", () => {
  sides(t.string).are<string>();
  for (const type of [t.number, t.integer]) sides(type).are<number>();
  sides(t.bigint).are<bigint>();
  sides(t.boolean).are<boolean>();
  sides(t.symbol).are<symbol>();
  sides(t.null).are<null>();
  sides(t.undefined).are<undefined>();
  sides(t.nil).are<null | undefined>();
  sides(t.unknown).are<unknown>();
  sides(t.never).are<never>();
  sides(t.date).are<Date>();
  sides(t.regexp).are<RegExp>();
  sides(t.array).are<unknown[]>();
  sides(t.object).are<Record<string, unknown>>();
  sides(t.map).are<Map<unknown, unknown>>();
  sides(t.set).are<Set<unknown>>();
  sides(t.iterable).are<Iterable<unknown>>();
  expectTypeOf(t.function.parse(0)(1, 2)).toBeUnknown();
  expectTypeOf(t.numeric.parse(0)).toEqualTypeOf<number | bigint>();
  expectTypeOf<ReadableStream | TransformStream | NodeJS.ReadStream>().toExtend<
    t.Input<typeof t.stream>
  >();
});

test("exact", () => {
  enum Direction {
    Up,
    Down,
  }
  abstract class Box<Item> {
    abstract item: Item;
  }
  sides(t.literal("a", 1, 2n, true, null)).are<"a" | 1 | 2n | true | null>();
  expectTypeOf(t.enum(Direction).parse(0)).toEqualTypeOf<Direction>();
  sides(t.enum({ A: "a", B: 2 })).are<"a" | 2>();
  sides(t.instanceOf(URL, Date)).are<URL | Date>();
  sides(t.strictInstanceOf(Box)).are<Box<unknown>>();
  sides(t.instanceOf(Map, Set, Array)).are<Map<unknown, unknown> | Set<unknown> | unknown[]>();
  sides(t.instanceOf(Promise)).are<Promise<unknown>>();
  sides(t.instanceOf(Headers).of(t.array)).are<Headers>();
  // @ts-expect-error a list is no primitive
  t.literal(["a"]);
  // @ts-expect-error a Type is no class
  t.instanceOf(t.date);
});

test("logic", () => {
  sides(t.union(size, t.null, t.date)).are<string | null | Date, number | null | Date>();
  const Both = t.intersection(t.struct({ a: size }), t.struct({ b: t.null }));
  sides(Both).are<{ a: string } & { b: null }, { a: number } & { b: null }>();
  sides(t.not(t.string)).are<unknown>();
  sides(t.lazy(() => size)).are<string, number>();
  // @ts-expect-error the options are arguments
  t.union([t.string, t.number]);
  // @ts-expect-error it takes a function
  t.lazy(t.string);
});

test("absence", () => {
  sides(t.optional(size)).are<string | undefined, number | undefined>();
  sides(t.exactOptional(size)).are<string, number>();
  sides(t.nullable(size)).are<string | null, number | null>();
  sides(t.nullish(size)).are<string | null | undefined, number | null | undefined>();
  sides(t.withDefault(t.optional(size), "")).are<string | undefined, number>();
  sides(t.withDefault(t.literal("a", "b"), () => "a")).are<"a" | "b" | undefined, "a" | "b">();
  sides(t.withDefault(t.arrayOf(t.string), [])).are<string[] | undefined, string[]>();
  sides(t.withFallback(size, 0)).are<unknown, number>();
  // @ts-expect-error a default is an input
  t.withDefault(size, 0);
  // @ts-expect-error a fallback is an output
  t.withFallback(size, "");
  // @ts-expect-error a default does not widen the Type
  t.withDefault(t.literal("a"), "b");
});

test("collections", () => {
  sides(t.arrayOf(size)).are<string[], number[]>();
  sides(t.array.of(size)).are<string[], number[]>();
  sides(t.tuple(size, t.null)).are<[string, null], [number, null]>();
  sides(t.tuple()).are<[]>();
  sides(t.setOf(size)).are<Set<string>, Set<number>>();
  sides(t.set.of(size)).are<Set<string>, Set<number>>();
  sides(t.iterableOf(size)).are<Iterable<string>, number[]>();
  sides(t.iterable.of(size)).are<Iterable<string>, number[]>();
  sides(t.mapOf(t.date, size)).are<Map<Date, string>, Map<Date, number>>();
  sides(t.map.of(size.with(t.null))).are<Map<string, null>, Map<number, null>>();
  sides(t.hashOf(t.string, size)).are<Record<string, string>, Record<string, number>>();
  sides(t.object.of(t.string.with(t.null))).are<Record<string, null>>();
  expectTypeOf(t.hashOf(t.literal("a", "b"), size).parse(0)).toEqualTypeOf<{
    a?: number;
    b?: number;
  }>();
  // @ts-expect-error a class is not a Type
  t.arrayOf(Date);
  // @ts-expect-error a map holds pairs
  t.map.of(t.string);
});

test("formats and notes", () => {
  const formats = [t.email, t.url, t.urlWith("wss"), t.uuid, t.base64, t.ipv4, t.ipv6];
  for (const type of [...formats, t.isoDate, t.isoTime, t.isoDateTime, t.isoLocalDateTime])
    sides(type).are<string>();
  sides(t.withMessage(size, (issue) => issue.expected)).are<string, number>();
  sides(t.annotate(size, { title: "Size", widget: 1 })).are<string, number>();
  // @ts-expect-error a title is text
  t.annotate(size, { title: 1 });
});

test("describe narrows by kind, and is read-only", () => {
  const description = t.describe(size);
  expectTypeOf(description.children).toEqualTypeOf<readonly t.Description[]>();
  expectTypeOf(description.annotations.title).toEqualTypeOf<string | undefined>();
  if (description.kind === "struct") {
    expectTypeOf(description.fields).toEqualTypeOf<readonly t.FieldDescription[]>();
  }
  if (description.kind === "check") {
    expectTypeOf(description.args).toEqualTypeOf<readonly unknown[]>();
  }
  // @ts-expect-error only some kinds have fields
  description.fields;
  // @ts-expect-error it is read-only
  description.kind = "string";
});
