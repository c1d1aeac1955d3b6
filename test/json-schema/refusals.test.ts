import * as t from "sumguard";
import { expect, test } from "vitest";
import { z } from "zod";
import { Point } from "./samples.js";

const converted = t.string.pipe((text) => text.normalize());
const Hex = t.withJSON(t.string, t.string, {
  encode: (text) => Buffer.from(text).toString("hex"),
  decode: (hex) => Buffer.from(hex, "hex").toString(),
});
const rejecting = (key) => t.struct({ [key]: t.string }, { unknownKeys: "reject" });
const endless = () => t.struct({ next: t.optional(t.lazy(() => endless())) });
const ZodTree = z.object({
  get children() {
    return z.array(ZodTree);
  },
});
const bare = { "~standard": { version: 1, vendor: "acme", validate: (value) => ({ value }) } };
const CONVERTED = "a check that follows a conversion";

function expectRefusal(type, options, words) {
  const call = () => t.toJSONSchema(type, options);
  expect(call).toThrow(t.DefinitionError);
  expect(call).toThrow(words);
}

test.each(
  [
    [t.symbol, "symbol"],
    [t.regexp, "RegExp"],
    [t.function, "function"],
    [t.instanceOf(URL), "URL"],
    [t.literal(NaN), "NaN"],
    [t.literal(Symbol("a")), "Symbol"],
    [t.number.pipe(t.refine(Number.isInteger)), "isInteger"],
    [t.schema([t.many(Number), String]), "["],
    [t.pattern(/a/i), "the flags of pattern(/a/i)"],
    [t.pattern(new RegExp("a\\-b")), "pattern(/a\\-b/), which the u flag makes invalid"],
    [t.min(new Date(0)), "min(1970"],
    [t.bigint.pipe(t.positive), "positive on the JSON form of bigint"],
    [t.union(t.number, t.bigint).pipe(t.positive), "positive on the JSON form of number | bigint"],
    [Hex.pipe(t.maxLength(2)), "maxLength(2) on the JSON form of string"],
    [t.not(t.date), "not Date"],
    [t.not(t.string.pipe(Number)), "not"],
    [rejecting("a").and(t.union(rejecting("b"), t.string)), "{ a: string } &"],
    [t.union(rejecting("a"), t.string).and(t.object), "({ a: string } | string) &"],
    [t.hashOf(t.coerce(t.integer), t.string), "keys that stand for something other than a string"],
    [endless(), "a lazy Type that never repeats"],
    [t.fromStandard(bare), "the acme schema, which has no Standard JSON Schema"],
    [t.fromStandard(z.date()), "the zod schema (Error: Date cannot"],
    [t.fromStandard(ZodTree), "the zod schema, which has references"],
  ].map(([type, words]) => [words, type]),
)("neither side can express %s", (words, type) => {
  for (const side of ["input", "output"]) expectRefusal(type, { side }, `cannot express ${words}`);
});

test.each([
  ["a function", t.string.pipe(Number, t.integer)],
  ["a wrapped conversion", t.withMessage(converted, "Text").pipe(t.nonEmpty)],
  ["a lazy conversion", t.lazy(() => converted).pipe(t.nonEmpty)],
  ["a fallback", t.withFallback(t.number, 1).pipe(t.positive)],
  ["JSON text", t.jsonText(t.array).pipe(t.nonEmpty)],
  ["a converted field", t.struct({ a: converted }).pipe(t.struct({ a: t.email }))],
  ["a Type that never ends", t.annotate(endless(), { jsonSchema: {} }).pipe(Point)],
])("the input side cannot express a check after %s", (_, type) => {
  expectRefusal(type, undefined, CONVERTED);
});

test.each([
  [t.string.pipe(Number), "Number"],
  [t.jsonText(t.array).pipe(t.nonEmpty), "nonEmpty on the JSON form of"],
])("the output side cannot express %s", (type, words) => {
  expectRefusal(type, { side: "output" }, `cannot express ${words}`);
});

test.each([
  [t.tuple(t.string, t.number), "a tuple of different Types in OpenAPI 3.0"],
  [t.hashOf(t.uuid, t.number), "a rule for keys in OpenAPI 3.0"],
])("OpenAPI cannot express %s", (type, words) => {
  expectRefusal(type, { target: "openapi-3.0" }, words);
});

test("a refusal names the place and the remedy", () => {
  const Job = t.define("Job", { run: { "on done": t.arrayOf(t.tuple(t.symbol)) } });
  expectRefusal(
    t.struct({ jobs: t.hashOf(t.string, Job) }),
    undefined,
    'cannot express symbol at jobs[key].run."on done"[item][0]; give it a schema with annotate(T, { jsonSchema })',
  );
});

test.each([
  [String, undefined, "toJSONSchema: expected a Type"],
  [t.string, { target: "draft-04" }, "the target must be"],
  [t.string, { side: "both" }, "the side must be"],
])("wrong arguments are refused: %#", expectRefusal);
