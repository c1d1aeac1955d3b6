// Which keys an input has used for the fields of a record.
import { hasField } from "../../support/properties.js";
import type { Keyed } from "../../support/values.js";
import type { Node } from "../node.js";
import type { Rename, Spelling } from "./types.js";

const NO_RENAMES: Spelling["renames"] = /* @__PURE__ */ new Map();
const NO_ALIASES: Spelling["aliases"] = [];

/** The spelling of a record that reads these keys and no others. */
export const exactly = (wireKeys: readonly string[]): Spelling => ({
  wireKeys,
  renames: NO_RENAMES,
  aliases: NO_ALIASES,
});

/**
 * For each field, the key under which `source` has it, or would have had it.
 *
 * A renamed struct must accept its own output, so `{ userId }` will do for `{ user_id }`. A style
 * only respells a key, so each field may come either way. A given key is different: with `id` sent as
 * `_id`, an `id` in the input may be something else. So that is read only if the whole object is in
 * the declared spelling.
 */
export function keysIn(
  { keys, spelling }: Node<"record" | "variant">,
  source: Keyed,
): readonly string[] {
  const { wireKeys, renames, aliases } = spelling;
  const isThere = (key: string) => hasField(source, key);
  if (!aliases.some(isThere)) return wireKeys;
  const isAllDeclared = !wireKeys.some((sent, i) => sent !== keys[i] && isThere(sent));

  function find(declared: string, { sent, isExclusive, aliases: own }: Rename): string {
    const candidates = isExclusive && !isAllDeclared ? [] : [declared, ...own];
    const alias = candidates.find((key) => aliases.includes(key) && isThere(key));
    return isThere(sent) ? sent : (alias ?? (isAllDeclared ? declared : sent));
  }

  return keys.map((key) => {
    const rename = renames.get(key);
    return rename ? find(key, rename) : key;
  });
}
