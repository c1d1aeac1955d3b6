// Small types and patterns, with every value of each type, so that the truth about a match can be counted.
import { Random } from "../../properties/support/random.js";

export interface Model {
  readonly source: string;
  readonly values: unknown[];
  /** A pattern that fits `value`, and perhaps others. */
  around(value: never): Pattern;
}

export interface Pattern {
  readonly ours: string;
  /** For ts-pattern. */
  readonly theirs: string;
  fits(value: never): boolean;
}

export interface Program {
  readonly type: string;
  readonly values: unknown[];
  readonly arms: Pattern[];
  readonly isComplete: boolean;
}

const same = (text: string, fits: (value) => boolean): Pattern => ({
  ours: text,
  theirs: text,
  fits,
});
const WILDCARD: Pattern = { ours: "t.unknown", theirs: "P._", fits: () => true };

const joined = (parts: Pattern[], ours: (list: string) => string, theirs = ours) => ({
  ours: ours(parts.map((part) => part.ours).join(", ")),
  theirs: theirs(parts.map((part) => part.theirs).join(", ")),
});

const anyOf = (parts: Pattern[]): Pattern => ({
  ...joined(
    parts,
    (list) => `t.anyOf(${list})`,
    (list) => `P.union(${list})`,
  ),
  fits: (value) => parts.some((part) => part.fits(value)),
});

const product = (lists: unknown[][]) =>
  lists.reduce<unknown[][]>(
    (all, list) => all.flatMap((some) => list.map((item) => [...some, item])),
    [[]],
  );

const isObject = (value: unknown) => typeof value === "object" && value !== null;

