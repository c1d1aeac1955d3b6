// Which literal, variant or option of a union is meant by what someone typed.
import { leadOf, withChildren, type Node } from "../../engine/node.js";
import { findPlan } from "../../engine/operators/layout.js";
import { choiceNode } from "../../engine/operators/union.js";
import type { Rewrite } from "../../engine/rewrite.js";
import type { Run, Walk } from "../../engine/walk.js";
import { FAIL, failAt } from "../../issues/fault.js";
import { adapter, standIn } from "../../kinds/conversions/conversion.js";
import { readField } from "../../support/properties.js";
import { isArray, isPlain, isString } from "../../support/values.js";
import type { Shape } from "../../value/shape.js";
import { among, regroup } from "./flat-names.js";
import { readBoolean, readNumber, readWhole, unclear } from "./scalars.js";

const fold = (text: string) => text.trim().normalize().toLowerCase();

const readers: Partial<Record<string, typeof readBoolean>> = {
  number: readNumber,
  bigint: readWhole,
  boolean: readBoolean,
};

/** The one of `choices` that `value` spells, in any case if that is unambiguous; or else `value`. */
export function readChoice(choices: readonly unknown[], value: unknown, walk: Walk): unknown {
  if (!isString(value) || choices.includes(value)) return value;
  const text = value.trim();
  if (choices.includes(text)) return text;
  // A refusal by one reader is no issue here, so they get a walk of their own.
  const scratch = { ...walk };
  const folded = fold(text);
  const meant = choices.filter((choice) =>
    isString(choice)
      ? fold(choice) === folded
      : choice !== undefined && readers[typeof choice]?.(text, scratch) === choice,
  );
  return meant.length > 1
    ? unclear(walk, value, "one of the choices, spelled exactly", "this could mean several")
    : (meant[0] ?? value);
}

/** `value` with its tag spelled as it was declared. */
function withTag(value: unknown, key: string, tags: readonly unknown[], walk: Walk): unknown {
  if (!isPlain(value)) return value;
  const given = readField(value, key);
  const tag = readChoice(tags, given, walk);
  return tag === FAIL ? failAt(walk, key) : tag === given ? value : { ...value, [key]: tag };
}

/** The names that a sum or variant goes by, or a literal's values. */
function spellingsOf({ kind, args, shape }: Node): readonly unknown[] {
  if (kind === "literal") return args;
  if (kind === "sum") return (shape as Shape).roster.names;
  return kind === "variant" ? [(shape as Shape).name] : [];
}

/** A sum, or one variant of it. */
export function typedVariants(node: Node, typed: Rewrite): Node {
  const tag = (node.shape as Shape).roster.tag as string; // Only a named struct has none.
  const names = spellingsOf(node);
  const locate = among(node.kind === "sum" ? node.children : [node], tag);
  return adapter(withChildren(node, node.children.map(typed)), (value, walk) =>
    isString(value)
      ? readChoice(names, value, walk)
      : withTag(regroup(value, locate, walk), tag, names, walk),
  );
}

const takesList = (option: Node) =>
  ["array", "arrayOf", "set", "setOf", "iterable", "iterableOf", "tuple", "sequence"].includes(
    leadOf(option).kind,
  );

const looksListed = (value: unknown) =>
  isArray(value) || (isPlain(value) && /^\d/.test(Object.keys(value)[0] ?? ""));

/** One value stands for a list only if no other option takes it. */
function typedChoice(options: readonly Node[], typed: Rewrite): Run {
  const asDeclared = choiceNode(options.map(typed));
  const lists = options.filter(takesList);
  if (!lists.length) return asDeclared.run;
  const others = options.filter((option) => !takesList(option));
  const listsLast = choiceNode([...others, ...lists].map(typed));
  return (value, walk) => (looksListed(value) ? asDeclared : listsLast).run(value, walk);
}

/** A typed literal fits several spellings, so the declared options say which of them is meant. */
function chooser(node: Node, typed: Rewrite): Run {
  const options = node.children;
  const plan = findPlan(options);
  const spellings = options.map(leadOf).map(spellingsOf);
  const words = [...new Set(spellings.flat().filter(isString))];
  const locate = among(options);
  const choices = new Map<readonly Node[], Run>();
  const choose = (some: readonly Node[], value: unknown, walk: Walk) => {
    if (!choices.has(some)) choices.set(some, typedChoice(some, typed));
    return (choices.get(some) as Run)(value, walk);
  };
  // For each word, the options that have it and then those that have no words at all.
  const open = options.filter((_, i) => !spellings[i]?.length);
  const byWord = new Map<unknown, readonly Node[]>(
    words.map((word) => [
      word,
      [...options.filter((_, i) => spellings[i]?.includes(word)), ...open],
    ]),
  );
  return (value, walk) => {
    if (isString(value)) {
      const word = readChoice(words, value, walk);
      return word === FAIL ? FAIL : choose(byWord.get(word) ?? options, value, walk);
    }
    const input = regroup(value, locate, walk);
    if (input === FAIL) return FAIL;
    if (!plan || !isPlain(input)) return choose(options, input, walk);
    const record = withTag(input, plan.key, [...plan.table.keys()], walk);
    if (!isPlain(record)) return FAIL;
    const tagged = plan.table.get(readField(record, plan.key)) ?? plan.untagged;
    // With no option left, the declared union lists the tags.
    return tagged.length ? choose(tagged, record, walk) : node.run(record, walk);
  };
}

export function typedUnion(node: Node, typed: Rewrite): Node {
  // Made at the first call, when lazy options can be forced.
  let run: Run | undefined;
  return standIn(node, (value, walk) => (run ??= chooser(node, typed))(value, walk));
}
