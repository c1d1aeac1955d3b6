import * as t from "sumguard";
import { describe, expect, test } from "vitest";
import {
  size,
  testFaults,
  testOutputs,
  testVerdicts,
  testWrongDeclarations,
} from "../kinds/cases.js";

const { struct, number, string } = t;
const strict = (fields: t.Fields) => struct(fields, { unknownKeys: "reject" });
const [X, Y] = [struct({ x: number }), struct({ y: number })];
const later = (type: t.AnyType) => t.lazy(() => type);

testVerdicts([[t.intersection(t.integer, t.positive, t.max(5)), [1, 5], [0, 1.5, 6, ""]]]);

describe("outputs are merged", () => {
  const toDate = () => number.pipe((time) => new Date(time));
  testOutputs([
    [X.and(Y), { x: 1, y: 2, z: 3 }, { x: 1, y: 2 }],
    [X.and(later(Y)), { x: 1, y: 2, z: 3 }, { x: 1, y: 2 }],
    [X.and(struct({}, { unknownKeys: "keep" })), { x: 1, z: 3 }, { x: 1, z: 3 }],
    [struct({ a: X }).and(struct({ a: Y })), { a: { x: 1, y: 2, z: 3 } }, { a: { x: 1, y: 2 } }],
    [t.arrayOf(X).and(t.arrayOf(Y)), [{ x: 1, y: 2, z: 3 }], [{ x: 1, y: 2 }]],
    [toDate().and(toDate()), 0, new Date(0)],
    [struct({ a: t.withDefault(number, 1) }).and(struct({ a: t.optional(number) })), {}, { a: 1 }],
  ]);
  testFaults([
    [struct({ a: size }).and(struct({ a: string })), { a: "x" }, "conflict a"],
    [struct({ a: size }).and(later(struct({ a: t.trim }))), { a: "x" }, "conflict a"],
    [t.arrayOf(size).and(t.array), ["x"], "conflict 0"],
    [X.and(later(Y)), {}, "missing x", "missing y"],
    [X.and(later(Y)), null, "invalid_type"],
  ]);

  test("a part that is used twice stays shared", () => {
    const shared = { x: 1, y: 2 };
    const copies = () => t.step(() => Array(2).fill({ ...shared }));
    const [first, second] = copies().and(copies()).parse(0);
    expect(first).toEqual(shared);
    expect(second).toBe(first);
  });
});

describe("a rejecting side knows the keys of the others", () => {
  const [OnlyX, OnlyY] = [strict({ x: number }), strict({ y: number })];
  const refined = OnlyX.pipe(t.refine(({ x }) => x > 0));
  const sides = [OnlyX, later(OnlyX), refined, OnlyX.or(strict({ w: number })), t.nullable(OnlyX)];
  testOutputs(sides.map((side) => [side.and(OnlyY), { x: 1, y: 2 }, { x: 1, y: 2 }]));
  testFaults(sides.map((side) => [side.and(OnlyY), { x: 1, y: 2, z: 3 }, "unknown_key z"]));
  testFaults([
    [OnlyX.and(Y), { x: 1, y: 2, z: 3 }, "unknown_key z"],
    [OnlyX.and(t.refine(() => true)), { x: 1, z: 3 }, "unknown_key z"],
    [OnlyX.and(t.not(Y)), { x: 1, z: 3 }, "unknown_key z"],
  ]);
});

testWrongDeclarations([[() => t.intersection(), /intersection: needs at least one Type/]]);

describe("sides that are kept apart by a modifier pool their keys as two structs do", () => {
  const strict = (fields) => t.struct(fields, { unknownKeys: "reject" });
  const snake = (type) => t.withKeys(type, "snake_case");

  test.each([
    [t.withRule(strict({ aB: t.integer }), ["aB"], () => undefined), { aB: 1 }],
    [t.json(strict({ aB: t.integer })), { aB: 1 }],
    [snake(strict({ aB: t.integer })), { a_b: 1 }],
  ])("if they reject: %#", (side, own) => {
    const Both = side.and(strict({ c: t.integer }));
    expect(Both.parse({ ...own, c: 2 })).toEqual({ aB: 1, c: 2 });
    expect(Both.validate({ ...own, c: 2, d: 3 }).error.issues).toMatchObject([{ path: ["d"] }]);
  });

  test("a rest does not keep a field that the other side has renamed", () => {
    const Both = snake(
      t.struct({ aB: t.integer }, { rest: t.integer }).and(t.struct({ cD: t.integer })),
    );
    const [data, value] = [
      { a_b: 1, c_d: 2, e_f: 3 },
      { aB: 1, cD: 2, e_f: 3 },
    ];
    expect([Both.parse(data), t.encode(Both, value)]).toEqual([value, data]);
  });

  test("nor does a note make a side keep one that the other has converted", () => {
    const Open = t.annotate(t.struct({}, { unknownKeys: "keep" }), {});
    expect(Open.and(t.struct({ a: t.trim })).parse({ a: " x ", b: " y " })).toEqual({
      a: "x",
      b: " y ",
    });
  });
});
