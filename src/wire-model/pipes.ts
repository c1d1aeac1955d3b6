// The wire model of pipes, intersections and negations. A model describes one value, the JSON, so it
// matters which of their parts see that value and which see something made from it.
import { firstChild, isRule, isUnion, partsOf, unwrap } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { ANY } from "../engine/primitives.js";
import { MAX_PARTS, reaches, type Edges } from "../engine/traverse.js";
import { readerOf } from "../wire/json/reader.js";
import type { Lowering } from "./lowering.js";
import { mergedSides } from "./merge.js";
import type { Part, Wire } from "./model.js";
import { descriptionOf, unlabelled } from "./notes.js";

const outsideContainers: Edges = (node) => (node.role === "container" ? [] : partsOf(node));

/** A Type that is too large to search may have any part. */
function mayReach(root: Node, edges: Edges, test: (part: Node) => boolean): boolean {
  let count = 0;
  return reaches(root, edges, (part) => test(part) || ++count > MAX_PARTS);
}

const converts = (node: Node) => mayReach(node, partsOf, ({ role }) => role === "conversion");

const trims = (node: Node) =>
  mayReach(node, outsideContainers, ({ kind, name }) => kind === "tidy" && name === "trim");

/** Tidying changes so little that a check after it is still worth saying of the text as it is sent. */
const transforms = ({ role, kind }: Node) => role === "conversion" && kind !== "tidy";

const hasOwnForm = ({ kind }: Node) => kind === "withJSON" || kind === "jsonText";

/** A rule would meet the text that these travel as. */
const travelsAsText = (node: Node) =>
  node.kind === "bigint" || ("builtIn" in node ? node.builtIn : node.kind) === "date";

function hiddenBy(step: Node, earlier: readonly Node[], lowering: Lowering): Part["hiddenBy"] {
  // A rule looks at no item, so `arrayOf(trimmed).pipe(nonEmpty)` is fine.
  const seesItems = unwrap(step).role !== "rule" || unwrap(step).kind === "not";
  const edges = seesItems ? partsOf : outsideContainers;
  const looksDifferent = (part: Node) => hasOwnForm(part) || (!seesItems && travelsAsText(part));
  for (const before of earlier) {
    if (lowering.isInput && mayReach(before, edges, transforms))
      return { step: lowering.referenceTo(before), cause: "conversion" };
    if (mayReach(before, edges, looksDifferent))
      return { step: lowering.referenceTo(before), cause: "form" };
  }
  return undefined;
}

function roleOf(node: Node): Part["role"] {
  if (isRule(node)) return "check";
  const { role, kind } = unwrap(node);
  if (role === "conversion") return kind === "tidy" ? "tidying" : "conversion";
  return unlabelled(node).kind === "unknown" ? "anything" : "type";
}

/** A check, or a Type that accepts anything, leaves the keys of an object to the other parts. */
const shapesOutput = (node: Node) => !isRule(node) && node.primitives !== ANY;

/** @param shapers The parts that give the output its keys. If there are none, it has all that came. */
const partOf = (node: Node, shapers: readonly Node[], { referenceTo }: Lowering): Part => ({
  type: referenceTo(node),
  role: roleOf(node),
  decidesKeys: !shapers.length || shapers.includes(node),
});

const isFunctionStep = (node: Node) => unlabelled(node).kind === "step";

/** What is so of a step because of those before it. */
function afterSteps(step: Node, earlier: readonly Node[], lowering: Lowering): Partial<Part> {
  const rule = unwrap(step);
  const hidden = hiddenBy(step, earlier, lowering);
  // Tidying with a label is described where it can be, for the sake of its notes.
  const { kind } = hidden ? unlabelled(step) : step;
  return {
    acceptsAll: isFunctionStep(step)
      ? earlier.length > 0
      : kind === "tidy" && earlier.some(converts),
    hiddenBy: hidden,
    refusesBlank:
      lowering.isInput && rule.kind === "length" && rule.least > 0 && earlier.some(trims),
  };
}

/** A label keeps the steps of a pipe from being spread among those of the pipe around it. */
function endsInFunction(step: Node): boolean {
  const { kind, children } = unlabelled(step);
  return kind === "compose" ? children.slice(-1).some(endsInFunction) : kind === "step";
}

/** The last conversion and what follows it. A function's output is known only by what checks it. */
function outputSteps(steps: readonly Node[]): readonly Node[] {
  const rest = steps.slice(Math.max(steps.map(converts).lastIndexOf(true), 0));
  const first = rest[0] as Node; // A pipe has steps.
  return rest.length > 1 && (endsInFunction(first) || first.kind === "standard")
    ? rest.slice(1)
    : rest;
}

export function lowerPipe({ children }: Node, lowering: Lowering): Wire {
  const steps = lowering.isInput ? children : outputSteps(children);
  const lastShaper = steps.filter(shapesOutput).slice(-1);
  const parts = steps.map((step, i) => ({
    ...partOf(step, lastShaper, lowering),
    ...afterSteps(step, steps.slice(0, i), lowering),
  }));
  return { kind: "intersection", parts, isPipe: true, poolsKeys: false };
}

function rejectsKeys(side: Node): boolean {
  const optionsOf: Edges = (node) => (isUnion(node) ? node.children.map(unwrap) : []);
  const rejects = (node: Node) => "unknownKeys" in node && node.unknownKeys === "reject";
  return reaches(unwrap(side), optionsOf, rejects);
}

export function lowerIntersection(node: Node, lowering: Lowering): Wire {
  const sides = node.children;
  const parts = sides.map((side) => partOf(side, sides.filter(shapesOutput), lowering));
  const merged = mergedSides(node);
  // A title or an example of one side would not be true of the whole.
  const description = sides.map(descriptionOf).filter(Boolean).join("; ");
  return {
    kind: "intersection",
    parts,
    isPipe: false,
    poolsKeys: sides.some(rejectsKeys),
    ...(merged && {
      merged: { ...lowering.referenceTo(merged), ...(description && { notes: { description } }) },
    }),
  };
}

/** `not` reads no JSON form, and the model of a conversion is too loose to negate. */
export function lowerNot(node: Node, { referenceTo }: Lowering): Wire | undefined {
  const inner = firstChild(node);
  if (readerOf(inner) !== inner || converts(inner)) return undefined;
  return { kind: "negation", inner: referenceTo(inner) };
}
