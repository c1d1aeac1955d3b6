// Which variant is meant by data that has no tag.
import { firstChild, hasFields, unwrap } from "../../engine/inspect.js";
import type { SentVariant } from "../../engine/layout.js";
import type { Node } from "../../engine/node.js";
import { keysKept } from "../../engine/operators/kept-keys.js";
import { keysIn } from "../../engine/records/spelling.js";
import { hasField } from "../../support/properties.js";
import { isRecord } from "../../support/values.js";

/** What declares the keys of the variant's object: the variant itself, or a struct that is its only member. */
export function structOf({ node, envelope }: SentVariant): Node<"record" | "variant"> | undefined {
  const struct = envelope.content === "member" ? unwrap(firstChild(node)) : node;
  return hasFields(struct) ? struct : undefined;
}

function lacksKey(sent: SentVariant, value: unknown): boolean {
  const struct = structOf(sent);
  return !!struct && isRecord(value) && keysIn(struct, value).some((key) => !hasField(value, key));
}

/**
 * The first of `variants` that fits. But if that one fits only because a member may be absent, a later one
 * that keeps more of the value's keys wins. So `{ id, error }` is not read as `{ id, result: unknown }`.
 * What a variant writes has only its own keys, so no later one ever takes that.
 */
export function meantAmong(
  variants: readonly SentVariant[],
  value: unknown,
  fits: (sent: SentVariant) => boolean,
): SentVariant | undefined {
  const keptBy = ({ reader }: SentVariant) => keysKept(reader(), value) ?? 0;
  let best: SentVariant | undefined;
  for (const sent of variants) {
    if (best && (sent.keepsInput || keptBy(sent) <= keptBy(best))) continue;
    if (!fits(sent)) continue;
    if (!lacksKey(sent, value)) return sent;
    best = sent;
  }
  return best;
}
