import type { Kind, KindsByRole } from "../../engine/kinds.js";
import { createNode, type Node, type Spec } from "../../engine/node.js";
import type { Parser } from "../../engine/walk.js";
import type { IssueCheck } from "../../issues/check.js";
import { refuseBy, refuseType } from "../../issues/fault.js";
import type { IssueCode } from "../../issues/issue.js";
import { isPlain, isString } from "../../support/values.js";
import { typeOf } from "../../type/type.js";

interface Rule<Value> {
  /** The kinds of value that the rule is about, as a guard and in words. */
  readonly applies: (value: unknown) => value is Value;
  readonly kinds: string;
  /** The names of those kinds, if `kinds` is not just one name. */
  readonly types?: readonly string[];
  readonly holds: (value: Value) => boolean;
  /** The code and the expectation for a value of the right kind that breaks the rule. */
  readonly broken: (value: Value) => readonly [IssueCode, string];
  /** Puts the usual case before `check`. Each rule has a function of its own, which engines optimise apart. */
  readonly shortcut?: (check: Parser) => Parser;
}

type RuleSpec<K extends Kind> = Spec<K> & { name: string; args: readonly unknown[] };

/** A Type that checks a value's kind, and then one rule about it. */
export function ruleType<K extends KindsByRole["rule"], Value>(
  kind: K,
  spec: RuleSpec<K>,
  { applies, kinds, types = [kinds], holds, broken, shortcut }: Rule<Value>,
): never {
  const check: Parser = (value, walk) => {
    if (!applies(value)) return refuseType(walk, value, kinds, [...types]);
    // Measuring an object lists its keys, so a wide one that is shared is worth remembering.
    if (isPlain(value)) walk.work += Object.keys(value).length;
    if (holds(value)) return value;
    const [code, expected] = broken(value);
    // Each built-in check is declared with the arguments that `CheckArgs` lists for its name.
    const failed = { name: spec.name, args: [...spec.args] } as IssueCheck;
    return refuseBy(walk, value, expected, code, failed);
  };
  const node = createNode("rule", kind, {
    ...spec,
    holds: (value: unknown) => applies(value) && holds(value),
    parse: shortcut?.(check) ?? check,
  });
  return typeOf(node as Node); // Of one of the kinds.
}

/** A rule about the form of a string. */
export const textRule = (
  kind: "text" | "format",
  spec: Omit<RuleSpec<"text"> | RuleSpec<"format">, "matches" | "expected"> & {
    spelling?: RegExp | undefined;
  },
  expected: string,
  matches: (text: string) => boolean,
): never =>
  ruleType(
    kind,
    // Each caller gives the arguments of its kind.
    { ...spec, matches, expected, within: (other) => other.kind === "string" } as RuleSpec<
      typeof kind
    >,
    {
      applies: isString,
      kinds: "string",
      holds: matches,
      broken: () => ["invalid_format", expected],
    },
  );
