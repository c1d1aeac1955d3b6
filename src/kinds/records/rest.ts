// A struct whose unknown keys are kept, and checked.
import { printAll, unwrap } from "../../engine/inspect.js";
import { createNode, type Node } from "../../engine/node.js";
import type { Struct } from "../../engine/records/record.js";
import { keysIn } from "../../engine/records/spelling.js";
import { visit } from "../../engine/visit.js";
import { branch, FAIL, fail } from "../../issues/fault.js";
import { defineOwn, hasField } from "../../support/properties.js";
import { isSame, type Keyed } from "../../support/values.js";
import { shorten } from "../../value/print.js";

/** A spread alone would lose a field that is inherited or not enumerable, as an Error's `message` is. */
function copyWithFields(object: Keyed, keys: readonly string[]): Keyed {
  const copy = { ...object };
  for (const key of keys)
    if (!Object.hasOwn(copy, key) && hasField(object, key)) defineOwn(copy, key, object[key]);
  return copy;
}

export function restNode(children: readonly Node[]): Node {
  const [inner, rest] = children as [Node, Node];
  const struct = unwrap(inner) as Struct; // Only a rule or a pass comes between the two.
  // `deepStrict` leaves no key for the rest.
  if (struct.unknownKeys === "reject") return inner;
  return createNode("wrapper", "rest", {
    children,
    delegate: inner,
    rebuild: restNode,
    print: () => printAll(children, " & ..."),
    parse(value, walk) {
      const output = inner.parse(value, walk);
      if (output === FAIL && !walk.fault.inner) return FAIL;
      // The value is an object by now. If a field has failed, the other keys are checked in the input.
      let faults = output === FAIL ? branch(walk, undefined) : undefined;
      let result = (faults ? value : output) as Keyed;
      const fieldKeys = faults ? keysIn(struct, result) : struct.builder.keys;
      for (const key of Object.keys(result)) {
        if (walk.issuesLeft <= 0 || fieldKeys.includes(key)) continue;
        const item = visit(rest, result[key], walk);
        if (item === FAIL) faults = branch(walk, shorten(key), faults);
        else if (!isSame(item, result[key])) {
          if (result === value) result = copyWithFields(result, fieldKeys);
          defineOwn(result, key, item);
        }
      }
      return faults ? fail(walk, faults) : result;
    },
  });
}
