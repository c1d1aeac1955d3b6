// A rule between some fields of a struct, which runs even while others do not fit.
import { firstChild, isOptional } from "../../engine/inspect.js";
import type { FieldRule } from "../../engine/kinds.js";
import { createNode, nodeOf, type Node } from "../../engine/node.js";
import { ABSENT } from "../../engine/primitives.js";
import { runRule, type Rule } from "../../engine/report.js";
import { withChildren } from "../../engine/rewrite.js";
import { failAsSent } from "../../engine/sent-paths.js";
import { visit } from "../../engine/visit.js";
import { attempt, type Walk } from "../../engine/walk.js";
import { branch, FAIL, fail, report, type Branch, type Fault } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { once } from "../../support/memoize.js";
import { hasField, readField, writeField } from "../../support/properties.js";
import { isArray, isFunction, isRecord, type Keyed } from "../../support/values.js";
import type { Alike, AnyType, HasCases, Infer } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { printKey } from "../../value/print.js";
import { around } from "../conversions/conversion.js";
import { isExotic, isMistaken, recordNode } from "./record.js";
import { builderOf, fieldsOf, printRecord } from "./struct.js";

type Struct = Node<"record">;

/** What came of each field that a rule reads. One that is absent, and may be, has no entry. */
type Outcomes = Map<string, { readonly output: unknown; readonly fault: Fault }>;

function checkFields(
  plain: Struct,
  keys: readonly string[],
  source: Keyed,
  isDeclared: boolean,
  walk: Walk,
): Outcomes {
  const outcomes: Outcomes = new Map();
  plain.keys.forEach((key, i) => {
    const [field, sent] = [
      plain.children[i] as Node,
      isDeclared ? key : (plain.wireKeys[i] as string),
    ];
    if (!keys.includes(key) || (isOptional(field) && !hasField(source, sent))) return;
    const parse = () => visit(field, readField(source, sent), walk);
    outcomes.set(key, { output: attempt({ parse }, undefined, walk), fault: walk.fault });
  });
  return outcomes;
}

/** @param output What the struct itself gave. */
function runRules(
  rules: readonly FieldRule[],
  outcomes: Outcomes,
  output: unknown,
  walk: Walk,
  place?: () => unknown,
) {
  let faults: Branch | undefined = output === FAIL ? branch(walk, undefined) : undefined;
  for (const { keys, check } of rules) {
    if (walk.issuesLeft <= 0 || keys.some((key) => outcomes.get(key)?.output === FAIL)) continue;
    const fields: Keyed = {};
    for (const key of keys)
      if (outcomes.has(key)) writeField(fields, key, outcomes.get(key)?.output);
    if (runRule(check, fields, walk) !== FAIL) continue;
    place?.();
    faults = branch(walk, undefined, faults);
  }
  return faults ? fail(walk, faults) : output;
}

/** The rules that still apply when a struct's fields change. */
function keptRules(
  rules: readonly FieldRule[],
  before: Struct,
  fields: ReadonlyMap<string, Node>,
): FieldRule[] {
  const old = fieldsOf(before);
  return rules.filter(({ keys }) => {
    if (!keys.some((key) => fields.has(key))) return false;
    for (const key of keys) {
      const field = fields.get(key);
      demand(
        field && (!isOptional(field) || isOptional(old.get(key) as Node)),
        `the rule on ${keys.join(", ")} needs ${printKey(key)}, which would be ${field ? "optional" : "gone"}; derive the struct first, then add the rule`,
      );
    }
    return true;
  });
}

