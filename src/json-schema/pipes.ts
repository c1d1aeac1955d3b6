// The JSON Schema of a pipe. A schema sees one value, so it can hold only the steps that see that value.
import { partsOf, unwrap } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import type { Context } from "./context.js";
import { both, type JsonSchema } from "./logic.js";

/** A rule would meet the text that these travel as. */
const travelsAsText = (node: Node) =>
  node.kind === "bigint" || ("builtIn" in node ? node.builtIn : node.kind) === "date";

const hasOwnForm = ({ kind }: Node) => kind === "withJSON" || kind === "jsonText";

/** A lazy Type may never repeat. */
const MAX_PARTS = 10_000;

/** Whether a Type passes `test`, or has a part that does. The items of containers count if `deep`. */
function involves(node: Node, test: (part: Node) => boolean, deep: boolean): boolean {
  const parts = new Set([node]);
  for (const part of parts) {
    if (test(part) || parts.size > MAX_PARTS) return true;
    if (deep || part.role !== "container") for (const child of partsOf(part)) parts.add(child);
  }
  return false;
}

export const converts = (node: Node, deep = true): boolean =>
  involves(node, ({ role }) => role === "conversion", deep);

/** Tidying changes so little that a check after it is still worth saying of the text as it is sent. */
const transforms = (node: Node, deep: boolean) =>
  involves(node, ({ role, kind }) => role === "conversion" && kind !== "tidy", deep);

const trims = (node: Node) =>
  involves(node, ({ kind, name }) => kind === "tidy" && name === "trim", false);

/** Throws unless what `step` checks is the JSON that the schema sees. */
function demandSameValue(step: Node, earlier: readonly Node[], context: Context): void {
  // A rule looks at no item, so `arrayOf(trimmed).pipe(nonEmpty)` is fine.
  const deep = unwrap(step).role !== "rule" || unwrap(step).kind === "not";
  for (const before of earlier) {
    if (context.isInput && transforms(before, deep))
      context.cannot("a check that follows a conversion");
    if (involves(before, hasOwnForm, deep) || (!deep && involves(before, travelsAsText, false)))
      context.cannot(`${step.print()} on the JSON form of ${before.print()}`);
  }
}

/** The last conversion and what follows it. A function's output is known only by what checks it. */
function outputSteps(steps: readonly Node[]): readonly Node[] {
  const rest = steps.slice(Math.max(steps.map((step) => converts(step)).lastIndexOf(true), 0));
  const { kind } = rest[0] as Node;
  return rest.length > 1 && (kind === "step" || kind === "standard") ? rest.slice(1) : rest;
}

export function composeSchema({ children }: Node, context: Context): JsonSchema {
  const steps = context.isInput ? children : outputSteps(children);
  return steps.reduce<JsonSchema>((schema, step, i) => {
    const earlier = steps.slice(0, i);
    // A conversion is taken to accept all that reaches it.
    if (i && step.kind === "step") return schema;
    if (step.kind === "tidy" && earlier.some((before) => converts(before))) return schema;
    return context.orLooser(() => {
      demandSameValue(step, earlier, context);
      const joined = both(schema, context.schemaOf(step));
      const rule = unwrap(step);
      const needsText =
        context.isInput && rule.kind === "length" && rule.least > 0 && earlier.some(trims);
      return needsText ? both(joined, { type: "string", pattern: "\\S" }) : joined;
    }, schema);
  }, {});
}
