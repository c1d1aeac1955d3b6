import * as t from "sumguard";
import { expect, test } from "vitest";
import { german } from "../../examples/languages/german.js";

const Size = t.define("Size", ["small", "large"]);
const Shape = t.define("Shape", { point: {}, circle: { r: t.number } });
const External = t.withLayout(Shape, { kind: "external" });
const cycle: unknown[] = [];
cycle.push(cycle);
const Nested = t.lazy(() => t.arrayOf(Nested));

const check = (name, ...args) => ({ name, args });
const fails = (type, value, options?) => () => t.parse(type, value, options);
const typed = (type, text, options?) => fails(t.coerce(type, options), text);

const FORMATS =
  `email hostname e164 ipv4 ipv6 cidrv4 cidrv6 uuid guid cuid cuid2 ulid nanoid base64 base64url
  hex jwt isoDate isoTime isoDateTime isoLocalDateTime isoDuration`.split(/\s+/);

/** A call that throws, the code of its issue, and the check. There is one for each place that makes an issue. */
const CASES: [() => unknown, t.IssueCode, object?][] = [
  [fails(t.string, 1), "invalid_type", check("type", "string")],
  [fails(t.integer, 2 ** 60), "invalid_type", check("type", "safe integer")],
  [fails(t.nil, 1), "invalid_type", check("type", "null", "undefined")],
  [fails(t.instanceOf(URL, Date), 1), "invalid_type", check("type", "URL", "Date")],
  [fails(t.struct({}), 1), "invalid_type", check("type", "object")],
  [fails(Shape, 1), "invalid_type", check("type", "Shape")],
  [fails(Shape, "circle"), "invalid_type", check("type", "Shape.circle")],
  [fails(External, "circle"), "invalid_type", check("type", "Shape.circle")],
  [fails(External, {}), "invalid_type", check("type", "Shape")],
  [() => Shape.fromObject({} as never), "invalid_type", check("type", "Shape")],
  [fails(t.nonEmpty, 1), "invalid_type", check("type", "string", "array", "Set", "Map", "object")],
  [
    fails(t.instanceOf(URL).of(t.string), new URL("a:b")),
    "invalid_type",
    check("type", "iterable"),
  ],
  [fails(t.json(t.bigint), 1), "invalid_type", check("type", "bigint", "string")],
  [fails(t.jsonText(t.string), 1), "invalid_type", check("type", "string", "Uint8Array")],
  [fails(t.struct({ a: t.string }), {}), "missing", check("type", "string")],
  [fails(t.required(t.struct({ a: t.unknown })), {}), "missing", check("required")],

  [fails(t.literal("a", 1, null), 2), "invalid_value", check("literal", "a", 1, null)],
  [fails(t.enum({ Off: 0, On: 1 }), 2), "invalid_value", check("literal", 0, 1)],
  [fails(t.literal("a | b"), ""), "invalid_value", check("literal", "a | b")],
  [fails(t.literal("a").or(t.literal("b")), ""), "invalid_type", check("literal", "a", "b")],
  [fails(t.string.or(t.number), null), "invalid_type", check("type", "string", "number")],
  [
    fails(
      t.union(
        t.number,
        t.lazy(() => t.literal("a").or(t.date)),
        t.literal("b"),
      ),
      "",
    ),
    "invalid_type",
    check("union", check("literal", "a", "b"), check("type", "number", "Date")),
  ],
  [fails(t.not(t.string), ""), "invalid_value", check("not", "string")],
  [
    () => t.define("Rule", { when: { then: t.unknown } }).when({ then: () => 1 }),
    "invalid_type",
    check("not", "function"),
  ],
  [fails(Size, "huge"), "unknown_tag", check("tag", "small", "large")],
  [fails(Shape, {}), "missing", check("tag", "point", "circle")],
  [fails(Shape.variants.circle, { type: "point" }), "unknown_tag", check("tag", "circle")],
  [
    fails(t.withLayout(Shape, { kind: "internal", tags: { point: 0 } }), { type: 1 }),
    "unknown_tag",
    check("tag", 0, "circle"),
  ],
  [
    fails(t.union(t.struct({ ok: t.literal(true) }), t.struct({ ok: t.literal(false) })), {
      ok: 1,
    }),
    "unknown_tag",
    check("tag", true, false),
  ],

  [fails(t.length(2), "a"), "too_short", check("length", 2)],
  [fails(t.tuple(t.string), ["a", "b"]), "too_long", check("length", 1)],
  [fails(t.minLength(2), "a"), "too_short", check("minLength", 2)],
  [fails(t.maxLength(0), [1]), "too_long", check("maxLength", 0)],
  [fails(t.nonEmpty, ""), "too_short", check("nonEmpty")],
  [fails(t.file({ maxBytes: 0 }), new Blob(["a"])), "too_long", check("maxBytes", 0)],
  [fails(t.json(t.bigint), "1".repeat(10_001)), "too_long", check("maxDigits", 10_000)],
  [() => Reflect.apply(Shape.circle, Shape, [{ r: 1 }, 2]), "too_long", check("maxArguments", 1)],
  [fails(t.schema([t.many(t.string, 1, 2)]), []), "too_short"],
  [fails(t.schema([t.many(t.string, 0, 1)]), ["a", "b"]), "too_long"],

  [fails(t.min(new Date(1)), new Date(0)), "below_minimum", check("min", new Date(1))],
  [fails(t.max(1n), 2), "above_maximum", check("max", 1n)],
  [fails(t.gt(1), 1), "below_minimum", check("gt", 1)],
  [fails(t.lt(1), 1), "above_maximum", check("lt", 1)],
  [fails(t.positive, 0), "below_minimum", check("positive")],
  [fails(t.nonNegative, -1), "below_minimum", check("nonNegative")],
  [fails(t.negative, 0), "above_maximum", check("negative")],
  [fails(t.nonPositive, 1), "above_maximum", check("nonPositive")],
  [fails(t.multipleOf(2), 1), "invalid_value", check("multipleOf", 2)],

  ...FORMATS.map((name) => [fails(t[name], "?"), "invalid_format", check(name)] as never),
  [fails(t.pattern(/a/), "b"), "invalid_format", check("pattern", /a/)],
  [fails(t.startsWith("a"), "b"), "invalid_format", check("startsWith", "a")],
  [fails(t.endsWith("a"), "b"), "invalid_format", check("endsWith", "a")],
  [fails(t.includes("a"), "b"), "invalid_format", check("includes", "a")],
  [fails(t.template("n", t.integer), "b"), "invalid_format", check("template", "`n${integer}`")],
  [fails(t.url, "b"), "invalid_format", check("url", "http", "https")],
  [fails(t.urlWith("wss"), "b"), "invalid_format", check("urlWith", "wss")],
  [fails(t.file({ types: [".csv"] }), new Blob([])), "invalid_format", check("types", ".csv")],
  [
    fails(
      t.format("iban", () => false),
      "b",
    ),
    "invalid_format",
    check("iban"),
  ],
  [fails(t.json(t.date), "b"), "invalid_format", check("isoDateTime")],
  [fails(t.json(t.bigint), "b"), "invalid_format", check("digits")],

  [fails(t.jsonText(t.string), " "), "invalid_text", check("jsonText", "empty")],
  [fails(t.jsonText(t.string), Uint8Array.of(0xff)), "invalid_text", check("jsonText", "encoding")],
  [fails(t.jsonText(t.array), "[\n 1,]"), "invalid_text", check("jsonText", "syntax", 2, 4)],
  ...[
    [t.number, "a", "number"],
    [t.number, "1,5", "number", "decimal_comma"],
    [t.number, "1 000", "number", "separator"],
    [t.bigint, "$1", "integer", "unit"],
    [t.integer, "1.000", "integer", "thousands_point"],
    [t.integer, "1.5", "integer", "fraction"],
    [t.number, "1e999", "number", "too_large"],
    [t.number, "1e-999", "number", "too_small"],
    [t.boolean, "ja", "boolean"],
    [t.string, "\ufffd", "text", "encoding"],
    [t.literal("ab", "AB"), "Ab", "choice", "several_choices"],
    [t.date, "3/4/2026", "date", "day_month_order"],
    [t.date, "2026-02-30", "date", "no_such_day"],
    [t.date, "2026-02-03 9", "date", "bad_time"],
    [t.date, "2026-02-03 09:00", "date", "no_zone"],
    [t.isoTime, "09:00 02:00", "time", "lost_plus"],
  ].map(
    ([type, text, ...args]) =>
      [typed(type, text), "invalid_text", check("coerce", ...args)] as never,
  ),

  [fails(t.hashOf(t.minLength(2), t.number), { a: 1 }), "invalid_key", check("minLength", 2)],
  [
    fails(
      t.hashOf(
        t.refine(() => false, "no"),
        t.number,
      ),
      { a: 1 },
    ),
    "invalid_key",
  ],
  [fails(t.struct({}, { unknownKeys: "reject" }), { a: 1 }), "unknown_key"],
  [fails(t.hashOf(t.trim, t.number), { a: 1, " a": 2 }), "conflict"],
  [
    fails(
      t.refine(() => false),
      1,
    ),
    "custom",
    check("refine"),
  ],
  [() => t.encode(t.regexp, /a/), "custom", check("encode")],
  [
    fails(Shape.and(t.struct({ a: t.withDefault(t.number, 1) })), { type: "point" }),
    "custom",
    check("intersection"),
  ],
  [
    fails(t.struct({ a: t.string }), Object.defineProperty({}, "a", { get: () => BigInt("a") })),
    "unreadable",
  ],
  [
    fails(
      t.string.pipe((text) => Promise.resolve(text)),
      "",
    ),
    "async",
  ],
  [fails(Nested, cycle), "too_deep"],
  [fails(t.iterableOf(t.number), [1, 2].values(), { maxItems: 1 }), "too_big"],
];

