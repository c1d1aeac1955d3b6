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

/** This always refuses. It turns a guess into a fault. */
const INEXACT: Runner = {
  parse: (item, walk) => refuse(walk, item, "the JSON form as it is written", "invalid_format"),
};

/**
 * Tries a part on an item. A guess counts as a refusal. Otherwise this part could take an item that
 * another reads exactly.
 */
export function tryExactly(part: Node, item: unknown, walk: Walk): unknown {
  if (hasPrimitive(part.primitives, item)) return item;
  const before = walk.effects & GUESSED;
  walk.effects &= ~GUESSED;
  const output = attempt(visiting(part), item, walk);
  const guessed = output !== FAIL && walk.effects & GUESSED;
  walk.effects = (walk.effects & ~GUESSED) | before;
  return guessed ? attempt(INEXACT, item, walk) : output;
}

// Matching goes through the parts in order, and finds each boundary between items at which a part can
// end. At those, the next part can start. Boundary 0 is before the first item, and boundary `length` is
// after the last. For `[many(number), integer]` on the list `[9.5, 70, 80]`:
//
//   part           starts at    accepts index   ends at
//   many(number)   0            0, 1, 2         0, 1, 2, 3
//   integer        0, 1, 2, 3   1, 2            2, 3
//
// The list fits, because the last part can end at 3.

/** A set of boundaries or of items: 1 at the index of each member. */
type Marks = Uint8Array;

const FIRST_BOUNDARY: Marks = /* @__PURE__ */ Uint8Array.of(1);

/** What is known of one part, against one list. */
interface Scan {
  readonly part: Node;
  readonly count: Count;
  /** The boundaries where the part can start. */
  readonly starts: Marks;
  /** The items that it was tried on, and accepted. */
  readonly accepted: Marks;
  /** Has a hole where an item was not converted. */
  readonly outputs: unknown[];
  /** The index of the last item that it refused, if any, and why it did. */
  refusedAt: number | undefined;
  fault: Fault | undefined;
}

/** Matches `list` against the parts. Each part is tried on each item at most once, so the time is items × parts. */
function runSequence(
  parts: readonly Node[],
  counts: readonly Count[],
  list: readonly unknown[],
  walk: Walk,
): unknown {
  const { length } = list;
  const startedAt = now(walk);
  const scans: Scan[] = [];
  let boundaries = FIRST_BOUNDARY;
  for (const [index, part] of parts.entries()) {
    const scan = createScan(part, counts[index] as Count, boundaries, length); // Each part has a count.
    const canGoOn = retrying(tryItems, startedAt, walk)(scan, list, walk);
    if (!canGoOn) return FAIL;
    scans.push(scan);
    boundaries = endsOf(scan);
    walk.work += length;
  }
  return boundaries[length] ? collect(scans, list, length) : blame(scans, list, length, walk);
}

const createScan = (part: Node, count: Count, starts: Marks, length: number): Scan => ({
  part,
  count,
  starts,
  accepted: new Uint8Array(length),
  outputs: [],
  refusedAt: undefined,
  fault: undefined,
});

/** Tries the part on each item that it can reach from a start. False if that met a final fault. */
function tryItems(scan: Scan, list: readonly unknown[], walk: Walk): boolean {
  // How many more items the part may take, counting from its latest start.
  let room = 0;
  for (let index = 0; index < scan.accepted.length; index++) {
    if (scan.starts[index]) room = scan.count.max;
    if (room === 0) continue;
    const output = tryExactly(scan.part, list[index], walk);
    if (output !== FAIL) {
      scan.accepted[index] = 1;
      if (!Object.is(output, list[index])) scan.outputs[index] = output;
      room--;
    } else if (walk.fault.final) {
      reportAt(walk, walk.fault, index);
      return false;
    } else {
      scan.refusedAt = index;
      scan.fault = walk.fault;
      room = 0;
    }
  }
  return true;
}

/** The boundaries that follow a start by `min` to `max` items, all of which the part accepted. */
function endsOf({ count: { min, max }, starts, accepted }: Scan): Marks {
  const ends = new Uint8Array(accepted.length + 1);
  // The latest start that is at least `min` items back. No earlier start can do better, since it
  // would need more accepted items and a higher `max`.
  let latestStart = -Infinity;
  // How many items in a row were accepted, just before this boundary.
  let streak = 0;
  for (let boundary = 0; boundary < ends.length; boundary++) {
    if (boundary >= min && starts[boundary - min]) latestStart = boundary - min;
    const distance = boundary - latestStart;
    if (distance <= streak && distance <= max) ends[boundary] = 1;
    streak = accepted[boundary] ? streak + 1 : 0;
  }
  return ends;
}

/**
 * Builds the output, from the last part back to the first. Each part starts as late as it can, so
 * the earlier ones are greedy.
 */
function collect(scans: Scan[], list: readonly unknown[], length: number): unknown {
  let copy: unknown[] | undefined;
  let end = length;
  for (const { count, starts, outputs } of scans.reverse()) {
    const start = starts.lastIndexOf(1, end - count.min);
    for (let i = start; i < end; i++) if (i in outputs) (copy ??= [...list])[i] = outputs[i];
    end = start;
  }
  return copy ?? list;
}

/** Says why a list does not fit, by what happened at the furthest boundary that any part reached. */
function blame(scans: Scan[], list: readonly unknown[], length: number, walk: Walk): typeof FAIL {
  const furthest = scans.reduce(
    (boundary, { accepted }) => Math.max(boundary, accepted.lastIndexOf(1) + 1),
    0,
  );
  // If several parts refused the next item, the last of them says why.
  for (const { refusedAt, fault } of scans.reverse())
    if (fault && refusedAt === furthest) return reportAt(walk, fault, furthest);
  return furthest < length
    ? refuse(walk, list, "fewer items", "too_long")
    : refuse(walk, list, "more items", "too_short");
}

function reportAt(walk: Walk, fault: Fault, index: number): typeof FAIL {
  report(walk, fault);
  return failAt(walk, index);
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
