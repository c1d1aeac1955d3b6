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

test("a rest or another JSON form adds no key that can be named", () => {
  const Open = t.struct({ name: t.string, on: t.boolean }, { rest: t.number });
  const Renamed = t.withKeys(t.struct({ firstName: t.string, age: t.number }), "snake_case");
  expectTypeOf(t.keyOf(Open).parse(null)).toEqualTypeOf<"name" | "on">();
  expectTypeOf(t.keyOf(t.omit(Renamed, "age")).parse(null)).toEqualTypeOf<"firstName">();
  // @ts-expect-error: a misspelt key
  t.pick(Open, "nmae");
  // @ts-expect-error: the same
  t.omit(Renamed, "frstName");
  // @ts-expect-error: the key that is sent is not the declared one
  t.partial(Renamed, "first_name");
  // @ts-expect-error: a misspelt key
  t.withRule(Open, ["nmae"], () => {});
  // @ts-expect-error: the same
  t.withKeys(Open, { nmae: "Name" });
});

test("any key may be named of fields that were made in a loop, and a known one of a type parameter", () => {
  t.pick(t.struct({} as Record<string, t.AnyType>), "any");
  t.pick(t.extend(t.struct({} as t.Fields), { id: t.string }), "id", "other");
  <T extends t.Type<{ id: string }>>(type: T) => t.pick(type, "id");
});
