import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";

declare const check: t.IssueCheck;

test("the name of a check types its arguments", () => {
  expectTypeOf<t.Issue["check"]>().toEqualTypeOf<t.IssueCheck | undefined>();
  expectTypeOf<t.CheckArgs["minLength"]>().toEqualTypeOf<[count: number]>();
  if (check.name === "minLength") expectTypeOf(check.args[0]).toEqualTypeOf<number>();
  if (check.name === "min") expectTypeOf(check.args[0]).toEqualTypeOf<number | bigint | Date>();
  if (check.name === "pattern") expectTypeOf(check.args[0]).toEqualTypeOf<RegExp>();
  if (check.name === "type")
    expectTypeOf(check.args.map((name) => name.toUpperCase())).toEqualTypeOf<string[]>();
  // @ts-expect-error A length is no text.
  if (check.name === "maxLength") check.args[0].toUpperCase();
});

test("a format of the user's may have any name, and any check is a name with a list", () => {
  expectTypeOf(check.name === "iban").toEqualTypeOf<boolean>();
  expectTypeOf(check).toExtend<{ readonly name: string; readonly args: readonly unknown[] }>();
  expectTypeOf(t.format("iban", Boolean).is("")).toEqualTypeOf<boolean>();
});
