// Map patterns: every entry of an object or Map belongs to one rule, in any order.
import type { Count } from "../../engine/kinds.js";
import { createNode, type Node } from "../../engine/node.js";
import { now, retrying } from "../../engine/retry.js";
import type { Walk } from "../../engine/walk.js";
import { FAIL, failAt, refuse, report, type Fault } from "../../issues/fault.js";
import { isMap, isPlain } from "../../support/values.js";
import { propertyKey } from "../../value/property-key.js";
import { pathKey } from "./keyed.js";
import { printRepeat, tryExactly } from "./sequence.js";

interface Rule extends Count {
  readonly key: Node;
  readonly value: Node;
}

type Reading = [key: unknown, value: unknown];

interface Entry {
  /** What the entry becomes under each rule that accepts it. */
  readonly readings: Map<number, Reading>;
  rule?: number;
}

/** The entries that a rule holds, grouped by the rules they fit, since those are interchangeable. */
interface Holding {
  size: number;
  readonly groups: Map<string, Entry[]>;
}

/**
 * Gives `entry` to a rule that has room for it. If all its rules are full, it makes room by moving
 * another entry to a different rule, as in bipartite matching.
 */
function place(
  entry: Entry,
  holdings: readonly Holding[],
  capacity: readonly number[],
  tried = new Set<number>(),
): boolean {
  const fitting = [...entry.readings.keys()];
  const holdingOf = (rule: number) => holdings[rule] as Holding;
  const makeRoom = (rule: number) => {
    if (tried.has(rule)) return false;
    tried.add(rule);
    const group = [...holdingOf(rule).groups.values()].find(
      (held) => held.length && place(held.at(-1) as Entry, holdings, capacity, tried),
    );
    if (group?.pop()) holdingOf(rule).size--;
    return !!group;
  };
  const rule =
    fitting.find((free) => !tried.has(free) && holdingOf(free).size < (capacity[free] as number)) ??
    fitting.find(makeRoom);
  if (rule === undefined) return false;
  const { groups } = holdingOf(rule);
  const group = groups.get(String(fitting)) ?? [];
  groups.set(String(fitting), group);
  group.push(entry);
  holdingOf(rule).size++;
  entry.rule = rule;
  return true;
}

/** What an entry becomes under one rule, or which half of it the rule refuses. */
function tryRule(
  rule: Rule,
  key: unknown,
  item: unknown,
  walk: Walk,
): Reading | "key refused" | "value refused" {
  const newKey = tryExactly(rule.key, key, walk);
  if (newKey === FAIL) return "key refused";
  const output = tryExactly(rule.value, item, walk);
  return output === FAIL ? "value refused" : [newKey, output];
}

/** Tries every rule on an entry. If none fits, the first one that accepted the key says why. */
function read(
  rules: readonly Rule[],
  key: unknown,
  item: unknown,
  walk: Walk,
): Entry | typeof FAIL {
  const readings: Entry["readings"] = new Map();
  const start = now(walk);
  let complaint: Fault | undefined;
  for (const [index, rule] of rules.entries()) {
    const result = retrying(tryRule, start, walk)(rule, key, item, walk);
    if (typeof result !== "string") readings.set(index, result);
    else if (walk.fault.final) return report(walk, walk.fault);
    else if (result === "value refused") complaint ??= walk.fault;
  }
  if (readings.size) return { readings };
  return complaint
    ? report(walk, complaint)
    : refuse(walk, item, "no such key", "unknown_key", "unknown key");
}

function runRules(
  rules: readonly Rule[],
  value: object,
  pairs: [unknown, unknown][],
  walk: Walk,
): unknown {
  const entries: Entry[] = [];
  const failAtEntry = (i: number) => failAt(walk, pathKey(pairs[i]?.[0], i));
  for (const [key, item] of pairs) {
    const entry = read(rules, key, item, walk);
    if (entry === FAIL) return failAtEntry(entries.length);
    entries.push(entry);
  }
  const holdings = rules.map((): Holding => ({ size: 0, groups: new Map() }));
  // Moving entries along never leaves a rule with fewer, so the minimums are met first.
  for (const capacity of [rules.map(({ min }) => min), rules.map(({ max }) => max)]) {
    for (const entry of entries) if (entry.rule === undefined) place(entry, holdings, capacity);
  }
  const short = rules.find(({ min }, i) => (holdings[i] as Holding).size < min);
  const lacking = short && `more entries like ${short.key.print()} => ${short.value.print()}`;
  if (lacking) return refuse(walk, value, lacking, "too_short");
  const outputs = new Map<unknown, unknown>();
  let changed = false;
  for (const [i, { readings, rule = -1 }] of entries.entries()) {
    const reading = readings.get(rule);
    if (!reading)
      return (refuse(walk, value, "fewer entries of this kind", "too_long"), failAtEntry(i));
    if (!isMap(value)) reading[0] = propertyKey(reading[0], pairs[i]?.[0]);
    if (outputs.has(reading[0]))
      return (
        refuse(walk, value, "keys that stay distinct when converted", "conflict"),
        failAtEntry(i)
      );
    outputs.set(...reading);
    changed ||= reading.some((part, side) => !Object.is(part, pairs[i]?.[side]));
  }
  if (!changed) return value;
  return isMap(value) ? outputs : Object.fromEntries(outputs as Map<PropertyKey, unknown>);
}

/** @param children A key's Type and then a value's, for each count. */
export function entriesNode(children: readonly Node[], counts: readonly Count[]): Node {
  const rules = counts.map((count, i) => ({
    ...count,
    key: children[2 * i] as Node,
    value: children[2 * i + 1] as Node,
  }));
  return createNode("container", "entries", {
    children,
    counts,
    rebuild: (next) => entriesNode(next, counts),
    print: () =>
      `{ ${rules.map((rule) => printRepeat(`[${rule.key.print()}, ${rule.value.print()}]`, rule)).join(", ")} }`,
    parse(value, walk) {
      if (isMap(value)) return runRules(rules, value, [...value], walk);
      return isPlain(value)
        ? runRules(rules, value, Object.entries(value), walk)
        : refuse(walk, value, "object | Map");
    },
  });
}
