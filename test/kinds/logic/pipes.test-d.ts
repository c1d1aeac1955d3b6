import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";
import { sides } from "../same.js";

const User = t.struct({ name: t.string, age: t.optional(t.number) });
type User = t.Infer<typeof User>;

test("a check keeps the type before it", () => {
  sides(t.number.pipe(t.positive)).are<number>();
  sides(t.bigint.pipe(t.nonNegative, t.max(9), t.multipleOf(3))).are<bigint>();
  sides(t.number.pipe(t.negative, t.nonPositive, t.gt(-9), t.lt(0))).are<number>();
  sides(t.date.pipe(t.min(new Date()))).are<Date>();
  sides(t.literal("a", "b").pipe(t.length(1), t.pattern(/a/))).are<"a" | "b">();
  sides(t.string.pipe(t.startsWith("a"), t.endsWith("a"), t.includes("a"))).are<string>();
  sides(t.arrayOf(User).pipe(t.nonEmpty, t.maxLength(3))).are<User[]>();
  sides(t.setOf(t.date).pipe(t.minLength(1))).are<Set<Date>>();
  sides(t.hashOf(t.string, t.null).pipe(t.nonEmpty)).are<Record<string, null>>();
  sides(t.string.pipe(t.not(t.literal("admin")))).are<string>();
  sides(t.number.pipe(t.withMessage(t.positive, "no"), t.devOnly(t.min(1)))).are<number>();
  sides(t.string.pipe(t.annotate(t.minLength(1), {}))).are<string>();
  sides(t.unknown.pipe(t.email)).are<unknown, string>();
  sides(t.optional(t.string).pipe(t.nonEmpty)).are<string | undefined, string>();
});

test("checks that are combined still keep it", () => {
  sides(t.number.pipe(t.positive.or(t.lt(-5)))).are<number>();
  sides(t.number.pipe(t.positive.and(t.lt(5)))).are<number>();
  sides(t.number.pipe(t.union(t.positive, t.lt(-5)))).are<number>();
  sides(t.string.pipe(t.compose(t.minLength(1), t.maxLength(5)))).are<string>();
  sides(t.string.pipe(t.minLength(1).pipe(t.maxLength(5)))).are<string>();
});

test("a step that could never accept the value does not compile", () => {
  // @ts-expect-error a string has no sign
  t.string.pipe(t.positive);
  // @ts-expect-error a number has no length
  t.number.pipe(t.positive, t.minLength(1));
  // @ts-expect-error a Date is bounded by a Date
  t.date.pipe(t.min(5));
  // @ts-expect-error and a number by a number
  t.number.pipe(t.min(new Date()));
  // @ts-expect-error the value is a number by then
  t.compose(t.string, Number, t.trim);
  // @ts-expect-error the function takes a number
  t.string.pipe((n: number) => n);
  // @ts-expect-error the function does not take undefined
  t.optional(t.string).pipe((text: string) => text);
  // @ts-expect-error the predicate takes a number
  t.string.pipe(t.refine((n: number) => n > 0));
  // @ts-expect-error the step takes a string
  t.number.pipe(t.step(parseInt, 16));
  // @ts-expect-error a class is not a step
  t.string.pipe(URL);
  // @ts-expect-error a regular expression is not a step
  t.string.pipe(/a/);
  // @ts-expect-error the check has not been called
  t.string.pipe(t.minLength);
});

test("each function is given what came before", () => {
  const Chain = t.string.pipe(
    t.trim,
    (text) => text.split(","),
    t.nonEmpty,
    t.refine((parts) => parts.every((part) => part.length)),
    (parts) => parts.length,
    t.step((count, extra) => count + extra, 1),
    t.refine((count) => count.toFixed() !== "3"),
    (count) => ({ count }),
  );
  sides(Chain).are<string, { count: number }>();
  sides(t.literal("A").pipe(t.toLowerCase, t.toUpperCase)).are<"A", string>();
  sides(t.string.pipe(t.step(parseInt, 16), t.integer)).are<string, number>();
  sides(t.string.pipe(Number, t.positive)).are<string, number>();
  sides(t.string.pipe(JSON.parse)).are<string, unknown>();
  sides(t.string.pipe(JSON.parse, User)).are<string, User>();
  sides(t.object.pipe(User, ({ name }) => name)).are<Record<string, unknown>, string>();
  // @ts-expect-error the radix is a number
  t.step(parseInt, "16");
});

test("a returned TypeError is a refusal, not an output", () => {
  sides(t.number.pipe((n) => (n ? 1 / n : new TypeError("zero")))).are<number>();
  sides(t.step((n: number) => (n ? [n] : new TypeError("zero")))).are<number, number[]>();
});

test("compose", () => {
  sides(t.compose(t.string, t.trim, Number, t.integer)).are<string, number>();
  sides(t.compose(t.string, (text) => text.length, t.positive)).are<string, number>();
  sides(t.compose((text: string) => text.length, t.positive)).are<string, number>();
  sides(t.compose(Number, t.integer)).are<unknown, number>();
  const tidy = t.compose((value) => (typeof value === "string" ? value.trim() : value), t.email);
  sides(tidy).are<unknown, string>();
  // @ts-expect-error it needs a step
  t.compose();
});

test("refine narrows when its predicate is a type guard", () => {
  const isRef = (text: string): text is `refs/${string}` => text.startsWith("refs/");
  const hasAge = (user: User): user is User & { age: number } => user.age !== undefined;
  sides(t.string.pipe(t.refine(isRef))).are<string, `refs/${string}`>();
  sides(User.pipe(t.refine(hasAge))).are<User, User & { age: number }>();
  sides(t.nullable(t.date).pipe(t.refine((date) => date !== null))).are<Date | null, Date>();
  sides(User.pipe(t.refine(({ name }) => name, "no", { path: ["name"] }))).are<User>();
  sides(User.pipe(t.refine((named: { name: string }) => named.name))).are<User>();
});

test("brand", () => {
  const [UserId, OrderId] = [t.brand(t.uuid, "UserId"), t.brand(t.uuid, "OrderId")];
  type UserId = string & t.Brand<"UserId">;
  sides(UserId).are<string, UserId>();
  sides(UserId.pipe(t.nonEmpty)).are<string, UserId>();
  sides(t.brand(t.nullable(t.uuid), "UserId")).are<string | null, UserId | null>();
  t.brand(UserId, "Admin").parse("") satisfies UserId;
  // @ts-expect-error a plain string has no brand
  "" satisfies UserId;
  // @ts-expect-error nor has another brand this one
  OrderId.parse("") satisfies UserId;
});

test("readonly", () => {
  sides(t.readonly(t.arrayOf(t.string))).are<readonly string[]>();
  sides(t.readonly(t.setOf(t.string))).are<ReadonlySet<string>>();
  sides(t.readonly(t.mapOf(t.string, t.date))).are<ReadonlyMap<string, Date>>();
  sides(t.readonly(t.date)).are<Date>();
  sides(t.readonly(t.unknown)).are<unknown>();
  expectTypeOf(t.readonly(User).parse(0)).toEqualTypeOf<Readonly<User>>();
  interface Named {
    name: string;
  }
  expectTypeOf(t.readonly(User as t.Type<Named>).parse(0)).toEqualTypeOf<Readonly<Named>>();
});
