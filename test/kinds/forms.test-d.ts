import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";

const User = t.struct({
  name: t.string,
  age: t.withDefault(t.integer, 0),
  note: t.optional(t.string),
});
type User = t.Infer<typeof User>;

test("a rule keeps the type before it, and is no predicate", () => {
  const Checked = User.pipe(
    t.rule(({ age }, report) => (age < 0 ? report("negative") : undefined)),
  );
  expectTypeOf(Checked.parse(0)).toEqualTypeOf<User>();
  const named = ({ age }: User, report: t.Report) => {
    if (age < 0) report("negative");
  };
  User.pipe(t.rule(named));
  // @ts-expect-error: a predicate would be ignored
  User.pipe(t.rule(({ age }: User) => age > 0));
  // @ts-expect-error: nothing waits for it
  User.pipe(t.rule(async () => undefined));
});

test("withRule gives its rule just its keys", () => {
  const Ruled = t.withRule(
    User,
    ["age", "note"],
    (fields) =>
      void expectTypeOf(fields).toEqualTypeOf<{ age: number; note?: string | undefined }>(),
  );
  expectTypeOf(Ruled.parse(0)).toEqualTypeOf<User>();
  // @ts-expect-error: there is no such key
  t.withRule(User, ["nmae"], () => undefined);
});

test("asyncSchema is a Standard Schema, and no Type", () => {
  const Free = t.asyncSchema(User, async ({ name }, report) => {
    if (await Promise.resolve(name)) report("is taken");
  });
  expectTypeOf(Free).toEqualTypeOf<t.AsyncSchema<t.Input<typeof User>, User>>();
  expectTypeOf(Free).toExtend<StandardSchemaV1<t.Input<typeof User>, User>>();
  expectTypeOf(Free.validate(0)).toEqualTypeOf<t.AsyncResult<User, t.ValidationError>>();
  // @ts-expect-error: a predicate would be ignored
  t.asyncSchema(User, async ({ name }) => name === "");
  // @ts-expect-error: it cannot be a part
  t.arrayOf(Free);
});

test("fieldsOf and valuesOf", () => {
  const Drink = t.define("Drink", { water: {}, tea: { at: t.date } });
  expectTypeOf(t.fieldsOf(User)).toEqualTypeOf<t.FieldTypes<typeof User>>();
  expectTypeOf(t.fieldsOf(User).age).toEqualTypeOf<t.Type<number | undefined, number>>();
  expectTypeOf(t.struct({ ...t.fieldsOf(User) }).parse(0)).toEqualTypeOf<User>();
  expectTypeOf(t.fieldsOf(Drink.variants.tea).at).toEqualTypeOf<t.Type<Date>>();
  expectTypeOf(t.valuesOf(t.literal("a", 1))).toEqualTypeOf<readonly ("a" | 1)[]>();
  // @ts-expect-error: a string has no fields
  t.fieldsOf(t.string);
  // @ts-expect-error: and too many values
  t.valuesOf(t.string);
  // @ts-expect-error: a sum has its own option
  t.withRule(Drink, ["type"], () => undefined);
  expectTypeOf(t.valuesOf(Drink)).toEqualTypeOf<readonly (typeof Drink.water)[]>();
});

test("a struct's rest", () => {
  const Totals = t.struct({ name: t.string }, { rest: t.number });
  expectTypeOf(Totals).toEqualTypeOf<t.RestStruct<{ name: typeof t.string }, typeof t.number>>();
  expectTypeOf(Totals.parse(0).name).toBeString();
  expectTypeOf(Totals.parse(0).other).toEqualTypeOf<number | undefined>();
  expectTypeOf({ name: "a", other: 1 }).toExtend<t.Input<typeof Totals>>();
  // @ts-expect-error: the two options exclude each other
  t.struct({}, { rest: t.number, unknownKeys: "strip" });
});

test("template, bytes and file", () => {
  expectTypeOf(t.template("user_", t.integer).parse(0)).toEqualTypeOf<`user_${number}`>();
  expectTypeOf(t.template(t.uuid, ".", t.literal("a", "b")).parse(0)).toEqualTypeOf<
    `${string}.a` | `${string}.b`
  >();
  expectTypeOf<t.Templated<["v", 1]>>().toEqualTypeOf<"v1">();
  expectTypeOf(t.template(t.number.pipe(t.positive), "px").parse(0)).toEqualTypeOf<`${number}px`>();
  // @ts-expect-error: an object has no text
  t.template(User);
  expectTypeOf(t.bytes.parse(0)).toEqualTypeOf<Uint8Array>();
  expectTypeOf(t.file().parse(0)).toEqualTypeOf<t.Upload>();
  expectTypeOf<t.Upload>().toExtend<Blob>();
});

test("JSON Schema for components and tools", () => {
  expectTypeOf(
    t.toJSONSchemas({ User }, { refPrefix: "#/" } satisfies t.JsonSchemasOptions).User,
  ).toEqualTypeOf<t.JsonSchema>();
  expectTypeOf(t.toolSchema(User)).toEqualTypeOf<t.ToolSchema<User>>();
  expectTypeOf(t.toolSchema(User)).toExtend<
    StandardSchemaV1<unknown, User> & StandardJSONSchemaV1<unknown, User>
  >();
});
