// A model is a small type with every value that it has, so that the truth about a match can be counted.
import { Random } from "../../properties/support/random.js";
import { anyOf, literal, noneOf, sourceOf, WILDCARD, type Pattern } from "./patterns.js";

export interface Model {
  readonly source: string;
  readonly values: unknown[];
  /** Whether some of its values stand for endlessly many. They do so only for its own patterns. */
  readonly isEndless?: boolean;
  /** A pattern that fits `value`, and perhaps others. */
  around(value): Pattern;
}

export const times = <Item>(count: number, make: (i: number) => Item): Item[] =>
  Array.from({ length: count }, (_, i) => make(i));

/** Each way to take one value from each model. */
export const product = (models: Model[]): unknown[][] =>
  models.reduce<unknown[][]>(
    (all, { values }) => all.flatMap((some) => values.map((value) => [...some, value])),
    [[]],
  );

export const literals = (...values: unknown[]): Model => ({
  source: values.map(sourceOf).join(" | "),
  values,
  around: (value) => literal(value),
});

export const union = (...models: Model[]): Model => ({
  source: models.map(({ source }) => source).join(" | "),
  values: models.flatMap(({ values }) => values),
  isEndless: models.some(({ isEndless }) => isEndless),
  around: (value) => models.find(({ values }) => values.includes(value)).around(value),
});

export const orUndefined = (model: Model): Model =>
  model.values.includes(undefined) ? model : union(model, literals(undefined));

/** The seeded choices of one run. */
export class Dice {
  readonly #random: Random;

  /** @param isWide Whether to use what ts-pattern reads another way or not at all. */
  constructor(
    seed: number,
    readonly isWide: boolean,
  ) {
    this.#random = new Random(seed);
  }

  below(limit: number): number {
    return this.#random.below(limit);
  }

  chance(odds: number): boolean {
    return this.below(100) < odds * 100;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** Now and then wider than the model's own pattern. */
  patternFor(model: Model, value: unknown): Pattern {
    if (this.chance(0.25)) return WILDCARD;
    const own = model.around(value);
    if (this.chance(0.12)) return anyOf([own, model.around(this.pick(model.values))]);
    const other = model.around(this.pick(model.values));
    return this.isWide && this.chance(0.15) && !other.fits(value) ? noneOf(other) : own;
  }
}