/** @param isWide Whether to use what ts-pattern reads another way or not at all. */
export function generator(seed: number, isWide: boolean) {
  const random = new Random(seed);
  const chance = (odds: number) => random.below(100) < odds * 100;
  const pick = <Item>(items: readonly Item[]) => items[random.below(items.length)];
  const times = <Item>(count: number, make: (i: number) => Item) =>
    Array.from({ length: count }, (_, i) => make(i));

  /** Now and then wider than the model's own pattern. */
  function patternFor(model: Model, value): Pattern {
    if (chance(0.25)) return WILDCARD;
    const own = model.around(value as never);
    if (chance(0.12)) return anyOf([own, model.around(pick(model.values) as never)]);
    const other = model.around(pick(model.values) as never);
    if (!isWide || !chance(0.15) || other.fits(value as never)) return own;
    return { ours: `t.noneOf(${other.ours})`, theirs: "", fits: (each) => !other.fits(each) };
  }

  const literal = (value) => same(JSON.stringify(value) ?? "undefined", (each) => each === value);
  const literals = (...values: unknown[]): Model => ({
    source: values.map((value) => literal(value).ours).join(" | "),
    values,
    around: literal,
  });

  /** Its last value stands for all that no pattern names. */
  const open = (name: "string" | "number", ...values: unknown[]): Model => ({
    source: name,
    values,
    around: (value) =>
      value !== values.at(-1) && chance(0.5)
        ? literal(value)
        : {
            ours: name === "string" ? "String" : "Number",
            theirs: `P.${name}`,
            fits: (each) => typeof each === name,
          },
  });

  const union = (...models: Model[]): Model => ({
    source: models.map(({ source }) => source).join(" | "),
    values: models.flatMap(({ values }) => values),
    around: (value) => models.find(({ values }) => values.includes(value)).around(value),
  });

  const listPattern = (parts: Pattern[]): Pattern => ({
    ...joined(parts, (list) => `[${list}]`),
    fits: (list: unknown[]) =>
      Array.isArray(list) &&
      list.length === parts.length &&
      parts.every((part, i) => part.fits(list[i] as never)),
  });

  const tuple = (items: Model[]): Model => ({
    source: `[${items.map(({ source }) => source).join(", ")}]`,
    values: product(items.map(({ values }) => values)),
    around: (list) => listPattern(items.map((item, i) => patternFor(item, list[i]))),
  });

  /** A pattern names at most two items, so lists of up to three show all that can differ. */
  const array = (item: Model): Model => ({
    source: `(${item.source})[]`,
    values: [0, 1, 2, 3].flatMap((length) => product(times(length, () => item.values))),
    around(list: unknown[]) {
      if (list.length < 2 && chance(0.6))
        return listPattern(list.map((each) => patternFor(item, each)));
      if (!list.length) return listPattern([]);
      const isFirst = chance(0.5);
      const end = patternFor(item, list.at(isFirst ? 0 : -1));
      return {
        ours: isFirst ? `[${end.ours}, t.many(t.unknown)]` : `[t.many(t.unknown), ${end.ours}]`,
        theirs: "",
        fits: (each: unknown[]) =>
          Array.isArray(each) && each.length > 0 && end.fits(each.at(isFirst ? 0 : -1) as never),
      };
    },
  });

  function object(fields: Record<string, Model>): Model {
    const keys = Object.keys(fields);
    const optional = keys.filter((key) => key !== "type" && isWide && chance(0.2));
    const models = keys.map((key) =>
      optional.includes(key) ? union(fields[key], literals(undefined)) : fields[key],
    );
    return {
      source: `{ ${keys.map((key) => `${key}${optional.includes(key) ? "?" : ""}: ${fields[key].source}`).join("; ")} }`,
      values: product(models.map(({ values }) => values)).map((list) =>
        Object.fromEntries(
          keys
            .map((key, i) => [key, list[i]])
            .filter(([key, part]) => part !== undefined || !optional.includes(key)),
        ),
      ),
      around(value) {
        const parts = keys.flatMap((key, i) => {
          if (key !== "type" && chance(0.3)) return [];
          const part =
            key === "type" && !isWide ? literal(value[key]) : patternFor(models[i], value[key]);
          const fits = (each) => part.fits(each[key] as never);
          return [{ ours: `${key}: ${part.ours}`, theirs: `${key}: ${part.theirs}`, fits }];
        });
        if (!parts.length && !isWide) return WILDCARD;
        return {
          ...joined(parts, (list) => `{ ${list} }`),
          fits: (each) => isObject(each) && parts.every((part) => part.fits(each)),
        };
      },
    };
  }

  const scalar = (): Model =>
    pick([
      () => literals(true, false),
      () => literals("a", "b"),
      () => literals("a", "b", "c"),
      () => literals(0, 1),
      () => open("string", "x", "any other"),
      () => union(open("number", 7, -1), literals(null)),
      () => literals("a", null, undefined),
    ])();

  function model(depth: number): Model {
    if (!depth) return scalar();
    const inner = () => model(chance(0.4) ? depth - 1 : 0);
    const fields = (count: number) => Object.fromEntries(times(count, (i) => ["pqr"[i], inner()]));
    const whole = pick([
      () => tuple(times(2 + random.below(2), inner)),
      () => object(fields(2 + random.below(2))),
      () =>
        union(
          ...times(2 + random.below(2), (i) =>
            object({ type: literals(`v${i}`), ...fields(random.below(3)) }),
          ),
        ),
      ...(isWide ? [() => array(scalar())] : []),
    ])();
    return chance(0.15) ? union(whole, literals(null)) : whole;
  }

  return function program(): Program {
    for (;;) {
      const subject = model(2);
      const { values } = subject;
      if (values.length > 400) continue;
      const arms: Pattern[] = [];
      const uncovered = () =>
        values.filter((value) => !arms.some((arm) => arm.fits(value as never)));
      for (let left; arms.length < 14 && (left = uncovered()).length;)
        arms.push(subject.around(pick(left) as never));
      if (arms.length < 2 || uncovered().length) continue;
      // Half of them lose an arm, which may or may not have been needed.
      if (chance(0.5)) arms.splice(random.below(arms.length), 1);
      return { type: subject.source, values, arms, isComplete: !uncovered().length };
    }
  };
}
