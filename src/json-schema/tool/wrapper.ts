// The root of a tool's input must be an object, so any other Type goes under `value`.
import type { Node } from "../../engine/node.js";
import { keysKept } from "../../engine/operators/kept-keys.js";
import { structNode } from "../../engine/records/record.js";
import { attempt, type Parser } from "../../engine/walk.js";
import { FAIL, report } from "../../issues/fault.js";
import { conversionNode } from "../../kinds/conversions/conversion.js";
import { isRecord, type Keyed } from "../../support/values.js";

export const wrapped = (node: Node): Node => structNode(new Map([["value", node]]), "strip");

/**
 * Reads `{ value }` as a model sends it, and the bare value too, because the `ai` SDK stores a tool's
 * output and validates that again. If neither fits, the issues are those of the first.
 */
export function unwrapping(original: Node, readWrapped: Node, readBare: Node): Node {
  const convert: Parser = (input, walk) => {
    const keys = isRecord(input) ? Object.keys(input) : [];
    // What would lose a key is no stored output, but a call that went wrong.
    const bareOutput = () =>
      (keysKept(readBare, input) ?? Infinity) < keys.length ? FAIL : attempt(readBare, input, walk);
    // A wrapper has no key but `value`. If that may be absent, any object would pass for one.
    const isLikelyBare = keys.some((key) => key !== "value");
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
