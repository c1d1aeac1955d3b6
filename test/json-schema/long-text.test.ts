import * as t from "sumguard";
import { expect, test } from "vitest";

const long = "A".repeat(8_000_000);
const [header, claims] = ['{"alg":"HS256"}', "{}"].map((part) =>
  Buffer.from(part).toString("base64url"),
);

test.each([
  ["bytes", t.bytes, `${long}YQ==`],
  ["base64", t.base64, long],
  ["base64url", t.base64url, `${long}-_`],
  ["hex", t.hex, long],
  ["jwt", t.jwt, `${header}.${claims}.${long}`],
  ["a template", t.template("data:", t.base64), `data:${long}`],
])("the pattern of %s takes megabytes of text", (_, type, text) => {
  // Validators compile a pattern with this flag.
  const pattern = new RegExp(t.toJSONSchema(type).pattern as string, "u");
  expect([pattern.test(text), pattern.test(`!${text}`)]).toEqual([true, false]);
});
