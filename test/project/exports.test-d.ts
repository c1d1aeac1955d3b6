// Each exported static type names what the reference says it names.
import { expectTypeOf, test } from "vitest";
import * as t from "sumguard";

test("kinds of Type", () => {
  expectTypeOf(t.string).toEqualTypeOf<t.ExactType<string>>();
  expectTypeOf(t.email).toEqualTypeOf<t.Check<string>>();
  expectTypeOf(t.nonEmpty).toEqualTypeOf<t.Check<t.Sized>>();
  expectTypeOf(t.exactOptional(t.date)).toEqualTypeOf<t.ExactOptional<Date, Date>>();
  expectTypeOf(t.refine((n: number) => n > 0)).toExtend<t.Takes<number>>();
  expectTypeOf(t.refine((n: number) => n > 0)).not.toExtend<t.Takes<string>>();
  expectTypeOf(t.array).toEqualTypeOf<t.ArrayType>();
  expectTypeOf(t.set).toEqualTypeOf<t.SetType>();
  expectTypeOf(t.map).toEqualTypeOf<t.MapType>();
  expectTypeOf(t.object).toEqualTypeOf<t.ObjectType>();
  expectTypeOf(t.iterable).toEqualTypeOf<t.IterableType>();
  expectTypeOf(t.instanceOf(URL)).toEqualTypeOf<t.InstanceOfType<URL>>();
  expectTypeOf(t.oneOrMore(t.date)).toEqualTypeOf<t.Repeat<t.Type<Date>, 1>>();
  expectTypeOf(t.self).toEqualTypeOf<t.Type<t.SelfInput, t.SelfOutput>>();
  expectTypeOf(t.date).toExtend<t.StandardSchema<Date>>();
  expectTypeOf(t.withJSONSchema(t.string)).toExtend<t.WithJsonSchema>();
  expectTypeOf(t.string).not.toExtend<t.WithJsonSchema>();
});

test("what Types accept and give", () => {
  const text = "" as string;
  if (t.email.is(text)) expectTypeOf(text).toExtend<t.Checked>();
  else expectTypeOf(text).toEqualTypeOf<string>();

  expectTypeOf(t.brand(t.uuid, "Id").parse("")).toEqualTypeOf<string & t.Brand<"Id">>();
  expectTypeOf<ReadableStream>().toExtend<t.Stream>();
  expectTypeOf<string[]>().not.toExtend<t.Stream>();
  expectTypeOf<{ a: {} }>().toExtend<t.DeepPartial<{ a: { b: number } }>>();
  expectTypeOf<{ a: { b: string } }>().not.toExtend<t.DeepPartial<{ a: { b: number } }>>();
  expectTypeOf<t.OrJSON<{ at: Date }>>().toEqualTypeOf<{ at: Date | string }>();
  expectTypeOf(t.jsonText(t.date).ensure("")).toEqualTypeOf<t.JsonText>();
  expectTypeOf(t.maybe(t.string).ensure("")).toEqualTypeOf<t.MaybeInput<string>>();
  expectTypeOf(t.result(t.number, t.string).ensure("")).toEqualTypeOf<
    t.ResultInput<number, string>
  >();
});

test("what functions give", () => {
  expectTypeOf(t.encode(t.date, new Date())).toEqualTypeOf<t.Json>();
  expectTypeOf(t.toJSONSchema(t.date)).toEqualTypeOf<t.JsonSchema>();
  expectTypeOf(t.flatten).returns.toEqualTypeOf<t.FlatErrors>();
  expectTypeOf(t.matchType(text()).when(t.email, text)).toEqualTypeOf<
    t.TypeMatch<string, string>
  >();
  expectTypeOf(t.Maybe.just(text())).toEqualTypeOf<t.Just<string>>();
  expectTypeOf(t.Maybe.nothing).toEqualTypeOf<t.Nothing>();
  expectTypeOf(t.Result.success(text())).toEqualTypeOf<t.Success<string>>();
  expectTypeOf(t.Result.failure(text())).toEqualTypeOf<t.Failure<string>>();
  expectTypeOf<t.ValidationError["issues"][number]>().toEqualTypeOf<t.Issue>();
  expectTypeOf<t.Issue["code"]>().toEqualTypeOf<t.IssueCode>();

  const description: t.Description = t.describe(t.string);
  if (description.kind === "struct")
    expectTypeOf(description.fields).toEqualTypeOf<readonly t.FieldDescription[]>();
  if (description.kind === "sum")
    expectTypeOf(description.variants).toEqualTypeOf<readonly t.VariantDescription[]>();
});

declare function text(): string;

