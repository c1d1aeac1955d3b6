// Rules between some fields of a struct. Each runs whenever its own fields fit, even if others do not.
import { firstChild, isOptional } from "../../engine/inspect.js";
import { createNode, type Node } from "../../engine/node.js";
import { recordParser, type AfterFields } from "../../engine/records/parser.js";
import type { FieldRule } from "../../engine/records/types.js";
import { withChildren, type Rewrite } from "../../engine/rewrite.js";
import { failAsSent } from "../../engine/sent-paths.js";
import type { Walk } from "../../engine/walk.js";
import { branch, FAIL, fail, type Branch } from "../../issues/fault.js";
import { once } from "../../support/memoize.js";
import { hasField } from "../../support/properties.js";
import type { Keyed } from "../../support/values.js";
import { convertAfter } from "../conversions/conversion.js";

/** The output of each field that is present, or `FAIL`, by its declared key. */
type Outputs = ReadonlyMap<string, unknown>;

/** Runs a rule, unless one of its fields has failed. Gives `FAIL` if the rule has left a fault in the walk. */
function runRule({ keys, rule }: FieldRule, outputs: Outputs, walk: Walk): unknown {
  const fields = keys.filter((key) => outputs.has(key)).map((key) => [key, outputs.get(key)]);
  if (walk.issuesLeft <= 0 || fields.some(([, output]) => output === FAIL)) return undefined;
  return rule.parse(Object.fromEntries(fields), walk);
}

const runningRules =
  (struct: Node<"record">, rules: readonly FieldRule[]): AfterFields =>
  (checked, walk) => {
    const { source, sentKeys, values } = checked;
    let { faults } = checked;
    const outputs = new Map<string, unknown>();
    struct.keys.forEach((key, i) => {
      // The casts are safe, because `children` and `sentKeys` have an entry for each field.
      const isAbsent =
        isOptional(struct.children[i] as Node) && !hasField(source, sentKeys[i] as string);
      if (!isAbsent) outputs.set(key, values[i]);
    });
    for (const rule of rules) {
      if (runRule(rule, outputs, walk) !== FAIL) continue;
      // This is called for its effect: it turns the paths in `walk.fault` into those that were sent.
      failAsSent(struct, source, walk);
      // The rule's paths start at the struct, so its branch has no key.
      faults = branch(walk, undefined, faults);
    }
    return faults;
  };

/** The struct is encoded first, which checks its fields. The rules then run on the value, and not on its JSON. */
const writerWithRules = (rules: readonly FieldRule[]) => (node: Node, write: Rewrite) =>
  convertAfter(write(firstChild(node)), (written, walk, input) => {
    const value = input as Keyed; // The struct has accepted it.
    const present = rules.flatMap(({ keys }) => keys).filter((key) => hasField(value, key));
    const outputs = new Map(present.map((key) => [key, value[key]]));
    let faults: Branch | undefined;
    for (const rule of rules)
      if (runRule(rule, outputs, walk) === FAIL) faults = branch(walk, undefined, faults);
    return faults ? fail(walk, faults) : written;
  });

/**
 * The rules need the result of each field, even when the struct fails. So this node goes directly
 * around the struct, below any wrapper, and runs a parser of its own in place of the struct's.
 */
export function withRuleNode(inner: Node, rules: readonly FieldRule[]): Node {
  if (!rules.length) return inner;
  if (inner.kind === "withRule") return withRuleNode(firstChild(inner), [...rules, ...inner.rules]);
  if (inner.kind !== "record") return withChildren(inner, [withRuleNode(firstChild(inner), rules)]);
  const parser = once(() => recordParser(inner, runningRules(inner, rules)));
  return createNode("wrapper", "withRule", {
    rules,
    children: [inner],
    delegate: inner,
    callsUser: true,
    rebuild: ([next = inner]) => withRuleNode(next, rules),
    write: writerWithRules(rules),
    print: () => inner.print(),
    parse: (value, walk) => parser()(value, walk),
  });
}
