// Expressions that are true exactly when a Type accepts a value, which it then gives back as it is.
import { firstChild } from "../../engine/inspect.js";
import type { KindsByRole } from "../../engine/kinds.js";
import type { Node } from "../../engine/node.js";
import { byKind } from "../../engine/pass.js";
import { NULL, STRING } from "../../engine/primitives.js";
import { isValidDate } from "../../support/values.js";
import { operand } from "../source.js";
import { isPredicate, type Scope } from "./scope.js";

interface Subject {
  readonly scope: Scope;
  readonly value: string;
}

const MAX_INLINE_VALUES = 8;

function giveUp(): never {
  throw new Error("only the walk can tell");
}

function joined(parts: readonly (string | undefined)[], operator: "&&" | "||"): string | undefined {
  return parts.includes(undefined) ? undefined : `(${parts.join(` ${operator} `)})`;
}

const ofChildren = ({ children }: Node, subject: Subject) =>
  children.map((child) => conditionOf(child, subject));
const byHolds = ({ holds }: Node, { scope, value }: Subject) => `${scope.name(holds)}(${value})`;
const byTypeof = ({ kind }: Node, { value }: Subject) => `typeof ${value} === "${kind}"`;
const asInner = (node: Node, subject: Subject) => conditionOf(firstChild(node), subject);

const admitting = (node: Node<"admitting">, subject: Subject) =>
  joined(
    [...node.admits.map((each) => `${subject.value} === ${String(each)}`), asInner(node, subject)],
    "||",
  );

/** Whether a Type takes primitives alone, and refuses any object for its kind. */
export const isScalar = ({ role, kind, primitives, converts }: Node): boolean =>
  kind === "literal" ||
  (role === "leaf" &&
    !converts &&
    primitives !== 0 &&
    (primitives & (STRING | NULL)) !== (STRING | NULL));

/**
 * The closure of a union or intersection calls `Array.isArray` first, which throws on a revoked
 * Proxy. The condition must fail alike.
 */
const probed = ({ children }: Node, { value }: Subject, condition: string | undefined) =>
  condition && !children.every(isScalar) ? `(Array.isArray(${value}), ${condition})` : condition;

function lengthCondition(node: Node<"length">, subject: Subject): string {
  const { scope, value } = subject;
  const within = (least: number) =>
    `${value}.length >= ${least} && ${value}.length <= ${node.most}`;
  // Measuring an object lists its keys, which is work that only the walk can count.
  const other = isPredicate(scope)
    ? `typeof ${value} === "object" && ${scope.name(giveUp)}()`
    : "false";
  // A code point is one or two units, so most strings need no counting.
  return `(typeof ${value} === "string" ? (${within(2 * node.least - 1)}) || ${byHolds(node, subject)}
    : Array.isArray(${value}) ? ${within(node.least)} : ${value} !== null && ${other})`;
}

function boundCondition(node: Node<"bound">, subject: Subject): string {
  const { limit, side, inclusive, builtIn } = node;
  const { value } = subject;
  if (builtIn || typeof limit !== "number") return byHolds(node, subject);
  const operator = (side === "minimum" ? ">" : "<") + (inclusive ? "=" : "");
  return `(Number.isFinite(${value}) ? ${value} ${operator} ${limit} : ${byHolds(node, subject)})`;
}

/** These need statements. */
type NoCondition =
  | (KindsByRole["container"] | KindsByRole["conversion"] | "numeric" | "refine" | "not")
  | ("required" | "readonly" | "devOnly" | "json" | "coerce" | "lazy" | "withDefault" | "route")
  | ("sum" | "placeholder" | "rest" | "withRule");

export const conditionOf: (node: Node, subject: Subject) => string | undefined = byKind<
  string | undefined,
  Subject,
  NoCondition
>({
  string: byTypeof,
  boolean: byTypeof,
  bigint: byTypeof,
  undefined: byTypeof,
  number: (_, { value }) => `Number.isFinite(${value})`,
  integer: (_, { value }) => `Number.isSafeInteger(${value})`,
  null: (_, { value }) => `${value} === null`,
  unknown: () => "true",
  literal(node, subject) {
    const { args } = node;
    if (args.length > MAX_INLINE_VALUES || args.includes(NaN)) return byHolds(node, subject);
    return joined(
      args.map((arg) => `${subject.value} === ${operand(arg, subject.scope.name)}`),
      "||",
    );
  },
  date: (_, { scope, value }) => `${scope.name(isValidDate)}(${value})`,
  nil: byHolds,
  never: byHolds,
  opaque: byHolds,
  array: byHolds,
  object: byHolds,
  map: byHolds,
  set: byHolds,
  iterable: byHolds,
  instanceOf: byHolds,
  format: ({ matches }, { scope, value }) =>
    `(typeof ${value} === "string" && ${scope.name(matches)}(${value}))`,
  text: ({ matches }, { scope, value }) =>
    `(typeof ${value} === "string" && ${scope.name(matches)}(${value}))`,
  multipleOf: byHolds,
  length: lengthCondition,
  bound: boundCondition,
  admitting,
  union: (node, subject) => probed(node, subject, joined(ofChildren(node, subject), "||")),
  compose: (node, subject) => joined(ofChildren(node, subject), "&&"),
  intersection: (node, subject) => probed(node, subject, joined(ofChildren(node, subject), "&&")),
  label: asInner,
  modifier: asInner,
  withMessage: asInner,
  withJSON: asInner,
});
