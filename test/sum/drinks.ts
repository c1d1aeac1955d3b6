// The design's opening example, which most tests of sums use.
import * as t from "sumguard";

export const Size = t.define("Size", ["small", "large"]);
export type Size = t.Infer<typeof Size>;

export const Temperature = t.define("Temperature", ["hot", "iced"]);
export type Temperature = t.Infer<typeof Temperature>;

export const Drink = t.define("Drink", {
  water: {},
  coffee: [{ size: Size }, { temperature: Temperature }],
  tea: { leaf: t.string, steepedAt: t.optional(t.date) },
});
export type Drink = t.Infer<typeof Drink>;
export type Water = t.VariantOf<typeof Drink, "water">;
export type Coffee = t.VariantOf<typeof Drink, "coffee">;
export type Tea = t.VariantOf<typeof Drink, "tea">;

export const icedCoffee = () => Drink.coffee(Size.large, Temperature.iced);
export const sencha = () => Drink.tea({ leaf: "sencha" });
