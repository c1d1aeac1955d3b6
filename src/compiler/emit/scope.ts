// What the emitters of one generated function share.
import type { Node } from "../../engine/node.js";
import { FAIL, refuse } from "../../issues/fault.js";
import { quote, type Name } from "../source.js";

/**
 * `parse` does all that the closures do, and has a `walk`. `test` gives only a verdict, has just the
 * `depth` of recursion, and throws where it cannot tell.
 */
export type Mode = "parse" | "test";

export interface Scope {
  readonly mode: Mode;
  /** For a verdict: whether it must also be sure that the output would be the input itself. */
  readonly asIs: boolean;
  readonly name: Name;
  /** The node that the function is for. */
  readonly root: Node;
  write(...statements: string[]): void;
  /** An identifier that no other part of the function has. */
  fresh(stem: string): string;
  /**
   * Writes the statements that check the variable `input`, and gives the variable of the output.
   * @param onFail What runs, and must jump away, once the fault is in the walk.
   */
  emit(node: Node, input: string, onFail: string): string;
  /** Writes a call of the node's own function. */
  call(node: Node, input: string, onFail: string): string;
  /** Writes a call of its closure, which knows the rare cases and makes the faults. */
  defer(node: Node, input: string, onFail: string): string;
  /**
   * An expression for what `find` gives at its first use, which then has its own function: the node,
   * or in a verdict, that node's verdict.
   */
  later(find: () => Node): string;
}

/** Where a node's statements go. */
export interface Site {
  readonly scope: Scope;
  readonly input: string;
  readonly onFail: string;
}

/** Writes `expression`, which gives an output or `FAIL`. */
export function emitChecked({ scope, onFail }: Site, expression: string): string {
  const output = scope.fresh("output");
  scope.write(
    `const ${output} = ${expression};`,
    `if (${output} === ${scope.name(FAIL)}) { ${onFail} }`,
  );
  return output;
}

/** The statement that fails unless `condition` holds, for a value of the wrong kind. */
export function expectKind(
  { scope, input, onFail }: Site,
  condition: string,
  expected: string,
): void {
  const refusal =
    scope.mode === "parse" ? `${scope.name(refuse)}(walk, ${input}, ${quote(expected)});` : "";
  scope.write(`if (!(${condition})) { ${refusal} ${onFail} }`);
}

/** Writes `if (a) {…} else if (b) {…} else {…}`, and gives the variable that each branch's output goes to. */
export function branches(
  scope: Scope,
  cases: [condition: string, write: () => string][],
  otherwise: () => string,
): string {
  const output = scope.fresh("output");
  scope.write(`let ${output};`);
  for (const [condition, write] of cases) {
    scope.write(`if (${condition}) {`);
    scope.write(`${output} = ${write()}; } else`);
  }
  scope.write("{");
  scope.write(`${output} = ${otherwise()}; }`);
  return output;
}
