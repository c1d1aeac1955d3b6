import { createNode, type Hooks, type Node } from "../engine/node.js";
import { fail, refuse, type Leaf } from "../issues/fault.js";
import type { IssueCode } from "../issues/issue.js";
import { isPlain, isString } from "../support/values.js";
import { typeOf } from "../type/type.js";

/** A Type with no children, which gives back each value that `holds` accepts. */
export function leafNode(
  kind: string,
  holds: (value: unknown) => boolean,
  spec?: Partial<Node>,
  code?: IssueCode,
): Node {
  let expected: string | undefined;
  const node: Node = createNode({
    kind,
    holds,
    run: (value, walk) =>
      holds(value) ? value : refuse(walk, value, (expected ??= node.print()), code),
    ...spec,
  });
  return node;
}

export const leaf = (
  kind: string,
  holds: (value: unknown) => boolean,
  spec?: Partial<Node>,
): never => typeOf(leafNode(kind, holds, spec));

export interface Rule<Value> {
  readonly kind?: "check" | "format";
  readonly name: string;
  readonly args?: readonly unknown[];
  /** The kinds of value that the rule is about, as a guard and in words. */
  readonly applies: (value: unknown) => value is Value;
  readonly kinds: string;
  readonly holds: (value: Value) => boolean;
  /** The code and the expectation for a value of the right kind that breaks the rule. */
  readonly broken: (value: Value) => readonly [IssueCode, string];
  readonly print?: () => string;
  readonly hooks?: Hooks;
}

/** A Type that checks a value's kind, and then one rule about it. */
export function rule<Value>({
  kind = "check",
  name,
  args,
  applies,
  kinds,
  holds,
  broken,
  print,
  hooks,
}: Rule<Value>): never {
  return leaf(kind, (value) => applies(value) && holds(value), {
    name,
    args,
    print,
    hooks,
    run(value, walk) {
      if (!applies(value)) return refuse(walk, value, kinds);
      // Measuring an object lists its keys, so a wide one that is shared is worth remembering.
      if (isPlain(value)) walk.work += Object.keys(value).length;
      if (holds(value)) return value;
      const [code, expected] = broken(value);
      refuse(walk, value, expected, code);
      return fail(walk, { ...walk.fault, check: { name, args: [...(args ?? [])] } } as Leaf); // `refuse` made one.
    },
  });
}

/** A rule about the form of a string. */
export const textRule = (
  spec: Pick<Rule<string>, "kind" | "name" | "args" | "print">,
  expected: string,
  holds: (text: string) => boolean,
): never =>
  rule({
    ...spec,
    applies: isString,
    kinds: "string",
    holds,
    broken: () => ["invalid_format", expected],
    hooks: { within: (other) => other.kind === "string" },
  });
