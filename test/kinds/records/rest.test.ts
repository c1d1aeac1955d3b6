import * as t from "sumguard";
import { expect, test } from "vitest";
import { issuesOf, sent } from "../../sum/layout/support.js";

const Totals = t.struct({ theName: t.string }, { rest: t.bigint });

test("unknown keys are kept, and must fit", () => {
  const input = { theName: "a", x: 1n };
  expect(Totals.parse(input)).toBe(input);
  expect(issuesOf(Totals, { x: 1, y: 2n, z: "" }).map((issue) => issue.split(":")[0])).toEqual([
    "theName",
    "x",
    "z",
  ]);
  expect(issuesOf(Totals, 1)).toEqual([": expected object, got number"]);
  expect(String(Totals)).toBe("{ theName: string } & ...bigint");
});

test("they are converted in a copy, under any key", () => {
  const input = Object.freeze(JSON.parse('{ "a": " x ", "__proto__": " y " }'));
  expect(Object.entries(t.struct({}, { rest: t.trim }).parse(input))).toEqual([
    ["a", "x"],
    ["__proto__", "y"],
  ]);
});

test("the copy keeps a field that is inherited or not enumerable", () => {
  const Failure = t.struct({ name: t.string, message: t.string }, { rest: t.trim });
  const error = Object.assign(new RangeError("too far"), { hint: " go back " });
  expect(Failure.parse(error)).toStrictEqual({
    name: "RangeError",
    message: "too far",
    hint: "go back",
  });
});

test("every pass knows it", () => {
  const [value, form] = [
    { theName: "a", xY: 1n },
    { the_name: "a", xY: "1" },
  ];
  const Snake = t.withKeys(Totals, "snake_case");
  expect([Snake.parse(form), sent(Snake, value)]).toEqual([value, form]);
  expect(t.coerce(Totals).parse(new URLSearchParams("theName=a&xY=1"))).toEqual(value);
  expect(
    [
      { n: 1, x: 1n },
      { n: 1, x: 1 },
    ].map(t.extend(t.partial(Totals), { n: t.number }).is),
  ).toEqual([true, false]);
  expect(t.describe(Totals)).toMatchObject({
    kind: "struct",
    rest: { kind: "bigint" },
    fields: [{ name: "theName" }],
  });
});

test.each([{ rest: t.string, unknownKeys: "keep" }, { rest: String }])(
  "wrong options are refused: %#",
  (options) => {
    expect(() => t.struct({}, options as never)).toThrow(t.DefinitionError);
  },
);

test("coerce sorts flat names into the rest too", () => {
  const Lists = t.coerce(
    t.struct(
      { own: t.struct({ n: t.integer }), none: t.nullable(t.string) },
      { rest: t.arrayOf(t.integer) },
    ),
  );
  expect(Lists.parse(new URLSearchParams("own.n=1&none=&d[]=2&e[0]=1&e[1]=2&f="))).toEqual({
    own: { n: 1 },
    none: null,
    d: [2],
    e: [1, 2],
  });
});

test("a header's name has no case beside a rest either", () => {
  const Limits = t.struct({ "X-Limit": t.withDefault(t.integer, 10) }, { rest: t.string });
  expect(t.coerce(Limits).parse(new Headers({ "X-Limit": "50", Host: "a" }))).toEqual({
    "X-Limit": 50,
    host: "a",
  });
});

test("NaN under another key is no change, and the sign of a zero is one", () => {
  const input = { a: NaN };
  expect(t.struct({}, { rest: t.unknown }).parse(input)).toBe(input);
  expect(t.struct({}, { rest: t.number.pipe(Math.abs) }).parse({ a: -0 }).a).toBe(0);
});
