import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";

class Account extends t.defineStruct("Account", { name: t.string, cents: t.integer }) {}
const Shape = t.define("Shape", { circle: { id: t.string, r: t.number }, point: { id: t.string } });
const Key = t.struct({ k: t.literal("key"), code: t.integer });

test("what is derived from an instance has its members, and no methods", () => {
  expectTypeOf(t.omit(Account, "name").parse(0)).toEqualTypeOf<{ cents: number }>();
  expectTypeOf(t.omit(Shape.variants.circle, "id").parse(0)).toEqualTypeOf<{
    readonly type: "circle";
    r: number;
  }>();
});

test("each option of a union is changed by itself", () => {
  const Event = t.union(Key, t.struct({ k: t.literal("blur") }), t.null);
  expectTypeOf(t.omit(Event, "code").parse(0)).toEqualTypeOf<{ k: "key" } | { k: "blur" } | null>();
  expectTypeOf(t.partial(Event).parse(0)).toEqualTypeOf<
    { k?: "key" | undefined; code?: number | undefined } | { k?: "blur" | undefined } | null
  >();
  // @ts-expect-error: no option has this key
  t.omit(Event, "kode");
});

test("an enum as a key is typed by its names", () => {
  const Stock = t.hashOf(t.define("Size", ["small", "large"]), t.number);
  expectTypeOf(Stock.parse(0)).toEqualTypeOf<Partial<Record<"small" | "large", number>>>();
  expectTypeOf(t.hashOf(t.coerce(t.date), t.number).parse(0)).toEqualTypeOf<
    Record<string, number>
  >();
});
