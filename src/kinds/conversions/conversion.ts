import { createNode, type Node } from "../../engine/node.js";
import { enter } from "../../engine/tier.js";
import type { Run } from "../../engine/walk.js";
import { FAIL } from "../../issues/fault.js";

/** A Type that users never see, which stands in for `original` inside a reader or writer. */
export const standIn = (original: Node, run: Run, passes = 0): Node =>
  createNode({
    kind: "adapter",
    converts: true,
    passes,
    hooks: { original },
    print: () => original.print(),
    run,
  });

/** `inner`, after `prepare` has had its turn with the input. */
export const adapter = (inner: Node, prepare: Run, passes?: number): Node =>
  standIn(
    inner,
    (value, walk) => {
      const input = prepare(value, walk);
      return input === FAIL ? FAIL : enter(inner, input, walk);
    },
    passes,
  );

/** Which of the classes with a JSON form a leaf is about, if any. */
export function classOf({ kind, args }: Node): string {
  const [first] = args;
  if (kind === "check" && first instanceof Date) return "date";
  if (!["instanceOf", "strictInstanceOf"].includes(kind) || args.length > 1) return kind;
  return first === Date ? "date" : first === Map ? "map" : first === Set ? "set" : kind;
}
