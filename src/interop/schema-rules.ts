// Checks and formats as JSON Schema keywords.
import type { Node } from "../core/node.js";
import type { Dialect, JsonSchema } from "./schema-dialect.js";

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

function patternOf({ name, args: [arg] }: Node): string | undefined {
  if (arg instanceof RegExp) return /[imsvy]/.test(arg.flags) ? undefined : arg.source;
  return `${name === "startsWith" ? "^" : ""}${escape(String(arg))}${name === "endsWith" ? "$" : ""}`;
}

const COUNTED = { string: "Length", array: "Items", object: "Properties" };

function lengthSchema({ name, args: [count = 1] }: Node, type: unknown): JsonSchema {
  const options = Object.entries(COUNTED).map(([counted, suffix]) => ({
    type: counted,
    ...(name !== "maxLength" && { [`min${suffix}`]: Number(count) }),
    ...((name === "maxLength" || name === "length") && { [`max${suffix}`]: Number(count) }),
  }));
  return options.find((option) => option.type === type) ?? { anyOf: options };
}

function boundSchema({ name, args: [bound = 0] }: Node, dialect: Dialect): JsonSchema | undefined {
  if (typeof bound !== "number") return undefined;
  if (name === "multipleOf") return { multipleOf: bound };
  const keyword = /^(min|gt|positive|nonNegative)$/.test(name) ? "minimum" : "maximum";
  return /^(gt|lt|positive|negative)$/.test(name)
    ? dialect.exclusive(keyword, bound)
    : { [keyword]: bound };
}

/** @param before The schema of the value that reaches the rule. */
export function ruleSchema(
  node: Node,
  dialect: Dialect,
  before: JsonSchema = {},
): JsonSchema | undefined {
  if (node.kind === "format") return { type: "string", ...formatSchema(node) };
  if (/^(length|minLength|maxLength|nonEmpty)$/.test(node.name))
    return lengthSchema(node, before.type);
  if (/^(pattern|startsWith|endsWith|includes)$/.test(node.name)) {
    const pattern = patternOf(node);
    return pattern === undefined ? undefined : { type: "string", pattern };
  }
  // A bigint or a Date travels as a string, which has no magnitude in a schema.
  const bound = before.type === "string" ? undefined : boundSchema(node, dialect);
  return bound && { type: "number", ...bound };
}
