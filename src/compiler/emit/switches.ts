// Going from a tag to the statements for it, in a union or a sum.
import type { Node } from "../../engine/node.js";
import { operand } from "../source.js";
import { isPredicate, type Site } from "./scope.js";

/** A `switch` on strings tries its cases in turn, so a larger table stays with the closure. */
export const MAX_CASES = 48;

export type Arm = [label: unknown, write: () => string];

export interface Dispatch {
  /** When the `switch` applies. */
  readonly guard: string;
  readonly subject: string;
  readonly arms: readonly Arm[];
}

/** Writes each `switch` in turn, and then `otherwise`, for a value that no case has taken. */
export function emitSwitches(
  node: Node,
  { scope }: Site,
  switches: readonly Dispatch[],
  otherwise: () => string,
): string {
  const [output, done] = [scope.fresh("output"), scope.fresh("done")];
  const isLast = isPredicate(scope) && node === scope.root;
  scope.write(`let ${output}; ${done}: {`);
  for (const { guard, subject, arms } of switches.filter(({ arms }) => arms.length)) {
    scope.write(`if (${guard}) switch (${subject}) {`);
    for (const [label, write] of arms) {
      scope.write(`case ${operand(label, scope.name)}: {`);
      const result = write();
      scope.write(isLast ? "return true; }" : `${output} = ${result}; break ${done}; }`);
    }
    scope.write("}");
  }
  scope.write(`${output} = ${otherwise()}; }`);
  return output;
}
