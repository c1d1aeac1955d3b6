// A recursive sum. Run it with: npx tsx examples/expression.ts
import * as t from "sumguard";

const Expr = t.define("Expr", {
  number: [{ value: t.number }],
  sum: [{ terms: t.arrayOf(t.self) }],
  divide: [{ dividend: t.self }, { divisor: t.self }],
});
type Expr = t.Infer<typeof Expr>;

const show = (expr: Expr): string =>
  expr.match({
    number: (value) => String(value),
    sum: (terms) => `(${terms.map(show).join(" + ")})`,
    divide: (dividend, divisor) => `${show(dividend)} / ${show(divisor)}`,
  });

const evaluate = (expr: Expr): t.Result<number, string> =>
  expr.match({
    number: (value) => t.Result.success(value),
    sum: (terms) =>
      t.Result.all(terms.map(evaluate)).map((values) => values.reduce((a, b) => a + b, 0)),
    divide: (dividend, divisor) =>
      t.Result.all([evaluate(dividend), evaluate(divisor)]).chain(([a, b]) =>
        b === 0 ? t.Result.failure(`${show(divisor)} is zero`) : t.Result.success(a / b),
      ),
  });

const { number, sum, divide } = Expr;
const mean = divide(sum([number(3), number(4), number(8)]), number(3));
const stored = JSON.stringify(divide(number(1), sum([number(2), number(-2)])));

for (const expr of [mean, Expr.fromJSON(stored)]) {
  const outcome = evaluate(expr).match({
    success: (value) => `= ${value}`,
    failure: (cause) => `fails: ${cause}`,
  });
  console.log(show(expr), outcome);
}
