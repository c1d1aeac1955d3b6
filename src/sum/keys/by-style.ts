// `withKeys(T, style)`: every key, at any depth.
import { mayHaveKeys, modified, type Modifier } from "../../engine/modifier.js";
import type { Node } from "../../engine/node.js";
import { jsonIfNeeded } from "../../wire/json/json.js";
import { renamer, type Respell } from "./renamer.js";
import { KEY_STYLES } from "./styles.js";

function styleModifier(spell: (key: string) => string): Modifier {
  // Releases up to 0.2.0 could write the outer style where an inner one should have won, so that is read too.
  const addAlias: Respell = (key, before) => {
    const { sent, isExclusive, aliases } = before ?? { sent: key, isExclusive: false, aliases: [] };
    const isKnown = [key, sent, ...aliases].includes(spell(key));
    return isExclusive || isKnown
      ? before
      : { sent, isExclusive, aliases: [...aliases, spell(key)] };
  };

  const restyle: Respell = (key, before) => {
    if (before) return addAlias(key, before);
    return spell(key) === key ? undefined : { sent: spell(key), isExclusive: false, aliases: [] };
  };

  const aliasAll = renamer(
    () => addAlias,
    () => undefined,
  );

  /** A part that has a style of its own keeps it. */
  function keepOwnStyle(node: Node): Node | undefined {
    if (node.kind !== "modifier" || ![...STYLES.values()].includes(node.modifier)) return undefined;
    return node.modifier === modifier ? node : aliasAll(node);
  }

  const restyleAll = renamer(() => restyle, keepOwnStyle);

  const modifier: Modifier = {
    resolve: (type) => jsonIfNeeded(restyleAll(type)),
    // A class reads the JSON of its own members, and a member with no keys is then left as it was declared.
    forPart: (part, whole) =>
      mayHaveKeys(part) || whole.delegate?.kind === "json" ? modified(modifier, part) : part,
  };
  return modifier;
}

/** By the name of the style. */
export const STYLES: ReadonlyMap<unknown, Modifier> = /* @__PURE__ */ (() =>
  new Map(Object.entries(KEY_STYLES).map(([name, spell]) => [name, styleModifier(spell)])))();
