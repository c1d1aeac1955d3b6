// Models of tuples and arrays.
import { orUndefined, product, times, type Dice, type Model } from "./model.js";
import { endingWith, listOf, startingWith } from "./patterns.js";

export function tuple(dice: Dice, items: Model[]): Model {
  const source = `[${items.map((item) => item.source).join(", ")}]`;
  const others = [`readonly ${source}`, `Branded<${source}>`];
  return {
    source: dice.isWide && dice.chance(0.4) ? dice.pick(others) : source,
    values: product(items),
    isEndless: items.some(({ isEndless }) => isEndless),
    around: (list) => listOf(items.map((item, i) => dice.patternFor(item, list[i]))),
  };
}

/**
 * A pattern asks for up to two items, or for one at an end. So lists of three stand for all longer ones.
 * @param shapes The models of the items, for each length that the type allows.
 */
const list = (dice: Dice, source: string, shapes: Model[][]): Model => ({
  source,
  values: shapes.flatMap(product),
  isEndless: true,
  around(items: unknown[]) {
    const shape = shapes.find(({ length }) => length === items.length);
    const partAt = (i: number) => dice.patternFor(shape.at(i), items.at(i));
    if (!items.length || (items.length < 3 && dice.chance(0.5)))
      return listOf(times(items.length, partAt));
    return dice.chance(0.5) ? startingWith(partAt(0)) : endingWith(partAt(-1));
  },
});

export function array(dice: Dice, item: Model): Model {
  const shapes = times(4, (length) => times(length, () => item));
  const { source } = item;
  if (dice.chance(0.15)) return list(dice, `NonEmpty<${source}>`, shapes.slice(1));
  const spellings = [
    `(${source})[]`,
    `readonly (${source})[]`,
    `Page<${source}>`,
    `Branded<(${source})[]>`,
  ];
  return list(dice, dice.pick(spellings), shapes);
}

/** One item is of its own type. It stands at an end, where a pattern can meet either type. */
export function variadic(dice: Dice, one: Model, other: Model): Model {
  const runs = times(3, (length) => times(length, () => other));
  const isEndless = one.isEndless || other.isEndless;
  // The values of one model stand for nothing under the patterns of another.
  const [own, rest] = isEndless ? [other, other] : [one, other];
  return dice.pick([
    () =>
      list(
        dice,
        `[${own.source}, ...(${rest.source})[]]`,
        runs.map((run) => [own, ...run]),
      ),
    () =>
      list(
        dice,
        `readonly [...(${rest.source})[], ${own.source}]`,
        runs.map((run) => [...run, own]),
      ),
  ])();
}

/** A tuple whose second item may be left out, or be `undefined`. */
export function withOptionalItem(dice: Dice, item: Model): Model {
  const shapes = [[item], [item, orUndefined(item)]];
  return list(dice, `[${item.source}, (${item.source})?]`, shapes);
}
