import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import { nearValues } from "./near-values.js";
import { DRAFTS_ONLY, PORTABLE } from "./samples.js";
import { TARGETS, validatorOf } from "./validators.js";

const ALL = Object.entries({ ...PORTABLE, ...DRAFTS_ONLY }).map(([name, type]) => ({
  name,
  type,
  values: nearValues(type, 400),
}));

test.each(ALL)("the values for $name fall on both sides", ({ name, type, values }) => {
  const verdicts = new Set(values.map(t.json(type).is));
  expect([verdicts.has(true), verdicts.has(false)]).toEqual([name !== "never", name !== "unknown"]);
});

describe.each(TARGETS)("%s", (target) => {
  const cases = ALL.filter(({ name }) => target !== "openapi-3.0" || name in PORTABLE);

  test.each(cases)("Ajv and the Type agree on $name", ({ type, values }) => {
    const fits = validatorOf(t.toJSONSchema(type, { target }), target);
    const reader = t.json(type);
    expect(values.filter((value) => fits(value) !== reader.is(value)).slice(0, 3)).toEqual([]);
  });

  test.each(cases)("both sides accept what $name writes", ({ type, values }) => {
    const reader = t.json(type);
    const written = values.filter(reader.is).map((value) => t.encode(type, reader.parse(value)));
    for (const side of ["input", "output"]) {
      const fits = validatorOf(t.toJSONSchema(type, { target, side }), target);
      expect(written.filter((data) => !fits(data)).slice(0, 3)).toEqual([]);
    }
  });
});

describe("where a schema cannot be exact, as the manual says", () => {
  const Link = t.withJSON(t.instanceOf(URL), t.string, {
    encode: String,
    decode: (text) => new URL(text),
  });

  test.each([
    [
      "a Map's keys repeat",
      t.mapOf(t.string, t.number),
      [
        ["a", 1],
        ["a", 2],
      ],
    ],
    ["a Set's items repeat", t.setOf(t.number).pipe(t.minLength(2)), [1, 1]],
    ["a stripped key counts", t.struct({}).pipe(t.nonEmpty), { a: 1 }],
    ["a conversion throws", t.string.pipe((text) => BigInt(text)), "x"],
    ["decode throws", Link, "x"],
    ["spaces make up a length", t.string.pipe(t.trim, t.minLength(2)), " a"],
    ["a template's part breaks its check", t.template("n", t.integer.pipe(t.positive)), "n0"],
    ["a token's parts are no JSON", t.jwt, "aa.aa.aa"],
    ["JSON text is broken", t.jsonText(t.number), "{"],
  ])("it is looser when %s", (_, type, value) => {
    const fits = validatorOf(t.toJSONSchema(type), "draft-2020-12");
    expect([fits(value), t.json(type).is(value)]).toEqual([true, false]);
  });

  test.each([
    ["typed text", t.coerce(t.number), "12"],
    ["an enum's variant as an object", t.define("Size", ["small"]), { type: "small" }],
    ["text that needs tidying", t.string.pipe(t.trim, t.uuid.or(t.literal("a"))), " a "],
    ["a declared key", t.withKeys(t.struct({ aB: t.number }), "snake_case"), { aB: 1 }],
    ["an address with no dot", t.email, "a@localhost"],
    ["a URL that is not ASCII", t.url, "https://example.com/é"],
    ["a decimal multiple", t.number.pipe(t.multipleOf(0.01)), 19.99],
  ])("it is stricter on %s", (_, type, value) => {
    const fits = validatorOf(t.toJSONSchema(type), "draft-2020-12");
    expect([fits(value), t.json(type).is(value)]).toEqual([false, true]);
  });
});
