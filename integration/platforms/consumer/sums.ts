import * as t from "sumguard";
import { typeOf } from "./same.js";

export const Size = t.define("Size", ["small", "large"], {
  methods: {
    ounces(): number {
      return this.match({ small: 8, large: 16 });
    },
  },
});
export type Size = t.Infer<typeof Size>;

export const Drink = t.define("Drink", {
  water: {},
  coffee: [{ size: Size }, { shots: t.withDefault(t.integer, 1) }],
  tea: { leaf: t.string, steepedAt: t.optional(t.date) },
});
export type Drink = t.Infer<typeof Drink>;

export const coffee = Drink.coffee(Size.large, 2);
export const tea = Drink.tea({ leaf: "sencha" });
export const parsed = Drink.validate(null);
export const price = Drink.matcher({ water: 0, coffee: (size) => size.ounces(), tea: 300 });

typeOf(coffee.size).is<Size>(true);
typeOf(tea.steepedAt).is<Date | undefined>(true);
typeOf(tea.with({ leaf: "assam" })).is<t.VariantOf<typeof Drink, "tea">>(true);
typeOf(coffee.members()).is<[Size, number]>(true);
typeOf(t.attributes(coffee).shots).is<number>(true);
typeOf(t.update(tea, { leaf: "" }).leaf).is<string>(true);
typeOf(Drink.fromJSON("")).is<Drink>(true);
typeOf(price(tea)).is<number>(true);
// @ts-expect-error a member of the wrong type
Drink.tea({ leaf: 1 });
// @ts-expect-error a spread copy has no methods
export const copy: Drink = { ...tea };

export function narrow(drink: Drink, value: unknown) {
  if (value instanceof Drink) typeOf(value).is<Drink>(true);
  if (value instanceof Drink.coffee) typeOf(value.shots).is<number>(true);
  if (drink.isTea()) typeOf(drink.leaf).is<string>(true);
  else typeOf(drink.type).is<"water" | "coffee">(true);
  if (drink.is("water", "tea")) return;
  typeOf(drink.size).is<Size>(true);
}

export function match(drink: Drink) {
  const hash = drink.match({ water: null, coffee: (_, shots) => shots, tea: ({ leaf }) => leaf });
  typeOf(hash).is<null | number | string>(true);
  const built = drink.match((m) => m.coffee((size) => size)._((other) => other.type));
  typeOf(built).is<Size | "water" | "tea">(true);
  // @ts-expect-error a missing arm
  drink.match({ water: 0, coffee: 1 });
  // @ts-expect-error a missing arm in the builder
  drink.match((m) => m.water(0).coffee(1));
  // @ts-expect-error a stale arm
  drink.match({ beer: 0, _: 1 });
}

type Shape = { kind: "dot" } | { kind: "circle"; radius: number };
export const width = (shape: Shape): number =>
  t.matchBy("kind", shape, { dot: 0, circle: ({ radius }) => 2 * radius });
export const sign = (side: "left" | "right"): number => t.match(side, { left: -1, right: 1 });

export const Expression = t.define(
  "Expression",
  { number: [{ value: t.number }], sum: [{ terms: t.arrayOf(t.self) }] },
  { frozen: true, tag: "op" },
);
export type Expression = t.Infer<typeof Expression>;

export const evaluate = (expression: Expression): number =>
  expression.match({
    number: (value) => value,
    sum: (terms) => terms.reduce((total, term) => total + evaluate(term), 0),
  });
typeOf(Expression.sum([Expression.number(1)]).terms).is<Expression[]>(true);
// @ts-expect-error a frozen variant
Expression.number(1).value = 2;

export class Account extends t.defineStruct("Account", { name: t.string, balance: t.number }) {
  get overdrawn() {
    return this.balance < 0;
  }
}
export const account = new Account({ name: "Ada", balance: 1 });
typeOf(Account.parse(null)).is<Account>(true);
typeOf(t.arrayOf(Account).parse(null)).is<Account[]>(true);

export const reducer = t.reducer(Drink, { cups: 0 }, (state, drink) =>
  drink.match({ water: state, _: () => ({ cups: state.cups + 1 }) }),
);
