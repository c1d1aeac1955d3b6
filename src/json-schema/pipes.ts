// The JSON Schema of a pipe. A schema sees one value, so it can hold only the steps that see that value.
import { leadOf, type Node } from "../engine/node.js";
import { classOf } from "../kinds/conversions/conversion.js";
import type { Context } from "./context.js";
import { both, type JsonSchema } from "./logic.js";

const CONVERSION = /^(step|standard|tidy|jsonText|withFallback)$/;
/** A rule would meet the text that these travel as. */
const TEXT_FORM = /^(bigint|date)$/;
const CONTAINER = /^(struct|namedStruct|variant|tuple|sequence|(array|set|map|hash|iterable)Of)$/;

/** A lazy Type may never repeat. */
const MAX_PARTS = 10_000;

/** Whether a Type is of one of `kinds`, or has such a part. The items of containers count if `deep`. */
function involves(node: Node, kinds: RegExp, deep: boolean): boolean {
  const parts = new Set([node]);
  for (const part of parts) {
    if (kinds.test(classOf(part)) || parts.size > MAX_PARTS) return true;
    if (!deep && CONTAINER.test(part.kind)) continue;
    for (const child of part.force ? [part.force()] : part.children) parts.add(child);
  }
  return false;
}

export const converts = (node: Node, deep = true): boolean => involves(node, CONVERSION, deep);

/** Throws unless what `step` checks is the JSON that the schema sees. */
function demandSameValue(step: Node, earlier: readonly Node[], context: Context): void {
  // A rule looks at no item, so `arrayOf(trimmed).pipe(nonEmpty)` is fine.
  const deep = !/^(check|format|refine)$/.test(leadOf(step).kind);
  for (const before of earlier) {
    if (context.isInput && converts(before, deep))
      context.cannot("a check that follows a conversion");
    if (
      involves(before, /^(withJSON|jsonText)$/, deep) ||
      (!deep && involves(before, TEXT_FORM, false))
    )
      context.cannot(`${step.print()} on the JSON form of ${before.print()}`);
  }
}

/** The last conversion and what follows it. A function's output is known only by what checks it. */
function outputSteps(steps: readonly Node[]): readonly Node[] {
  const rest = steps.slice(Math.max(steps.map((step) => converts(step)).lastIndexOf(true), 0));
  return rest.length > 1 && /^(step|standard)$/.test((rest[0] as Node).kind) ? rest.slice(1) : rest;
}

export function composeSchema({ children }: Node, context: Context): JsonSchema {
  const steps = context.isInput ? children : outputSteps(children);
  return steps.reduce<JsonSchema>((schema, step, i) => {
    const earlier = steps.slice(0, i);
    // A conversion is taken to accept all that reaches it.
    if (i && step.kind === "step") return schema;
    if (step.kind === "tidy" && earlier.some((before) => converts(before))) return schema;
    demandSameValue(step, earlier, context);
    return both(schema, context.schemaOf(step));
  }, {});
}
