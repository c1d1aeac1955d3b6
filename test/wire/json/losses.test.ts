// Every output is written and comes back equal, or is refused; and stored data reads as it did.
import * as t from "sumguard";
import { describe, expect, test } from "vitest";

const Link = t.withJSON(t.instanceOf(URL), t.url, {
  encode: String,
  decode: (text) => new URL(text),
});
const link = new URL("https://example.com/");
const Page = t.define("Page", { at: { link: Link } });
const hidden = Object.defineProperty({}, "id", { value: 1 });

test.each([
  [
    t.mapOf(t.string, t.date).pipe(t.annotate(t.nonEmpty, {})),
    new Map([["a", new Date(0)]]),
    [["a", new Date(0).toJSON()]],
  ],
  [t.bigint.pipe(t.withMessage(t.positive.or(t.negative), "not 0")), 1n, "1"],
  [t.setOf(t.string).pipe(t.devOnly(t.maxLength(1))), new Set(["a"]), ["a"]],
  [t.integer.or(Link), link, link.href],
  [t.integer.or(t.setOf(Page)), new Set([Page.at({ link })]), [{ type: "at", link: link.href }]],
  [
    t.coerce(t.struct({ to: t.arrayOf(Link) })),
    { to: [link, new URL(link)] },
    { to: [link.href, link.href] },
  ],
  [t.struct({ n: t.withMessage(t.exactOptional(t.bigint), "bad").pipe(t.positive) }), {}, {}],
  [t.struct({ n: t.exactOptional(t.string).pipe(t.toUpperCase).or(t.date) }), {}, {}],
  [t.struct({ id: t.integer }), hidden, { id: 1 }],
  [t.struct({ id: t.integer }, { unknownKeys: "keep" }), hidden, { id: 1 }],
  [t.arrayOf(t.struct({ id: t.integer })), [Object.create({ id: 1 })], [{ id: 1 }]],
])("%s is written", (type, value, data) => {
  expect(t.encode(type, value)).toStrictEqual(data);
  expect(t.encode(type, t.json(type).parse(data))).toStrictEqual(data);
});

test("a rule beside a form sees the value, and can refuse it", () => {
  const Sizes = t.setOf(t.bigint).pipe(t.withMessage(t.nonEmpty, "pick one"));
  expect(() => t.encode(Sizes, new Set())).toThrow("pick one");
});

test("a form of one's own that another option would read is refused", () => {
  expect(() => t.encode(t.string.or(Link), link)).toThrow("withJSON");
});

test("a derived struct writes through its form only what comes back", () => {
  const Pair = t.withJSON(t.struct({ x: t.number }), t.tuple(t.number), {
    encode: ({ x }) => [x],
    decode: ([x]) => ({ x }),
  });
  const Named = t.extend(Pair, { name: t.optional(t.string) });
  expect(t.json(Named).parse(t.encode(Named, { x: 1 }))).toEqual({ x: 1 });
  expect(() => t.encode(Named, { x: 1, name: "a" })).toThrow("withJSON");
  const Filled = t.withJSON(t.struct({ x: t.number }), t.number, {
    encode: ({ x }) => x ?? 0,
    decode: (x) => ({ x }),
  });
  expect(() => t.encode(t.deepPartial(Filled), {})).toThrow("withJSON");
});

describe("a spelling that is never written", () => {
  const spaced = "2026-01-31 10:00:00.5+01";
  const read = (type, data) => t.jsonText(type).parse(JSON.stringify(data));
  const at = (type) => t.struct({ at: type });

  test("is read where nothing else takes it", () => {
    const moment = new Date("2026-01-31T09:00:00.500Z");
    expect(read(t.date.or(t.null), spaced)).toEqual(moment);
    expect(read(at(t.date).or(at(t.number)), { at: spaced })).toEqual({ at: moment });
    expect(read(t.tuple(t.bigint, t.literal(2n)), [1, 2])).toEqual([1n, 2n]);
    expect(t.json(t.bigint).is(1)).toBe(false);
    expect(t.jsonText(t.bigint).is("1.5")).toBe(false);
  });

  const Visit = t.define("Visit", { once: { at: t.date } });

  test.each([
    [t.date.or(t.string), spaced],
    [t.bigint.or(t.number), 5],
    [at(t.date.or(t.null)).or(at(t.string)), { at: spaced }],
    [Visit.or(t.object), { type: "once", at: spaced }],
    [t.arrayOf(t.arrayOf(t.bigint)).or(t.array), Array(9).fill(Array(999).fill(1))],
    [t.schema([t.many(t.date), t.many(t.string)]), [spaced]],
  ])("leaves stored data of %s as it was", (type, data) => {
    expect(read(type, data)).toStrictEqual(data);
  });
});

test("long numbers in JSON text are exact as bigints, and ordinary anywhere else", () => {
  const Row = t.struct(
    { ids: t.arrayOf(t.bigint), size: t.number, rest: t.unknown, text: t.string },
    { unknownKeys: "keep" },
  );
  const long = "9007199254740993";
  const text = `{"text":"\\":${long}","rest":{"n":${long}},"size":${long},"ids":[${long},9007199254740992, -${long}0]}`;
  const row = t.jsonText(Row).parse(text);
  expect(row).toEqual({ ...JSON.parse(text), ids: [BigInt(long), 2n ** 53n, -10n * BigInt(long)] });
  expect(Object.getOwnPropertyDescriptor(row.rest, "n")).toMatchObject({ writable: true });
  expect(t.jsonText(t.bigint).parse(long)).toBe(BigInt(long));
  expect(t.jsonText(t.bigint).is("1e21")).toBe(false);
});

