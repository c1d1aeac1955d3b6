import * as t from "sumguard";
import { expect, test, vi } from "vitest";
import { issuesOf, sent } from "../../sum/layout/support.js";

const Fields = t.struct({
  userName: t.minLength(2),
  password: t.trim,
  repeatIt: t.string,
  age: t.optional(t.integer),
});
const Signup = t.withRule(Fields, ["password", "repeatIt"], ({ password, repeatIt }, report) => {
  if (password !== repeatIt) report("must match", { path: ["repeatIt"] });
});
const good = { userName: "ada", password: "a", repeatIt: "a" };

test("rule may report several issues, and must return nothing", () => {
  const Distinct = t.arrayOf(t.string).pipe(
    t.rule((items, report) => {
      items.forEach((item, i) => items.indexOf(item) < i && report("is repeated", { path: [i] }));
    }),
  );
  expect(issuesOf(t.struct({ tags: Distinct }), { tags: ["a", "a", "b", "a"] })).toEqual([
    "tags.1: is repeated",
    "tags.3: is repeated",
  ]);
  expect(Distinct.parse(["a"])).toEqual(["a"]);
  for (const wrong of [() => false, async () => undefined])
    expect(() => t.rule(wrong as never).is(1)).toThrow(t.DefinitionError);
  expect(() => t.rule(1 as never)).toThrow("rule: expected a function");
});

test("withRule sees the outputs of its fields whenever those fit", () => {
  expect(Signup.parse({ ...good, password: " a ", other: 1 })).toEqual(good);
  expect(issuesOf(Signup, { ...good, userName: "", repeatIt: "b" })).toEqual([
    "userName: expected at least 2 characters",
    "repeatIt: must match",
  ]);
  expect(issuesOf(Signup, { userName: "", password: "a" })).toEqual([
    "userName: expected at least 2 characters",
    "repeatIt: expected string, got undefined",
  ]);
  expect([null, Promise.resolve(), { ...good, repeatIt: "b" }].filter(Signup.is)).toEqual([]);
});

test("a field's steps run once, an absent field is absent, and rules add up", () => {
  const [step, rule] = [vi.fn((n: number) => n + 1), vi.fn()];
  const Row = t.withRule(
    t.withRule(t.struct({ a: t.number.pipe(step), b: t.optional(t.string) }), ["a", "b"], rule),
    ["a"],
    rule,
  );
  expect(Row.parse({ a: 1 })).toStrictEqual({ a: 2 });
  expect([step.mock.calls.length, rule.mock.calls.map(([fields]) => fields)]).toStrictEqual([
    1,
    [{ a: 2 }, { a: 2 }],
  ]);
});

test("a struct that holds itself keeps each level's fields apart", () => {
  const Tree = t.withRule(
    t.struct({ next: t.optional(t.lazy(() => Tree)), n: t.trim }),
    ["n"],
    () => undefined,
  );
  expect(Tree.parse({ n: " a", next: { n: " b" } })).toEqual({ n: "a", next: { n: "b" } });
});

test("derived structs keep the rule while its keys remain", () => {
  const bad = { ...good, repeatIt: "b", more: 1 };
  for (const Kept of [
    t.pick(Signup, "password", "repeatIt"),
    t.omit(Signup, "age"),
    t.extend(Signup, { more: t.number }),
    t.partial(Signup, "userName"),
    t.required(Signup, "userName"),
  ])
    expect(issuesOf(Kept, bad)).toEqual(["repeatIt: must match"]);
  expect(t.pick(Signup, "userName").is(bad)).toBe(true);
  expect(() => t.omit(Signup, "password")).toThrow("needs password, which would be gone");
  for (const loosen of [t.partial, t.deepPartial])
    expect(() => loosen(Signup)).toThrow("needs password, which would be optional");
});

test("it holds through forms, JSON and renamed keys", () => {
  const query = new URLSearchParams("userName=a&password=a&repeatIt=b&age=3");
  const rule = (_, report) => report("no", { path: ["age"] });
  expect(issuesOf(t.coerce(Signup), query)).toEqual([
    "userName: expected at least 2 characters",
    "repeatIt: must match",
  ]);
  expect(issuesOf(t.withRule(t.coerce(Fields), ["age"], rule), query)).toContain("age: no");
  const Snake = t.withKeys(Signup, "snake_case");
  expect(issuesOf(Snake, { user_name: "ada", password: "a", repeat_it: "b" })).toEqual([
    "repeat_it: must match",
  ]);
  expect(Snake.parse(Snake.parse(sent(Snake, good)))).toEqual(good);
  expect(() => t.encode(Signup, { ...good, repeatIt: "b" })).toThrow("repeatIt: must match");
});

test.each([
  [Fields, ["pasword"], 'has no key "pasword"'],
  [Fields, [], "a list of its keys"],
  [t.string, ["a"], "expected one struct"],
])("a wrong withRule throws at once: %#", (type, keys, message) => {
  expect(() => t.withRule(type as never, keys as never, () => undefined)).toThrow(message);
});

test("it goes inside a wrapper, but not past a step that converts", () => {
  const Maybe = t.withRule(t.nullable(Fields), ["age"], (_, report) => report("no"));
  expect([null, good].map(Maybe.is)).toEqual([true, false]);
  expect(() =>
    t.withRule(
      Fields.pipe(() => ({ age: 1 })),
      ["age"],
      () => undefined,
    ),
  ).toThrow("add the rule before that step");
});
