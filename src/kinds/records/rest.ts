// A struct whose unknown keys are kept, and checked.
import { printAll, unwrap } from "../../engine/inspect.js";
import { createNode, type Node } from "../../engine/node.js";
import { visit } from "../../engine/visit.js";
import { branch, FAIL, fail, type Branch } from "../../issues/fault.js";
import { defineOwn } from "../../support/properties.js";
import type { Keyed } from "../../support/values.js";
import { shorten } from "../../value/print.js";

export function restNode(children: readonly Node[]): Node {
  const [struct, rest] = children as [Node, Node];
  return createNode("wrapper", "rest", {
    children,
    delegate: struct,
    rebuild: restNode,
    print: () => printAll(children, " & ..."),
    parse(value, walk) {
      const output = struct.parse(value, walk);
      let faults = output === FAIL ? (walk.fault as Branch) : undefined;
      if (faults && !walk.fault.inner) return FAIL;
      // If a field has failed, the other keys are still where they were sent.
      let result = (faults ? value : output) as Keyed;
      const { keys, wireKeys } = unwrap(struct) as Node<"record">;
      for (const key of Object.keys(result)) {
        if (walk.issuesLeft <= 0 || keys.includes(key) || wireKeys.includes(key)) continue;
        const item = visit(rest, result[key], walk);
        if (item === FAIL) faults = branch(walk, shorten(key), faults);
        else if (item !== result[key])
          defineOwn((result = result === value ? { ...result } : result), key, item);
      }
      return faults ? fail(walk, faults) : result;
    },
  });
}
