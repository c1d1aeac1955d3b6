// What a Type makes of a field that was sent blank, or not at all. No code of the user's is asked.
import { firstChild, hasForeignLayout } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { NULL, STRING, UNDEFINED } from "../engine/primitives.js";
import { reaches, receiversOf, type Edges } from "../engine/traverse.js";
import { leniently, type Walk } from "../engine/walk.js";
import { memoize } from "../support/memoize.js";
import { isArray, isString } from "../support/values.js";
import { FALSE, TRUE } from "./scalars.js";
import { isBlank, isFileList, isTextOrList, isUnchosen, isUnfilled } from "./sources.js";

/** `json`, `coerce` and `withFallback` hand on their input too, if in another form or only at first. */
const possibleReceiversOf: Edges = (node) =>
  !node.delegate && ("original" in node || node.kind === "withFallback")
    ? node.children
    : receiversOf(node);

/** Whether `test` holds for a Type that decides on the input of `type`. A wrapper that only passes it on does not count. */
export const isDecidedBy = (type: Node, test: (node: Node) => boolean): boolean =>
  reaches(type, possibleReceiversOf, (node) => !node.delegate && test(node));

const fillsGaps = ({ kind }: Node) => kind === "withDefault" || kind === "withFallback";

/** What takes anything has no meaning for `null`. */
const takesNull = (node: Node) =>
  node.kind === "admitting"
    ? node.admits.includes(null)
    : node.role === "leaf" && (node.primitives & (NULL | STRING)) === NULL;

const namesEmpty = (node: Node) => node.kind === "literal" && node.args.includes("");

export const takesAbsence = /* @__PURE__ */ memoize(
  (type: Node): boolean =>
    type.kind !== "required" &&
    isDecidedBy(
      type,
      (node) => fillsGaps(node) || takesNull(node) || (node.primitives & UNDEFINED) !== 0,
    ),
);

/** The input that a blank stands for. It is `undefined`, for an absent key, unless the Type has a better. */
export const blankFor = /* @__PURE__ */ memoize(
  (type: Node): { readonly input: "" | null | undefined } => {
    if (isDecidedBy(type, namesEmpty)) return { input: "" };
    return {
      input: isDecidedBy(type, takesNull) && !isDecidedBy(type, fillsGaps) ? null : undefined,
    };
  },
);

const listsItems = ({ kind }: Node) => kind === "arrayOf" || kind === "setOf";

/** Whether a node itself, and not a Type that it passes the value on to, may have a use for it. */
function mayUse(node: Node, value: unknown): boolean {
  if (node.kind === "unknown" || node.kind === "withFallback" || node.kind === "withJSON")
    return true;
  if (value === null && takesNull(node)) return true;
  if (node.delegate) return false;
  if (node.role === "container" && isFileList(value)) return true;
  // One value stands for a list of one. A list of lists is not searched, because it may go on for ever.
  if (node.structure === "list" && value !== null)
    return (
      !listsItems(node) ||
      isDecidedBy(firstChild(node), listsItems) ||
      mayTake(firstChild(node), value)
    );
  if (node.holds) return node.holds(value);
  // The user's code may take anything.
  return (
    node.role === "rule" ||
    node.kind === "step" ||
    node.kind === "standard" ||
    hasForeignLayout(node)
  );
}

const mayTake = (type: Node, value: unknown): boolean =>
  reaches(type, possibleReceiversOf, (node) => mayUse(node, value));

const isChoice = (node: Node) =>
  node.kind === "literal" || listsItems(node) || (node.kind === "sum" && node.info.isEnum);

/** `NaN`, `false` and the like are blanks only to a Type that has no use for them. */
export function isBlankFor(type: Node, value: unknown, walk: Walk): boolean {
  if (isTextOrList(value)) return isBlank(value);
  const mayBeBlank = isUnfilled(value) || (isUnchosen(value) && isDecidedBy(type, isChoice));
  if (!mayBeBlank) return isBlank(value);
  return !mayTake(type, value) && leniently(true, walk);
}

export const resolveBlank = (type: Node, value: unknown, walk: Walk): unknown =>
  isBlankFor(type, value, walk) ? blankFor(type).input : value;

/** A form may send a hidden field for "no" under the name of a checkbox, before it or after it. */
export function ticked(value: unknown): unknown {
  if (!isArray(value) || value.length !== 2 || !value.every(isString)) return value;
  const [yes, other] = value.filter((text) => TRUE.test(text.trim()));
  return yes && !other && value.some((text) => isBlank(text) || FALSE.test(text.trim()))
    ? yes
    : value;
}
