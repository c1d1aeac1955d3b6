// What containers have in common: each part is checked, and its fault is filed under its key.
import type { Node } from "../../engine/node.js";
import { branch, thrownAt } from "../../issues/fault.js";
import { isParser, isPredicate, type Site } from "./scope.js";

export interface Parts {
  /** Names the part at hand, for a fault if reading it throws. */
  readonly position: string;
  readonly faults: string;
  /** Whether an output is not its input. */
  readonly changed: string;
  /**
   * Writes the check of one part, and gives the variable that holds its output afterwards.
   * @param guard Gives a statement to run before the part's Type, such as a test for an absent key.
   * That may run `onFail` to fail the part, or `onDone` to pass it unchecked.
   */
  check(
    node: Node,
    key: string,
    read: string,
    guard?: (item: string, onFail: string, onDone: string) => string,
  ): string;
}

/**
 * Writes the frame around the parts that `body` checks.
 * @param keyAt Gives the key of the part at a position.
 */
export function withParts(
  site: Site,
  keyAt: (position: string) => string,
  body: (parts: Parts) => void,
): Parts {
  const { scope, onFail } = site;
  const { name } = scope;
  const [position, faults, changed, all] = ["position", "faults", "changed", "all"].map((stem) =>
    scope.fresh(stem),
  ) as [string, string, string, string];
  const parts: Parts = {
    position,
    faults,
    changed,
    check(node, key, read, guard) {
      const [item, one] = [scope.fresh("item"), scope.fresh("one")];
      const failPart = isPredicate(scope)
        ? onFail
        : `${faults} = ${name(branch)}(walk, ${key}, ${faults}); if (walk.issuesLeft <= 0) break ${all}; break ${one};`;
      // A `var`, because the output is built after the frame has ended.
      scope.write(
        `var ${item} = ${read};`,
        `${one}: {`,
        guard?.(item, failPart, `break ${one};`) ?? "",
      );
      const output = scope.emit(node, item, failPart);
      const differs = `typeof ${output} === "number" ? !Object.is(${output}, ${item}) : ${output} !== ${item}`;
      if (output !== item && node.converts && isParser(scope))
        scope.write(`if (${differs}) ${changed} = true;`, `${item} = ${output};`);
      scope.write("}");
      return item;
    },
  };
  // Engines inline a function by the size of its bytecode, so a predicate declares nothing spare.
  if (isPredicate(scope)) return (body(parts), parts);
  scope.write(`let ${position} = 0, ${faults}, ${changed} = false;`, `${all}: try {`);
  body(parts);
  scope.write(
    `} catch (error) { ${name(thrownAt)}(walk, error, ${keyAt(position)}, ${faults}); ${onFail} }`,
    `if (${faults} !== undefined) { walk.fault = ${faults}; ${onFail} }`,
  );
  return parts;
}
