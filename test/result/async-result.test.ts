import * as t from "sumguard";
import { AsyncResult, Result } from "sumguard";
import { describe, expect, test, vi } from "vitest";

const { success, failure } = Result;
const later = (value) => new Promise((resolve) => setTimeout(resolve, 0, value));
const [good, bad] = [() => AsyncResult.success(1), () => AsyncResult.failure("no")];

const FORMS = [
  ["as it is", (result) => result],
  ["in a promise", later],
  ["as an AsyncResult", (result) => AsyncResult.from(later(result))],
  ["in a thenable", (result) => ({ then: (resolve) => resolve(result) })],
] as const;

describe.each(FORMS)("a step that gives its Result %s", (_, wrap) => {
  test("starts, continues, recovers and vetoes", async () => {
    expect(await AsyncResult.from(wrap(success(1)))).toEqual(success(1));
    expect(await good().chain((n) => wrap(success(n + 1)))).toEqual(success(2));
    expect(await good().flatMap(() => wrap(failure("x")))).toEqual(failure("x"));
    expect(await bad().recover((error) => wrap(success(error)))).toEqual(success("no"));
    expect(await good().through(() => wrap(success("other")))).toEqual(success(1));
    expect(await good().through(() => wrap(failure("x")))).toEqual(failure("x"));
  });

  test("is gathered and taken", async () => {
    expect(await AsyncResult.all([wrap(success(1)), good()])).toEqual(success([1, 1]));
    expect(await AsyncResult.all({ a: wrap(success(2)) })).toEqual(success({ a: 2 }));
    const doubled = AsyncResult.gen(async function* (take) {
      return wrap(success(2 * (yield* take(wrap(success(2))))));
    });
    expect(await doubled).toEqual(success(4));
  });
});

test("map and mapFailure wait for their function", async () => {
  expect(await good().map((n) => later(n + 1))).toEqual(success(2));
  expect(await good().map(String)).toEqual(success("1"));
  expect(await bad().mapFailure((error) => later(`${error}!`))).toEqual(failure("no!"));
});

test("a step for the other variant is not called", async () => {
  const step = vi.fn();
  expect(await bad().map(step).chain(step).tap(step).through(step)).toEqual(failure("no"));
  expect(await good().mapFailure(step).recover(step).tapFailure(step)).toEqual(success(1));
  expect(step).not.toHaveBeenCalled();
});

test("an effect is finished before the next step", async () => {
  const log: unknown[] = [];
  const slowly = async (value) => log.push(await later(value));
  await good()
    .tap(slowly)
    .map(() => log.push("next"));
  await bad()
    .tapFailure(slowly)
    .mapFailure(() => log.push("next"));
  expect(log).toEqual([1, "next", "no", "next"]);
});

test("match, orElse and orThrow give promises", async () => {
  const arms = { success: (n) => later(n + 1), failure: "failed" };
  expect(await Promise.all([good().match(arms), bad().match(arms)])).toEqual([2, "failed"]);
  expect(await Promise.all([good().orElse(0), bad().orElse(0), bad().orElse(later)])).toEqual([
    1,
    0,
    "no",
  ]);
  await expect(bad().orThrow()).rejects.toBe("no");
});

test("recover leaves alone the errors of other classes", async () => {
  const [range, syntax] = [new RangeError(), new SyntaxError()];
  const recovered = (error) => AsyncResult.failure(error).recover(() => success(0), RangeError);
  expect(await recovered(range)).toEqual(success(0));
  expect(await recovered(syntax)).toEqual(failure(syntax));
});

test("fromPromise catches only what it is told to, from a promise or a function", async () => {
  const error = new RangeError();
  const thrower = () => {
    throw error;
  };
  expect(await AsyncResult.fromPromise(later(1))).toEqual(success(1));
  expect(await AsyncResult.fromPromise(() => later(1))).toEqual(success(1));
  expect(await AsyncResult.fromPromise(Promise.reject(error))).toEqual(failure(error));
  expect(await AsyncResult.fromPromise(thrower, RangeError)).toEqual(failure(error));
  await expect(AsyncResult.fromPromise(thrower, SyntaxError)).rejects.toBe(error);
  expect(() => AsyncResult.fromPromise(later(1), ((e) => e) as never)).toThrow("use mapFailure");
});

test.each(["map", "chain", "tap", "through"])(
  "what %s's function throws rejects, once",
  async (name) => {
    const [after, onRejection] = [vi.fn(), vi.fn()];
    const start = good();
    await start[name](() => Promise.reject(new Error("bug")))
      .recover(after)
      .map(after)
      .then(after, onRejection);
    expect(after).not.toHaveBeenCalled();
    expect(onRejection.mock.calls).toEqual([[new Error("bug")]]);
  },
);

test("a forgotten return passes for neither variant", async () => {
  const forgot = () => good().chain((() => undefined) as never);
  const vetoed = () => good().through((() => 1) as never);
  for (const last of [forgot, () => forgot().map(String), () => forgot().orElse(0), vetoed])
    await expect(last()).rejects.toThrow(/expected a Result, got/);
});

test("all runs at once, and gives the first failure in order, not in time", async () => {
  expect(await AsyncResult.all([good(), later(failure("slow")), bad()] as never)).toEqual(
    failure("slow"),
  );
  expect(await AsyncResult.all([])).toEqual(success([]));
});

test("gen stops at the first failure, and waits for its finally blocks", async () => {
  const log: unknown[] = [];
  const result = await AsyncResult.gen(async function* (take) {
    try {
      log.push(yield* take(good()), yield* take(bad()));
      return success("unreached");
    } finally {
      log.push(await later("closed"));
    }
  });
  expect([result, log]).toEqual([failure("no"), ["closed"]]);
});

test("it is known by instanceof, and a Type does not take it for data", () => {
  expect([good(), success(1), later(1)].map((each) => each instanceof AsyncResult)).toEqual([
    true,
    false,
    false,
  ]);
  expect(t.struct({}).is(good())).toBe(false);
});
