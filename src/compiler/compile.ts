// When a Type is compiled, and which generator it gets.
import type { Node } from "../engine/node.js";
import { tier, type Matcher } from "../engine/tier.js";
import type { Parser } from "../engine/walk.js";
import { arrayCode, choiceCode } from "./dispatch.js";
import { recordCode } from "./fields.js";
import { matcherCode } from "./matcher.js";
import { generatePredicate } from "./predicates.js";
import { generate, type Name } from "./source.js";

/** Generating a function costs about as much as this many calls of its closure. */
const HOT = 100;

/** The source of a node's `parse`. A kind that has none keeps its closure, which is always right. */
function parserCode(node: Node, name: Name, closure: Parser): string | undefined {
  if (node.kind === "record") return recordCode(node, name);
  return node.kind === "choice"
    ? choiceCode(node, name, closure, prepare)
    : arrayCode(node, name, closure);
}

const prepared = new WeakSet<Node>();

/** Each `parse` is generated at its first call, so the parts that data never reaches cost nothing. */
function prepare(node: Node): void {
  if (prepared.has(node)) return;
  prepared.add(node);
  node.children.forEach(prepare);
  const closure = node.parse.bind(node);
  if (node.kind !== "record" && node.kind !== "choice" && node.kind !== "arrayOf") return;
  node.parse = (value, walk) => {
    const run = generate((name) => parserCode(node, name, closure)) as Parser | undefined; // As it says.
    node.parse = run ?? closure;
    return node.parse(value, walk);
  };
}

/** From now on, a Type or a matcher is compiled at its `calls`-th call. */
export function enableCompiler(calls = HOT): void {
  tier.warm = (node) => {
    if (node.heat < 0 || ++node.heat < calls) return;
    node.heat = -1;
    node.test = generatePredicate(node, "accepts");
    node.keeps = node.converts ? generatePredicate(node, "keeps") : node.test;
    prepare(node);
  };
  tier.matcher = (closure, shapes, arms) => {
    let heat = 0;
    let run: Matcher = (value) => {
      if (++heat < calls) return closure(value);
      // `matcherCode` writes a function of one value.
      const generated = generate((name) => matcherCode(closure, shapes, arms, name)) as
        Matcher | undefined;
      run = generated ?? closure;
      return run(value);
    };
    return (value) => run(value);
  };
}
