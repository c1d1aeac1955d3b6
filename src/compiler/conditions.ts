// Conditions that are true exactly when a Type accepts a value.
import { firstChild } from "../engine/inspect.js";
import type { KindsByRole } from "../engine/kinds.js";
import type { Node } from "../engine/node.js";
import { byKind } from "../engine/pass.js";
import { operand, type Name } from "./source.js";

/** Writes the condition for a child, or gives `undefined` if there is none. */
export type Condition = (node: Node, value: string) => string | undefined;

const MAX_INLINE_VALUES = 8;

export function joined(
  parts: readonly (string | undefined)[],
  operator: "&&" | "||",
): string | undefined {
  return parts.includes(undefined) ? undefined : `(${parts.join(` ${operator} `)})`;
}

interface Place {
  readonly value: string;
  readonly name: Name;
  readonly inner: Condition;
}

const byHolds = ({ holds }: Node, { value, name }: Place) => `${name(holds)}(${value})`;
const byTypeof = ({ kind }: Node, { value }: Place) => `typeof ${value} === "${kind}"`;
const asInner = (node: Node, { value, inner }: Place) => inner(firstChild(node), value);

const admitting =
  (...constants: string[]) =>
  (node: Node, place: Place) =>
    joined([...constants.map((each) => `${place.value} === ${each}`), asInner(node, place)], "||");

/** These convert, call the user or need a loop. A length check would list an object's keys uncounted. */
type NoCondition =
  | (KindsByRole["container"] | KindsByRole["conversion"] | "unchecked" | "self" | "numeric")
  | ("refine" | "not" | "length" | "required" | "readonly" | "devOnly" | "intersection" | "json")
  | ("coerce" | "lazy" | "withDefault" | "route");

/** The condition for a leaf, or for logic over children whose conditions `inner` writes. */
export const condition = byKind<string | undefined, Place, NoCondition>({
  string: byTypeof,
  boolean: byTypeof,
  bigint: byTypeof,
  symbol: byTypeof,
  function: byTypeof,
  undefined: byTypeof,
  number: (_, { value }) => `Number.isFinite(${value})`,
  integer: (_, { value }) => `Number.isSafeInteger(${value})`,
  null: (_, { value }) => `${value} === null`,
  unknown: () => "true",
  literal: (node, place) =>
    node.args.length > MAX_INLINE_VALUES || node.args.includes(NaN)
      ? byHolds(node, place)
      : joined(
          node.args.map((arg) => `${place.value} === ${operand(arg, place.name)}`),
          "||",
        ),
  date: byHolds,
  nil: byHolds,
  never: byHolds,
  regexp: byHolds,
  stream: byHolds,
  array: byHolds,
  object: byHolds,
  map: byHolds,
  set: byHolds,
  iterable: byHolds,
  instanceOf: byHolds,
  strictInstanceOf: byHolds,
  format: byHolds,
  text: byHolds,
  multipleOf: byHolds,
  bound: byHolds,
  optional: admitting("undefined"),
  nullable: admitting("null"),
  nullish: admitting("null", "undefined"),
  choice: ({ shape, children }, { value, inner }) =>
    shape
      ? undefined
      : joined(
          children.map((option) => inner(option, value)),
          "||",
        ),
  compose(node, place) {
    if (node.children.slice(0, -1).some((step) => step.converts)) return undefined;
    const { kind, structure } = firstChild(node);
    const hasNoKeys = kind === "string" || kind === "format" || structure === "list";
    const stepCode = (step: Node) =>
      hasNoKeys && step.kind === "length" ? byHolds(step, place) : place.inner(step, place.value);
    return joined(node.children.map(stepCode), "&&");
  },
  exactOptional: asInner,
  brand: asInner,
  annotate: asInner,
  withMessage: asInner,
  withJSON: asInner,
});

/** The condition for a Type made of leaves alone, which gives back unchanged whatever it accepts. */
export const inlineCondition = (node: Node, value: string, name: Name): string | undefined =>
  condition(node, { value, name, inner: (child) => inlineCondition(child, value, name) });
