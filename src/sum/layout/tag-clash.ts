import type { Node } from "../../engine/node.js";
import { DefinitionError } from "../../support/errors.js";
import { printKey } from "../../value/print.js";
import { sentVariantsOf } from "./envelopes.js";

/** Throws if a member would be sent under the key that has the tag. */
export function refuseTagClash(type: Node<"sum" | "variant">, place: string): void {
  for (const { node, envelope, keepsInput } of sentVariantsOf(type)) {
    const { tagKey, contentKey } = envelope;
    if (tagKey === undefined || contentKey !== undefined || keepsInput) continue;
    const member = node.keys[node.spelling.wireKeys.indexOf(tagKey)];
    if (member !== undefined)
      throw new DefinitionError(
        `${place}, ${node.name}: ${printKey(member)} and the tag would both be ${printKey(tagKey)}; give one another key`,
      );
  }
}
