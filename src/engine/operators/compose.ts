import { FAIL } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { printOperand } from "../inspect.js";
import { createNode, type Node } from "../node.js";
import { ABSENT, hasPrimitive, OPTIONAL } from "../primitives.js";
import { toStep } from "./step.js";

export function composeNode(parts: readonly Node[]): Node {
  const steps = parts.flatMap((part) => (part.kind === "compose" ? part.children : part));
  const [first] = steps;
  demand(first, "compose: needs at least one step");
  if (steps.length === 1) return first;
  const { primitives } = first;
  return createNode("wrapper", "compose", {
    children: steps,
    delegate: first,
    // Later steps have no say on a key that `exactOptional` lets be absent.
    primitives: (primitives & OPTIONAL) === ABSENT ? ABSENT : 0,
    rebuild: composeNode,
    print: () =>
      steps
        .map((step, i) => (i ? (step.converts ? " -> " : " & ") : "") + printOperand(step))
        .join(""),
    parse(value, walk) {
      for (let i = hasPrimitive(primitives, value) ? 1 : 0; i < steps.length && value !== FAIL; i++)
        value = (steps[i] as Node).parse(value, walk);
      return value;
    },
  });
}

export const composeSteps = (steps: readonly unknown[], place: string): Node =>
  composeNode(steps.map((step) => toStep(step, place)));
