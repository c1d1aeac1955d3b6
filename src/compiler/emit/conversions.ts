// The user's steps, and the library's own conversions.
import type { Node } from "../../engine/node.js";
import { stepThrew, vetResult } from "../../engine/operators/step.js";
import { JUDGED, MADE } from "../../engine/walk.js";
import { FAIL } from "../../issues/fault.js";
import { quickMoment } from "../moment.js";
import { quote } from "../source.js";
import { branches, emitChecked, expectKind, isPredicate, type Site } from "./scope.js";

/** Each call has a place of its own in the source, where the engine can inline the user's function. */
function callCode(site: Site, call: string, expected: string, effect: number): string {
  const { scope, input } = site;
  const result = scope.fresh("result");
  const rest = `${input}, walk, ${quote(expected)}`;
  scope.write(`walk.effects |= ${effect}; let ${result};
    try { ${result} = ${call}; } catch (error) { ${result} = ${scope.name(stepThrew)}(error, ${rest}); }
    if (typeof ${result} === "object" && ${result} !== null) ${result} = ${scope.name(vetResult)}(${result}, ${rest});`);
  return result;
}

export function emitStep(node: Node<"step">, site: Site): string {
  const { scope, input, onFail } = site;
  if (isPredicate(scope)) return scope.callClosure(node, input, onFail);
  const call = `${scope.name(node.step)}(${[input, ...node.args.map(scope.name)].join()})`;
  return emitChecked(site, callCode(site, call, node.expected, MADE));
}

export function emitRefine(node: Node<"refine">, site: Site): string {
  const { scope, input, onFail } = site;
  if (isPredicate(scope) || !node.predicate) return scope.callClosure(node, input, onFail);
  const { test, judge } = node.predicate;
  const result = callCode(site, `${scope.name(test)}(${input})`, node.expected, JUDGED);
  scope.write(
    `if (${result} !== true && ${scope.name(judge)}(${result}, ${input}, walk) === ${scope.name(FAIL)}) { ${onFail} }`,
  );
  return input;
}

export function emitTidy(node: Node, site: Site): string {
  const { scope, input } = site;
  const output = scope.fresh("text");
  expectKind(site, `typeof ${input} === "string"`, "string");
  scope.write(`const ${output} = ${input}[${quote(node.name)}]();`);
  return output;
}

export function emitConversion(node: Node<"conversion">, site: Site): string {
  const { scope, input, onFail } = site;
  if (isPredicate(scope)) return scope.callClosure(node, input, onFail);
  if (node.from ?? node.to?.kind !== "date") return emitSteps(node, site);
  // It reads a date for `json` or for `coerce`, which agree on the usual spelling.
  const moment = scope.fresh("moment");
  scope.write(
    `const ${moment} = typeof ${input} === "string" ? ${scope.name(quickMoment)}(${input}) : undefined;`,
  );
  return branches(scope, [[`${moment} !== undefined`, () => moment]], () => emitSteps(node, site));
}

function emitSteps(node: Node<"conversion">, site: Site): string {
  const { scope, input, onFail } = site;
  const given = node.from ? scope.emit(node.from, input, onFail) : input;
  const converted = emitChecked(site, `${scope.name(node.convert)}(${given}, walk, ${input})`);
  return node.to ? scope.emit(node.to, converted, onFail) : converted;
}

export const emitReader = (node: Node<"json" | "coerce">, { scope, input, onFail }: Site): string =>
  scope.emit(node.reader(), input, onFail);
