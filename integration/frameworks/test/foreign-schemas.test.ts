import * as t from "sumguard";
import * as v from "valibot";
import { describe, expect, expectTypeOf, test } from "vitest";
import { z } from "zod";

const PHONE = "Not a phone number";

describe.each([
  ["zod", t.fromStandard(z.object({ numbers: z.array(z.string().trim().regex(/^\d+$/, PHONE)) }))],
  [
    "valibot",
    t.fromStandard(
      v.object({ numbers: v.array(v.pipe(v.string(), v.trim(), v.regex(/^\d+$/, PHONE))) }),
    ),
  ],
])("a %s schema as a member", (_, line) => {
  const Contact = t.define("Contact", { none: {}, phone: { line } });

  test("runs in the constructor, and gives the member its type", () => {
    const contact = Contact.phone({ line: { numbers: [" 12 "] } });
    expectTypeOf(contact.line).toEqualTypeOf<{ numbers: string[] }>();
    expect(contact.line).toEqual({ numbers: ["12"] });
    // @ts-expect-error A number is text.
    expect(() => Contact.phone({ line: { numbers: [12] } })).toThrow(t.ValidationError);
  });

  test("reports its own message at the whole path", () => {
    expect(() => Contact.parse({ type: "phone", line: { numbers: ["1", "x"] } })).toThrow(
      `line.numbers[1]: ${PHONE}`,
    );
  });

  test("survives JSON", () => {
    const contact = Contact.phone({ line: { numbers: ["12"] } });
    expect(Contact.fromJSON(JSON.stringify(contact))).toStrictEqual(contact);
  });
});

const isFree = async (name: string) => name !== "taken";

test.each([
  ["zod", t.fromStandard(z.string().refine(isFree))],
  ["valibot", t.fromStandard(v.pipeAsync(v.string(), v.checkAsync(isFree)))],
])("an asynchronous %s schema gets a clear error", (vendor, name) => {
  const Request = t.define("Request", { signUp: { name } });
  expect(() => Request.signUp({ name: "free" })).toThrow(
    `name: the ${vendor} schema gave a promise, but Types are synchronous`,
  );
});
