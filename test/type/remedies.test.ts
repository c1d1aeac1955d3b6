import * as t from "sumguard";
import { expect, test } from "vitest";

const foreign = { "~standard": { version: 1, vendor: "other", validate: (value) => ({ value }) } };

test.each([
  [() => t.union([t.string, t.number]), /as its own argument/],
  [() => t.struct({ name: foreign }), /key name: .*fromStandard/],
  [() => t.struct({ at: Date }), /key at: .*use date/],
  [() => t.arrayOf(URL), /instanceOf\(Class\) or schema\(Class\)/],
])("%s names its remedy", (declare, remedy) => {
  expect(declare).toThrow(t.DefinitionError);
  expect(declare).toThrow(remedy);
});

test("an issue names the check that it broke, and keeps that out of JSON", () => {
  const [issue] = t.string.pipe(t.minLength(4)).validate("abc").error.issues;
  expect(issue.check).toEqual({ name: "minLength", args: [4] });
  expect(JSON.parse(JSON.stringify(issue))).not.toHaveProperty("check");
});

test("a message function that gives nothing passes to the next", () => {
  const Name = t.withMessage(t.string, () => undefined);
  expect(() => t.withMessage(Name, "outer").parse(1)).toThrow("outer");
  expect(() => Name.parse(1, { message: () => "translated" })).toThrow("translated");
});

test("equal texts never share an output, however large the call", () => {
  const text = JSON.stringify(Array(5000).fill(0));
  const [, second, third] = t.arrayOf(t.jsonText(t.arrayOf(t.number))).parse([text, text, text]);
  expect(second).not.toBe(third);
});
