// When a Type or a matcher is compiled.
import type { Node } from "../engine/node.js";
import { tier, type Matcher } from "../engine/tier.js";
import { generateAll, predicateOf, prepare } from "./functions.js";
import { matcherCode } from "./matcher.js";
import { generate } from "./source.js";

/** Generating a function costs about as much as this many calls of its closure. */
const HOT = 100;

function warm(node: Node): void {
  node.heat = -1;
  node.test = predicateOf(node);
  // Only what converts nothing is sure to give back the value that it accepts.
  if (!node.converts) node.keeps = node.test;
  prepare(node);
}

/** From now on, a Type or a matcher is compiled at its `calls`-th call. */
export function enableCompiler(calls = HOT): void {
  tier.warm = (node) => {
    if (node.heat >= 0 && ++node.heat >= calls) warm(node);
  };
  tier.compile = (node) => {
    warm(node);
    generateAll(node);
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
