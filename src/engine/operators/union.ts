import { FAIL, refuse, report, type Fault } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { once } from "../../support/memoize.js";
import { isRecord } from "../../support/values.js";
import { isUnion, printAll, unwrap } from "../inspect.js";
import { interned } from "../intern.js";
import { createNode, type Node } from "../node.js";
import { ABSENT, hasPrimitive, UNDEFINED } from "../primitives.js";
import { now, retrying } from "../retry.js";
import { attempt, GUESSED, type Walk } from "../walk.js";
import { keysKept } from "./kept-keys.js";

/** What an option wanted, if it refused the value for its kind alone. */
export const mismatchOf = (fault: Fault): string | undefined =>
  !fault.inner && ["invalid_type", "invalid_value"].includes(fault.code)
    ? fault.expected
    : undefined;

/** Reports inside the option that was meant: of those that got past the value's kind, the nearest. */
export function blame(
  options: readonly Node[],
  faults: readonly Fault[],
  value: unknown,
  walk: Walk,
) {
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

/** The rank of an option that loses no key. One that needed a guess ranks below all that did not. */
const WHOLE = 1e9;

export function choose(options: readonly Node[], value: unknown, walk: Walk): unknown {
  const { effects } = walk;
  const start = now(walk);
  const faults: Fault[] = [];
  let best: unknown = FAIL;
  let highest = -Infinity;
  for (const option of options) {
    if (best !== FAIL && keysKept(option, value) <= highest) continue;
    walk.effects &= ~GUESSED;
    const output = retrying(attempt, start, walk)(option, value, walk);
    if (output === FAIL) {
      faults.push(walk.fault);
      if (walk.fault.final) return report(walk, walk.fault);
      continue;
    }
    const kept = output === value ? -1 : keysKept(option, value);
    const rank = (kept < 0 ? WHOLE : kept) - (walk.effects & GUESSED ? 2 * WHOLE : 0);
    if (rank > highest) [best, highest] = [output, rank];
    if (rank === WHOLE) break;
  }
  walk.effects = (walk.effects & ~GUESSED) | effects | (highest < 0 && best !== FAIL ? GUESSED : 0);
  return best === FAIL ? blame(options, faults, value, walk) : best;
}

/** The primitives that some option gives back before any earlier one could convert them. */
function primitivesOf(options: readonly Node[]): number {
  let mask = 0;
  for (const { primitives, converts, kind } of options) {
    mask |= primitives;
    if (converts && kind !== "record") break;
  }
  return mask & UNDEFINED ? mask | ABSENT : mask;
}

/** Tries the options as they are given, with no algebra. */
export function choiceNode(options: readonly Node[]): Node {
  const mask = primitivesOf(options);
  // Found at the first call, when lazy options can be forced.
  const layout = once(() =>
    options
      .map(unwrap)
      .find((node) => node.discriminate)
      ?.discriminate?.(options),
  );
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
      return tagged ? tagged.dispatch(tagged, value, walk) : choose(options, value, walk);
    },
  });
}

const internedChoice = /* @__PURE__ */ interned(choiceNode);

export function unionNode(operands: readonly Node[]): Node {
  let options = [...new Set(operands.flatMap((node) => (isUnion(node) ? node.children : node)))];
  if (!options.some((option) => option.converts)) {
    for (const option of [...options].reverse()) {
      const others = options.filter((other) => other !== option);
      if (others.some((other) => other.kind === "unknown" || option.within?.(other)))
        options = others;
    }
  }
  demand(options[0], "union: needs at least one Type; use never for the Type that accepts nothing");
  return options.length > 1 ? internedChoice(options) : options[0];
}
