// The source of one generated function: a parser or a predicate.
import type { Node } from "../engine/node.js";
import { FAIL } from "../issues/fault.js";
import { emitNode } from "./emit/emit.js";
import { isPredicate, type Purpose, type Scope, type Site } from "./emit/scope.js";
import { planInlining } from "./inlining.js";
import type { Name } from "./source.js";

/**
 * What differs between parsers and predicates: which parts they can check, and how they reach those
 * that are not written in line. `call` and `defer` write the statements for the `Scope` methods of
 * the same names. They give the variable of the output, or `undefined` if there is no such code.
 */
export interface Strategy {
  readonly purpose: Purpose;
  canCheck(node: Node): boolean;
  call(node: Node, site: Site): string | undefined;
  defer(node: Node, site: Site): string | undefined;
  /** Gives the value of a `scope.later` expression, when the generated code first needs it. */
  resolve(node: Node): unknown;
}

/** An expression for the function of `root`, or `undefined` if some part rules that function out. */
export function functionCode(root: Node, strategy: Strategy, name: Name): string | undefined {
  if (!strategy.canCheck(root)) return undefined;
  const needsOwnFunction = planInlining(root, strategy.purpose);
  const listing: Listing = { lines: [], slots: [], isAbandoned: false };
  let serial = 0;

  /** The emitters that are under way still need a variable to finish with, so it gives `input`. */
  function abandon(input: string): string {
    listing.isAbandoned = true;
    return input;
  }

  const scope: Scope = {
    purpose: strategy.purpose,
    name,
    root,
    write: (...statements) => listing.lines.push(...statements),
    fresh: (stem) => `${stem}${serial++}`,
    emit(node, input, onFail) {
      if (listing.isAbandoned || !strategy.canCheck(node)) return abandon(input);
      return needsOwnFunction(node, scope)
        ? scope.call(node, input, onFail)
        : emitNode(node, { scope, input, onFail });
    },
    call: (node, input, onFail) => strategy.call(node, { scope, input, onFail }) ?? abandon(input),
    defer: (node, input, onFail) =>
      strategy.defer(node, { scope, input, onFail }) ?? abandon(input),
    later(find) {
      const slot = scope.fresh("later");
      listing.slots.push(slot);
      return `(${slot} ??= ${name(() => strategy.resolve(find()))}())`;
    },
  };

  const onFail = isPredicate(scope) ? "return false;" : `return ${name(FAIL)};`;
  const output = emitNode(root, { scope, input: "value", onFail });
  if (listing.isAbandoned) return undefined;
  return isPredicate(scope)
    ? assemble(listing, "depth", "true")
    : assemble(listing, "walk", output);
}

/** What has been written of a function so far. */
interface Listing {
  readonly lines: string[];
  /** The variables in which `scope.later` keeps what it has resolved, from one call to the next. */
  readonly slots: string[];
  /** Whether a part has ruled the function out. No more parts are looked at after that. */
  isAbandoned: boolean;
}

function assemble({ lines, slots }: Listing, secondParameter: string, result: string): string {
  const declarations = slots.map((slot) => `let ${slot};`).join(" ");
  const body = `${lines.join("\n")}\nreturn ${result};`;
  return `(() => { ${declarations} return function (value, ${secondParameter}) { ${body} }; })()`;
}
