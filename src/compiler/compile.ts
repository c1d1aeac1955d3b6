// When a Type or a matcher is compiled.
import type { Node } from "../engine/node.js";
import { tier, type Matcher } from "../engine/tier.js";
import { guarded } from "./budget.js";
import { generateAll, NO_VERDICT, prepare, verdictOf } from "./functions.js";
import { matcherCode } from "./matcher.js";
import { generate } from "./source.js";

/** Generating a function costs about as much as this many calls of its closure. */
const HOT = 100;

/** After this many values in a row that need a walk anyway, asking first is a waste. */
const MAX_MISSES = 50;

function warm(node: Node): void {
  node.heat = -1;
  const [accepts, keeps] = [verdictOf(node, "accepts"), verdictOf(node, "keeps")];
  const streak = { misses: 0 };
  const miss = () => {
    if (++streak.misses > MAX_MISSES) node.keeps = undefined;
    return false;
  };
  // What a lazy Type stands for may turn out to need a walk.
  const retire = (verdict: "test" | "keeps") => (error: unknown) => {
    if (error === NO_VERDICT) node[verdict] = undefined;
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
