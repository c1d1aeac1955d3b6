// The Types without children that generated Types are made of, each with values that fit it.
import type * as Library from "sumguard";
import { calls, CODE_LIKE, Label, noop, Pixel, Point, TOKEN } from "./values.js";

export type Lib = typeof Library;
export type AnyType = Library.Type<unknown, unknown>;

type Leaf = [make: (t: Lib) => AnyType, fitting: () => unknown[]];
type Leaves = Record<string, Leaf>;

const texts = () => ["", "a", "b", " Ab ", "😀", "1", ...CODE_LIKE];
const LABELS = [new Label("a"), new Label("")];
const ERRORS = [new Error("a"), new RangeError("")];
const BLOB = new Blob(["a"]);
const dates = () => [new Date(0), new Date("2026-01-31T09:00:00.123Z")];

/** Each Type's JSON form is a string. */
export const TEXT_LEAVES: Leaves = {
  string: [(t) => t.string, texts],
  bigint: [(t) => t.bigint, () => [0n, -7n, 2n ** 70n]],
  date: [(t) => t.date, dates],
  recent: [(t) => t.date.pipe(t.min(new Date(0))), dates],
  codeLike: [(t) => t.literal(...CODE_LIKE.slice(0, 7)), () => CODE_LIKE.slice(0, 7)],
  manyTexts: [(t) => t.literal(...texts()), texts],
  keyOf: [(t) => t.keyOf(t.struct({ a: t.string, b: t.string })), () => ["a", "b"]],
  name: [(t) => t.string.pipe(t.trim, t.toLowerCase, t.nonEmpty), () => ["a", " Ab "]],
  shout: [(t) => t.toUpperCase, texts],
  short: [(t) => t.string.pipe(t.minLength(1), t.maxLength(2)), () => ["a", "😀😀"]],
  pattern: [(t) => t.pattern(/^a+$/gy), () => ["a", "aa"]],
  affixes: [(t) => t.startsWith("a").pipe(t.includes('"'), t.endsWith("b")), () => ['a"b']],
  email: [(t) => t.email, () => ["a@example.com"]],
  url: [(t) => t.url, () => ["https://example.com/a"]],
  uuid: [(t) => t.uuid, () => ["123e4567-e89b-42d3-a456-426614174000"]],
  isoDate: [(t) => t.isoDate, () => ["2024-02-29"]],
  isoTime: [(t) => t.isoTime, () => ["09:00:00"]],
  isoDateTime: [(t) => t.isoDateTime, () => ["2026-01-31T09:00:00Z"]],
  isoLocalDateTime: [(t) => t.isoLocalDateTime, () => ["2026-01-31T09:00"]],
  ip: [(t) => t.ipv4.or(t.ipv6), () => ["192.0.2.1", "2001:db8::1"]],
  label: [
    (t) =>
      t.withJSON(t.instanceOf(Label), t.string, {
        encode: ({ text }) => text,
        decode: (text) => new Label(text),
      }),
    () => LABELS,
  ],
  judged: [
    (t) => t.string.pipe(t.refine((text) => calls.push(text) && text !== "b")),
    () => ["a", "1"],
  ],
  notedBigint: [(t) => t.bigint.pipe(t.withMessage(t.positive, "above 0")), () => [1n, 2n ** 70n]],
  id: [(t) => t.union(t.guid, t.cuid, t.cuid2, t.ulid, t.nanoid), () => ["a1", "0".repeat(26)]],
  encoded: [
    (t) => t.union(t.hex, t.base64url, t.jwt),
    () => ["", "a-", "eyJhbGciOiJub25lIn0.e30."],
  ],
  place: [(t) => t.union(t.hostname, t.cidrv4, t.cidrv6, t.e164), () => ["a.b", "::/0", "+123"]],
  isoDuration: [(t) => t.isoDuration, () => ["P1D"]],
  template: [(t) => t.template('"', t.integer, t.literal("a", "b")), () => ['"1a', '"-2b']],
  ownFormat: [
    (t) => t.format("brief", (text) => calls.push(text) > 0 && text.length < 2),
    () => ["a", ""],
  ],
  ruledText: [
    (t) =>
      t.string.pipe(
        t.rule((text, report) => (calls.push(text), text === "b" ? report("b") : undefined)),
      ),
    () => ["a", "1"],
  ],
  bytes: [(t) => t.bytes, () => [new Uint8Array(0)]],
  base64: [(t) => t.base64, () => ["", "YQ=="]],
};

