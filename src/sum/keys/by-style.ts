// `withKeys(T, style)`: every key, at any depth. A style has a name, or is a function of the user's.
import { mayHaveKeys, modified, type Modifier } from "../../engine/modifier.js";
import type { Node } from "../../engine/node.js";
import { DefinitionError, demand } from "../../support/errors.js";
import { entryOf, memoize } from "../../support/memoize.js";
import { isString, kindOf, type Callable } from "../../support/values.js";
import { printKey } from "../../value/print.js";
import { jsonIfNeeded } from "../../wire/json/json.js";
import { renamer, type Respell } from "./renamer.js";
import { KEY_STYLES } from "./styles.js";

const styleModifiers = /* @__PURE__ */ new WeakSet<Modifier>();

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
    if (node.kind !== "modifier" || !styleModifiers.has(node.modifier)) return undefined;
    return node.modifier === modifier ? node : aliasAll(node);
  }

  const restyleAll = renamer(() => restyle, keepOwnStyle);

  const modifier: Modifier = {
    resolve: (type) => jsonIfNeeded(restyleAll(type)),
    // A class reads the JSON of its own members, and a member with no keys is then left as it was declared.
    forPart: (part, whole) =>
      mayHaveKeys(part) || whole.delegate?.kind === "json" ? modified(modifier, part) : part,
  };
  styleModifiers.add(modifier);
  return modifier;
}

function askFor(key: string, spell: Callable): string {
  const failure = `withKeys: the function must give a string, but for the key ${printKey(key)} it`;
  let sent;
  try {
    sent = spell(key);
  } catch (cause) {
    // Behind `lazy` it runs during a parse, where any other error would be blamed on the input.
    throw new DefinitionError(`${failure} threw`, { cause });
  }
  demand(isString(sent), `${failure} gave ${kindOf(sent)}`);
  return sent;
}

/** The function is asked once for each key, so that reading and writing always agree. */
export const ownStyle: (spell: Callable) => Modifier = /* @__PURE__ */ memoize(
  (spell: Callable) => {
    const answers = new Map<string, string>();
    return styleModifier((key) => entryOf(answers, key, () => askFor(key, spell)));
  },
);

/** By the name of the style. */
export const STYLES: ReadonlyMap<unknown, Modifier> = /* @__PURE__ */ (() =>
  new Map(Object.entries(KEY_STYLES).map(([name, spell]) => [name, styleModifier(spell)])))();
