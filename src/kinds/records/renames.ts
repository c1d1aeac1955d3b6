// Giving the fields of a struct, or the members of a variant, other keys.
import type { Node } from "../../engine/node.js";
import { recordNode } from "../../engine/records/record.js";
import type { Spelling, UnknownKeys } from "../../engine/records/types.js";
import { demand } from "../../support/errors.js";
import { printKey } from "../../value/print.js";

export type Renames = Spelling["renames"];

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
  // With no alias, no key differs, and a record then knows its own keys by their identity.
  return { wireKeys: aliases.length ? wireKeys : keys, renames, aliases };
}

/** A struct whose fields are sent as `renames` says. */
export function renamedStruct(
  fields: ReadonlyMap<string, Node>,
  unknownKeys: UnknownKeys,
  renames: Renames,
): Node {
  const keys = [...fields.keys()];
  const spelling = spellingOf(keys, renames, "withKeys");
  return recordNode({
    keys,
    children: [...fields.values()],
    spelling,
    otherKeys: [],
    unknownKeys,
    builder: { as: "plain object", keys, alwaysCopies: spelling.aliases.length > 0 },
  });
}