function issueOf(run: () => unknown): t.Issue {
  try {
    run();
  } catch (error) {
    if (error instanceof t.ValidationError) return error.issues[0];
    throw error;
  }
  throw new Error("it did not fail");
}

test.each(CASES)("issue %# has its check, and German words", (run, code, expected) => {
  const issue = issueOf(run);
  expect([issue.code, issue.check]).toEqual([code, expected]);
  expect(Object.keys(issue)).not.toContain("check");
  const words = german({ code: issue.code, check: issue.check });
  expect(words).toMatch(/^(Erwartet wird|Fehlt|Die|Es sind|Zwei|Der)/);
  expect(words).not.toMatch(/undefined|expected|Format (?!iban)/);
});

test("a message of the user's has no check, so a translation leaves it alone", () => {
  const Name = t.string.pipe(t.refine(() => false, "ist vergeben"));
  expect(fails(Name, "a", { message: german })).toThrow(/^ist vergeben$/);
});

test("to change the arguments of one issue changes no Type, and no later issue", () => {
  for (const run of [fails(t.literal("a"), 1), fails(Size, "x"), fails(t.nonEmpty, 1)]) {
    const before = structuredClone(issueOf(run).check);
    (issueOf(run).check?.args as unknown[]).push("more");
    expect(issueOf(run).check).toEqual(before);
  }
});
