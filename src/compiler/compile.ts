// When a Type or a matcher is compiled.
import type { Node } from "../engine/node.js";
import { tier, type Matcher } from "../engine/tier.js";
import { guarded } from "./budget.js";
import { generateAll } from "./generate-all.js";
import { matcherCode } from "./matcher.js";
import { prepare } from "./parsers.js";
import { NO_PREDICATE, predicateOf } from "./predicates.js";
import { generate } from "./source.js";

/** Generating a function costs about as much as this many calls of its closure. */
const HOT = 100;

/** Once `keeps` has said no this many times in a row, asking it before the parser is a waste. */
const MAX_MISSES = 50;

/** Gives a node its predicates now, and its parser at the next call. */
function warm(node: Node): void {
  node.heat = -1;
  const [accepts, keeps] = [predicateOf(node, "accepts"), predicateOf(node, "keeps")];
  const streak = { misses: 0 };
  const miss = () => {
    if (++streak.misses > MAX_MISSES) node.keeps = undefined;
    return false;
  };
  // The target of a lazy Type may turn out to have no predicate. Then this one is of no more use.
  const retire = (field: "test" | "keeps") => (error: unknown) => {
    if (error === NO_PREDICATE) node[field] = undefined;
  };
  if (accepts) node.test = guarded((name) => `${name(accepts)}(value, 0)`, retire("test"));
  if (keeps)
    node.keeps = guarded(
      (name) => `${name(keeps)}(value, 0) ? (${name(streak)}.misses = 0, true) : ${name(miss)}()`,
      retire("keeps"),
    );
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
  tier.matcher = (closure, infos, arms) => {
    let heat = 0;
    let run: Matcher = (value) => {
      if (++heat < calls) return closure(value);
      // `matcherCode` writes a function of one value.
      const generated = generate((name) => matcherCode(closure, infos, arms, name)) as
        Matcher | undefined;
      run = generated ?? closure;
      return run(value);
    };
    return (value) => run(value);
  };
}
