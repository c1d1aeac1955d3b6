// Which variant is meant by data that has no tag.
import { firstChild, hasFields, unwrapForms } from "../../engine/inspect.js";
import type { SentVariant } from "../../engine/layout.js";
import type { Node } from "../../engine/node.js";
import { listKeysKept } from "../../engine/operators/kept-keys.js";
import { keysIn } from "../../engine/records/spelling.js";
import { LENIENT, type Walk } from "../../engine/walk.js";
import { FAIL, report } from "../../issues/fault.js";
import { hasField } from "../../support/properties.js";
import { isRecord } from "../../support/values.js";

/** What declares the keys of the variant's object: the variant itself, or a struct that is its only member. */
export function structOf({ node, envelope }: SentVariant): Node<"record" | "variant"> | undefined {
  const struct = envelope.content === "member" ? unwrapForms(firstChild(node)) : node;
  return hasFields(struct) ? struct : undefined;
}

function lacksKey(sent: SentVariant, value: unknown): boolean {
  const struct = structOf(sent);
  return !!struct && isRecord(value) && keysIn(struct, value).some((key) => !hasField(value, key));
}

/** Whether `later` suits a value better than `earlier`, which fits it only because a member may be absent. */
function suitsBetter(later: SentVariant, earlier: SentVariant, value: unknown): boolean {
  if (later.keepsInput) return false;
  const [own = [], others = []] = [later, earlier].map(({ reader }) =>
    listKeysKept(reader(), value),
  );
  if (own.length !== others.length) return own.length > others.length;
  return !lacksKey(later, value) && own.some((key) => !others.includes(key));
}

/** What came of trying a variant: its output, and the effects of reading it. */
interface Trial {
  readonly sent: SentVariant;
  readonly output: unknown;
  readonly effects: number;
}

const isLenient = ({ effects }: Trial) => (effects & LENIENT) === LENIENT;

/**
 * The first of `variants` that `read` accepts. But if that one fits only because a member may be absent, a later one
 * wins that keeps a key which it would drop. So `{ id, error }` is not read as `{ id, result: unknown }`.
 * What a variant writes has only its own keys, so no later one ever takes that.
 *
 * It gives `undefined` if none fits, and `FAIL` if a limit is passed.
 */
export function meantAmong(
  variants: readonly SentVariant[],
  value: unknown,
  walk: Walk,
  read: (sent: SentVariant) => unknown,
): Trial | typeof FAIL | undefined {
  const effectsBefore = walk.effects;
  let best: Trial | undefined;
  let lastResort: Trial | undefined;
  for (const sent of variants) {
    if (best && !suitsBetter(sent, best.sent, value)) continue;
    walk.effects &= ~LENIENT;
    const output = read(sent);
    if (output === FAIL && walk.fault.final) return report(walk, walk.fault);
    if (output === FAIL) continue;
    const trial = { sent, output, effects: walk.effects };
    if (isLenient(trial)) lastResort ??= trial;
    else best = trial;
    if (best === trial && !lacksKey(sent, value)) break;
  }
  const meant = best ?? lastResort;
  // Only the guesses of the chosen variant count.
  walk.effects = effectsBefore | (walk.effects & ~LENIENT) | (meant?.effects ?? 0);
  return meant;
}
