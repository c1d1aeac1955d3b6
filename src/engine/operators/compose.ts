import { FAIL } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { printOperand } from "../inspect.js";
import { createNode, type Node } from "../node.js";
import { ABSENT, hasPrimitive, OPTIONAL } from "../primitives.js";
import type { Parser } from "../walk.js";
import { toStep } from "./step.js";

/** Runs the steps in turn. The issues of those after a step that moves parts are traced back through that step. */
function pipeParser(steps: readonly Node[]): Parser {
  const at = steps.slice(0, -1).findIndex((step) => step.traceBack);
  const mover = steps[at];
  const traceBack = mover?.traceBack;
  if (!traceBack) return plainParser(steps);
  const [before, after] = [plainParser(steps.slice(0, at)), pipeParser(steps.slice(at + 1))];
  return (value, walk) => {
    const input = at > 0 ? before(value, walk) : value;
    const moved = input === FAIL ? FAIL : mover.parse(input, walk);
    if (moved === FAIL) return FAIL;
    const output = after(moved, walk);
    return output === FAIL ? traceBack(mover, input, walk) : output;
  };
}

function plainParser(steps: readonly Node[]): Parser {
  const primitives = steps[0]?.primitives ?? 0;
  return (value, walk) => {
    for (let i = hasPrimitive(primitives, value) ? 1 : 0; i < steps.length && value !== FAIL; i++)
      value = (steps[i] as Node).parse(value, walk); // The index is within the list.
    return value;
  };
}

export function composeNode(parts: readonly Node[]): Node {
  const steps = parts.flatMap((part) => (part.kind === "compose" ? part.children : part));
  const [first] = steps;
  demand(first, "compose: needs at least one step");
  if (steps.length === 1) return first;
  return createNode("wrapper", "compose", {
    children: steps,
    delegate: first,
    // Later steps have no say on a key that `exactOptional` lets be absent.
    primitives: (first.primitives & OPTIONAL) === ABSENT ? ABSENT : 0,
    rebuild: composeNode,
    print: () =>
      steps
        .map((step, i) => (i ? (step.converts ? " -> " : " & ") : "") + printOperand(step))
        .join(""),
    parse: pipeParser(steps),
  });
}

export const composeSteps = (steps: readonly unknown[], place: string): Node =>
  composeNode(steps.map((step) => toStep(step, place)));
