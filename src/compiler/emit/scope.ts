// What the emitters of one generated function share.
import type { Node } from "../../engine/node.js";
import { failAsSent } from "../../engine/sent-paths.js";
import { FAIL, refuse } from "../../issues/fault.js";
import { quote, type Name } from "../source.js";

/**
 * What a predicate answers. For `struct({ id: number })` and the value `{ id: 1, extra: 2 }`:
 * - `accepts`, whether the value fits, is true. It serves `is`.
 * - `keeps`, whether the output is sure to be the value itself, is false, since a key is stripped.
 *   When it is true, `parse` and `validate` need not run the parser.
 */
export type Question = "accepts" | "keeps";

/**
 * Which of a node's three functions is being written. The parser is `(value, walk) => output`, and
 * does all that the closure does. The two predicates are `(value, depth) => boolean`. They build no
 * output and record no fault, and throw when they cannot tell.
 */
export type Purpose = "parser" | Question;

export interface Scope {
  readonly purpose: Purpose;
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
  /**
   * Writes a call of the node's closure, which knows the rare cases and makes the faults. A predicate
   * cannot call a closure, so there this means that the Type gets no predicate.
   */
  callClosure(node: Node, input: string, onFail: string): string;
  /**
   * An expression that calls `find` when data first reaches it, and keeps the result. In a parser its
   * value is the node that was found, and in a predicate it is that node's predicate.
   */
  later(find: () => Node): string;
}

export const isParser = (scope: Scope): boolean => scope.purpose === "parser";
export const isPredicate = (scope: Scope): boolean => !isParser(scope);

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

/** The statement that traces the walk's fault, which is about the output of `type`, back to its `input`. */
export const asSentCode = (type: Node, input: string, scope: Scope): string =>
  isParser(scope) ? `${scope.name(failAsSent)}(${scope.name(type)}, ${input}, walk);` : "";

/** The statement that fails unless `condition` holds, for a value of the wrong kind. */
export function expectKind(
  { scope, input, onFail }: Site,
  condition: string,
  expected: string,
): void {
  const refusal = isParser(scope)
    ? `${scope.name(refuse)}(walk, ${input}, ${quote(expected)});`
    : "";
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
