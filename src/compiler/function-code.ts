// The source of one generated function: a parser or a predicate.
import type { Node } from "../engine/node.js";
import { FAIL } from "../issues/fault.js";
import { emitNode } from "./emit/emit.js";
import { isPredicate, type Purpose, type Scope, type Site } from "./emit/scope.js";
import { planInlining } from "./inlining.js";
import type { Name } from "./source.js";

/**
 * What differs between parsers and predicates. `call` and `callClosure` write the statements that check a
 * part which is not written in line. They give the variable of its output, or `undefined` if this
 * sort of function cannot reach the part that way.
 */
export interface Strategy {
  readonly purpose: Purpose;
  canCheck(node: Node): boolean;
  /** Calls the part's own generated function. */
  call(node: Node, site: Site): string | undefined;
  /** Calls the part's closure. */
  callClosure(node: Node, site: Site): string | undefined;
  /**
   * Gives what generated code needs to run a part that it finds late (see `later`). A parser calls
   * `.parse` on the node. A predicate needs that node's own predicate, and calls that.
   */
  prepare(node: Node): unknown;
}

/**
 * An expression for the function of `root`, or `undefined` if some part rules that function out.
 * For `struct({ id: string })`, the predicate is roughly this:
 *
 *   function (value, depth) {
 *     if (!isObject(value)) { return false; }
 *     const item0 = value["id"];
 *     if (!(typeof item0 === "string")) { return false; }
 *     return true;
 *   }
 *
 * An emitter is told its `Site`: the `scope` to write to, the variable that holds its `input`, such
 * as `item0`, and the statement to run `onFail`, such as `return false;`.
 * @param identifierFor Gives the identifier under which the generated code can refer to a value.
 */
export function functionCode(
  root: Node,
  strategy: Strategy,
  identifierFor: Name,
): string | undefined {
  if (!strategy.canCheck(root)) return undefined;
  const needsOwnFunction = planInlining(root, strategy.purpose);
  const listing: Listing = { lines: [], slots: [], isAbandoned: false };
  let serial = 0;

  /** Gives up on this function. It returns `input` as a dummy, so that the running emitters can finish. */
  function abandon(input: string): string {
    listing.isAbandoned = true;
    return input;
  }

  const scope: Scope = {
    purpose: strategy.purpose,
    name: identifierFor,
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
    callClosure: (node, input, onFail) =>
      strategy.callClosure(node, { scope, input, onFail }) ?? abandon(input),
    // For a part that must not be looked at until data reaches it, such as the target of `lazy`.
    // It writes `(later3 ??= c7())`, where `c7` finds the part at run time, and `later3` keeps it.
    later(find) {
      const slot = scope.fresh("later");
      listing.slots.push(slot);
      const findAndPrepare = identifierFor(() => strategy.prepare(find()));
      return `(${slot} ??= ${findAndPrepare}())`;
    },
  };

  const onFail = isPredicate(scope) ? "return false;" : `return ${identifierFor(FAIL)};`;
  const output = emitNode(root, { scope, input: "value", onFail });
  if (listing.isAbandoned) return undefined;
  return isPredicate(scope)
    ? assemble(listing, { secondParameter: "depth", result: "true" })
    : assemble(listing, { secondParameter: "walk", result: output });
}

/** What has been written of a function so far. */
interface Listing {
  readonly lines: string[];
  /** The variables in which `scope.later` keeps what it has found, from one call to the next. */
  readonly slots: string[];
  /** Whether a part has ruled the function out. No more parts are looked at after that. */
  isAbandoned: boolean;
}

function assemble(
  { lines, slots }: Listing,
  { secondParameter, result }: { secondParameter: string; result: string },
): string {
  const declarations = slots.map((slot) => `let ${slot};`).join(" ");
  const body = `${lines.join("\n")}\nreturn ${result};`;
  return `(() => { ${declarations} return function (value, ${secondParameter}) { ${body} }; })()`;
}
