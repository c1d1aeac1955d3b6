import { FAIL } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { createNode, printOperand, type Node } from "../node.js";
import { ABSENT } from "../primitives.js";
import { toStep } from "./step.js";

export function composeNode(parts: readonly Node[]): Node {
  const steps = parts.flatMap((part) => (part.kind === "compose" ? part.children : part));
  const [lead] = steps;
  demand(lead, "compose: needs at least one step");
  if (steps.length === 1) return lead;
  return createNode({
    kind: "compose",
    children: steps,
    lead,
    // Later steps have no say on a key that `exactOptional` lets be absent.
    passes: lead.kind === "exactOptional" ? ABSENT : 0,
    rebuild: composeNode,
    print: () =>
      steps
        .map((step, i) => (i ? (step.converts ? " -> " : " & ") : "") + printOperand(step))
        .join(""),
    run(value, walk) {
      for (let i = 0; i < steps.length && value !== FAIL; i++)
        value = (steps[i] as Node).run(value, walk);
      return value;
    },
  });
}

export const composeSteps = (steps: readonly unknown[], place: string): Node =>
  composeNode(steps.map((step) => toStep(step, place)));
