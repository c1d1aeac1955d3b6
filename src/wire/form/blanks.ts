// What a Type makes of a field that was sent blank, or not at all. No code of the user's is asked.
import { unwrap } from "../../engine/inspect.js";
import type { Node } from "../../engine/node.js";
import { NULL, STRING, UNDEFINED } from "../../engine/primitives.js";
import { memoize } from "../../support/memoize.js";
import { isArray, isString } from "../../support/values.js";
import { FALSE, TRUE } from "./scalars.js";
import { isBlank } from "./sources.js";

/** Whether `test` holds for a Type, or for one that it hands its value to. */
export function reaches(
  outer: Node,
  test: (node: Node) => boolean,
  seen = new Set<Node>(),
): boolean {
  const node = unwrap(outer);
  if (seen.has(node) || test(node)) return test(node);
  seen.add(node);
  const forwards = node.forwards ?? ("original" in node || node.kind === "withFallback");
  return forwards && node.children.some((child) => reaches(child, test, seen));
}

const fillsGaps = ({ kind }: Node) => kind === "withDefault" || kind === "withFallback";

/** What takes anything has no meaning for `null`. */
const takesNull = ({ kind, role, primitives }: Node) =>
  kind === "nullable" ||
  kind === "nullish" ||
  (role === "leaf" && (primitives & (NULL | STRING)) === NULL);

const namesEmpty = (node: Node) => node.kind === "literal" && node.args.includes("");

export const takesAbsence = /* @__PURE__ */ memoize(
  (type: Node): boolean =>
    type.kind !== "required" &&
    reaches(
      type,
      (node) => fillsGaps(node) || takesNull(node) || (node.primitives & UNDEFINED) !== 0,
    ),
);

/** The input that a blank stands for. It is `undefined`, for an absent key, unless the Type has a better. */
export const blankFor = /* @__PURE__ */ memoize(
  (type: Node): { readonly input: "" | null | undefined } => {
    if (reaches(type, namesEmpty)) return { input: "" };
    return { input: reaches(type, takesNull) && !reaches(type, fillsGaps) ? null : undefined };
  },
);

export const resolveBlank = (type: Node, value: unknown): unknown =>
  isBlank(value) ? blankFor(type).input : value;

/** A form may send a hidden field for "no" under the name of a checkbox, before it or after it. */
export function ticked(value: unknown): unknown {
  if (!isArray(value) || value.length !== 2 || !value.every(isString)) return value;
  const [yes, other] = value.filter((text) => TRUE.test(text.trim()));
  return yes && !other && value.some((text) => isBlank(text) || FALSE.test(text.trim()))
    ? yes
    : value;
}
