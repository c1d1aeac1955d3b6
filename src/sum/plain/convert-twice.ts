import type { Kind } from "../../engine/kinds.js";
import type { Node } from "../../engine/node.js";
import { reaches } from "../../engine/traverse.js";
import { readerOf } from "../../wire/json/reader.js";

/** A form of the user's may fit the value itself, and a lazy Type may turn out to hold any of the others. */
const CONVERTING: readonly Kind[] = [
  "step",
  "standard",
  "jsonText",
  "withFallback",
  "withJSON",
  "lazy",
];

/** In a union, one option may read the output of another as its JSON form, as `bigint` would read `"12"`. */
const converts = (part: Node): boolean =>
  CONVERTING.includes(part.kind) || (part.kind === "union" && readerOf(part) !== part);

/** Whether a sum that read an output of `member` again could change or refuse it. A sum inside knows its own variants. */
export const mayConvertTwice = (member: Node): boolean =>
  reaches(member, (part) => (part.sealed ? [] : part.children), converts);
