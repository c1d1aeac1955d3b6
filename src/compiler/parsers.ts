// Generated parsers. Each takes the place of a node's `parse`, and does all that the closure does.
import { firstChild } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { HEAVY_CALL, visit } from "../engine/visit.js";
import type { Parser, Runner } from "../engine/walk.js";
import { memoize, once } from "../support/memoize.js";
import { emitChecked, type Site } from "./emit/scope.js";
import { functionCode, type Strategy } from "./function-code.js";
import { generate } from "./source.js";

/** The closure that a node had before it was compiled. */
const closureOf = memoize((node: Node): Runner => ({ parse: node.parse.bind(node) }));

/** Writes what `parseField` does: in a large call, a part that was met before is not checked again. */
function emitVisit(runner: Runner, site: Site): string {
  const { input } = site;
  const { name } = site.scope;
  return emitChecked(
    site,
    `walk.work > ${HEAVY_CALL} ? ${name(visit)}(${name(runner)}, ${input}, walk) : ${name(runner)}.parse(${input}, walk)`,
  );
}

const PARSER: Strategy = {
  purpose: "parser",
  canCheck: () => true,
  call: (node, site) => emitVisit(prepare(node), site),
  callClosure(node, site) {
    const { scope, input } = site;
    const closure = closureOf(node);
    // The closure of `withRule` runs the fields of its struct itself.
    (node.kind === "withRule" ? firstChild(node) : node).children.forEach(prepare);
    // The root needs no visit, because the caller of this function has made one.
    return node === scope.root
      ? emitChecked(site, `${scope.name(closure)}.parse(${input}, walk)`)
      : emitVisit(closure, site);
  },
  prepare: prepare,
};

/** For each node that has been prepared, the function that generates its parser, once. */
const installers = new WeakMap<Node, () => void>();

/** Generated code for a leaf would be no quicker than its closure. */
const isWorthCompiling = ({ children, kind }: Node) =>
  children.length > 0 || kind === "lazy" || kind === "record";

/** Makes a node generate its parser at its next call, so one that is never reached costs nothing. */
export function prepare(node: Node): Node {
  if (installers.has(node) || !isWorthCompiling(node)) return node;
  const closure = closureOf(node);
  const install = once(() => {
    // For this purpose, `functionCode` writes a function with the signature of a parser.
    const generated = generate((name) => functionCode(node, PARSER, name)) as Parser | undefined;
    node.parse = generated ?? closure.parse;
  });
  installers.set(node, install);
  node.parse = (value, walk) => {
    install();
    return node.parse(value, walk);
  };
  return node;
}

/** Generates the parser of a prepared node now. It leaves any other node alone. */
export function installParser(node: Node): void {
  installers.get(node)?.();
}
