import * as t from "sumguard";
import { expectTypeOf, test } from "vitest";

const { Expr, Stmt, Op } = t.defineGroup(
  {
    Expr: {
      number: { value: t.number },
      lambda: { body: t.arrayOf(t.ref("Stmt")) },
      apply: [{ op: t.ref("Op") }, { left: t.self }],
    },
    Stmt: { return: { value: t.optional(t.ref("Expr")) }, block: { body: t.arrayOf(t.self) } },
    Op: ["plus", "minus"],
  },
  {
    Stmt: {
      tag: "kind",
      frozen: true,
      methods: {
        isEmpty(): boolean {
          return this.isBlock() && !this.body.length;
        },
      },
      rules: { block: ({ body }, report) => (body.length < 9 ? undefined : report("too long")) },
    },
  },
);
type Expr = t.Infer<typeof Expr>;
type Stmt = t.Infer<typeof Stmt>;

test("a ref is the sum of that name, with its options", () => {
  const lambda = Expr.lambda({
    body: [Stmt.return({ value: Expr.number({ value: 1 }) }), { kind: "block", body: [] }],
  });
  expectTypeOf(lambda.body).toEqualTypeOf<Stmt[]>();
  expectTypeOf(Stmt.return({}).value).toEqualTypeOf<Expr | undefined>();
  expectTypeOf(Expr.apply(Op.plus, lambda).op).toEqualTypeOf<t.Infer<typeof Op>>();
  expectTypeOf(lambda.body.map((each) => each.isEmpty())).toEqualTypeOf<boolean[]>();
  // @ts-expect-error: an expression is no statement
  Expr.lambda({ body: [lambda] });
  // @ts-expect-error: the variant is frozen
  Stmt.block({ body: [] }).body = [];
});

test("a wrong name does not compile", () => {
  // @ts-expect-error: there is no B
  t.defineGroup({ A: { a: { b: t.arrayOf(t.struct({ b: t.maybe(t.ref("B")) })) } } });
  // @ts-expect-error: nor among positional members
  t.defineGroup({ A: { a: [{ b: t.ref("B") }] } });
  // @ts-expect-error: there is no such variant
  t.defineGroup({ A: ["a"] }, { A: { fallback: "b" } });
});

test("the names that a declaration file prints", () => {
  type Sums = { readonly A: readonly ["a"] };
  const group = t.defineGroup({ A: ["a"] }, {} satisfies t.GroupOptions<Sums>);
  expectTypeOf(group).toEqualTypeOf<t.Group<Sums>>();
  expectTypeOf(group.A.a).toExtend<t.InGroup<Sums, {}>>();
  expectTypeOf(t.ref("A")).toEqualTypeOf<t.Type<t.RefInput<"A">, t.RefOutput<"A">>>();
});
