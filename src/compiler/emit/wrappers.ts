// Types around others, and recursion.
import { convertsBeyondTidying, firstChild } from "../../engine/inspect.js";
import type { Node } from "../../engine/node.js";
import { UNDEFINED } from "../../engine/primitives.js";
import { descend, HEAVY_CALL } from "../../engine/visit.js";
import { extrasOf, MAX_DEPTH } from "../../engine/walk.js";
import { branch } from "../../issues/fault.js";
import { isFunction, isObject } from "../../support/values.js";
import { spend } from "../budget.js";
import { asSentCode, branches, emitChecked, isPredicate, type Site } from "./scope.js";

export const emitInner = (node: Node, { scope, input, onFail }: Site): string =>
  scope.emit(firstChild(node), input, onFail);

export function emitAdmitting(node: Node<"admitting">, site: Site): string {
  if (!node.admits.length) return emitInner(node, site);
  const isAdmitted = node.admits.map((each) => `${site.input} === ${String(each)}`).join(" || ");
  return branches(site.scope, [[isAdmitted, () => site.input]], () => emitInner(node, site));
}

export function emitPipe(node: Node, { scope, input, onFail }: Site): string {
  // A predicate builds no output for a later step to check.
  const needsOutput = node.children.slice(0, -1).some(convertsBeyondTidying);
  if (isPredicate(scope) && needsOutput) return scope.callClosure(node, input, onFail);
  let [value, onStepFail] = [input, onFail];
  for (const step of node.children) {
    const output = scope.emit(step, value, onStepFail);
    if (step.traceBack) onStepFail = `${asSentCode(step, value, scope)} ${onStepFail}`;
    value = output;
  }
  return value;
}

export function emitMessage(node: Node<"withMessage">, site: Site): string {
  const { name } = site.scope;
  const wording = `walk.fault = ${name(branch)}(walk, undefined, undefined, ${name(node.message)});`;
  return emitInner(
    node,
    isPredicate(site.scope) ? site : { ...site, onFail: `${wording} ${site.onFail}` },
  );
}

export function emitDefault(node: Node<"withDefault">, site: Site): string {
  const { scope, input, onFail } = site;
  // An object is copied for each use, and a function is called: the closure does both.
  const supply = () => scope.callClosure(node, "undefined", onFail);
  const isConstant = !isObject(node.value) && !isFunction(node.value);
  const given = scope.fresh("given");
  const emitGiven = () => {
    const output = scope.emit(firstChild(node), given, onFail);
    // A step may give `undefined` for a value that was there.
    const isLost = `${output} === undefined && ${input} !== undefined`;
    return firstChild(node).converts || firstChild(node).primitives & UNDEFINED
      ? branches(scope, [[isLost, supply]], () => output)
      : output;
  };
  scope.write(
    `const ${given} = ${input} === undefined ? ${isConstant ? scope.name(node.value) : "undefined"} : ${input};`,
  );
  return isConstant
    ? emitGiven()
    : branches(scope, [[`${given} === undefined`, supply]], emitGiven);
}

/** A predicate gives up at the limit on depth, which ends a cycle, and at a shared part. */
function emitLazyInPredicate(node: Node<"lazy">, { scope, input, onFail }: Site): string {
  scope.write(
    `if (depth >= ${MAX_DEPTH}) throw "deep";`,
    `if (typeof ${input} === "object" && ${input} !== null) ${spend("1", input, scope.name)}`,
    `if (!${scope.later(node.force)}(${input}, depth + 1)) { ${onFail} }`,
  );
  return input;
}

/** Does in line what `descend` does, unless a limit or a cycle is near, or the call is large. */
export function emitLazy(node: Node<"lazy">, site: Site): string {
  const { scope, input } = site;
  if (isPredicate(scope)) return emitLazyInPredicate(node, site);
  const output = scope.fresh("output");
  scope.write(`let ${output};
    {
      const target = ${scope.later(node.force)}, extras = walk.extras ?? ${scope.name(extrasOf)}(walk);
      const { depth, anchor, anchorNode } = extras;
      if (depth < extras.maxDepth && anchor !== ${input} && walk.work <= ${HEAVY_CALL} && typeof ${input} === "object" && ${input} !== null) {
        const moves = (depth & (depth - 1)) === 0;
        if (moves) { extras.anchor = ${input}; extras.anchorNode = target; }
        extras.depth = depth + 1;
        try { ${output} = target.parse(${input}, walk); } finally {
          extras.depth = depth;
          if (moves) { extras.anchor = anchor; extras.anchorNode = anchorNode; }
        }
      } else ${output} = ${scope.name(descend)}(target, ${input}, walk);
    }`);
  return emitChecked(site, output);
}
