import { afterEach, expect, test, vi } from "vitest";
import { load } from "./load.js";

afterEach(() => vi.unstubAllGlobals());

function declare(t) {
  const User = t.struct({ login: t.string, since: t.date });
  const Thread = t.struct({ by: User, replies: t.arrayOf(t.lazy(() => Thread)) });
  const members = { thread: Thread, seen: t.setOf(User), ids: t.coerce(t.arrayOf(t.integer)) };
  return t.define(
    "Event",
    { ping: {}, post: members, join: { a: User, b: User } },
    { frozen: true },
  );
}

const user = { login: "a", since: "1970-01-01T00:00:00Z" };
const thread = { by: user, replies: [{ by: user, replies: [] }] };

test("compile gives the Type, and generates at once what its calls will need", async () => {
  const { t, sources } = await load(100);
  const Event = declare(t);
  expect(t.compile(Event)).toBe(Event);
  const { length } = sources;
  expect(sources.filter((source) => source.includes('"replies"')).length).toBeGreaterThan(0);
  expect(Event.parse({ type: "post", thread, seen: [user], ids: "1" }).ids).toEqual([1]);
  expect(Event.parse({ type: "join", a: user, b: user }).b.since).toEqual(new Date(0));
  expect(Event.is({ type: "join", a: user, b: {} })).toBe(false);
  expect(sources).toHaveLength(length);
});

test("a compiled Type stays quick after the platform has begun to refuse", async () => {
  const { t, sources, refuse } = await load(100);
  const Event = t.compile(declare(t));
  refuse(new EvalError("refused"));
  const { length } = sources;
  for (let call = 0; call < 300; call++) Event.parse({ type: "join", a: user, b: user });
  expect(sources).toHaveLength(length);
});

test("without the compiler, it only checks that it was given a Type", async () => {
  const { t, sources } = await load("never");
  expect(t.compile(declare(t)).is("ping")).toBe(true);
  expect(sources).toEqual([]);
  expect(() => t.compile({})).toThrow("compile: expected a Type");
});

test("a lazy Type that never repeats is compiled in part", async () => {
  const { t } = await load(100);
  const endless = () => t.optional(t.tuple(t.lazy(() => endless())));
  expect(t.compile(endless()).parse([[undefined]])).toEqual([[undefined]]);
});

test("a struct too large for one function is split, and its values that always need a copy stop being asked about", async () => {
  const { t } = await load(1);
  const keys = Array.from({ length: 400 }, (_, i) => `k${i}`);
  const Wide = t.struct(
    Object.fromEntries(keys.map((key) => [key, t.arrayOf(t.struct({ n: t.number }))])),
  );
  const value = Object.fromEntries(keys.map((key) => [key, [{ n: 1 }]]));
  for (let call = 0; call < 60; call++)
    expect(Object.keys(Wide.parse({ ...value, extra: 1 }))).toHaveLength(400);
  expect(Wide.parse(value)).toBe(value);
  expect(Wide.validate({ ...value, k399: [{}] }).error.issues[0].path).toEqual(["k399", 0, "n"]);
});
