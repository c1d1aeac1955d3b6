// Checks in words, for a model to read where its vendor refuses the keyword.
import { print } from "../../value/print.js";
import type { Check, Constraint, Reference, Rule } from "../../wire-model/model.js";

export const count = (amount: number, unit: string) =>
  `${amount} ${unit}${amount === 1 ? "" : "s"}`;

function lengthNote({ least, most }: Check<"length">, unit: string): string {
  if (least === most) return `exactly ${count(least, unit)}`;
  return most < Infinity ? `at most ${count(most, unit)}` : `at least ${count(least, unit)}`;
}

function boundNote({ side, inclusive, limit, isDate }: Check<"bound">): string {
  const isLow = side === "minimum";
  const words = inclusive ? (isLow ? "at least" : "at most") : isLow ? "more than" : "less than";
  return `${words} ${isDate ? new Date(Number(limit)).toISOString() : String(limit)}`;
}

const POSITION_WORDS = { start: "starts with", end: "ends with", anywhere: "includes" };

export function constraintNote(constraint: Constraint, isText: boolean): string {
  switch (constraint.check) {
    case "length":
      return lengthNote(constraint, isText ? "character" : "item");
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
export function noteOf(type: Reference, isText: boolean): string {
  const inner = (part: Reference) => noteOf(part, isText);
  const wire = type.target();
  switch (wire.kind) {
    case "constraint":
      return constraintNote(wire, isText);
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
