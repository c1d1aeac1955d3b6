import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import {
  raise,
  size,
  testFaults,
  testOutputs,
  testVerdicts,
  testWrongDeclarations,
} from "../cases.js";

const field = (a: t.AnyType) => t.struct({ a });

testVerdicts([
  [t.optional(t.string), ["", undefined], [null, 0]],
  [t.nullable(t.string), ["", null], [undefined, 0]],
  [t.nullish(t.string), ["", null, undefined], [0]],
  [t.exactOptional(t.string), [""], [undefined, null]],
  [field(t.optional(t.string)), [{}, { a: undefined }, { a: "" }], [{ a: null }]],
  [field(t.nullable(t.string)), [{ a: null }], [{}]],
  [field(t.nullish(t.string)), [{}, { a: null }], [{ a: 0 }]],
  [field(t.exactOptional(t.string)), [{}, { a: "" }], [{ a: undefined }]],
  [field(t.exactOptional(t.string).pipe(t.nonEmpty)), [{}, { a: "x" }], [{ a: "" }]],
  [field(t.withMessage(t.exactOptional(t.string), "no")), [{}], [{ a: undefined }]],
]);

describe("withDefault", () => {
  testOutputs([
    [t.withDefault(t.string, "x"), undefined, "x"],
    [t.withDefault(t.string, "x"), "", ""],
    [t.withDefault(t.nullable(t.string), "x"), null, null],
    [t.withDefault(t.optional(t.string), "x"), undefined, "x"],
    [t.withDefault(size, "four"), undefined, 4],
    [field(t.withDefault(t.integer, 1)), {}, { a: 1 }],
    [field(t.withDefault(t.optional(t.integer), 1)), { a: undefined }, { a: 1 }],
    [t.withDefault(field(t.withDefault(t.integer, 1)), {}), undefined, { a: 1 }],
    [t.arrayOf(t.withDefault(t.integer, 0)), [1, , 3], [1, 0, 3]],
  ]);
  testFaults([
    [t.withDefault(t.string, "x"), null, "invalid_type"],
    [t.withDefault(t.string, () => 1), undefined, "invalid_type"],
    [t.withDefault(t.string, () => raise(new Error("none"))), undefined, "custom"],
    [t.withDefault(t.unknown, async () => 1), undefined, "async"],
  ]);

  test("may be declared inside the recursive Type that it wraps", () => {
    const Chain = t.struct({
      next: t.withDefault(
        t.lazy(() => t.nullable(Chain)),
        null,
      ),
    });
    expect(Chain.parse({ next: {} })).toEqual({ next: { next: null } });
  });
});

describe("withFallback", () => {
  testOutputs([
    [t.withFallback(t.integer, 1), 5, 5],
    [t.withFallback(t.integer, 1), "x", 1],
    [t.withFallback(size, -1), 7, -1],
    [field(t.withFallback(t.integer, () => 2)), {}, { a: 2 }],
  ]);
  testFaults([[t.struct({ a: t.withFallback(t.integer, 1), b: t.null }), {}, "missing b"]]);
});

describe.each([t.withDefault, t.withFallback])("the value of $name", (supply) => {
  test("is changed neither through an output nor through the declaration", () => {
    const declared = { tags: ["a"] };
    const type = supply(t.object, declared);
    declared.tags.push("declared");
    type.parse(undefined).tags.push("parsed");
    expect(type.parse(undefined)).toEqual({ tags: ["a"] });
  });

  test("comes from a call to the factory each time that it is needed", () => {
    let calls = 0;
    const type = supply(t.integer, () => ++calls);
    expect([undefined, 9, undefined].map(type.parse)).toEqual([1, 9, 2]);
  });
});

testWrongDeclarations([
  [() => t.optional(String), /optional: expected a Type, got function/],
  [() => t.withDefault(t.integer, "1"), /withDefault: .*expected integer, got string/],
  [() => t.withDefault(t.optional(t.integer)), /withDefault: .*other than undefined/],
]);

test("a key may be absent under each Type whose static type says so", () => {
  const Note = t.exactOptional(t.string);
  const fields = [
    t.withFallback(Note, ""),
    t.union(Note, t.null),
    t.null.or(Note),
    t.json(Note),
    Note.and(t.exactOptional(t.email)),
    t.deepPartial(Note),
    t.partial(t.exactOptional(t.struct({}))),
  ];
  expect(t.struct({ ...fields }).parse({})).toStrictEqual({});
  expect(t.withDefault(t.optional(t.string), () => undefined).parse(undefined)).toBeUndefined();
  expect(t.deepPartial(t.maybe(t.struct({ x: t.number }))).is(t.Maybe.just({}))).toBe(true);
});
