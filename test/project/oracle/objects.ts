// Models of objects.
import { KEY } from "./declarations.js";
import { literals, orUndefined, product, union, type Dice, type Model } from "./model.js";
import { keySource, literal, objectOf, WILDCARD, type Pattern } from "./patterns.js";

interface Field {
  readonly key: PropertyKey;
  readonly model: Model;
  readonly mayBeAbsent?: boolean;
  /** Whether each pattern names its value. */
  readonly isPinned?: boolean;
}

const readingOf = ({ model, mayBeAbsent }: Field) => (mayBeAbsent ? orUndefined(model) : model);

function withFields(dice: Dice, source: string, fields: Field[]): Model {
  const readings = fields.map(readingOf);
  const build = (values: unknown[]) =>
    Object.fromEntries(
      fields.flatMap(({ key, mayBeAbsent }, i) =>
        mayBeAbsent && values[i] === undefined ? [] : [[key, values[i]]],
      ),
    );
  return {
    source,
    values: product(readings).map(build),
    isEndless: readings.some(({ isEndless }) => isEndless),
    around(value) {
      const parts = fields.flatMap(({ key, isPinned }, i): [PropertyKey, Pattern][] => {
        if (isPinned) return [[key, literal(value[key])]];
        if (key !== "type" && dice.chance(0.3)) return [];
        return [[key, dice.patternFor(readings[i], value[key])]];
      });
      return parts.length || dice.isWide ? objectOf(parts) : WILDCARD;
    },
  };
}

function closed(dice: Dice, fields: Field[]): Model {
  const lines = fields.map(
    ({ key, model, mayBeAbsent }) => `${keySource(key)}${mayBeAbsent ? "?" : ""}: ${model.source}`,
  );
  return withFields(dice, `{ ${lines.join("; ")} }`, fields);
}

function fieldsOf(dice: Dice, models: Model[]): Field[] {
  const keys = dice.isWide && dice.chance(0.3) ? [KEY, "p", 0] : ["p", "q", "r"];
  return models.map((model, i) => ({
    key: keys[i],
    model,
    mayBeAbsent: dice.isWide && dice.chance(0.2),
  }));
}

export const object = (dice: Dice, models: Model[]): Model => closed(dice, fieldsOf(dice, models));

/** A union of objects with a tag. @param members The models of each one's other fields. */
export function tagged(dice: Dice, members: Model[][]): Model {
  // Without its tag, one member's pattern meets the values of the others.
  const isPinned = !dice.isWide || members.flat().some(({ isEndless }) => isEndless);
  const tagOf = (i: number) => ({ key: "type", model: literals(`v${i}`), isPinned });
  return union(...members.map((models, i) => closed(dice, [tagOf(i), ...fieldsOf(dice, models)])));
}

/** An index signature. Its patterns name two keys, either of which may be absent. */
export function hash(dice: Dice, model: Model): Model {
  const [source, ...keys] = dice.pick([
    [`Record<string, ${model.source}>`, "p", "q"],
    [`Record<string, ${model.source}>`, "p", 0],
    [`{ readonly [key: string]: ${model.source} }`, "p", "q"],
    [`Record<number, ${model.source}>`, 0, 1],
    [`Record<symbol | \`p\${string}\`, ${model.source}>`, KEY, "p"],
  ] as const);
  const fields = keys.map((key) => ({ key, model, mayBeAbsent: true }));
  return { ...withFields(dice, source, fields), isEndless: true };
}
