import { FAIL, failAt, refuse, report, type Fault } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { readField } from "../../support/properties.js";
import { isRecord } from "../../support/values.js";
import { print } from "../../value/print.js";
import { interned } from "../intern.js";
import { createNode, printAll, type Node } from "../node.js";
import { ABSENT, passes, UNDEFINED } from "../primitives.js";
import { attempt, type Walk } from "../walk.js";
import { keysKept } from "./kept-keys.js";
import { findPlan, type Plan } from "./layout.js";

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

function dispatch(
  { key, inherited, table, untagged }: Plan,
  value: Record<string, unknown>,
  walk: Walk,
): unknown {
  const tag = inherited ? readField(value, key) : value[key];
  const options = table.get(tag);
  if (options)
    return options.length > 1
      ? choose(options, value, walk)
      : (options[0] as Node).run(value, walk);
  if (untagged.length) {
    const { room } = walk;
    const output = choose(untagged, value, walk);
    if (output !== FAIL || !mismatchOf(walk.fault)) return output;
    walk.room = room;
  }
  refuse(walk, tag, [...table.keys()].map((known) => print(known)).join(" | "), "unknown_tag");
  return failAt(walk, key);
}

/** The primitives that some option passes before any earlier one could convert them. */
function passedBy(options: readonly Node[]): number {
  const converting = options.findIndex(({ converts, kind }) => converts && kind !== "struct");
  const mask = options
    .slice(0, converting + 1 || undefined)
    .reduce((all, option) => all | option.passes, 0);
  return mask & UNDEFINED ? mask | ABSENT : mask;
}

/** Tries the options as they are given, with no algebra. */
export function choiceNode(options: readonly Node[]): Node {
  const mask = passedBy(options);
  // Found at the first call, when lazy options can be forced.
  let plan: Plan | false | undefined;
  return createNode({
    kind: "union",
    children: options,
    passes: mask,
    rebuild: unionNode,
    print: () => printAll(options, " | "),
    run(value, walk) {
      if (!isRecord(value)) return passes(mask, value) ? value : choose(options, value, walk);
      plan ??= findPlan(options) ?? false;
      return plan ? dispatch(plan, value, walk) : choose(options, value, walk);
    },
  });
}

const internedChoice = /* @__PURE__ */ interned(choiceNode);

const covers = (wide: Node, narrow: Node) =>
  wide.kind === "unknown" || narrow.hooks?.within?.(wide);

export function unionNode(operands: readonly Node[]): Node {
  let options = [
    ...new Set(operands.flatMap((node) => (node.kind === "union" ? node.children : node))),
  ];
  if (!options.some((option) => option.converts)) {
    for (const option of [...options].reverse()) {
      const others = options.filter((other) => other !== option);
      if (others.some((other) => covers(other, option))) options = others;
    }
  }
  demand(options[0], "union: needs at least one Type; use never for the Type that accepts nothing");
  return options.length > 1 ? internedChoice(options) : options[0];
}
