// What becomes of the user's rules when the fields of their struct change.
import { hasFields, isOptional, partsOf } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { choiceNode } from "../engine/operators/union.js";
import { fieldsOf, structNode, type Struct } from "../engine/records/record.js";
import type { FieldRule } from "../engine/records/types.js";
import { rewriter } from "../engine/rewrite.js";
import { ruleNode } from "../engine/rules.js";
import { reachable } from "../engine/traverse.js";
import { branch, FAIL, fail } from "../issues/fault.js";
import type { Issue } from "../issues/issue.js";
import { demand } from "../support/errors.js";
import { once } from "../support/memoize.js";
import { isRecord } from "../support/values.js";
import { printKey } from "../value/print.js";
import { staticTypeOf } from "./static-type.js";

type FieldMap = ReadonlyMap<string, Node>;

/**
 * A rule that first makes sure that it gets what it was written for. After `extend(Range, { from:
 * string })`, a rule that compares two numbers would otherwise compare text.
 * @param expected Gives the Type of the fields that have been replaced, as the rule knew them.
 */
function guarded(rule: Node, expected: () => Node, derivation: string): Node {
  const explain = ({ message }: Issue) =>
    `${message}; a rule was written for that Type, so call ${derivation} first, then add the rule`;
  // A rule of the user's is always of this kind.
  return ruleNode(rule as Node<"refine">, (value, walk) =>
    isRecord(value) && expected().parse(value, walk) === FAIL
      ? fail(walk, branch(walk, undefined, undefined, explain))
      : rule.parse(value, walk),
  );
}

/** The fields of `before` that have another Type in one of `after`. */
const replacedIn = (before: FieldMap, after: readonly FieldMap[]): [string, Node][] =>
  [...before].filter(([key, field]) => after.some((next) => (next.get(key) ?? field) !== field));

const expecting = (fields: [string, Node][]): Node =>
  staticTypeOf(structNode(new Map(fields), "keep"));

/** A rule from `withRule` stays while all its keys do, and goes when all of them go. */
export function keptRules(
  rules: readonly FieldRule[],
  before: Struct,
  after: Struct,
  derivation: string,
): FieldRule[] {
  const [old, fields] = [fieldsOf(before), fieldsOf(after)];
  const staying = rules.filter(({ keys }) => keys.some((key) => fields.has(key)));
  return staying.map(({ keys, rule }) => {
    for (const key of keys) {
      const field = fields.get(key);
      demand(
        field && (!isOptional(field) || isOptional(old.get(key) as Node)), // The rule's keys were there.
        `the rule on ${keys.join(", ")} needs ${printKey(key)}, which would be ${field ? "optional" : "gone"}; derive the struct first, then add the rule`,
      );
    }
    const replaced = replacedIn(old, [fields]).filter(([key]) => keys.includes(key));
    const expected = once(() => expecting(replaced));
    return { keys, rule: replaced.length ? guarded(rule, expected, derivation) : rule };
  });
}

/** The fields of each struct or variant that a Type may give. */
const fieldMapsOf = (type: Node): FieldMap[] =>
  [...reachable([type], (node) => (node.role === "container" ? [] : partsOf(node)))].flatMap(
    (node) => (hasFields(node) ? [fieldsOf(node)] : []),
  );

/** The checks that followed `before` in a pipe, made safe to follow `after`. */
export function guardedSteps(
  steps: readonly Node[],
  before: Node,
  after: Node,
  derivation: string,
): Node[] {
  // The fields are compared at the first call, when lazy Types can be forced.
  const expected = once(() => {
    const newFields = fieldMapsOf(after);
    return choiceNode(fieldMapsOf(before).map((old) => expecting(replacedIn(old, newFields))));
  });
  const guard = rewriter((node) => {
    if (node.kind === "refine") return guarded(node, expected, derivation);
    // A rule inside a container is about one part of the value.
    return node.role === "container" ? node : undefined;
  });
  return steps.map(guard);
}
