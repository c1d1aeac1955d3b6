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

/** A call of their `holds` is as good as anything written out. */
type ByHolds =
  | ("date" | "nil" | "never" | "regexp" | "stream" | "array" | "object" | "map" | "set" | "text")
  | ("iterable" | "instanceOf" | "format" | "multipleOf" | "bound");

const written = byKind<string | undefined, Place, NoCondition | ByHolds>({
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
  literal({ args }, { value, name }) {
    const tests = args.map((arg) => `${value} === ${operand(arg, name)}`);
    return args.length > MAX_INLINE_VALUES || args.includes(NaN) ? undefined : joined(tests, "||");
  },
  optional: admitting("undefined"),
  nullable: admitting("null"),
  nullish: admitting("null", "undefined"),
  choice({ shape, children }, { value, inner }) {
    const tests = shape ? [undefined] : children.map((option) => inner(option, value));
    return joined(tests, "||");
  },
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

/** The condition for a leaf, or for logic over children whose conditions `inner` writes. */
export const condition = (node: Node, place: Place): string | undefined =>
  written(node, place) ?? (node.holds && node.kind !== "length" ? byHolds(node, place) : undefined);

/** The condition for a Type made of leaves alone, which gives back unchanged whatever it accepts. */
export const inlineCondition = (node: Node, value: string, name: Name): string | undefined =>
  condition(node, { value, name, inner: (child) => inlineCondition(child, value, name) });
