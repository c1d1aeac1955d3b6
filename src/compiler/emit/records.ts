// Structs, and the members of variants. They do what the one loop over fields does, in the same order.
import { isOptional, isTidying } from "../../engine/inspect.js";
import type { CustomBuilder, ObjectBuilder, VariantBuilder } from "../../engine/records/types.js";
import type { Node } from "../../engine/node.js";
import { UNDEFINED } from "../../engine/primitives.js";
import { isStruct } from "../../engine/records/record.js";
import { refuseUnknownKeys } from "../../engine/records/unknown-keys.js";
import { memoOf, type Walk } from "../../engine/walk.js";
import { refuseAbsence } from "../../issues/fault.js";
import { alwaysBuilds, isPromiseOrBuiltIn, objectBuilderOf } from "../../engine/records/objects.js";
import { isWorthRemembering } from "../../engine/records/parser.js";
import { isInherited, readField } from "../../support/properties.js";
import type { Keyed } from "../../support/values.js";
import { spend } from "../budget.js";
import { frozenBuilder } from "../frozen.js";
import { withoutDraftsCode } from "../drafts.js";
import { isRecordCode, quote } from "../source.js";
import { withParts, type Parts } from "./parts.js";
import {
  asSentCode,
  branches,
  emitChecked,
  expectKind,
  isParser,
  isPredicate,
  type Site,
} from "./scope.js";

/** A `switch` tries its cases in turn, so more keys than this are looked up in a Set. */
const MAX_CASES = 24;
const WIDE = 128;

/** What one struct has learnt of the keys that it strips. */
interface Stripper {
  lastUnknown: string | undefined;
}

/** Listing the keys of a wide object costs their number, however soon the loop ends. */
function noteUnknown(stripper: Stripper, value: Keyed, key: string, walk: Walk): void {
  if (isWorthRemembering(key)) stripper.lastUnknown = key;
  const { length } = Object.keys(value);
  walk.work += length;
  if (length > WIDE) memoOf(walk, value).set(stripper, true);
}

/** Writes a loop that runs `onUnknown`, which must end it, for a key that is not declared. */
function listKeys(
  { spelling, otherKeys }: Node<"record">,
  { scope, input }: Site,
  onUnknown: string,
): void {
  const known = [...otherKeys, ...spelling.wireKeys];
  const next = scope.fresh("next");
  const skipKnown =
    known.length > MAX_CASES
      ? `if (${scope.name(new Set(known))}.has(key)) continue;`
      : `switch (key) { ${known.map((key) => `case ${quote(key)}:`).join(" ")} ${known.length ? "continue;" : ""} }`;
  // The last entry equals no key, and keeps the index within the list.
  scope.write(`let ${next} = 0;
    for (const key in ${input}) {
      if (key === ${scope.name([...known, Symbol()])}[${next}]) { ${next}++; continue; }
      ${skipKnown}
      ${onUnknown}
    }`);
}

function stripUnknown(
  node: Node<"record">,
  site: Site,
  exotic: string,
  { faults, changed }: Parts,
): void {
  const { scope, input } = site;
  const stripper = scope.name({ lastUnknown: undefined });
  // An object that is copied anyway, or that has the unknown key of last time, needs no listing.
  scope.write(`if (!${changed} && ${faults} === undefined) {
    if (${exotic} || (${stripper}.lastUnknown !== undefined && ${stripper}.lastUnknown in ${input})
      || walk.extras?.memo?.get(${input})?.has(${stripper})) ${changed} = true;
    else {`);
  listKeys(
    node,
    site,
    `${scope.name(noteUnknown)}(${stripper}, ${input}, key, walk); ${changed} = true; break;`,
  );
  scope.write("} }");
}

function rejectUnknown(node: Node<"record">, site: Site, { faults }: Parts): void {
  const { scope, input, onFail } = site;
  const known = new Set([...node.spelling.wireKeys, ...node.otherKeys]);
  const isKnown = scope.name((key: string) => known.has(key));
  const onUnknown = isPredicate(scope)
    ? `if (Object.hasOwn(${input}, key)) { ${spend(`Object.keys(${input}).length`, input, scope.name)} ${onFail} }`
    : `${faults} = ${scope.name(refuseUnknownKeys)}(${input}, ${isKnown}, walk, ${faults}); break;`;
  listKeys(node, site, onUnknown);
}

const hasFieldCode = (input: string, key: string) =>
  isInherited(key) ? `Object.hasOwn(${input}, ${quote(key)})` : `${quote(key)} in ${input}`;

function checkField(
  node: Node<"record">,
  at: number,
  { scope, input }: Site,
  parts: Parts,
): string {
  const [field, wireKey] = [node.children[at] as Node, node.spelling.wireKeys[at] as string];
  const key = quote(wireKey);
  const read = isInherited(wireKey)
    ? `${scope.name(readField)}(${input}, ${key})`
    : `${input}[${key}]`;
  if (isParser(scope)) scope.write(`${parts.position} = ${at};`);
  return parts.check(field, key, read, (item, onFail, onDone) => {
    if (isOptional(field) && (!isStruct(node) || field.primitives & UNDEFINED))
      return `if (${item} === undefined) ${onDone}`;
    const isAbsent = `${item} === undefined && !(${hasFieldCode(input, wireKey)})`;
    if (isOptional(field)) return `if (${isAbsent}) ${onDone}`;
    const refusal = isParser(scope) ? `${scope.name(refuseAbsence)}(walk);` : "";
    return field.needsKey ? `if (${isAbsent}) { ${refusal} ${onFail} }` : "";
  });
}

