// The generated `parse` of a record. It checks what the closure does, in the same order, and has the
// same helpers make its faults.
import { isOptional } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { BOOLEAN, INTEGER, NUMBER, STRING, UNDEFINED } from "../engine/primitives.js";
import { refuseUnknownKeys } from "../engine/unknown-keys.js";
import { HEAVY_CALL, visit } from "../engine/visit.js";
import { branch, FAIL, fail, refuse, thrownAt } from "../issues/fault.js";
import { isMistaken } from "../kinds/records/record.js";
import { isInherited } from "../support/properties.js";
import { inlineCondition } from "./conditions.js";
import { frozenBuilder } from "./frozen.js";
import { isRecordCode, quote, type Name } from "./source.js";

/** The variables that the statements of one record share. */
const LOCALS = "let position, faults, changed = false;";

const outputOfField = (_: unknown, position: number) => `output${position}`;

/** The statements that leave a field's output in its variable, or add to `faults`. */
function fieldCode(record: Node<"record">, position: number, name: Name): string {
  const field = record.children[position] as Node;
  const [output, key, node] = [
    outputOfField(field, position),
    quote(record.wireKeys[position] as string),
    name(field),
  ];
  const excuses = [inlineCondition(field, output, name) ?? "false"];
  if (record.variant ? isOptional(field) : field.primitives & UNDEFINED)
    excuses.push(`${output} === undefined`);
  else if (isOptional(field)) excuses.push(`(${output} === undefined && !(${key} in value))`);
  return `position = ${position};
    ${output} = value[${key}];
    if (!(${excuses.join(" || ")})) {
      const item = ${output};
      ${output} = walk.work > ${HEAVY_CALL} ? ${name(visit)}(${node}, item, walk) : ${node}.parse(item, walk);
      if (${output} === ${name(FAIL)}) {
        faults = ${name(branch)}(walk, ${key}, faults);
        if (walk.issuesLeft <= 0) return ${name(fail)}(walk, faults);
      }
      ${field.converts ? `if (!Object.is(${output}, item)) changed = true;` : ""}
    }`;
}

/** The statements that count the keys which are not declared, and refuse them if they must. */
function unknownKeysCode({ keys, unknownKeys, variant }: Node<"record">, name: Name): string {
  const known = new Set([...keys, variant?.shape.roster.tag]);
  const reject = `faults = ${name(refuseUnknownKeys)}(value, ${name((key: string) => known.has(key))}, walk, faults);`;
  if (variant || unknownKeys === "keep") return unknownKeys === "reject" ? reject : "";
  return `let unknownCount = 0, next = 0;
    if (${unknownKeys === "strip" ? "!exotic && !faults" : "true"}) for (const key in value) {
      if (key === ${name(keys)}[next]) next++;
      else if (!${name(known)}.has(key)) unknownCount++;
    }
    walk.work += unknownCount;
    ${unknownKeys === "reject" ? `if (unknownCount) ${reject}` : "if (exotic || unknownCount) changed = true;"}`;
}

/** Whether a field that has passed must have been present. */
const isPresent = ({ role, holds }: Node) => role === "container" || holds?.(undefined) === false;

function structCode({ keys, build, children, unknownKeys }: Node<"record">, name: Name): string {
  if (unknownKeys === "keep")
    return `return ${name(build)}([${keys.map(outputOfField).join()}], value, walk);`;
  // A literal is the quickest way to build an object, but only a prefix keeps the keys in order.
  const unsure = children.findIndex((field) => !isPresent(field));
  const count = unsure < 0 ? keys.length : unsure;
  const pairs = keys.map((key, i) => [quote(key), outputOfField(key, i)] as const);
  const literal = pairs.slice(0, count).map((pair) => pair.join(": "));
  const stores = pairs.map(
    ([key, output]) => `if (${output} !== undefined || ${key} in value) copy[${key}] = ${output};`,
  );
  return `const copy = { ${literal.join()} }; ${stores.slice(count).join("\n")} return copy;`;
}

export function recordCode(node: Node<"record">, name: Name): string | undefined {
  const { keys, children, variant } = node;
  // These have rules of their own, and are rare.
  if (
    keys.some((key) => isInherited(key) || key === "then") ||
    children.some((field) => field.needsKey)
  )
    return undefined;
  if (node.copies && !variant) return undefined;
  const outputs = keys.map(outputOfField).join();
  const holdsNoDraft = children.every(
    ({ primitives, converts }) =>
      primitives & (STRING | NUMBER | INTEGER | BOOLEAN) && primitives < 16 && !converts,
  );
  const Frozen = variant && holdsNoDraft && frozenBuilder(variant);

  return `function (value, walk) {
    if (!${isRecordCode("value")}) return ${name(refuse)}(walk, value, "object");
    ${LOCALS} ${keys.length ? `let ${outputs};` : ""}
    let exotic = true;
    try { exotic = value.constructor !== Object; } catch {}
    if (exotic && ${name(isMistaken)}(value, ${name(keys)})) return ${name(refuse)}(walk, value, "object");
    try {
      ${keys.map((_, position) => fieldCode(node, position, name)).join("\n")}
      position = -1;
      walk.work += ${keys.length};
      ${unknownKeysCode(node, name)}
      if (faults) return ${name(fail)}(walk, faults);
      ${variant ? "" : `if (!changed) return value; ${structCode(node, name)}`}
    } catch (error) {
      return ${name(thrownAt)}(walk, error, ${name(keys)}[position], faults);
    }
    return ${Frozen ? `new ${name(Frozen)}(${outputs})` : `${name(variant?.build)}([${outputs}], value, walk)`};
  }`;
}
