// A string that is made of parts.
import { accepts } from "../../../engine/execute.js";
import { firstChild, isLabel, isUnion, unwrap } from "../../../engine/inspect.js";
import { nodeOf, type Node } from "../../../engine/node.js";
import { demand } from "../../../support/errors.js";
import { escapePattern } from "../../../support/patterns.js";
import { isString } from "../../../support/values.js";
import type { Type } from "../../../type/static.js";
import { textRule } from "../rule.js";

type Printable = string | number | bigint | boolean | null | undefined;

type TemplatePart = string | number | { readonly "~input": unknown; readonly "~output": Printable };

/** A brand says nothing of the text. */
type TextOf<P> = P extends { readonly "~input": infer In }
  ? In extends Printable
    ? In
    : string
  : P;

/** The strings that a `template` of these parts accepts: the text of each in turn. `["v", integer]` gives `v${number}`. */
export type Templated<Parts> = Parts extends readonly [infer First, ...infer Rest]
  ? `${TextOf<First> & Printable}${Templated<Rest>}`
  : Parts extends readonly []
    ? ""
    : string;

/** One of some texts, or a Type that takes too many to list. */
type Piece = readonly string[] | Node;

function textsOf(node: Node): string[] | undefined {
  if (node.kind === "literal") return node.args.map(String);
  if (node.kind === "boolean") return ["true", "false"];
  if (node.kind === "null") return ["null"];
  if (isLabel(node)) return textsOf(firstChild(node));
  const lists = isUnion(node) ? node.children.map(textsOf) : [undefined];
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

const WHOLE = /^-?\d{1,1000}$/;
const DECIMAL = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/;

function takesFractions(node: Node): boolean {
  if (!node.children.length)
    return node.kind === "number" || node.role === "rule" || node.kind === "unknown";
  return node.kind === "compose"
    ? node.children.every(takesFractions)
    : node.children.some(takesFractions);
}

/** Whether the text, or a value that is written so, fits. */
function spells(text: string, node: Node): boolean {
  const isWhole = WHOLE.test(text);
  const values: unknown[] = [
    text,
    ...[true, false, null, undefined].filter((each) => String(each) === text),
  ];
  if (isWhole) values.push(BigInt(text));
  if (isWhole || (DECIMAL.test(text) && takesFractions(node))) values.push(Number(text));
  return values.some((value) => accepts(node, value));
}

/** To try every place where a part might end would take quadratic time, so only these at each end are. */
const MAX_TRIES = 8;

function placesOf(mark: string, text: string, from: number): number[] {
  const places: number[] = [];
  for (let at = from - 1; places.length < MAX_TRIES && (at = text.indexOf(mark, at + 1)) >= 0;)
    places.push(at);
  const firsts = places.at(-1) ?? text.length;
  for (
    let at = text.length, n = 0;
    n++ < MAX_TRIES && at > firsts && (at = text.lastIndexOf(mark, at - 1)) > firsts;
  )
    places.push(at);
  return places;
}

function fitsPieces(pieces: readonly Piece[], text: string): boolean {
  let starts = new Set([0]);
  pieces.forEach((piece, i) => {
    const marks = pieces[i + 1] as readonly string[] | undefined; // A Type is followed by text, or by nothing.
    const endsFrom = (start: number) =>
      "kind" in piece
        ? (marks ?? [""])
            .flatMap((mark) =>
              i + 2 < pieces.length ? placesOf(mark, text, start) : text.length - mark.length,
            )
            .filter((end) => end >= start && spells(text.slice(start, end), piece))
        : piece.filter((each) => text.startsWith(each, start)).map((each) => start + each.length);
    starts = new Set([...starts].flatMap(endsFrom));
  });
  return starts.has(text.length);
}

const OPEN_PATTERNS: Partial<Record<string, string>> = {
  integer: "-?\\d+",
  bigint: "-?\\d+",
  number: "-?\\d+(?:\\.\\d+)?(?:e[+-]?\\d+)?",
};

const patternOf = (piece: Piece) =>
  "kind" in piece
    ? (OPEN_PATTERNS[unwrap(piece).kind] ?? "[\\s\\S]*")
    : piece.length > 1
      ? `(?:${piece.map(escapePattern).join("|")})`
      : escapePattern(piece.join());

/** Texts in a row become one piece, unless that would make more than this. */
const MAX_TEXTS = 1000;

function readPieces(parts: readonly unknown[]): Piece[] {
  const pieces: Piece[] = [];
  parts.forEach((part, i) => {
    const place = `template, argument ${i + 1}`;
    const node = isString(part) || typeof part === "number" ? undefined : nodeOf(part, place);
    const piece = node ? (textsOf(node) ?? node) : [String(part)];
    demand(
      !node?.converts && !node?.callsUser,
      `${place}: a part may only check, with no conversion and no function of yours`,
    );
    const last = pieces.at(-1);
    if (last && !("kind" in last) && !("kind" in piece) && last.length * piece.length <= MAX_TEXTS)
      pieces[pieces.length - 1] = last.flatMap((first) => piece.map((second) => first + second));
    else pieces.push(piece);
  });
  pieces.forEach((piece, i) => {
    const next = pieces[i + 1];
    demand(
      !("kind" in piece) ||
        !next ||
        (!("kind" in next) && (!next.includes("") || i + 2 === pieces.length)),
      "template: two Types need text between them",
    );
  });
  return pieces;
}

/**
 * A string of these parts, typed as a template literal. A part is text, or a Type of strings, numbers or literals.
 * @example template("user_", integer).is("user_42") // true
 */
export function template<const Parts extends readonly TemplatePart[]>(
  ...parts: Parts
): Type<Templated<Parts>>;
export function template(...parts: unknown[]): unknown {
  const pieces = readPieces(parts);
  const shown = parts.map((part) =>
    isString(part) || typeof part === "number" ? part : `\${${nodeOf(part, "template").print()}}`,
  );
  const text = `\`${shown.join("")}\``;
  const spelling = new RegExp(`^${pieces.map(patternOf).join("")}$`);
  const spec = { name: "template", args: [text], spelling, print: () => text };
  return textRule("format", spec, `a string like ${text}`, (value) => fitsPieces(pieces, value));
}