/** Whether a field that has passed cannot be `undefined`. */
const isPresent = (field: Node): boolean =>
  !isOptional(field) &&
  (field.role === "container" || isTidying(field) || field.holds?.(undefined) === false);

function buildStruct(
  node: Node<"record">,
  { keys }: ObjectBuilder,
  site: Site,
  items: string[],
): string {
  const { scope, input } = site;
  const { spelling, children, unknownKeys } = node;
  const { wireKeys } = spelling;
  if (unknownKeys === "keep") scope.write(`walk.work += Object.keys(${input}).length;`);
  if (unknownKeys === "keep" || [...keys, ...wireKeys].some(isInherited))
    return emitChecked(
      site,
      `${scope.name(objectBuilderOf(node, keys))}([${items.join()}], ${input}, walk)`,
    );
  const copy = scope.fresh("copy");
  const pairs = keys.map(
    (key, i) => [quote(key), items[i] as string, quote(wireKeys[i] as string)] as const,
  );
  const unsure = pairs.filter((_, i) => !isPresent(children[i] as Node));
  const isThere = ([, item, key]: (typeof pairs)[number]) =>
    `(${item} !== undefined || ${key} in ${input})`;
  // A literal is the quickest way to build an object, but where a key is absent only a prefix keeps the order.
  const literal = (some: typeof pairs) =>
    `${copy} = { ${some.map(([key, item]) => `${key}: ${item}`).join()} };`;
  const sure = unsure[0] ? pairs.indexOf(unsure[0]) : pairs.length;
  const stores = pairs
    .slice(sure)
    .map((pair) => `if ${isThere(pair)} ${copy}[${pair[0]}] = ${pair[1]};`);
  scope.write(`let ${copy};
    if (${["true", ...unsure.map(isThere)].join(" && ")}) ${literal(pairs)}
    else { ${literal(pairs.slice(0, sure))} ${stores.join("\n")} }`);
  return copy;
}

function buildOther(
  node: Node<"record">,
  builder: VariantBuilder | CustomBuilder,
  site: Site,
  items: string[],
): string {
  const { scope, input } = site;
  const Frozen = builder.as === "frozen class" && frozenBuilder(builder);
  if (!Frozen) {
    const onFail = `${asSentCode(node, input, scope)} ${site.onFail}`;
    return emitChecked(
      { ...site, onFail },
      `${scope.name(builder.build)}([${items.join()}], ${input}, walk)`,
    );
  }
  const output = scope.fresh("variant");
  const members = items.map((item, i) =>
    withoutDraftsCode(node.children[i] as Node, item, scope.name),
  );
  scope.write(`const ${output} = new ${scope.name(Frozen)}(${members.join()});`);
  return output;
}

export function emitRecord(node: Node<"record">, site: Site): string {
  const { scope, input, onFail } = site;
  const { aliases } = node.spelling;
  if (!aliases.length) return emitFields(node, site);
  // The wire keys are read in line. Any other spelling is left to the closure.
  const hasAlias = aliases.map((key) => hasFieldCode(input, key)).join(" || ");
  return branches(
    scope,
    [[`${isRecordCode(input)} && (${hasAlias})`, () => scope.callClosure(node, input, onFail)]],
    () => emitFields(node, site),
  );
}

function emitFields(node: Node<"record">, site: Site): string {
  const { scope, input } = site;
  const { spelling, unknownKeys, builder } = node;
  const { wireKeys } = spelling;
  const copies = alwaysBuilds(builder);
  const probe = `${input}.constructor !== Object`;
  const exotic = isPredicate(scope) ? `(${probe})` : scope.fresh("exotic");
  const isMistakenCode = `${scope.name(isPromiseOrBuiltIn)}(${input}, ${scope.name(wireKeys)})`;
  expectKind(site, isRecordCode(input), "object");
  if (isParser(scope)) scope.write(`let ${exotic} = true; try { ${exotic} = ${probe}; } catch {}`);
  // A struct that strips copies any object that is not plain, so it would not keep that value.
  const mustBePlain = scope.purpose === "keeps" && unknownKeys === "strip";
  expectKind(site, mustBePlain ? `!${exotic}` : `!${exotic} || !${isMistakenCode}`, "object");
  let items: string[] = [];
  const { changed } = withParts(
    site,
    (position) => `${scope.name(wireKeys)}[${position}]`,
    (parts) => {
      if (isParser(scope)) scope.write(`walk.work += ${wireKeys.length};`);
      items = wireKeys.map((_, at) => checkField(node, at, site, parts));
      if (isParser(scope)) scope.write(`${parts.position} = ${wireKeys.length};`);
      if (unknownKeys === "reject") rejectUnknown(node, site, parts);
      else if (unknownKeys === "strip" && scope.purpose === "keeps")
        listKeys(node, site, site.onFail);
      else if (unknownKeys === "strip" && isParser(scope) && !copies)
        stripUnknown(node, site, exotic, parts);
    },
  );
  if (isPredicate(scope) || !node.converts) return input;
  if (builder.as !== "plain object") return buildOther(node, builder, site, items);
  return branches(
    scope,
    [[copies ? "true" : changed, () => buildStruct(node, builder, site, items)]],
    () => input,
  );
}