test("a step may replace a long number in the data", () => {
  const Reset = t.jsonText(t.object.pipe((data) => Object.assign(data, { n: 0 })));
  expect(Reset.parse('{"n":9007199254740993}')).toEqual({ n: 0 });
});

test("a Redux action keeps its type, and a member of that name survives a replay", () => {
  const Action = t.define("Action", { pick: { type: t.optional(t.string) } }, { tag: "kind" });
  const reduce = t.reducer(Action, "", (_, action) => action.type);
  for (const type of ["tea", undefined]) {
    const sent = t.plainActions()((action) => action)(Action.pick({ type }));
    expect([sent.type, reduce("", JSON.parse(JSON.stringify(sent)))]).toEqual(["pick", type]);
  }
  expect(reduce("", { kind: "pick", type: "tea" })).toBe("tea");
});

test("a copy of a variant may lack a member whose steps convert", () => {
  const size = t.exactOptional(t.string).pipe((text) => text.length, t.integer);
  const Note = t.define("Note", { text: { size } }, { frozen: true });
  const copyOf = (note) => Object.setPrototypeOf({ ...note }, Object.getPrototypeOf(note));
  expect(Note.parse(copyOf(Note.text({}))).size).toBeUndefined();
  expect(Note.parse(copyOf(Note.text({ size: "abc" }))).size).toBe(3);
});

test("two long numbers that round alike never get each other's digits", () => {
  const Pair = t.struct({ a: t.bigint, b: t.bigint });
  const text = '{"a":1234567890123456789,"b":1234567890123456790}';
  expect(t.jsonText(Pair).parse(text)).toEqual({
    a: 1234567890123456789n,
    b: 1234567890123456790n,
  });
  const Copied = t.jsonText(t.object.pipe((data) => ({ ...data }), Pair));
  expect(Copied.is(text)).toBe(false);
  expect(Copied.parse('{"a":1234567890123456789,"b":2}').a).toBe(1234567890123456789n);
  expect(t.jsonText(Pair).is('{"a":1234567890123456789,"b":1.2345678901234568e18}')).toBe(false);
  expect(t.jsonText(t.bigint).is("4503599627370497.5")).toBe(false);
});

test("a stored fallback is not read as another spelling of the Type", () => {
  for (const [inner, fallback] of [
    [t.bigint, -1],
    [t.struct({ n: t.bigint }), { n: -1 }],
    [t.date, "1970-01-01 00:00:00Z"],
  ]) {
    const type = t.withFallback(inner, fallback);
    expect(t.jsonText(type).parse(JSON.stringify(t.encode(type, fallback)))).toEqual(fallback);
  }
  expect(t.jsonText(t.withFallback(t.bigint, -1)).parse("12")).toBe(12n);
});

test("a derived struct writes instances through its form, and may be given more keys", () => {
  const Page = t.withJSON(t.struct({ at: t.instanceOf(URL) }), t.url, {
    encode: ({ at }) => at.href,
    decode: (text) => ({ at: new URL(text) }),
  });
  const at = new URL("https://example.org/");
  const Holder = class {
    at = at;
  };
  for (const value of [{ at }, { at, more: 1 }, new Holder()])
    expect(t.encode(t.required(Page), value)).toBe(at.href);
});

test("undefined comes back in a list, whatever is around a lazy Type or a fallback", () => {
  const later = (type) => t.lazy(() => type);
  const maybe = later(t.optional(t.struct({})));
  for (const [item, value] of [
    [t.brand(maybe, "Maybe"), undefined],
    [maybe.or(t.string), undefined],
    [t.withFallback(t.optional(t.bigint), 1n), undefined],
  ]) {
    expect(t.json(item).parse(t.encode(item, value))).toBe(value);
    expect(t.json(t.arrayOf(item)).parse(t.encode(t.arrayOf(item), [value]))).toEqual([value]);
  }
  expect(t.json(t.brand(later(t.string), "Text")).validate(null).error.message).toContain(
    "got null",
  );
});

test("a union does not write a value with a smaller struct, because its own option has no form", () => {
  const cents = t.number.pipe((euros) => euros * 100);
  const Either = t.struct({ id: t.string }).or(t.struct({ id: t.string, cents }));
  expect(() => t.encode(Either, { id: "a", cents: 100 })).toThrow("withJSON");
});

test("a step that keeps the structure is written as the Type before it is", () => {
  expect(
    t.encode(
      Link.pipe((url) => url),
      link,
    ),
  ).toBe(link.href);
});

test("a coerced side of an intersection writes its own fields", () => {
  const Both = t.coerce(t.struct({ a: t.bigint })).and(t.struct({ b: t.string }));
  expect(t.encode(Both, { a: 1n, b: "x" })).toEqual({ a: "1", b: "x" });
});

test.each([
  ["that has no required key", t.struct({ id: t.optional(t.integer) })],
  ["with fewer of its keys", t.struct({ href: t.string })],
])("in a union, a form is not taken by an earlier struct %s", (_, Smaller) => {
  const Spelled = t.withJSON(t.instanceOf(URL), t.struct({ href: t.url, isLink: t.boolean }), {
    encode: ({ href }) => ({ href, isLink: true }),
    decode: ({ href }) => new URL(href),
  });
  const read = t.json(Smaller.or(Spelled)).parse({ href: link.href, isLink: true });
  expect(read).toBeInstanceOf(URL);
  expect(String(read)).toBe(link.href);
});