function ruledNode(plain: Struct, rules: readonly FieldRule[]): Node {
  if (!rules.length) return plain;
  const { keys, wireKeys, children, unknownKeys, build, renamed, converts } = plain;
  const watched = rules.flatMap((rule) => rule.keys);
  const over = (struct: Node) => ruledNode(struct as Struct, rules); // A struct is rebuilt as one.

  // The watched fields are checked first, and the struct is told what came of them, so that none runs twice.
  let current: Outcomes | undefined;
  const replay = (field: Node, key: string): Node =>
    createNode("leaf", "unknown", {
      primitives: field.primitives & ABSENT,
      converts: field.converts,
      parse(_, walk) {
        const { output, fault } = current?.get(key) ?? {};
        return fault && output === FAIL ? report(walk, fault) : output;
      },
    });
  const replaying = once(() =>
    withChildren(
      plain,
      children.map((field, i) =>
        watched.includes(keys[i] as string) ? replay(field, keys[i] as string) : field,
      ),
    ),
  );

  return recordNode({
    keys,
    wireKeys,
    children,
    unknownKeys,
    build,
    converts,
    ...(renamed && { renamed }),
    structure: "keyed",
    callsUser: true,
    print: printRecord,
    ruled: { plain, rules, over },
    rebuild: (next) => over(withChildren(plain, next)),
    withFields: (fields, policy) =>
      ruledNode(builderOf(plain)(fields, policy) as Struct, keptRules(rules, plain, fields)),
    // The rules are about the value, not about its form.
    copying: (writers) =>
      around(plain.copying?.(writers) ?? plain, "from", (data, walk, value) => {
        const fields = watched.filter((key) => hasField(value as Keyed, key));
        const outcomes = fields.map(
          (key) => [key, { output: (value as Keyed)[key], fault: walk.fault }] as const,
        );
        return runRules(rules, new Map(outcomes), data, walk);
      }),
    parse(source, walk) {
      if (!isRecord(source) || (isExotic(source) && isMistaken(source, wireKeys)))
        return plain.parse(source, walk);
      const isDeclared = renamed?.isDeclared(source) ?? true;
      const [outer, outcomes] = [current, checkFields(plain, watched, source, isDeclared, walk)];
      let output;
      current = outcomes;
      try {
        output = replaying().parse(source, walk);
      } finally {
        current = outer;
      }
      return runRules(rules, outcomes, output, walk, () => failAsSent(plain, source, walk));
    },
  });
}

export function addRule(node: Node, rule: FieldRule): Node {
  if (node.kind !== "record") {
    const [, ...others] = node.children;
    const isAround = node.delegate ?? ("reader" in node || (node.forwards && !others.length));
    demand(
      isAround,
      "withRule: expected one struct; a variant or a named struct takes its rule as an option",
    );
    demand(
      node.kind !== "compose" || !others.some(({ converts }) => converts),
      "withRule: a step converts the struct, so its fields are not the output's; add the rule before that step",
    );
    return withChildren(node, [addRule(firstChild(node), rule), ...others]);
  }
  for (const key of rule.keys)
    demand(
      node.keys.includes(key),
      `withRule: the struct has no key ${JSON.stringify(key)}; it has ${node.keys.join(", ")}`,
    );
  return ruledNode(node.ruled?.plain ?? node, [...(node.ruled?.rules ?? []), rule]);
}

/**
 * The struct with a rule between the fields `keys`. It runs whenever those fit, even if others do not, as a form needs.
 * @example withRule(Signup, ["password", "repeat"], ({ password, repeat }, report) => { if (password !== repeat) report("must match", { path: ["repeat"] }); })
 */
export function withRule<
  T extends AnyType,
  const Keys extends keyof NonNullable<Infer<T>> & string,
>(
  type: T & ([Infer<T>] extends [HasCases] ? "a sum has the option rules" : unknown),
  keys: readonly Keys[],
  check: Rule<Pick<NonNullable<Infer<T>>, Keys>>,
): Alike<T>;
export function withRule(type: AnyType, keys: unknown, check: Rule<never>): unknown {
  demand(
    isArray(keys) && keys.length && isFunction(check),
    "withRule: expected a struct, a list of its keys, and a function",
  );
  return typeOf(addRule(nodeOf(type, "withRule"), { keys: [...keys] as string[], check })); // Each is looked for among the struct's.
}
