// Checks and formats as JSON Schema keywords.
import type { Node } from "../engine/node.js";
import { escapePattern as escape } from "../support/patterns.js";
import type { Context } from "./context.js";
import type { JsonSchema } from "./logic.js";

/** A pattern in a schema has no flags, so each letter is spelled both ways. */
const anyCase = (text: string) =>
  escape(text).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

const HEX = "[0-9a-fA-F]";
const LABEL = "[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?";
const CLOCK = "(?:[01]\\d|2[0-3]):[0-5]\\d";

export function formatSchema({ name, args, spelling }: Node<"format">): JsonSchema {
  // A strict validator refuses a format that it does not know.
  if (spelling) return { ...(name === "hostname" && { format: name }), pattern: spelling.source };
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

export function patternOf(node: Node<"text">, context: Context): string {
  const [name, arg] = [node.name, node.args[0]];
  if (!(arg instanceof RegExp))
    return `${name === "startsWith" ? "^" : ""}${escape(arg)}${name === "endsWith" ? "$" : ""}`;
  if (/[imsvy]/.test(arg.flags)) context.cannot(`the flags of ${node.print()}`);
  // Validators compile a pattern with that flag.
  if (!isValidAsUnicode(arg)) context.cannot(`${node.print()}, which the u flag makes invalid`);
  return arg.source;
}

const COUNTED = { string: "Length", array: "Items", object: "Properties" };

/** One option for each type. Beside a known type, `both` keeps only that one. */
export const lengthSchema = ({ least, most }: Node<"length">): JsonSchema => ({
  anyOf: Object.entries(COUNTED).map(([type, suffix]) => ({
    type,
    ...(least > -Infinity && { [`min${suffix}`]: least }),
    ...(most < Infinity && { [`max${suffix}`]: most }),
  })),
});

export function boundSchema(node: Node<"bound">, { dialect }: Context): JsonSchema | undefined {
  const { limit, side, inclusive, builtIn } = node;
  if (builtIn || typeof limit !== "number") return undefined;
  return { type: "number", ...(inclusive ? { [side]: limit } : dialect.exclusive(side, limit)) };
}
