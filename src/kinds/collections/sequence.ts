// Arrays whose parts repeat, as in a regular expression.
import { printOperand } from "../../engine/inspect.js";
import { countHoles } from "../../engine/items.js";
import type { Count } from "../../engine/kinds.js";
import { createNode, type Node } from "../../engine/node.js";
import { hasPrimitive } from "../../engine/primitives.js";
import { now, retrying } from "../../engine/retry.js";
import { visiting } from "../../engine/visit.js";
import { attempt, GUESSED, type Runner, type Walk } from "../../engine/walk.js";
import { FAIL, failAt, refuse, report, thrownAt, type Fault } from "../../issues/fault.js";
import { isArray } from "../../support/values.js";

export function printRepeat(text: string, { min, max }: Count): string {
  if (min === 1 && max === 1) return text;
  return `...${text}[${min || max < Infinity ? `${min}..${max < Infinity ? max : ""}` : ""}]`;
}

const INEXACT: Runner = {
  parse: (item, walk) => refuse(walk, item, "the JSON form as it is written", "invalid_format"),
};

/** Which part takes an item depends on all the others, so in a pattern no spelling is guessed at. */
export function tryExactly(part: Node, item: unknown, walk: Walk): unknown {
  if (hasPrimitive(part.primitives, item)) return item;
  const before = walk.effects & GUESSED;
  walk.effects &= ~GUESSED;
  const output = attempt(visiting(part), item, walk);
  const guessed = output !== FAIL && walk.effects & GUESSED;
  walk.effects = (walk.effects & ~GUESSED) | before;
  return guessed ? attempt(INEXACT, item, walk) : output;
}

/** For each place where a part can end, the latest place where it can start, or -1. */
interface Span {
  readonly starts: Int32Array;
  /** Has a hole where an item was not converted. */
  readonly outputs: unknown[];
}

/** Tries each part on each item at most once, so the time is items × parts. */
function runSequence(
  parts: readonly Node[],
  counts: readonly Count[],
  list: readonly unknown[],
  walk: Walk,
): unknown {
  const { length } = list;
  const start = now(walk);
  const spans: Span[] = [];
  // How far any reading of the list got, and why it went no further.
  let furthest = 0;
  let obstacle: Fault | undefined;
  const scan = (index: number, part: Node): typeof FAIL | undefined => {
    const { min, max } = counts[index] as Count;
    const previous = spans[index - 1]?.starts;
    const canStart = (at: number) => (previous ? previous[at] !== -1 : at === 0);
    const span = { starts: new Int32Array(length + 1), outputs: [] as unknown[] };
    // The part accepts every item from `unbroken` up to `end`.
    let [unbroken, latest, latestLongEnough] = [0, -1, -1];
    for (let end = 0; end <= length; end++) {
      if (canStart(end)) latest = end;
      if (end >= min && canStart(end - min)) latestLongEnough = end - min;
      span.starts[end] = latestLongEnough >= Math.max(unbroken, end - max) ? latestLongEnough : -1;
      const wanted = end < length && latest >= unbroken && end - latest < max;
      const output = wanted ? tryExactly(part, list[end], walk) : FAIL;
      if (output !== FAIL) {
        if (!Object.is(output, list[end])) span.outputs[end] = output;
        if (end >= furthest) [furthest, obstacle] = [end + 1, undefined];
        continue;
      }
      unbroken = end + 1;
      if (wanted && walk.fault.final) return (report(walk, walk.fault), failAt(walk, end));
      if (wanted && end === furthest) obstacle = walk.fault;
    }
    spans.push(span);
    walk.work += length;
    return undefined;
  };
  for (const [index, part] of parts.entries())
    if (retrying(scan, start, walk)(index, part) === FAIL) return FAIL;
  if (spans.at(-1)?.starts[length] !== -1) return collect(spans, list);
  if (obstacle) return (report(walk, obstacle), failAt(walk, furthest));
  return furthest < length
    ? refuse(walk, list, "fewer items", "too_long")
    : refuse(walk, list, "more items", "too_short");
}

/** Each part starts as late as it can, so the earlier ones are greedy. */
function collect(spans: Span[], list: readonly unknown[]): unknown {
  let copy: unknown[] | undefined;
  let end = list.length;
  for (const { starts, outputs } of spans.reverse()) {
    const start = starts[end] as number;
    for (let i = start; i < end; i++) if (i in outputs) (copy ??= [...list])[i] = outputs[i];
    end = start;
  }
  return copy ?? list;
}

export function sequenceNode(parts: readonly Node[], counts: readonly Count[]): Node {
  return createNode("container", "sequence", {
    children: parts,
    counts,
    structure: "list",
    rebuild: (next) => sequenceNode(next, counts),
    print: () =>
      `[${parts.map((part, i) => printRepeat(printOperand(part), counts[i] as Count)).join(", ")}]`,
    parse(value, walk) {
      if (!isArray(value)) return refuse(walk, value, "array");
      if (!countHoles(value, walk)) return FAIL;
      if (!parts.some(({ converts }) => converts)) return runSequence(parts, counts, value, walk);
      // A copy must hold the very values that were checked, so each is read once.
      const items: unknown[] = [];
      try {
        while (items.length < value.length) items.push(value[items.length]);
      } catch (error) {
        return thrownAt(walk, error, items.length, undefined);
      }
      const output = runSequence(parts, counts, items, walk);
      return output === items ? value : output;
    },
  });
}