/** Each Type's JSON form is a number or a boolean. */
export const SCALAR_LEAVES: Leaves = {
  number: [(t) => t.number, () => [0, -0, 1, 1.5, -1e300]],
  integer: [(t) => t.integer, () => [0, 1, -1, 2 ** 53 - 1]],
  boolean: [(t) => t.boolean, () => [true, false]],
  one: [(t) => t.literal(1, true), () => [1, true]],
  enum: [(t) => t.enum({ 0: "Off", 1: "On", Off: 0, On: 1 }), () => [0, 1]],
  percent: [(t) => t.number.pipe(t.nonNegative, t.max(100), t.multipleOf(0.5)), () => [0, 1.5]],
  odd: [(t) => t.integer.pipe(t.refine((n) => n % 2, "even", { path: ["n"] })), () => [1, -1]],
  timestamp: [
    (t) =>
      t.withJSON(t.date, t.integer, {
        encode: (date) => date.getTime(),
        decode: (time) => new Date(time),
      }),
    dates,
  ],
};

/** These have no JSON form, or one that loses something. */
export const OTHER_LEAVES: Leaves = {
  null: [(t) => t.null, () => [null]],
  undefined: [(t) => t.undefined, () => [undefined]],
  nil: [(t) => t.nil, () => [null, undefined]],
  unknown: [(t) => t.unknown, () => [1, undefined, { a: [] }]],
  never: [(t) => t.never, () => [1]],
  symbol: [(t) => t.symbol, () => [TOKEN]],
  regexp: [(t) => t.regexp, () => [/a/]],
  function: [(t) => t.function, () => [noop]],
  array: [(t) => t.array, () => [[], [1, "a"]]],
  object: [(t) => t.object, () => [{}, { a: 1 }]],
  map: [(t) => t.map, () => [new Map([[1, 2]])]],
  set: [(t) => t.set, () => [new Set([1])]],
  iterable: [(t) => t.iterable, () => [[1], new Set()]],
  file: [(t) => t.file({ maxBytes: 1 }), () => [BLOB]],
  stream: [(t) => t.stream, () => [{ getReader: noop }]],
  numeric: [(t) => t.numeric, () => [1, 2n, new Number(3)]],
  positive: [(t) => t.positive, () => [1, 2n]],
  below: [(t) => t.lt(2), () => [1, -1n]],
  pair: [(t) => t.length(2), () => ["ab", [1, 2], { a: 1, b: 2 }]],
  oddities: [(t) => t.literal(NaN, -0, 1n, TOKEN, null), () => [NaN, 0, 1n, TOKEN, null]],
  inlined: [(t) => t.literal(-1, Infinity, 1n, undefined), () => [-1, Infinity, 1n, undefined]],
  Point: [(t) => t.instanceOf(Point), () => [new Point(), new Pixel()]],
  Pixel: [(t) => t.instanceOf(Pixel), () => [new Pixel()]],
  anyError: [(t) => t.error, () => ERRORS],
  unchecked: [(t) => t.unchecked(), () => [1, { a: [] }]],
  onlyPoint: [(t) => t.strictInstanceOf(Point), () => [new Point()]],
};

/** These need not accept their own output. */
export const STEP_LEAVES: Leaves = {
  cents: [(t) => t.number.pipe((n) => n * 100), () => [0, 1.5]],
  counted: [(t) => t.integer.pipe((n) => (calls.push(String(n)), n + 1)), () => [0, 1]],
  supplied: [
    (t) => t.withDefault(t.integer, () => (calls.push("default"), 7)),
    () => [undefined, 1],
  ],
  size: [(t) => t.string.pipe((text) => text.length, t.positive), () => ["a", "ab"]],
  throws: [(t) => t.string.pipe(t.step(BigInt)), () => ["1", "-7"]],
  returnsError: [(t) => t.integer.pipe((n) => n || new TypeError("zero")), () => [1, 0]],
  promises: [(t) => t.integer.pipe((n) => n || Promise.resolve(n)), () => [1, 2, 0]],
  jsonText: [(t) => t.jsonText(t.arrayOf(t.bigint)), () => ["[]", '["1"]']],
};

export const LEAVES = { ...TEXT_LEAVES, ...SCALAR_LEAVES, ...OTHER_LEAVES, ...STEP_LEAVES };
