import { FAIL, refuse, report, type Fault } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { once } from "../../support/memoize.js";
import { isRecord, type Keyed } from "../../support/values.js";
import { isUnion, printAll } from "../inspect.js";
import { interned } from "../intern.js";
import type { Layout } from "../kinds.js";
import { createNode, type Node } from "../node.js";
import { ABSENT, hasPrimitive, UNDEFINED } from "../primitives.js";
import { attempt, type Walk } from "../walk.js";
import { keysKept } from "./kept-keys.js";
import { findLayout, readTag, refuseTag } from "./layout.js";

/** What an option wanted, if it refused the value for its kind alone. */
function mismatchOf(fault: Fault): string | undefined {
  return !fault.inner && ["invalid_type", "invalid_value"].includes(fault.code)
    ? fault.expected
    : undefined;
}

/** Reports inside the option that was meant: of those that got past the value's kind, the nearest. */
function blame(options: readonly Node[], faults: readonly Fault[], value: unknown, walk: Walk) {
  let meant: Fault | undefined;
  let nearest = -Infinity;
  faults.forEach((fault, i) => {
    if (mismatchOf(fault)) return;
    const nearness = keysKept(options[i] as Node, value, true) + 1 / (fault.size + 1);
    if (nearness > nearest) [meant, nearest] = [fault, nearness];
  });
  return meant
    ? report(walk, meant)
    : refuse(walk, value, [...new Set(faults.map(mismatchOf))].join(" | "));
}

function choose(options: readonly Node[], value: unknown, walk: Walk): unknown {
  const faults: Fault[] = [];
  let best: unknown = FAIL;
  let kept = -1;
  for (const option of options) {
    if (best !== FAIL && keysKept(option, value) <= kept) continue;
    const output = attempt(option, value, walk);
    if (output !== FAIL) {
      // An output that is the input has kept everything.
      if (output === value || (kept = keysKept(option, value)) < 0) return output;
      best = output;
    } else if (walk.fault.final) return report(walk, walk.fault);
    else faults.push(walk.fault);
  }
  return best === FAIL ? blame(options, faults, value, walk) : best;
}

function dispatch(layout: Layout, value: Keyed, walk: Walk): unknown {
  const { key, table, untagged } = layout;
  const tag = readTag(layout, value);
  const options = table.get(tag);
  if (options)
    return options.length > 1
      ? choose(options, value, walk)
      : (options[0] as Node).parse(value, walk);
  if (untagged.length) {
    const { issuesLeft } = walk;
    const output = choose(untagged, value, walk);
    if (output !== FAIL || !mismatchOf(walk.fault)) return output;
    walk.issuesLeft = issuesLeft;
  }
  return refuseTag(walk, tag, table.keys(), key);
}

/** The primitives that some option gives back before any earlier one could convert them. */
function primitivesOf(options: readonly Node[]): number {
  const converting = options.findIndex(({ converts, kind }) => converts && kind !== "record");
  const mask = options
    .slice(0, converting + 1 || undefined)
    .reduce((all, option) => all | option.primitives, 0);
  return mask & UNDEFINED ? mask | ABSENT : mask;
}

/** Tries the options as they are given, with no algebra. */
export function choiceNode(options: readonly Node[]): Node {
  const mask = primitivesOf(options);
  // Found at the first call, when lazy options can be forced.
  const layout = once(() => findLayout(options));
  return createNode("choice", "choice", {
    layout,
    children: options,
    forwards: true,
    primitives: mask,
    rebuild: unionNode,
    print: () => printAll(options, " | "),
    parse(value, walk) {
      if (!isRecord(value)) return hasPrimitive(mask, value) ? value : choose(options, value, walk);
      const tagged = layout();
      return tagged ? dispatch(tagged, value, walk) : choose(options, value, walk);
    },
  });
}

const internedChoice = /* @__PURE__ */ interned(choiceNode);

const covers = (wide: Node, narrow: Node) => wide.kind === "unknown" || narrow.within?.(wide);

export function unionNode(operands: readonly Node[]): Node {
  let options = [...new Set(operands.flatMap((node) => (isUnion(node) ? node.children : node)))];
  if (!options.some((option) => option.converts)) {
    for (const option of [...options].reverse()) {
      const others = options.filter((other) => other !== option);
      if (others.some((other) => covers(other, option))) options = others;
    }
  }
  demand(options[0], "union: needs at least one Type; use never for the Type that accepts nothing");
  return options.length > 1 ? internedChoice(options) : options[0];
}
