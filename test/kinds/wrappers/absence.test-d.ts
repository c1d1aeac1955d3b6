// Each of these is what the Type gives at run time, which absence.test.ts shows.
import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";

test("a default that may be undefined leaves that in the output", () => {
  const Note = t.optional(t.string);
  const lookUp = (): string | undefined => undefined;
  expectTypeOf(t.withDefault(Note, lookUp).parse(0)).toEqualTypeOf<string | undefined>();
  expectTypeOf(t.withDefault(Note, () => "").parse(0)).toEqualTypeOf<string>();
});

test("a key stays optional under what keeps it so", () => {
  const Note = t.exactOptional(t.string);
  const output = t
    .struct({
      fallback: t.withFallback(Note, ""),
      first: t.union(Note, t.null),
      second: t.null.or(Note),
      json: t.json(Note),
      both: Note.and(t.exactOptional(t.email)),
      all: t.intersection(Note, Note),
      loose: t.deepPartial(Note),
      strict: t.deepStrict(Note),
      schema: t.schema(Note),
      derived: t.partial(t.exactOptional(t.struct({}))),
      extended: t.extend(t.exactOptional(t.struct({})), {}),
    })
    .parse({});
  expectTypeOf<Record<never, never>>().toExtend<typeof output>();
  expectTypeOf(output.first).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(t.struct({ a: Note.and(t.email) }).parse(0)).toEqualTypeOf<{ a: string }>();
});

test("deepPartial loosens what a Maybe or Result holds, and no sum", () => {
  const Point = t.struct({ x: t.number });
  type Loose = { x?: number | undefined };
  expectTypeOf(t.deepPartial(t.maybe(Point)).parse(0)).toEqualTypeOf<t.Maybe<Loose>>();
  expectTypeOf(t.deepPartial(t.result(Point, Point)).parse(0)).toEqualTypeOf<
    t.Result<Loose, Loose>
  >();
  const Shape = t.define("Shape", { dot: { x: t.number } });
  expectTypeOf(t.deepPartial(Shape).ensure(0)).toEqualTypeOf<t.Input<typeof Shape>>();
});

test("a Type whose call gets a hint is still a value in a match", () => {
  const chosen = t.match("a" as "a" | "b", { a: t.object, b: t.array });
  expectTypeOf(chosen).toEqualTypeOf<t.ObjectType | t.ArrayType>();
  expectTypeOf(t.unknown.pipe(t.object).parse(0)).toEqualTypeOf<Record<string, unknown>>();
});
