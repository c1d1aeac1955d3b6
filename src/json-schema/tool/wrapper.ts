// The root of a tool's input must be an object, so any other Type goes under `value`.
import type { Node } from "../../engine/node.js";
import { structNode } from "../../engine/records/record.js";
import { attempt, type Parser } from "../../engine/walk.js";
import { FAIL, report } from "../../issues/fault.js";
import { conversionNode } from "../../kinds/conversions/conversion.js";
import { hasField } from "../../support/properties.js";
import { isPlain, isRecord, type Keyed } from "../../support/values.js";

export const wrapped = (node: Node): Node => structNode(new Map([["value", node]]), "strip");

/**
 * Reads `{ value }` as a model sends it, and the bare value too, because the `ai` SDK stores a tool's
 * output and validates that again. If neither fits, the issues are those of the first.
 */
export function unwrapping(original: Node, readWrapped: Node, readBare: Node): Node {
  const convert: Parser = (input, walk) => {
    const hasValue = isPlain(input) && hasField(input, "value");
    const bareOutput = () => {
      const output = attempt(readBare, input, walk);
      // An output that has lost the key `value` cannot be what was stored.
      return !hasValue || (isRecord(output) && "value" in output) ? output : FAIL;
    };
    // Other keys beside it are those of a variant that has a member of that name.
    const isLikelyBare = hasValue && Object.keys(input).length > 1;
    if (isLikelyBare) {
      const output = bareOutput();
      if (output !== FAIL) return output;
    }
    const wrapper = attempt(readWrapped, input, walk);
    if (wrapper !== FAIL) return (wrapper as Keyed).value; // It is a struct's output.
    const { fault } = walk;
    const output = isLikelyBare || fault.final ? FAIL : bareOutput();
    return output === FAIL ? report(walk, fault) : output;
  };
  return conversionNode({ original, convert });
}
