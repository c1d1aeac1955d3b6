// Which literal, variant or option of a union is meant by what someone typed.
import {
  hasForeignLayout,
  hasVariants,
  isNamedStruct,
  tagKeyOf,
  unwrap,
} from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { readTag } from "../engine/operators/tags.js";
import { choiceNode } from "../engine/operators/union.js";
import type { Rewrite } from "../engine/rewrite.js";
import type { Walk } from "../engine/walk.js";
import { FAIL, failAt } from "../issues/fault.js";
import { adapter, convertBefore, routeNode } from "../kinds/conversions/conversion.js";
import { sentVariantsOf } from "../sum/layout/envelopes.js";
import { structOf } from "../sum/layout/untagged.js";
import { withBodies } from "../sum/changed-variants.js";
import { memoize, once } from "../support/memoize.js";
import { readField } from "../support/properties.js";
import { isArray, isPlain, isString } from "../support/values.js";
import { isDecidedBy } from "./blanks.js";
import { among, regroup } from "./flat-names.js";
import { readBoolean, readNumber, readWhole } from "./scalars.js";
import { isBlank, isHeaders, toRecord } from "./sources.js";
import { unclear } from "./unclear.js";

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
  return meant.length > 1 ? unclear(walk, value, "choice", "several_choices") : (meant[0] ?? value);
}

/** `value` with its tag spelled as it was declared. */
function withTag(value: unknown, key: string, tags: readonly unknown[], walk: Walk): unknown {
  if (!isPlain(value)) return value;
  const given = readField(value, key);
  const tag = readChoice(tags, given, walk);
  return tag === FAIL ? failAt(walk, key) : tag === given ? value : { ...value, [key]: tag };
}

const tagsOf = (node: Node<"sum" | "variant">): unknown[] =>
  sentVariantsOf(node).flatMap(({ envelope, keepsInput }) =>
    keepsInput && hasForeignLayout(node) ? [] : envelope.tag,
  );

/** The names that a sum or variant goes by, or a literal's values. */
function spellingsOf(node: Node): readonly unknown[] {
  if (node.kind === "literal") return node.args;
  return hasVariants(node) && !hasForeignLayout(node) && !isNamedStruct(node) ? tagsOf(node) : [];
}

/** With no tag, the keys help to choose a variant, so the names are sorted first, unless a variant wants them as they came. */
function withSortedNames(sum: Node<"sum">, inside: Node): Node {
  const names = once(() => {
    const structs = sum.sentVariants().map((sent) => !sent.keepsInput && structOf(sent));
    const knowsAllKeys = structs.every((struct) => struct && struct.unknownKeys !== "keep");
    return knowsAllKeys ? among([sum], false) : undefined;
  });
  return convertBefore(inside, (value, walk) => {
    const known = names();
    return known ? regroup(value, known, walk) : value;
  });
}

/** A sum, a variant or a named struct. Each body sorts the names that it is sent, so only the tag is found here. */
export function coercedVariants(node: Node<"sum" | "variant">, coerce: Rewrite): Node {
  const inside = withBodies(node, coerce);
  const tagKey = tagKeyOf(node);
  const isTagged = node.kind === "sum" ? node.layout.isTagged : tagKey !== undefined;
  if (!isTagged) return node.kind === "sum" ? withSortedNames(node, inside) : inside;
  const tags = tagsOf(node);
  const names = once(() => among([node], false, ...(tagKey === undefined ? [] : [tagKey])));
  return adapter(inside, (value, walk) => {
    if (isString(value)) return readChoice(tags, value, walk);
    if (tagKey === undefined) return regroup(value, names(), walk);
    // What a blank means is up to the variant, so if the tag is in sight, the names go on as they were sent.
    const sent = !isHeaders(value) && toRecord(value);
    const hasTag = isPlain(sent) && isString(readField(sent, tagKey)) && !isBlank(sent[tagKey]);
    return withTag(hasTag ? sent : regroup(value, names(), walk), tagKey, tags, walk);
  });
}

const takesList = (option: Node) => unwrap(option).structure === "list";

const mayTakeList = (option: Node) => isDecidedBy(option, takesList);

/** A checkbox takes a pair of values too, but where a list would do, a pair is a list. */
const isBox = (option: Node) =>
  !mayTakeList(option) &&
  isDecidedBy(option, ({ kind }) => kind === "boolean" || kind === "literal");

const looksListed = (value: unknown) =>
  isArray(value) || (isPlain(value) && /^\d/.test(Object.keys(value)[0] ?? ""));

/** One value stands for a list only if no other option takes it. */
function coercedChoice(options: readonly Node[], coerce: Rewrite): (value: unknown) => Node {
  const asDeclared = choiceNode(options.map(coerce));
  if (!options.some(mayTakeList)) return () => asDeclared;
  const lists = options.filter(takesList);
  const others = options.filter((option) => !takesList(option));
  const boxesLast = [...options.filter((option) => !isBox(option)), ...options.filter(isBox)];
  const forList = choiceNode(boxesLast.map(coerce));
  const forOne = choiceNode([...others, ...lists].map(coerce));
  return (value) => (looksListed(value) ? forList : forOne);
}

/** For each word, the options that have it and then those that have no words at all. */
function optionsByWord(options: readonly Node[]): Map<unknown, readonly Node[]> {
  const spellings = options.map(unwrap).map(spellingsOf);
  const open = options.filter((_, i) => !spellings[i]?.length);
  const having = (word: string) => options.filter((_, i) => spellings[i]?.includes(word));
  const words = spellings.flat().filter(isString);
  return new Map(words.map((word) => [word, [...having(word), ...open]]));
}

/** A coerced literal accepts any case, so the options as they were declared decide which one is meant. */
export function coercedUnion(node: Node<"union">, coerce: Rewrite): Node {
  const options = node.children;
  // These wait for the first call, when lazy options can be forced.
  const byWord = once(() => optionsByWord(options));
  const locate = once(() => among(options, false));
  const choiceOf = memoize((some: readonly Node[]) => coercedChoice(some, coerce));
  const route = routeNode(node, options.map(coerce), (value, walk) => {
    if (isString(value)) {
      const word = readChoice([...byWord().keys()], value, walk);
      return word === FAIL ? FAIL : choiceOf(byWord().get(word) ?? options)(value);
    }
    const table = node.tagTable();
    if (!table || !isPlain(value)) return choiceOf(options)(value);
    const tagged = table.byTag.get(readTag(table, value)) ?? table.untagged;
    // With no option left, the declared union lists the tags.
    return tagged.length ? choiceOf(tagged)(value) : node;
  });
  return adapter(route, (value, walk) => {
    const [input, table] = [regroup(value, locate(), walk), node.tagTable()];
    return table ? withTag(input, table.key, [...table.byTag.keys()], walk) : input;
  });
}
