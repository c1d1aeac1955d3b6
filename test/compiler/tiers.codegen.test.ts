import { afterEach, expect, test, vi } from "vitest";
import { load } from "./load.js";

afterEach(() => vi.unstubAllGlobals());

const repeat = (times, call) => Array.from({ length: times }, call);

test("a Type is compiled at its hundredth call, once", async () => {
  const { t, sources } = await load();
  const Point = t.struct({ x: t.number });
  repeat(99, () => Point.is({ x: 1 }));
  expect(sources).toEqual([]);
  expect(Point.is({ x: 1 })).toBe(true);
  const { length } = sources;
  expect(length).toBeGreaterThan(0);
  expect(repeat(200, () => Point.is({ x: "1" }))).not.toContain(true);
  expect(sources).toHaveLength(length);
});

test("the compiled entry turns the compiler on", async () => {
  const { sources } = await load("never");
  const t = await import("../../src/compiled.js");
  const List = t.arrayOf(t.number);
  repeat(100, () => List.parse([1]));
  expect(sources).not.toEqual([]);
});

test("after one refusal nothing is asked again, and every Type still works", async () => {
  const { t, sources, refuse } = await load(1);
  const Early = t.struct({ early: t.string });
  Early.parse({ early: "" });
  const { length } = sources;
  refuse(new EvalError("refused"));
  const Late = t.define("Late", { one: { early: Early } }, { frozen: true });
  expect(Late.parse({ type: "one", early: { early: "a", extra: 1 } }).early).toEqual({
    early: "a",
  });
  expect(Late.is({ type: "one", early: { early: 1 } })).toBe(false);
  expect(sources).toHaveLength(length + 1);
});

test("a full stack is no refusal", async () => {
  const { t, sources, refuse } = await load(1);
  refuse(new RangeError("Maximum call stack size exceeded"));
  expect(t.struct({ a: t.string }).is({ a: "" })).toBe(true);
  refuse(undefined);
  sources.length = 0;
  expect(t.struct({ b: t.string }).is({ b: "" })).toBe(true);
  expect(sources).not.toEqual([]);
});

test("a shared struct gets one predicate, however often it is used", async () => {
  const { t, sources } = await load(1);
  const keep = { unknownKeys: "keep" };
  const User = t.struct({ login: t.string }, keep);
  t.struct({ author: User, editor: User, readers: t.arrayOf(User) }, keep).is(null);
  expect(sources.filter((source) => source.includes('"login"'))).toHaveLength(1);
});

test("compiling forces no lazy Type that the data does not reach", async () => {
  const { t } = await load(1);
  const factory = vi.fn(() => t.struct({ tag: t.literal("b") }));
  const Either = t.union(t.string, t.brand(t.lazy(factory), "Later"));
  expect(repeat(3, () => Either.parse("text"))).toEqual(["text", "text", "text"]);
  expect(factory).not.toHaveBeenCalled();
});

test("frozen variants from before and after compiling are alike", async () => {
  const { t } = await load(3);
  const Shape = t.define("Shape", { circle: { radius: t.number } }, { frozen: true });
  const circles = repeat(5, () => Shape.circle({ radius: 1 }));
  for (const circle of circles) {
    expect(circle).toStrictEqual(circles[0]);
    expect(Object.getPrototypeOf(circle)).toBe(Shape.circle.prototype);
    expect(Object.isFrozen(circle)).toBe(true);
    expect(Shape.parse(circle)).toBe(circle);
  }
  const forged = Object.setPrototypeOf({ type: "circle", radius: "1" }, Shape.circle.prototype);
  expect(Shape.is(forged)).toBe(false);
});

test("a predicate leaves shared references to the walk", async () => {
  const { t } = await load(1);
  let reads = 0;
  const cell = {
    get n() {
      return ++reads;
    },
  };
  const wide = (item) => Array(1000).fill(item);
  const Cube = t.arrayOf(t.arrayOf(t.arrayOf(t.struct({ n: t.number }))));
  expect(repeat(2, () => Cube.is(wide(wide(wide(cell)))))).toEqual([true, true]);
  expect(reads).toBeLessThan(100_000);
});

test.each([
  '"); globalThis.ran = true; ("',
  "\\",
  "'",
  "`${globalThis.ran = true}`",
  "\u2028",
  "*/",
  "\n",
  "\ud800",
])("%j stays text as a key, a tag, a literal and a variant", async (text) => {
  const { t, sources } = await load(1);
  const Either = t.union(t.struct({ [text]: t.literal(text) }), t.struct({ [text]: t.literal(1) }));
  const Sum = t.define(text, { [text]: { [`${text}!`]: Either } }, { tag: text, frozen: true });
  const data = { [text]: text, [`${text}!`]: { [text]: text } };
  expect(repeat(2, () => Either.is({ [text]: text }))).toEqual([true, true]);
  expect(Either.is({ [text]: "other" })).toBe(false);
  expect(repeat(2, () => ({ ...Sum.parse(data) }))).toEqual([data, data]);
  expect(Sum.matcher({ [text]: text })(Sum.parse(data))).toBe(text);
  expect(globalThis.ran).toBeUndefined();
  // A source that did not parse would count as a refusal, and be the last.
  t.struct({ afterwards: t.string }).is({});
  expect(sources.at(-1)).toContain("afterwards");
});

const chainOf = (length, end) => {
  let chain = end;
  for (let i = 0; i < length; i++) chain = { next: chain };
  return chain;
};

test("a recursive predicate keeps the limit on depth, and ends on a cycle or a shared part", async () => {
  const { t } = await load(1);
  const Chain = t.struct({ next: t.optional(t.lazy(() => Chain)) });
  const verdicts = (value) => repeat(2, () => [Chain.is(value), Chain.validate(value).isSuccess()]);
  expect(verdicts(chainOf(500, {})).flat()).not.toContain(false);
  expect(verdicts(chainOf(501, {})).flat()).not.toContain(true);
  const cycle = {};
  cycle.next = cycle;
  expect(verdicts(cycle).flat()).not.toContain(true);
  expect(Chain.parse(chainOf(3, { extra: 1 }))).toEqual(chainOf(3, {}));

  const Child = t.optional(t.lazy(() => Fork));
  const Fork = t.struct({ left: Child, right: Child });
  let fork = {};
  for (let i = 0; i < 100; i++) fork = { left: fork, right: fork };
  expect(repeat(2, () => Fork.is(fork))).toEqual([true, true]);
});

test("a step behind a lazy Type runs once for each call", async () => {
  const { t } = await load(1);
  const step = vi.fn((text) => text);
  const Note = t.struct({ text: t.lazy(() => t.string.pipe(step)) });
  repeat(3, () => [Note.is({ text: "a" }), Note.parse({ text: "a" })]);
  expect(step).toHaveBeenCalledTimes(6);
});
