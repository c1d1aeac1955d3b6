// Checks and formats as JSON Schema keywords.
import type { Node } from "../engine/node.js";
import { isLengthCheck } from "../kinds/rules/lengths.js";
import type { Context } from "./context.js";
import type { Dialect } from "./dialect.js";
import type { JsonSchema } from "./logic.js";

const escape = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** A pattern in a schema has no flags, so each letter is spelled both ways. */
const anyCase = (text: string) =>
  escape(text).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

const HEX = "[0-9a-fA-F]";
const LABEL = "[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?";
const CLOCK = "(?:[01]\\d|2[0-3]):[0-5]\\d";

function formatSchema({ name, args }: Node): JsonSchema {
  switch (name) {
    case "email":
      return { format: "email", pattern: `^[\\w.!#$%&'*+/=?^\`{|}~-]+@${LABEL}(?:\\.${LABEL})*$` };
    case "url":
    case "urlWith":
      return {
        format: "uri",
        pattern: `^(?:${args.map((scheme) => anyCase(String(scheme))).join("|")}):`,
      };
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
    case "base64":
      return { pattern: "^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$" };
    default:
      return { format: name };
  }
}

function isValidAsUnicode({ source }: RegExp): boolean {
  try {
    new RegExp(source, "u");
    return true;
  } catch {
    return false;
  }
}

function patternOf(node: Node, context: Context): string {
  const [name, arg] = [node.name, node.args[0]];
  if (!(arg instanceof RegExp))
    return `${name === "startsWith" ? "^" : ""}${escape(String(arg))}${name === "endsWith" ? "$" : ""}`;
  if (/[imsvy]/.test(arg.flags)) context.cannot(`the flags of ${node.print()}`);
  // Validators compile a pattern with that flag.
  if (!isValidAsUnicode(arg)) context.cannot(`${node.print()}, which the u flag makes invalid`);
  return arg.source;
}

const COUNTED = { string: "Length", array: "Items", object: "Properties" };

/** One option for each type. Beside a known type, `both` keeps only that one. */
const lengthSchema = ({ name, args: [count = 1] }: Node): JsonSchema => ({
  anyOf: Object.entries(COUNTED).map(([type, suffix]) => ({
    type,
    ...(name !== "maxLength" && { [`min${suffix}`]: Number(count) }),
    ...((name === "maxLength" || name === "length") && { [`max${suffix}`]: Number(count) }),
  })),
});

function boundSchema({ name, args: [bound = 0] }: Node, dialect: Dialect): JsonSchema | undefined {
  if (typeof bound !== "number") return undefined;
  if (name === "multipleOf") return { multipleOf: bound };
  const keyword = /^(min|gt|positive|nonNegative)$/.test(name) ? "minimum" : "maximum";
  return /^(gt|lt|positive|negative)$/.test(name)
    ? dialect.exclusive(keyword, bound)
    : { [keyword]: bound };
}

export function ruleSchema(node: Node, context: Context): JsonSchema | undefined {
  if (node.kind === "format") return { type: "string", ...formatSchema(node) };
  if (isLengthCheck(node)) return lengthSchema(node);
  if (/^(pattern|startsWith|endsWith|includes)$/.test(node.name))
    return { type: "string", pattern: patternOf(node, context) };
  const bound = boundSchema(node, context.dialect);
  return bound && { type: "number", ...bound };
}
