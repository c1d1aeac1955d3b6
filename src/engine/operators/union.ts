import { checkOfOptions } from "../../issues/check-of.js";
import { FAIL, refuseBy, report, type Fault, type Leaf } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { once } from "../../support/memoize.js";
import { isRecord } from "../../support/values.js";
import { infoOf } from "../../value/variant-info.js";
import { isUnion, printAll, unwrap } from "../inspect.js";
import { interned } from "../intern.js";
import { resolvedOf } from "../modifier.js";
import { createNode, type Node } from "../node.js";
import { ABSENT, hasPrimitive, UNDEFINED } from "../primitives.js";
import { now, retrying } from "../retry.js";
import { attempt, GUESSED, type Walk } from "../walk.js";
import { keysDeclared, keysKept } from "./kept-keys.js";

/** What an option wanted, if it refused the value only for being the wrong sort of value. */
export const mismatchOf = (fault: Fault): string | undefined =>
  !fault.inner && ["invalid_type", "invalid_value"].includes(fault.code)
    ? fault.expected
    : undefined;

/** An option that wanted this sort of value, and still refused it. */
interface Miss {
  readonly fault: Fault;
  /** How many of the value's keys the option declares; `undefined` if it is no struct. */
  readonly keys: number | undefined;
}

/** A struct is nearer than any other Type. Then more known keys decide, and then fewer issues. */
function isNearer(miss: Miss, other: Miss): boolean {
  if (miss.keys === other.keys) return miss.fault.size < other.fault.size;
  return miss.keys !== undefined && (other.keys === undefined || miss.keys > other.keys);
}

/**
 * Fails with the fault of the option that came nearest, which is probably the one that was meant.
 * If every option wanted another sort of value, the fault lists those sorts.
 * @param faults One for each option, in the same order.
 */
export function blame(
  options: readonly Node[],
  faults: readonly Fault[],
  value: unknown,
  walk: Walk,
) {
  let nearest: Miss | undefined;
  faults.forEach((fault, i) => {
    if (mismatchOf(fault)) return;
    const miss = { fault, keys: keysDeclared(options[i] as Node, value) }; // Each fault has its option.
    if (!nearest || isNearer(miss, nearest)) nearest = miss;
  });
  if (nearest) return report(walk, nearest.fault);
  const expected = [...new Set(faults.map(mismatchOf))].join(" | ");
  // Each is a mismatch, and so a leaf.
  return refuseBy(walk, value, expected, "invalid_type", () => checkOfOptions(faults as Leaf[]));
}

/** How many of the value's keys an option keeps. Only a struct that makes a copy can lose any. */
type Kept = number | "all";

/** An option that accepted the value, but that a later one may beat. */
interface Match {
  readonly output: unknown;
  readonly kept: Kept;
  /** Whether it read JSON that `encode` never writes, such as the number `5` for a bigint. */
  readonly guessed: boolean;
}

const keepsMore = (kept: Kept, other: Kept): boolean =>
  other !== "all" && (kept === "all" || kept > other);

const beats = (match: Match, best: Match): boolean =>
  match.guessed === best.guessed ? keepsMore(match.kept, best.kept) : !match.guessed;

/** Any option may improve on a guess. Otherwise only a struct or variant that would keep more keys is tried. */
function isWorthTrying(option: Node, value: unknown, best: Match): boolean {
  if (best.guessed) return true;
  const kept = keysKept(option, value);
  return kept !== undefined && keepsMore(kept, best.kept);
}

/** A named struct has a `VariantInfo` too, but no tag. */
const isTaggedVariant = (output: unknown): boolean => infoOf(output)?.sum.tag !== undefined;

/** How many of the value's keys an option counts as having kept in its output. */
function keptIn(output: unknown, option: Node, value: unknown, isFirstToAccept: boolean): Kept {
  if (output === value) return "all";
  // `{ type: "circle", r: 1, note: "n" }` asks for the variant `circle` by name. If that is the first
  // option to accept, it counts as keeping all, so that no later struct can win by keeping the `note`.
  if (isFirstToAccept && isTaggedVariant(output)) return "all";
  // `keysKept` has no count for an option that is no struct. Such an option strips nothing.
  return keysKept(option, value) ?? "all";
}

