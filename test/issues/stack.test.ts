// However a ValidationError is thrown, its stack starts at the user's line.
import * as t from "sumguard";
import { expect, test, vi } from "vitest";

const User = t.struct({ id: t.string });
const bad = { id: 1 };
const inOrder = ({ from, to }, report) => {
  if (from > to) report("is out of order");
};
const Row = t.define(
  "Row",
  { user: { id: t.string }, span: [{ from: t.number }, { to: t.number }], any: { id: t.symbol } },
  { rules: { span: inOrder } },
);
const Point = t.defineStruct("Point", { from: t.number, to: t.number }, { rule: inOrder });
const Gone = t.defineError("Gone", { id: t.symbol });
const Checked = t.asyncSchema(User, async () => {});
const cycle = [];
cycle.push(cycle);
const Nested = t.lazy(() => t.arrayOf(Nested));
const rethrow = (error) => {
  throw error;
};

const WAYS = {
  parse: () => User.parse(bad),
  "t.parse": () => t.parse(User, bad),
  ensure: () => User.ensure(bad),
  typecheck: () => t.typecheck(bad, User),
  encode: () => t.encode(User, bad),
  "a variant inside encode": () => t.encode(t.unknown, [Row.any({ id: Symbol() })]),
  "an argument of fn": () => t.fn([User], t.null, () => null)(bad),
  "the result of fn": () => t.fn([], User, () => bad)(),
  matchType: () => t.matchType(cycle).when(Nested, 0),
  reducer: () => t.reducer(Row, 0, () => 0)(0, { type: "user", ...bad }),
  constructor: () => Row.user(bad),
  "a surplus argument": () => Row.span(1, 2, 3),
  "a variant's rule": () => Row.span(2, 1),
  "a plain constructor": () => t.definePlain("Row", { user: { id: t.string } }).user(bad),
  fromJSON: () => Row.fromJSON("{}"),
  fromObject: () => Row.fromObject({}),
  "an assignment": () => (Row.user({ id: "" }).id = 1),
  "an assignment against a rule": () => (Row.span(1, 2).to = 0),
  set: () => Row.user({ id: "" }).set("id", 1),
  with: () => Row.user({ id: "" }).with(bad),
  "with against a rule": () => Row.span(1, 2).with({ to: 0 }),
  update: () => t.update(Row.user({ id: "" }), bad),
  toJSON: () => Row.any({ id: Symbol() }).toJSON(),
  "a named struct": () => new Point({}),
  "its surplus argument": () => new Point({}, {}),
  "its rule": () => new Point({ from: 2, to: 1 }),
  "its fromJSON": () => Point.fromJSON("{}"),
  "an error's members": () => new Gone(bad),
  "an error's toJSON": () => new Gone({ id: Symbol() }).toJSON(),
  "the error of validate": () => rethrow(User.validate(bad).error),
  "that through a Proxy": () => rethrow(new Proxy(User.validate(bad), {}).error),
  orThrow: () => User.validate(bad).orThrow(),
  "orThrow after other steps": () => t.Result.all([User.validate(bad).map(String)]).orThrow(),
  "orThrow after it was printed": () => {
    const result = User.validate(bad);
    String(result);
    result.orThrow();
  },
  "an arm with a rest parameter": () => User.validate(bad).orElse((...args) => rethrow(args[0])),
  "AsyncResult.collect": async () =>
    rethrow((await t.AsyncResult.collect([User.validate(bad)])).error[0]),
  orElse: () => User.validate(bad).orElse(rethrow),
  mapFailure: () => User.validate(bad).mapFailure(rethrow),
  tapFailure: () => User.validate(bad).tapFailure(rethrow),
  recover: () => User.validate(bad).recover(rethrow),
  match: () => User.validate(bad).match({ success: 0, failure: rethrow }),
  "t.match": () => t.match(User.validate(bad), { success: 0, failure: rethrow }),
  partition: () => rethrow(t.Result.partition([User.validate(bad)])[1][0]),
  collect: () => rethrow(t.Result.collect([User.validate(bad)]).error[0]),
  AsyncResult: () => t.AsyncResult.from(User.validate(bad)).orThrow(),
  "asyncSchema's parse": () => Checked.parse(bad),
  "asyncSchema's validate": () => Checked.validate(bad).orThrow(),
};

test.each(Object.entries(WAYS))("%s", async (_, run) => {
  const { error } = await t.Result.fromPromise(run);
  expect(error).toBeInstanceOf(t.ValidationError);
  const frames = error.stack.split("\n").filter((line) => /^\s+at /.test(line));
  expect(frames[0]).toContain("stack.test.ts");
});

test("the failure that validate gives is like any other", () => {
  const failure = User.validate(bad);
  expect(Object.keys(failure)).toEqual(["type", "error"]);
  expect({ ...failure }).toStrictEqual({ type: "failure", error: failure.error });
  expect(failure).toStrictEqual(t.Result.failure(failure.error));
  expect(Object.freeze(User.validate(bad)).error.message).toBe(failure.error.message);
  expect(Object.assign(failure, { error: "other" }).orElse((error) => error)).toBe("other");
});

test("the limit on frames is as the user set it, also when a translation throws", () => {
  const limit = Error.stackTraceLimit;
  expect(() => User.parse(bad)).toThrow(t.ValidationError);
  expect(() => User.parse(bad, { message: () => rethrow(new RangeError()) })).toThrow(RangeError);
  expect(Error.stackTraceLimit).toBe(limit);
});

test("its error is not made for an arm that cannot read it", () => {
  const message = vi.fn();
  const failure = User.validate(bad, { message });
  expect([
    failure.orElse(() => 0),
    failure.mapFailure(() => 1).error,
    failure.recover(() => t.Result.success(2)).value,
    failure.tapFailure(() => null).match({ success: 0, failure: 3 }),
    failure.match({ success: 0, failure: () => 4 }),
  ]).toEqual([0, 1, 2, 3, 4]);
  expect(message).not.toHaveBeenCalled();
  expect(failure.match({ success: 0, _: (other) => other })).toBe(failure);
  expect(failure.recover(() => t.Result.success(5), t.ValidationError).value).toBe(5);
  expect(failure.orElse((error = null) => error)).toBe(failure.error);
  expect(failure.orElse(vi.fn((error) => error))).toBe(failure.error);
  expect(message).toHaveBeenCalledOnce();
});
