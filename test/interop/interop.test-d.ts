import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const Action = t.define("Action", { reset: {}, add: { by: t.number } });
type Action = t.Infer<typeof Action>;
const Length = t.string.pipe((text) => text.length);
class Account extends t.defineStruct("Account", { name: t.string }) {}

test("every Type is a Standard Schema of its input and output", () => {
  expectTypeOf(Length).toExtend<StandardSchemaV1<string, number>>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof Length>>().toEqualTypeOf<string>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof Length>>().toEqualTypeOf<number>();
  expectTypeOf(Action).toExtend<StandardSchemaV1<t.Input<typeof Action>, Action>>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof Action>>().toEqualTypeOf<Action>();
  expectTypeOf(Account).toExtend<StandardSchemaV1<{ name: string }, Account>>();
  expectTypeOf(t.maybe(t.date)).toExtend<StandardSchemaV1<unknown, t.Maybe<Date>>>();
  expectTypeOf(Length).not.toExtend<StandardSchemaV1<string, string>>();
});

test("fromStandard keeps the input and output", () => {
  const zod = z.string().transform((text) => text.length);
  expectTypeOf(t.fromStandard(zod)).toEqualTypeOf<t.Type<string, number>>();
  const standard: StandardSchemaV1<string, number> = zod;
  expectTypeOf(t.fromStandard(standard)).toEqualTypeOf<t.Type<string, number>>();
  expectTypeOf(standard).toExtend<t.StandardSchema<string, number>>();
  // @ts-expect-error Having a parse method is not enough.
  t.fromStandard({ parse: String });
});

test("withJSONSchema adds the interface, and keeps the rest", () => {
  expectTypeOf(Length).not.toExtend<StandardJSONSchemaV1>();
  expectTypeOf(t.withJSONSchema(Length)).toExtend<
    StandardJSONSchemaV1<string, number> & StandardSchemaV1<string, number>
  >();
  expectTypeOf(t.withJSONSchema(Length)).toExtend<t.WithJsonSchema>();
  expectTypeOf(t.withJSONSchema(Action).add({ by: 1 })).toExtend<Action>();
  expectTypeOf(t.withJSONSchema(Account).parse({})).toEqualTypeOf<Account>();
});

test("toJSONSchema takes only the known targets and sides", () => {
  const options: t.JsonSchemaOptions = { target: "openapi-3.0", side: "output" };
  expectTypeOf(t.toJSONSchema(Action, options)).toEqualTypeOf<t.JsonSchema>();
  // @ts-expect-error No such target.
  t.toJSONSchema(Action, { target: "draft-04" });
  // @ts-expect-error No such side.
  t.toJSONSchema(Action, { side: "both" });
});

test("a reducer has the state's type, and gets real variants", () => {
  const reduce = t.reducer(Action, 0, (count, action) => {
    expectTypeOf(action).toEqualTypeOf<Action>();
    return action.match({ reset: 0, add: ({ by }) => count + by });
  });
  expectTypeOf(reduce(undefined, Action.reset)).toEqualTypeOf<number>();
  expectTypeOf(reduce(1, { type: "foreign" })).toEqualTypeOf<number>();
  // @ts-expect-error The result is not a state.
  t.reducer(Action, 0, () => "none");
  // @ts-expect-error The actions are not a sum.
  t.reducer(t.string, 0, () => 0);
});
