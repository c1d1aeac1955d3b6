// What a Type says besides its verdict: words, examples and a default.
import { accepts, parseWith } from "../engine/execute.js";
import { firstChild, isLabel } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import type { Annotations } from "../kinds/wrappers/notes.js";
import { isArray, isFunction, isPlain, isString } from "../support/values.js";
import { toData } from "../value/data.js";
import { slotReader } from "../wire/json/reader.js";
import { writerOf } from "../wire/json/writer.js";
import type { Notes } from "./model.js";

const annotationsOf = (node: Node): Annotations | undefined =>
  node.kind === "label" ? node.annotations : undefined;

export const titleOf = (node: Node): string | undefined => annotationsOf(node)?.title;

/** The Type inside any notes, messages and brands. A schema of the user's is more than a label. */
export const unlabelled = (node: Node): Node =>
  isLabel(node) && !isPlain(annotationsOf(node)?.jsonSchema) ? unlabelled(firstChild(node)) : node;

/** The outermost description among the labels around a Type. */
export const descriptionOf = (node: Node): string | undefined =>
  isLabel(node) ? (annotationsOf(node)?.description ?? descriptionOf(firstChild(node))) : undefined;

/** What `encode` would write for an output of the Type. */
const written = (node: Node, output: unknown) => toData(parseWith(writerOf(node), output));

/** An example in its JSON form, or none if it does not fit, as after `extend` has added a field. */
function exampleOf(node: Node, example: unknown): unknown[] {
  try {
    return [written(node, example)];
  } catch {
    // The user may have given it in its JSON form already.
    return accepts(slotReader(node), example) ? [example] : [];
  }
}

export function notesOf(node: Node): Notes | undefined {
  // A built-in check has exact words of its own.
  if (node.kind === "withMessage")
    return { message: isString(node.message) && node.callsUser ? node.message : undefined };
  const annotations = annotationsOf(node);
  if (!annotations) return undefined;
  const { title, description, deprecated, examples: given, jsonSchema } = annotations;
  const examples = isArray(given) ? given.flatMap((example) => exampleOf(node, example)) : given;
  const override = isPlain(jsonSchema) ? jsonSchema : undefined;
  const [readOnly, writeOnly] = [annotations.readOnly, annotations.writeOnly].map((flag) =>
    typeof flag === "boolean" ? flag : undefined,
  );
  return { title, description, deprecated, readOnly, writeOnly, examples, override };
}

/** The JSON form of a default that is the same each time. */
export function defaultOf(node: Node): unknown {
  if (node.kind !== "withDefault" || isFunction(node.value)) return undefined;
  try {
    // Only an output can be written, and the default is an input.
    return written(firstChild(node), parseWith(node, undefined));
  } catch {
    // It changes no verdict, so a default with no JSON form is left out.
    return undefined;
  }
}