/** Keeps all the effects so far, except the guesses of options that were not chosen. */
function settleEffects(walk: Walk, effectsBefore: number, guessed: boolean): void {
  walk.effects = effectsBefore | (walk.effects & ~GUESSED) | (guessed ? GUESSED : 0);
}

/**
 * Gives the output of the first option that accepts the value, unless a later one is better:
 * 1. It needs no guess. So in JSON text, `bigint | number` reads `5` as a number, since the bigint
 *    would have been written as `"5"`.
 * 2. Both guess or neither does, and the later one keeps more keys. So `{ id } | { id, note }` does
 *    not strip the `note` from `{ id: 1, note: "n" }`.
 */
export function choose(options: readonly Node[], value: unknown, walk: Walk): unknown {
  const effectsBefore = walk.effects;
  const start = now(walk);
  const faults: Fault[] = [];
  let best: Match | undefined;
  for (const option of options) {
    if (best && !isWorthTrying(option, value, best)) continue;
    // The bit is cleared, so that afterwards it tells whether this option has guessed.
    walk.effects &= ~GUESSED;
    // `retrying` gives `attempt` back, set up to reuse what the earlier options have checked.
    const output = retrying(attempt, start, walk)(option, value, walk);
    if (output === FAIL) {
      if (walk.fault.final) return report(walk, walk.fault);
      faults.push(walk.fault);
      continue;
    }
    const guessed = (walk.effects & GUESSED) !== 0;
    const kept = keptIn(output, option, value, !best);
    if (kept === "all" && !guessed) {
      settleEffects(walk, effectsBefore, false);
      return output;
    }
    const match: Match = { output, kept, guessed };
    if (!best || beats(match, best)) best = match;
  }
  settleEffects(walk, effectsBefore, best?.guessed ?? false);
  return best ? best.output : blame(options, faults, value, walk);
}

const takesOnlyObjects = ({ kind, delegate }: Node): boolean =>
  kind === "record" || (!!delegate && takesOnlyObjects(delegate));

/** The primitives that some option gives back before any earlier one could convert them. */
function primitivesOf(options: readonly Node[]): number {
  let mask = 0;
  for (const option of options) {
    mask |= option.primitives;
    if (option.converts && !takesOnlyObjects(option)) break;
  }
  return mask & UNDEFINED ? mask | ABSENT : mask;
}

/** A union of exactly these options. Unlike `unionNode`, it flattens and drops none of them. */
export function choiceNode(options: readonly Node[]): Node {
  const mask = primitivesOf(options);
  // Found at the first call, when lazy options can be forced.
  const tagTable = once(() =>
    options
      .map(unwrap)
      .find((node) => node.discriminate)
      ?.discriminate?.(options),
  );
  return createNode("choice", "union", {
    tagTable,
    children: options,
    forwards: true,
    primitives: mask,
    rebuild: unionNode,
    print: () => printAll(options, " | "),
    parse(value, walk) {
      if (!isRecord(value)) return hasPrimitive(mask, value) ? value : choose(options, value, walk);
      const tagged = tagTable();
      return tagged ? tagged.dispatch(tagged, value, walk) : choose(options, value, walk);
    },
  });
}

const internedChoice = /* @__PURE__ */ interned(choiceNode);

/** A modifier around a union goes around each option, so that a tag can choose among all of them. */
function optionsOf(node: Node): readonly Node[] {
  if (isUnion(node)) return node.children;
  if (node.kind !== "modifier" || !isUnion(resolvedOf(node))) return [node];
  const { forPart } = node.modifier;
  if (!forPart) return node.children.flatMap(optionsOf);
  return node.written.flatMap(optionsOf).map((option) => forPart(option, node));
}

export function unionNode(operands: readonly Node[]): Node {
  let options = [...new Set(operands.flatMap(optionsOf))];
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
