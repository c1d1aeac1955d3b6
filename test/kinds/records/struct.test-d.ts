import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";
import { sides } from "../same.js";

const size = t.string.pipe((text) => text.length);
const User = t.struct({ id: size, note: t.optional(t.string), role: t.withDefault(t.string, "") });
const Point = t.struct({ x: t.number, y: t.number });

test("a key is optional on each side where its Type admits undefined", () => {
  sides(User).are<
    { id: string; note?: string | undefined; role?: string | undefined },
    { id: number; note?: string | undefined; role: string }
  >();
  sides(t.struct({ a: t.unknown, b: t.nullable(Point), c: t.never })).are<{
    a?: unknown;
    b: { x: number; y: number } | null;
    c: never;
  }>();
  sides(t.struct({})).are<{}>();
});

test("exactOptional stays optional inside what wraps it", () => {
  const a = t.exactOptional(t.string);
  sides(t.struct({ a })).are<{ a?: string }>();
  sides(t.struct({ a: t.annotate(a, {}) })).are<{ a?: string }>();
  sides(t.struct({ a: a.pipe(t.nonEmpty) })).are<{ a?: string }>();
  sides(t.struct({ a: t.nullable(a) })).are<{ a?: string | null }>();
  sides(t.struct({ a: a.or(t.null) })).are<{ a?: string | null }>();
  sides(t.struct({ a: t.readonly(a) })).are<{ a?: string }>();
  sides(t.struct({ a: t.brand(a, "A") })).are<{ a?: string }, { a?: string & t.Brand<"A"> }>();
});

test("unknown keys", () => {
  const Kept = t.struct({ x: t.number }, { unknownKeys: "keep" });
  expectTypeOf(Kept.parse(0).x).toBeNumber();
  expectTypeOf(Kept.parse(0).other).toBeUnknown();
  expectTypeOf(t.extend(Kept, { y: t.null }).parse(0).x).toBeNumber();
  expectTypeOf(t.extend(Kept, { y: t.null }).parse(0).other).toBeUnknown();
  expectTypeOf(t.partial(Kept).parse(0).x).toEqualTypeOf<number | undefined>();
  sides(t.struct({ x: t.number }, { unknownKeys: "reject" })).are<{ x: number }>();
  // @ts-expect-error it has been stripped
  Point.parse(0).other;
  // @ts-expect-error there is no such policy
  t.struct({}, { unknownKeys: "strict" });
  // @ts-expect-error a class is not a Type
  t.struct({ at: Date });
});

test("a named struct as a field gives its subclass", () => {
  class Account extends t.defineStruct("Account", { name: t.string }) {
    readonly opened = true;
  }
  expectTypeOf(t.struct({ account: Account }).parse(0).account).toEqualTypeOf<Account>();
});

test("extend, pick, omit and keyOf", () => {
  sides(t.extend(Point, { y: size, z: t.optional(t.null) })).are<
    { x: number; y: string; z?: null | undefined },
    { x: number; y: number; z?: null | undefined }
  >();
  sides(t.pick(User, "id", "note")).are<
    { id: string; note?: string | undefined },
    { id: number; note?: string | undefined }
  >();
  sides(t.omit(User, "id", "note")).are<{ role?: string | undefined }, { role: string }>();
  sides(t.omit(Point)).are<{ x: number; y: number }>();
  sides(t.keyOf(User)).are<"id" | "note" | "role">();
  // @ts-expect-error there is no such key
  t.pick(User, "nmae");
  // @ts-expect-error keys are arguments
  t.omit(User, ["id"]);
});

test("a Type that is held to an interface can be derived from", () => {
  interface Point {
    x: number;
    y: number;
  }
  const Held: t.Type<unknown, Point> = Point;
  expectTypeOf(t.pick(Held, "x").parse(0)).toEqualTypeOf<{ x: number }>();
  expectTypeOf(t.partial(Held).parse(0).x).toEqualTypeOf<number | undefined>();
  expectTypeOf(t.deepPartial(Held).parse(0).x).toEqualTypeOf<number | undefined>();
  sides(t.keyOf(Held)).are<"x" | "y">();
});

test("partial and required", () => {
  sides(t.partial(Point)).are<{ x?: number | undefined; y?: number | undefined }>();
  sides(t.partial(Point, "y")).are<{ x: number; y?: number | undefined }>();
  sides(t.required(t.partial(Point))).are<{ x: number; y: number }>();
  sides(t.required(t.partial(Point), "x")).are<{ x: number; y?: number | undefined }>();
  expectTypeOf(t.partial(User).parse(0).role).toEqualTypeOf<string | undefined>();
});

test("deepPartial and deepStrict", () => {
  type Loose = { x?: number | undefined; y?: number | undefined };
  const Size = t.define("Size", ["small", "large"]);
  const loosened = <T extends t.AnyType>(type: T) => t.deepPartial(type).parse(0);
  expectTypeOf(loosened(t.struct({ at: Point }))).toEqualTypeOf<{ at?: Loose | undefined }>();
  expectTypeOf(loosened(t.arrayOf(Point))).toEqualTypeOf<Loose[]>();
  expectTypeOf(loosened(t.readonly(t.arrayOf(Point)))).toEqualTypeOf<readonly Loose[]>();
  expectTypeOf(loosened(t.tuple(Point, t.date))).toEqualTypeOf<[Loose, Date]>();
  expectTypeOf(loosened(t.mapOf(t.string, Point))).toEqualTypeOf<Map<string, Loose>>();
  expectTypeOf(loosened(t.readonly(t.setOf(Point)))).toEqualTypeOf<ReadonlySet<Loose>>();
  expectTypeOf(loosened(t.hashOf(t.string, Point))).toEqualTypeOf<Record<string, Loose>>();
  expectTypeOf(loosened(t.unknown)).toBeUnknown();
  expectTypeOf(loosened(t.instanceOf(URL))).toEqualTypeOf<URL>();
  expectTypeOf(loosened(Size)).toEqualTypeOf<t.Infer<typeof Size>>();
  ({}) satisfies ReturnType<typeof loosened<t.Type<{ run: () => void }>>>;
  sides(t.deepStrict(t.arrayOf(size))).are<string[], number[]>();
});
