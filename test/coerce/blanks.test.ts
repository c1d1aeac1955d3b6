// Sent blank and not sent are two things, and a row keeps its index.
import * as t from "sumguard";
import { expect, test } from "vitest";

const read = (a, text) => t.coerce(t.struct({ a })).parse(new URLSearchParams(text));
const problems = (a, text) =>
  t
    .coerce(t.struct({ a }))
    .validate(new URLSearchParams(text))
    .error.issues.map(({ code, path }) => `${code} ${path.join(".")}`);

const text = t.optional(t.nullable(t.string));
const range = t.struct({ min: t.optional(t.number) });
const flag = t.withDefault(t.boolean, false);

test.each([
  [text, "a=", { a: null }],
  [text, "", {}],
  [t.nullish(t.integer), "a=+", { a: null }],
  [t.exactOptional(t.integer.or(t.null)), "a=", { a: null }],
  [t.optional(t.string), "a=", {}],
  [t.withDefault(t.nullable(t.integer), 5), "a=", { a: 5 }],
  [t.optional(t.email.or(t.literal(""))), "a=", { a: "" }],
  [t.hashOf(t.string, text), "a[x]=&a[y]=1", { a: { x: null, y: "1" } }],
  [t.tuple(t.literal("", "x"), text), "a=&a=", { a: ["", null] }],
  [range, "a.min=", { a: {} }],
  [t.optional(range), "a.min=", {}],
  [t.nullable(range), "a.min=", { a: null }],
  [t.tuple(range, t.integer), "a[0].min=&a[1]=1", { a: [{}, 1] }],
  [t.arrayOf(t.string), "a[0]=&a[1]=", { a: [] }],
  [t.arrayOf(flag), "a[1]=on&a[3]=on", { a: [false, true, false, true] }],
  [t.arrayOf(t.nullable(t.integer)), "a[2]=1", { a: [null, null, 1] }],
  [t.arrayOf(t.integer), "a[2]=1&a[70000]=2", { a: [1, 2] }],
  [t.arrayOf(t.step((given) => given ?? "none")), "a=&a=x", { a: ["none", "x"] }],
  [t.boolean, "a=true&a=false", { a: true }],
  [t.literal(true), "a=&a=on", { a: true }],
  [t.boolean.or(t.arrayOf(t.boolean)), "a=0&a=1", { a: [false, true] }],
  [t.isoDateTime, "a=2026-01-31T09:30Z", { a: "2026-01-31T09:30:00Z" }],
  [t.isoTime, "a=09:30%2B02:00", { a: "09:30:00+02:00" }],
  [
    t.string.pipe(JSON.parse, t.struct({ "b.c": t.string })),
    'a={"b.c":" "}',
    { a: { "b.c": " " } },
  ],
  [t.string.pipe((list) => list.split(","), t.arrayOf(t.integer)), "a=1,,2", { a: [1, 2] }],
  [t.number, "a=6.02214076e23", { a: 6.02214076e23 }],
  [t.number, "a=1.0000000000000001e300", { a: 1e300 }],
  [t.number, "a=1.500000000000000000000e30", { a: 1.5e30 }],
])("%s reads %j", (type, sent, expected) => {
  expect(read(type, sent)).toStrictEqual(expected);
});

test.each([
  [t.arrayOf(t.email), "a=&a=bad&a=&a=worse", ["invalid_format a.1", "invalid_format a.3"]],
  [t.setOf(t.struct({ n: t.integer })), "a[4].n=1&a[9].n=x", ["invalid_text a.9.n"]],
  [t.arrayOf(flag), "a[999999999]=on", ["too_big a"]],
  [t.struct({ n: t.integer }), "a.n=", ["missing a.n"]],
  [t.boolean, "a=1&a=1", ["invalid_type a"]],
  [t.number, "a=1.8014398509481985e16", ["invalid_text a"]],
])("%s refuses %j", (type, sent, expected) => {
  expect(problems(type, sent)).toEqual(expected);
});

test("each variant or option has its own meaning for a blank", () => {
  const cases = { clear: { bio: text, price: range }, keep: { bio: t.optional(t.string) } };
  const Edit = t.define("Edit", cases, { unknownKeys: "reject" });
  const Plain = t.union(
    ...Object.entries(cases).map(([type, fields]) =>
      t.struct({ type: t.literal(type), ...fields }),
    ),
  );
  for (const type of [Edit, Plain]) {
    const send = (name) =>
      t.coerce(type).parse(new URLSearchParams(`type=${name}&bio=&price.min=`));
    expect([send("clear").bio, send("clear").price, send("keep").bio]).toEqual([
      null,
      {},
      undefined,
    ]);
  }
});

test.each([t.date, t.isoDateTime])("%s names a + that became a space", (type) => {
  expect(() => read(type, "a=2026-01-31T09:00:00+02:00")).toThrow(
    "a + in the offset became a space",
  );
});

test("a header's name has no case, in a union too; a query's has", () => {
  const Tagged = t.struct({ ETag: t.string });
  for (const type of [Tagged, Tagged.or(t.null)])
    expect(t.coerce(type).parse(new Headers({ etag: "1" }))).toEqual({ ETag: "1" });
  expect(t.coerce(Tagged).is(new URLSearchParams("etag=1"))).toBe(false);
});

test("after a step, the user's code still runs once, whether or not the text needs reading", () => {
  let calls = 0;
  const count = t.refine(() => ++calls);
  const Row = t.struct({
    n: t.integer.pipe(count),
    note: t.string,
    id: t.withDefault(t.integer, () => 7),
  });
  const Rows = t.string.pipe(JSON.parse, t.arrayOf(Row));
  expect(read(Rows, 'a=[{"n":1,"note":""}]')).toEqual({ a: [{ n: 1, note: "", id: 7 }] });
  expect(read(Rows, 'a=[{"n":"2","note":"b"}]')).toEqual({ a: [{ n: 2, note: "b", id: 7 }] });
  expect(calls).toBe(2);
});

test("a fallback after a step waits until the text has been read", () => {
  const orZero = t.withFallback(t.number, 0);
  const price = t.string.pipe((text) => text.replace("$", ""), orZero);
  expect([read(price, "a=$12").a, read(price, "a=x").a]).toEqual([12, 0]);
  expect(
    read(
      t.string.pipe((text) => text.split(","), t.arrayOf(orZero)),
      "a=1,2",
    ).a,
  ).toEqual([1, 2]);
});

test("a pair is a list where a list would do, whatever is around the options", () => {
  const list = t.arrayOf(t.integer);
  for (const box of [t.boolean, t.nullable(t.boolean), t.optional(t.boolean)]) {
    for (const other of [list, t.optional(list)])
      expect(read(box.or(other), "a=0&a=1").a).toEqual([0, 1]);
  }
});

test("a skipped row adds nothing to a Set, or to a list of anything", () => {
  expect(read(t.arrayOf(t.unknown), "a[1]=1&a[5]=2").a).toEqual(["1", "2"]);
  expect(read(t.setOf(t.optional(t.integer)), "a[1]=1&a[5]=2").a).toEqual(new Set([1, 2]));
});
