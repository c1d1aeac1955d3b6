// Checks and formats as JSON Schema keywords.
import { escapePattern as escape } from "../support/patterns.js";
import type { Check, Constraint } from "../wire-model/model.js";
import type { Context } from "./context.js";
import type { JsonSchema } from "./logic.js";
import { OPEN } from "./open-objects.js";

/** A pattern in a schema has no flags, so each letter is spelled both ways. */
const anyCase = (text: string) =>
  escape(text).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

const HEX = "[0-9a-fA-F]";
const LABEL = "[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?";
const CLOCK = "(?:[01]\\d|2[0-3]):[0-5]\\d";

function formatSchema({ name, args, pattern }: Check<"format">): JsonSchema {
  // A strict validator refuses a format that it does not know.
  if (pattern) return { ...(name === "hostname" && { format: name }), pattern };
  switch (name) {
    case "email":
      return { format: "email", pattern: `^[\\w.!#$%&'*+/=?^\`{|}~-]+@${LABEL}(?:\\.${LABEL})*$` };
    case "url":
    case "urlWith":
      return { format: "uri", pattern: `^(?:${args.map(anyCase).join("|")}):` };
    case "uuid":
      return {
        format: "uuid",
        pattern: `^(?:${HEX}{8}-${HEX}{4}-[1-8]${HEX}{3}-[89abAB]${HEX}{3}-${HEX}{12}|0{8}(?:-0{4}){3}-0{12}|[fF]{8}(?:-[fF]{4}){3}-[fF]{12})$`,
      };
    case "isoDate":
      return { format: "date" };
    case "isoDateTime":
      return { format: "date-time" };
    case "isoTime":
      // The format "time" insists on an offset.
      return { pattern: `^${CLOCK}:(?:[0-5]\\d|60)(?:\\.\\d+)?(?:[zZ]|[+-]${CLOCK})?$` };
    default:
      return { format: name };
  }
}

function isValidAsUnicode(source: string): boolean {
  try {
    new RegExp(source, "u");
    return true;
  } catch {
    return false;
  }
}

function patternSchema({ source, flags }: Check<"pattern">, context: Context): JsonSchema {
  const printed = `pattern(/${source}/${flags})`;
  if (/[imsvy]/.test(flags)) context.cannot(`the flags of ${printed}`);
  // Validators compile a pattern with that flag.
  if (!isValidAsUnicode(source)) context.cannot(`${printed}, which the u flag makes invalid`);
  return { type: "string", pattern: source };
}

function substringSchema({ position, text }: Check<"substring">): JsonSchema {
  const [start, end] = [position === "start" ? "^" : "", position === "end" ? "$" : ""];
  return { type: "string", pattern: start + escape(text) + end };
}

const COUNTED = { string: "Length", array: "Items", object: "Properties" };

/** One option for each type. Beside a known type, `both` keeps only that one. */
const lengthSchema = ({ least, most }: Check<"length">): JsonSchema => ({
  anyOf: Object.entries(COUNTED).map(([type, suffix]) => ({
    type,
    ...(least > -Infinity && { [`min${suffix}`]: least }),
    ...(most < Infinity && { [`max${suffix}`]: most }),
    ...(type === "object" && OPEN),
  })),
});

function boundSchema(bound: Check<"bound">, context: Context): JsonSchema {
  const { limit, side, inclusive, isDate } = bound;
  if (isDate || typeof limit !== "number") context.cannot();
  const keywords = inclusive ? { [side]: limit } : context.dialect.exclusive(side, limit);
  return { type: "number", ...keywords };
}

export function constraintSchema(constraint: Constraint, context: Context): JsonSchema {
  switch (constraint.check) {
    case "length":
      return lengthSchema(constraint);
    case "bound":
      return boundSchema(constraint, context);
    case "multipleOf":
      if (typeof constraint.divisor !== "number") context.cannot();
      return { type: "number", multipleOf: constraint.divisor };
    case "pattern":
      return context.orLooser(() => patternSchema(constraint, context), { type: "string" });
    case "substring":
      return substringSchema(constraint);
    case "format":
      return { type: "string", ...formatSchema(constraint) };
    case "customFormat":
      return { type: "string", format: constraint.name };
    case "refinement":
      return context.cannot();
  }
}
