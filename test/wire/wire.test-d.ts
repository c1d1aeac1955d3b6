import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";

const Size = t.define("Size", ["small", "large"]);
type Size = t.Infer<typeof Size>;
const Visit = t.struct({ at: t.date, pages: t.setOf(t.bigint) });
interface Visit {
  at: Date;
  pages: Set<bigint>;
}

test("json gives the Type's output, and accepts the form too", () => {
  const Stored = t.json(Visit);
  expectTypeOf(Stored.parse({})).toEqualTypeOf<Visit>();
  expectTypeOf<t.Input<typeof Stored>>().toEqualTypeOf<{
    at: Date | string;
    pages: Set<bigint> | (bigint | string)[];
  }>();
  const given: unknown = null;
  if (t.json(t.date).is(given)) expectTypeOf(given).toEqualTypeOf<Date | string>();
});

test("OrJSON follows maps, tuples and undefined", () => {
  expectTypeOf<t.OrJSON<Map<Date, 1>>>().toEqualTypeOf<Map<Date, 1> | [Date | string, 1][]>();
  expectTypeOf<t.OrJSON<[bigint, boolean]>>().toEqualTypeOf<[bigint | string, boolean]>();
  expectTypeOf<t.OrJSON<(1 | undefined)[]>>().toEqualTypeOf<(1 | undefined | null)[]>();
  expectTypeOf<t.OrJSON<{ a?: 1 }>>().toEqualTypeOf<{ a?: 1 }>();
  expectTypeOf<t.OrJSON<unknown>>().toBeUnknown();
  expectTypeOf(t.json(t.optional(t.number)).ensure(null)).toEqualTypeOf<
    number | undefined | null
  >();
});

test("encode takes an output and gives Json", () => {
  expectTypeOf(t.encode(Size, Size.large)).toEqualTypeOf<t.Json>();
  // @ts-expect-error: a form is no output
  t.encode(t.date, "2026-01-31T09:00:00Z");
  // @ts-expect-error: neither is an input
  t.encode(t.string.pipe(Number), "1");
});

test("withJSON types both functions, and keeps the Type's own sides", () => {
  const Price = t.withJSON(t.string.pipe(Number), t.struct({ at: t.date, cents: t.integer }), {
    encode(cents) {
      expectTypeOf(cents).toEqualTypeOf<number>();
      return { at: new Date(), cents };
    },
    decode(form) {
      expectTypeOf(form).toEqualTypeOf<{ at: Date; cents: number }>();
      return form.cents;
    },
  });
  expectTypeOf(Price).toEqualTypeOf<t.Type<string, number>>();
  // @ts-expect-error: encode must give the form
  t.withJSON(t.number, t.string, { encode: (n) => n, decode: Number });
  // @ts-expect-error: decode must give the output
  t.withJSON(t.number, t.string, { encode: String, decode: (text) => text });
  // @ts-expect-error: both are needed
  t.withJSON(t.number, t.string, { encode: String });
});

test("jsonText and fromJSON take text or bytes", () => {
  expectTypeOf(t.jsonText(Size)).toEqualTypeOf<t.Type<t.JsonText, Size>>();
  expectTypeOf(Size.fromJSON(new Uint8Array())).toEqualTypeOf<Size>();
  expectTypeOf(Size.fromJSON(Buffer.from(""))).toEqualTypeOf<Size>();
  expectTypeOf(Size.fromJSON(new ArrayBuffer(0))).toEqualTypeOf<Size>();
  // @ts-expect-error: parsed data goes to parse
  Size.fromJSON({ type: "small" });
});

test("coerce takes anything, and gives the Type's output", () => {
  const Form = t.coerce(t.struct({ size: Size, n: t.optional(t.integer) }), { zone: "utc" });
  expectTypeOf<t.Input<typeof Form>>().toBeUnknown();
  expectTypeOf(Form.parse(process.env)).toEqualTypeOf<{ size: Size; n?: number | undefined }>();
  expectTypeOf(t.coerce(t.integer).pipe(t.positive).parse("1")).toEqualTypeOf<number>();
  expectTypeOf(t.struct({ n: t.coerce(t.integer) }).parse({})).toEqualTypeOf<{ n: number }>();
  // @ts-expect-error: no other zone
  t.coerce(t.date, { zone: "Europe/Berlin" });
  // @ts-expect-error: a class is no Type
  t.coerce(Number);
});