test("arguments can be declared apart from their call", () => {
  const fields = { id: t.integer } satisfies t.Fields;
  const strict: t.StructOptions<"reject"> = { unknownKeys: "reject" };
  const frozen: t.MemberOptions<true> = { frozen: true };
  const path: t.RefineOptions = { path: ["id"] };
  const zone: t.CoerceOptions = { zone: "utc" };
  const limits: t.ParseOptions = { maxIssues: 1 };
  const target: t.JsonSchemaOptions = { target: "draft-07" };
  const notes: t.Annotations = { title: "Row", widget: "table" };
  const message: t.Message = (issue) => issue.code;

  const Row = t.struct(fields, strict).pipe(t.refine(({ id }) => id > 0, "too low", path));
  const Typed = t.coerce(t.withMessage(t.annotate(Row, notes), message), zone);
  expectTypeOf(Typed.parse({}, limits)).toEqualTypeOf<{ id: number }>();
  expectTypeOf(t.toJSONSchema).toBeCallableWith(Row, target);
  // @ts-expect-error: the option has reached the members
  new (t.defineStruct("Row", fields, frozen))({ id: 1 }).id = 2;
  // @ts-expect-error: a class is no Type
  ({ at: Date }) satisfies t.Fields;
  // @ts-expect-error: no such zone
  ({ zone: "Europe/Oslo" }) satisfies t.CoerceOptions;
});

test("sums and named structs can be named in a declaration file", () => {
  type Sizes = t.Listed<"small" | "large">;
  const options: t.SumOptions<Sizes, {}, {}, "type", false> = { fallback: "small" };
  const Size = t.define("Size", ["small", "large"], options);
  expectTypeOf(Size).toExtend<t.Sum<Sizes>>();
  expectTypeOf(Size.small).toExtend<t.Variant<"small", {}, t.Family<Sizes>>>();
  expectTypeOf<t.Variant<"small", {}, t.Family<Sizes>>>().toExtend<typeof Size.small>();
  expectTypeOf(Size.variants.small).toExtend<t.VariantType<unknown, typeof Size.small>>();

  const Shape = t.define("Shape", { circle: [{ radius: t.number }] });
  expectTypeOf(Shape.circle).toExtend<
    t.VariantConstructor<[number], t.VariantOf<typeof Shape, "circle">>
  >();

  type Members = { readonly x: t.Type<number> };
  const Point = t.defineStruct("Point", { x: t.number });
  expectTypeOf(Point).toEqualTypeOf<t.NamedStruct<Members>>();
  expectTypeOf(new Point({ x: 1 })).toEqualTypeOf<t.StructFamily<Members, false>["output"]>();
  expectTypeOf(new Point({ x: 1 })).toExtend<
    t.StructInstance<{ x: number }, t.StructFamily<Members, false>>
  >();

  const parseAll = <T extends t.AnyType>(type: T) => t.arrayOf(type).parse([]);
  expectTypeOf(parseAll(Size)).toEqualTypeOf<t.Infer<typeof Size>[]>();
});

test("what a combinator gives is named by its parts", () => {
  type Text = typeof t.string;
  expectTypeOf(t.struct({ a: t.string })).toEqualTypeOf<t.Struct<{ a: Text }>>();
  expectTypeOf(t.struct({}, { unknownKeys: "keep" })).toEqualTypeOf<t.OpenStruct<{}>>();
  expectTypeOf<t.ArrayOf<Text>>().toEqualTypeOf<t.Type<string[]>>();
  expectTypeOf<t.HashOf<Text, Text>>().toEqualTypeOf<t.Type<Record<string, string>>>();
  expectTypeOf<t.Optional<Text>>().toEqualTypeOf<t.Type<string | undefined>>();
  expectTypeOf<t.Nullable<Text>>().toEqualTypeOf<t.Type<string | null>>();
  expectTypeOf<t.Nullish<Text>>().toEqualTypeOf<t.Type<string | null | undefined>>();
  expectTypeOf<t.WithDefault<Text>>().toEqualTypeOf<t.Type<string | undefined, string>>();
  expectTypeOf<t.Union<[Text, t.Type<Date>]>>().toEqualTypeOf<t.Type<string | Date>>();

  const Size = t.define("Size", ["small", "large"]);
  expectTypeOf(Size).toEqualTypeOf<t.Enum<"small" | "large", readonly ["small", "large"]>>();
  expectTypeOf(Size).toExtend<t.Enum<"small" | "large">>();
  expectTypeOf(Size.parse(0)).toEqualTypeOf<t.SumOutput<t.Listed<"small" | "large">>>();
  expectTypeOf(Size.ensure(0)).toEqualTypeOf<t.SumInput<t.Listed<"small" | "large">>>();
  expectTypeOf<t.StructOutput<{ a: Text }>["a"]>().toEqualTypeOf<string>();
  expectTypeOf<t.StructInput<{ a: Text }>>().toEqualTypeOf<{ a: string }>();
});
