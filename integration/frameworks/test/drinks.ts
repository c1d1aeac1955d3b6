import * as t from "sumguard";

export const Size = t.define("Size", ["small", "large"]);

export const Drink = t.define("Drink", {
  water: {},
  coffee: { size: Size, shots: t.withDefault(t.integer.pipe(t.min(1)), 1) },
  tea: { leaf: t.string, steepedAt: t.optional(t.date) },
});
export type Drink = t.Infer<typeof Drink>;

export const price = (drink: Drink): number =>
  drink.match({ water: 0, coffee: ({ shots }) => 200 + 50 * shots, tea: 300 });

export const STEEPED = new Date("2026-01-31T09:00:00Z");

export const SPOILED = { type: "coffee", size: "huge", shots: 0 };

export const SPOILED_ISSUES = [
  {
    code: "unknown_tag",
    path: ["size"],
    message: 'expected "small" | "large", got another string',
  },
  { code: "below_minimum", path: ["shots"], message: "expected at least 1" },
];
