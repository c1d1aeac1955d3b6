// Giving the fields of a struct, or the members of a variant, other keys.
import type { Node } from "../../engine/node.js";
import { recordNode } from "../../engine/records/record.js";
import { exactly } from "../../engine/records/spelling.js";
import type { Rename, Spelling, UnknownKeys } from "../../engine/records/types.js";
import { failAsSent } from "../../engine/sent-paths.js";
import { demand } from "../../support/errors.js";
import { hasField } from "../../support/properties.js";
import type { Keyed } from "../../support/values.js";
import { printKey } from "../../value/print.js";

export type Renames = Spelling["renames"];

/**
 * For each field, the key under which `source` has it, or would have had it.
 *
 * A renamed struct must accept its own output, so `{ userId }` will do for `{ user_id }`. A style
 * only respells a key, so each field may come either way. A given key is different: with `id` sent as
 * `_id`, an `id` in the input may be something else. So that is read only if the whole object is in
 * the declared spelling.
 */
function chooseKeys(
  keys: readonly string[],
  { wireKeys, renames, aliases }: Spelling,
  source: Keyed,
): readonly string[] {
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

/**
 * The spelling of `keys` under `renames`. No field may be sent under another's key, be that its wire
 * key or its declared one, because a record reads both.
 * @param place What an error starts with.
 */
export function spellingOf(keys: readonly string[], renames: Renames, place: string): Spelling {
  const wireKeys = keys.map((key) => renames.get(key)?.sent ?? key);
  const rivalOf = (key: string, spelled: string) =>
    keys.find((other, i) => other !== key && (other === spelled || wireKeys[i] === spelled));
  const aliases = keys.flatMap((key) => {
    const { sent = key, aliases: others = [] } = renames.get(key) ?? {};
    const rival = rivalOf(key, sent);
    demand(
      rival === undefined,
      `${place}: ${printKey(key)} and ${printKey(rival ?? "")} would both be ${printKey(sent)}; give one another key`,
    );
    return [key, ...others].filter((alias) => alias !== sent && rivalOf(key, alias) === undefined);
  });
  if (!aliases.length) return { ...exactly(keys), renames };
  const spelling: Spelling = {
    wireKeys,
    renames,
    aliases,
    choose: (source) => chooseKeys(keys, spelling, source),
  };
  return spelling;
}

/** A struct whose fields are sent as `renames` says. */
export function renamedStruct(
  fields: ReadonlyMap<string, Node>,
  unknownKeys: UnknownKeys,
  renames: Renames,
): Node {
  const keys = [...fields.keys()];
  const spelling = spellingOf(keys, renames, "withKeys");
  const isRenamed = spelling.aliases.length > 0;
  return recordNode({
    keys,
    children: [...fields.values()],
    spelling,
    otherKeys: [],
    unknownKeys,
    traceBack: isRenamed ? failAsSent : undefined,
    builder: { as: "plain object", keys, alwaysCopies: isRenamed },
  });
}
