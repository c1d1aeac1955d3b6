// When a Type is compiled, and which generator it gets.
import type { Node } from "../engine/node.js";
import { tier, type Matcher } from "../engine/tier.js";
import type { Run } from "../engine/walk.js";
import { arrayCode, sumCode, unionCode } from "./dispatch.js";
import { membersCode, structCode } from "./fields.js";
import { matcherCode } from "./matcher.js";
import { generatePredicate } from "./predicates.js";
import { generate, type Name } from "./source.js";

/** Generating a function costs about as much as this many calls of its closure. */
const HOT = 100;

type Generator = (
  node: Node,
  name: Name,
  closure: Run,
  prepare: (node: Node) => void,
) => string | undefined;

const GENERATORS: Partial<Record<string, Generator>> = {
  struct: structCode,
  members: membersCode,
  union: unionCode,
  sum: sumCode,
  arrayOf: arrayCode,
};

const prepared = new WeakSet<Node>();

/** Each `run` is generated at its first call, so the parts that data never reaches cost nothing. */
function prepare(node: Node): void {
  if (prepared.has(node)) return;
  prepared.add(node);
  node.children.forEach(prepare);
  const generator = GENERATORS[node.kind];
  const closure = node.run;
  if (!generator) return;
  node.run = (value, walk) => {
    // Each generator writes a function with the signature of a `run`.
    const run = generate((name) => generator(node, name, closure, prepare)) as Run | undefined;
    node.run = run ?? closure;
    return node.run(value, walk);
  };
}

/** From now on, a Type or a matcher is compiled at its `calls`-th call. */
export function enableCompiler(calls = HOT): void {
  tier.warm = (node) => {
    if (++node.heat < calls) return;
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
