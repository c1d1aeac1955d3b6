import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";
import { sides } from "./same.js";

const { many, oneOrMore, schema } = t;
const size = t.string.pipe((text) => text.length);

test("schema", () => {
  sides(schema(size)).are<string, number>();
  sides(schema([String, Number, Boolean, BigInt, Symbol])).are<
    [string, number, boolean, bigint, symbol]
  >();
  sides(schema([Date, URL, Array, /a/])).are<[Date, URL, unknown[], string]>();
  sides(schema(["a", 1, null, true])).are<["a", 1, null, true]>();
  sides(schema({ a: { b: size }, c: t.optional(t.null), d: t.exactOptional(t.null) })).are<
    { a: { b: string }; c?: null | undefined; d?: null },
    { a: { b: number }; c?: null | undefined; d?: null }
  >();
  expectTypeOf(schema(Function).parse(0)).toExtend<object>();
});

test("sequences", () => {
  sides(schema([])).are<[]>();
  sides(schema([many(size)])).are<string[], number[]>();
  sides(schema([many(Number), String])).are<[...number[], string]>();
  sides(schema([oneOrMore(Date)])).are<[Date, ...Date[]]>();
  sides(schema([many({ id: Number })])).are<{ id: number }[]>();
  sides(schema([many(Number, 1, 3)])).are<[number, ...number[]]>();
  sides(schema(["go", many(Number), many(String)])).are<["go", ...(number | string)[]]>();
  sides(schema([many([String, many(1)])])).are<[string, ...1[]][]>();
});

test("a sequence's static type admits all that it matches", () => {
  const Mixed = schema([oneOrMore(String), oneOrMore(Number), many(Boolean)]);
  expectTypeOf<["a", "b", 1, 2, true]>().toExtend<t.Infer<typeof Mixed>>();
  expectTypeOf(Mixed.parse(0)[0]).toBeString();
});

test("Map patterns", () => {
  sides(schema(new Map([[oneOrMore(String), Number]]))).are<
    Map<string, number> | Record<string, number>
  >();
});

test("matchType", () => {
  const result = t
    .matchType(0 as string | number | null)
    .when(size, (n) => (expectTypeOf(n).toEqualTypeOf<number>(), [n]))
    .when(t.number, "number" as const)
    .otherwise((other) => (expectTypeOf(other).toEqualTypeOf<string | number | null>(), null));
  expectTypeOf(result).toEqualTypeOf<number[] | "number" | null>();
  // @ts-expect-error the arm receives a number
  t.matchType(0).when(size, (text: string) => text);
  // @ts-expect-error a class is not a Type
  t.matchType(0).when(String, 1);
});

test("typecheck narrows to the input of all the Types", () => {
  const check = (a: unknown, b: unknown, c: string | null) => {
    t.typecheck(a, size);
    expectTypeOf(a).toEqualTypeOf<string>();
    t.typecheck(b, t.integer, t.positive);
    expectTypeOf(b).toEqualTypeOf<number>();
    t.typecheck(c, t.email);
    expectTypeOf(c).toEqualTypeOf<string>();
  };
  void check;
});

test("fn takes inputs and gives the output, and its implementation the reverse", () => {
  const pad = t.fn([size, t.withDefault(t.string, " ")], size, (count, filler) => {
    expectTypeOf([count, filler] as const).toEqualTypeOf<readonly [number, string]>();
    return filler.repeat(count);
  });
  expectTypeOf(pad).toEqualTypeOf<(text: string, filler?: string) => number>();
  expectTypeOf(t.fn([], t.undefined, () => {})).toEqualTypeOf<() => undefined>();
  // @ts-expect-error the argument is a string
  pad(1);
  // @ts-expect-error and it is required
  pad();
  // @ts-expect-error the result is a string
  t.fn([], t.string, () => 1);
});
