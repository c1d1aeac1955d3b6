import * as t from "sumguard";
import { expect, test } from "vitest";
import { issuesOf, sent } from "./layout/support.js";

const { Expr, Stmt } = t.defineGroup(
  {
    Expr: { number: [{ value: t.bigint }], lambda: { allSteps: t.arrayOf(t.ref("Stmt")) } },
    Stmt: { return: [{ theValue: t.ref("Expr") }], block: { body: t.arrayOf(t.self) } },
  },
  { Stmt: { tag: "kind", frozen: true } },
);
const lambda = Expr.lambda({ allSteps: [Stmt.block({ body: [Stmt.return(Expr.number(1n))] })] });

test("the sums hold each other, each with its own options", () => {
  const data = {
    type: "lambda",
    allSteps: [
      { kind: "block", body: [{ kind: "return", theValue: { type: "number", value: "1" } }] },
    ],
  };
  expect([lambda.toJSON(), Expr.parse(data)]).toStrictEqual([data, lambda]);
  expect([lambda, lambda.allSteps[0]].map(Object.isFrozen)).toEqual([false, true]);
  expect(issuesOf(Expr, { type: "lambda", allSteps: [lambda] })).toEqual([
    "allSteps.0: expected Stmt, got Expr.lambda",
  ]);
});

test("a layout follows its sum through the others, and keys are renamed in all", () => {
  const Sent = t.withKeys(t.withLayout(Expr, { kind: "external" }), "snake_case");
  const data = {
    lambda: {
      all_steps: [{ kind: "block", body: [{ kind: "return", the_value: { number: "1" } }] }],
    },
  };
  expect([sent(Sent, lambda), Sent.parse(data)]).toStrictEqual([data, lambda]);
});

test("the limit on depth holds", () => {
  let data: unknown = { type: "number", value: "1" };
  for (let i = 0; i < 5000; i++)
    data = { type: "lambda", allSteps: [{ kind: "return", theValue: data }] };
  expect(Expr.validate(data).orElse(({ issues }) => issues[0].code)).toBe("too_deep");
});

test.each([
  [
    () => t.defineGroup({ A: { a: { b: t.arrayOf(t.ref("B")) } } } as never),
    'A.a.b: the group has no sum "B"; it has A',
  ],
  [() => t.defineGroup({ A: ["a"] }, { B: {} }), 'options: the group has no sum "B"'],
  [() => t.defineGroup({ A: { a: { b: String } } } as never), "A.a, key b: expected a Type"],
  [() => t.defineGroup([] as never), "the variants of each sum"],
  [() => t.defineGroup({}, [] as never), "the options of each sum"],
  [() => t.ref(1 as never), "ref: expected the name"],
  [() => t.ref("A").is(1), "only inside defineGroup"],
])("a wrong declaration throws: %#", (declare, message) => {
  expect(declare).toThrow(t.DefinitionError);
  expect(declare).toThrow(message);
});
