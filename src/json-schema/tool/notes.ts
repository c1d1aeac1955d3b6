// Checks in words, for a model to read where its vendor refuses the keyword.
import { print } from "../../value/print.js";
import type { Check, Constraint, Field, Reference, Rule, Wire } from "../../wire-model/model.js";

export const count = (amount: number, unit: string) =>
  `${amount} ${unit}${amount === 1 ? "" : "s"}`;

/** What a length counts. After a conversion, that is not known. */
export type Unit = "character" | "item" | undefined;

function lengthNote({ least, most }: Check<"length">, unit: Unit): string {
  const [words, amount] =
    least === most ? ["exactly", least] : most < Infinity ? ["at most", most] : ["at least", least];
  return unit ? `${words} ${count(amount, unit)}` : `a length of ${words} ${amount}`;
}

function boundNote({ side, inclusive, limit, isDate }: Check<"bound">): string {
  const isLow = side === "minimum";
  const words = inclusive ? (isLow ? "at least" : "at most") : isLow ? "more than" : "less than";
  return `${words} ${isDate ? new Date(Number(limit)).toISOString() : String(limit)}`;
}

const POSITION_WORDS = { start: "starts with", end: "ends with", anywhere: "includes" };

export function constraintNote(constraint: Constraint, unit: Unit): string {
  switch (constraint.check) {
    case "length":
      return lengthNote(constraint, unit);
    case "bound":
      return boundNote(constraint);
    case "multipleOf":
      return `a multiple of ${String(constraint.divisor)}`;
    case "pattern":
      return `matches /${constraint.source}/${constraint.flags}`;
    case "substring":
      return `${POSITION_WORDS[constraint.position]} ${print(constraint.text)}`;
    case "format":
    case "customFormat":
      return constraint.expected;
    case "refinement":
      return constraint.message ?? `must pass ${constraint.name ?? "a further check"}`;
  }
}

export const ruleNote = (rule: Rule): string =>
  `${"keys" in rule ? rule.keys.join(" and ") : "the members"} must pass a further check`;

/** What a rule, or a step that only checks, asks of a value. */
export function noteOf(type: Reference, unit: Unit): string {
  const inner = (part: Reference) => noteOf(part, unit);
  const wire = type.target();
  switch (wire.kind) {
    case "constraint":
      return constraintNote(wire, unit);
    case "reference":
      if (!type.notes) return type.print();
      return type.notes.message ?? type.notes.description ?? inner(wire);
    case "intersection":
      return wire.parts.map((part) => inner(part.type)).join("; ");
    case "union":
      return wire.options.length ? wire.options.map(inner).join(", or ") : type.print();
    default:
      return type.print();
  }
}

/** A lazy Type may stand for itself. */
const MAX_HOPS = 100;

/** `wire`, and the Types inside it that are given its value as it is, from the outside in. */
export function layersOf(wire: Wire): Reference[] {
  const layers: Reference[] = [];
  for (let part: Wire | undefined = wire; part && layers.length < MAX_HOPS;) {
    if (part.kind === "reference") {
      layers.push(part);
      part = part.notes?.override ? undefined : part.target();
    } else if (part.kind === "nullable") part = part.inner;
    else part = part.kind === "intersection" && part.isPipe ? part.parts[0]?.type : undefined;
  }
  return layers;
}

/** What an absent field is read as, in its JSON form. */
export const defaultIn = ({ type, staysAbsent }: Field): unknown =>
  staysAbsent ? undefined : layersOf(type).find((layer) => layer.default !== undefined)?.default;
