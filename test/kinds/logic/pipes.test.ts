import * as t from "sumguard";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  errorOf,
  faultsOf,
  raise,
  size,
  testFaults,
  testMessages,
  testOutputs,
  testVerdicts,
  testWrongDeclarations,
} from "../cases.js";

describe("compose and step", () => {
  testOutputs([
    [t.compose(t.string, t.trim, Number, t.integer), " 12 ", 12],
    [t.compose(String, size), 100, 3],
    [t.string.pipe(t.step(parseInt, 16)), "ff", 255],
    [t.string.pipe(parseInt), "10", 10],
    [t.string.pipe(BigInt), "10", 10n],
    [t.string.pipe(() => undefined), "", undefined],
    [t.string.pipe(() => false), "", false],
    [t.string.pipe((text) => new RangeError(text)), "kept", new RangeError("kept")],
    [t.struct({ a: t.optional(t.string).pipe((text) => text ?? "none") }), {}, { a: "none" }],
  ]);
  testMessages([
    [t.step(() => raise(new RangeError("too far"))), 1, "too far"],
    [t.step(() => new TypeError("not that")), 1, "not that"],
    [t.step(() => raise("a bare text")), 1, "a bare text"],
    [t.step(() => raise(null)), 1, "expected a value that the step accepts"],
  ]);

  test("stops at the first failure", () => {
    const later = vi.fn();
    expect(faultsOf(t.string.pipe(t.minLength(2), t.email, later), "")).toEqual(["too_short"]);
    expect(later).not.toHaveBeenCalled();
  });

  test.each([raise, (error) => error])("keeps a step's error as the cause", (refuse) => {
    const cause = new TypeError("no");
    const error = errorOf(t.struct({ a: t.step(() => refuse(cause)) }), { a: 1 });
    expect(error.issues).toMatchObject([{ code: "custom", path: ["a"], message: "no" }]);
    expect(error.issues[0].cause).toBe(cause);
    expect(error.cause).toBe(cause);
    expect(JSON.stringify(error)).not.toContain("cause");
  });

  test("a Type's parse is a step", () => {
    expect(errorOf(t.compose(t.integer.parse), "").message).toBe("expected integer, got string");
  });
});

describe("a promise is never a pass", () => {
  const eventually = t.refine(async () => true);
  testFaults([
    [t.step(async () => 1), 1, "async"],
    [t.step(() => Promise.reject(new Error("unheard"))), 1, "async"],
    [t.step(() => ({ then() {} })), 1, "async"],
    [eventually, 1, "async"],
    [t.not(eventually), 1, "async"],
    [eventually.or(t.positive), 1, "async"],
    [t.withFallback(eventually, 0), 1, "async"],
  ]);
  test("the message says why", () => {
    expect(errorOf(eventually, 1).message).toMatch(/promise.*synchronous/);
  });
});

describe("refine", () => {
  const isEven = (n: number) => n % 2 === 0;
  const Signup = t.struct({ password: t.string, repeat: t.string });
  const matches = ({ password, repeat }: t.Infer<typeof Signup>) => password === repeat;
  testVerdicts([
    [t.integer.pipe(t.refine(isEven)), [2], [1, "2"]],
    [t.string.pipe(t.refine((text) => text.match(/a/))), ["a"], ["b"]],
  ]);
  testMessages([
    [t.refine(isEven), 1, "expected a value that passes isEven"],
    [t.refine(() => false), 1, "expected a value that passes the refinement"],
    [t.refine(isEven, "must be even"), 1, "must be even"],
    [t.refine(() => raise(new Error("boom")), "unused", { path: ["a", 0] }), 1, "a[0]: boom"],
    [
      t.arrayOf(Signup.pipe(t.refine(matches, "must match", { path: ["repeat"] }))),
      [{ password: "a", repeat: "b" }],
      "[0].repeat: must match",
    ],
  ]);
});

describe("brand and readonly", () => {
  testVerdicts([
    [t.brand(t.integer, "Id"), [1], [1.5]],
    [t.readonly(t.map.or(t.date).or(t.string)), [new Map(), new Date(0), ""], [1]],
  ]);

  test.each([
    [t.array, [[1]], 0],
    [t.object, { a: [1] }, "a"],
  ])("readonly(%s) freezes a copy, one level deep", (type, input, key) => {
    const output = t.readonly(type).parse(input);
    expect(output).toEqual(input);
    expect([output, output[key], input].map(Object.isFrozen)).toEqual([true, false, false]);
  });

  test("readonly counts the holes that it would copy", () => {
    const options = { maxItems: 10 };
    expect(faultsOf(t.readonly(t.array), new Array(1000), options)).toEqual(["too_big 10"]);
  });
});

describe("devOnly", () => {
  const type = t.struct({ a: t.devOnly(t.positive) });
  afterEach(() => void vi.unstubAllEnvs());

  test.each([
    ["production", true],
    ["development", false],
    [undefined, false],
  ])("when NODE_ENV is %s, a bad value passes: %s", (mode, passes) => {
    vi.stubEnv("NODE_ENV", mode);
    expect(type.is({ a: -1 })).toBe(passes);
    expect(type.parse({ a: 1 })).toEqual({ a: 1 });
  });

  test("checks where there is no process", () => {
    vi.stubGlobal("process", undefined);
    const verdicts = [type.is({ a: 1 }), type.is({ a: -1 })];
    vi.unstubAllGlobals();
    expect(verdicts).toEqual([true, false]);
  });
});

testWrongDeclarations([
  [() => t.compose(), /compose: needs at least one step/],
  [() => t.string.pipe(/a/), /pipe: expected a Type, got RegExp/],
  [() => t.string.pipe(class Money {}), /pipe: a class is not a step/],
  [() => t.string.pipe(Date), /pipe: .*instanceOf/],
  [() => t.step(t.string), /step: expected a function/],
  [() => t.refine(t.string, () => true), /refine: .*Type\.pipe\(refine\(predicate\)\)/],
  [() => t.refine(() => true, { message: "no" }), /refine: the message must be a string/],
  [() => t.refine(() => true, "no", { path: "a" }), /refine: the path must be a list/],
  [() => t.refine(() => true, "no", { path: [1n] }), /refine: the path/],
  [() => t.brand(t.string), /brand: expected a name/],
  [() => t.devOnly(t.trim), /devOnly: the Type must convert nothing/],
  [() => t.devOnly(t.struct({})), /devOnly: .*"keep" or "reject"/],
]);
