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
