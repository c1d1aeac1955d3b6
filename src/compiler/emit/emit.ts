import type { KindsByRole } from "../../engine/kinds.js";
import type { Node } from "../../engine/node.js";
import { byKind } from "../../engine/pass.js";
import { emitArray, emitHash, emitTuple } from "./collections.js";
import { conditionOf } from "./conditions.js";
import { emitConversion, emitReader, emitRefine, emitStep, emitTidy } from "./conversions.js";
import { emitRecord } from "./records.js";
import { isParser, type Site } from "./scope.js";
import { emitVariants } from "./sums.js";
import { emitUnion } from "./unions.js";
import {
  emitAdmitting,
  emitDefault,
  emitInner,
  emitLazy,
  emitMessage,
  emitPipe,
} from "./wrappers.js";

/** These are conditions, which `emitNode` has tried first. */
type Condition = Exclude<KindsByRole["leaf"] | KindsByRole["rule"], "refine" | Deferred>;

/** These are algorithms, or rare. Their closures call the generated functions of their children. */
type Deferred =
  | ("placeholder" | "rest" | "withRule")
  | ("numeric" | "not" | "required" | "readonly" | "devOnly" | "intersection" | "route")
  | ("mapOf" | "setOf" | "iterableOf" | "containerOf" | "sequence" | "entries")
  | ("standard" | "withFallback" | "jsonText");

const statementsOf = byKind<string, Site, Condition | Deferred>({
  record: emitRecord,
  variant: emitVariants,
  sum: emitVariants,
  union: emitUnion,
  arrayOf: emitArray,
  tuple: emitTuple,
  hashOf: emitHash,
  admitting: emitAdmitting,
  label: emitInner,
  modifier: emitInner,
  withJSON: emitInner,
  withMessage: emitMessage,
  withDefault: emitDefault,
  compose: emitPipe,
  lazy: emitLazy,
  step: emitStep,
  refine: emitRefine,
  tidy: emitTidy,
  conversion: emitConversion,
  json: emitReader,
  coerce: emitReader,
});

/** Writes a node in line, and gives the variable of its output. */
export function emitNode(node: Node, site: Site): string {
  const { scope, input, onFail } = site;
  const condition = conditionOf(node, { scope, value: input });
  if (condition === undefined)
    return statementsOf(node, site) ?? scope.callClosure(node, input, onFail);
  scope.write(`if (!(${condition})) {`);
  // No code of the user's has run, so the closure may look again, to say what is wrong.
  if (isParser(scope)) scope.callClosure(node, input, onFail);
  else scope.write(onFail);
  scope.write("}");
  return input;
}
