// The generated `run` of a struct, and of a variant's members. Each checks what its closure does, in
// the same order, and has the same helpers make its faults.
import type { Node } from "../engine/node.js";
import { ABSENT } from "../engine/primitives.js";
import { refuseUnknownKeys } from "../engine/unknown-keys.js";
import { HEAVY_CALL, visit } from "../engine/walk.js";
import { branch, FAIL, fail, refuse, thrownAt } from "../issues/fault.js";
import { assemble } from "../kinds/records/record.js";
import type { Case } from "../sum/members.js";
import { isInherited } from "../support/properties.js";
import { inlineCondition } from "./conditions.js";
import { frozenBuilder } from "./frozen.js";
import { isRecordCode, quote, type Name } from "./source.js";

const outputsOf = (keys: readonly string[]) => keys.map((_, i) => `out${i}`);

/** Leaves the output of field `i` in `out{i}`. `skip` says when an `undefined` needs no check. */
function fieldCode(field: Node, key: string, i: number, skip: string, name: Name): string {
  const out = `out${i}`;
  const absent = field.passes & ABSENT ? ` && (${out} !== undefined || !${skip})` : "";
  return `at = ${i};
    ${out} = value[${quote(key)}];
    if (!(${inlineCondition(field, out, name) ?? "false"})${absent}) {
      const item = ${out};
      ${out} = walk.work > ${HEAVY_CALL}
        ? ${name(visit)}(${name(field)}, item, walk)
        : ${name(field)}.run(item, walk);
      if (${out} === ${name(FAIL)}) {
        faults = ${name(branch)}(walk, ${quote(key)}, faults);
        if (walk.room <= 0) return ${name(fail)}(walk, faults);
      }${field.converts ? ` else if (!Object.is(${out}, item)) changed = true;` : ""}
    }`;
}

function frame(
  { keys = [] }: Node,
  name: Name,
  before: string,
  inside: string[],
  after: string,
): string {
  return `function (value, walk) {
    if (!${isRecordCode("value")}) return ${name(refuse)}(walk, value, "object");
    let ${["at", "faults", "changed = false", ...outputsOf(keys)].join()};
    ${before}
    try {
      ${inside.join("\n")}
    } catch (error) {
      return ${name(thrownAt)}(walk, error, ${name(keys)}[at], faults);
    }
    ${after}
  }`;
}

const rejectCode = (known: readonly unknown[], name: Name) => {
  const set = new Set(known);
  return `faults = ${name(refuseUnknownKeys)}(value, ${name((key: string) => set.has(key))}, walk, faults);`;
};

/** Whether a field that has passed must have been present. */
const isPresent = ({ kind, holds }: Node) =>
  kind === "struct" || kind === "arrayOf" || holds?.(undefined) === false;

function copyCode({ keys = [], children, unknownKeys }: Node, name: Name): string {
  if (unknownKeys === "keep")
    return `return ${name(assemble)}(${name(keys)}, value, [${outputsOf(keys).join()}], true);`;
  // A literal is the quickest way to build an object, but only a prefix keeps the keys in order.
  const unsure = children.findIndex((field) => !isPresent(field));
  const count = unsure < 0 ? keys.length : unsure;
  const quoted = keys.map(quote);
  const literal = quoted.slice(0, count).map((key, i) => `${key}: out${i}`);
  const stores = quoted.map(
    (key, i) => `if (out${i} !== undefined || ${key} in value) copy[${key}] = out${i};`,
  );
  return `const copy = { ${literal.join()} }; ${stores.slice(count).join("\n")} return copy;`;
}

export function structCode(node: Node, name: Name): string | undefined {
  const { keys = [], children, unknownKeys } = node;
  if (keys.some(isInherited)) return undefined;
  const countStrangers = `let strangers = 0, next = 0;
    if (${unknownKeys === "strip" ? "!foreign && !faults" : "true"}) for (const key in value) {
      if (key === ${name(keys)}[next]) next++;
      else if (!${name(new Set(keys))}.has(key)) strangers++;
    }
    walk.work += strangers;`;
  return frame(
    node,
    name,
    unknownKeys === "strip"
      ? "let foreign = true; try { foreign = value.constructor !== Object; } catch {}"
      : "",
    [
      ...children.map((field, i) =>
        fieldCode(field, keys[i] as string, i, `!(${quote(keys[i] as string)} in value)`, name),
      ),
      `at = -1; walk.work += ${keys.length};`,
      unknownKeys === "keep" ? "" : countStrangers,
      unknownKeys === "reject" ? `if (strangers) ${rejectCode(keys, name)}` : "",
      `if (faults) return ${name(fail)}(walk, faults);`,
      `if (!changed${unknownKeys === "strip" ? " && !foreign && !strangers" : ""}) return value;`,
      copyCode(node, name),
    ],
    "",
  );
}

export function membersCode(node: Node, name: Name): string | undefined {
  const { keys = [], children, unknownKeys } = node;
  const variant = node.args[0] as Case; // As `membersNode` stored it.
  // These members have rules of their own, and are rare.
  if (
    keys.some((key) => isInherited(key) || key === "then") ||
    children.some(({ kind }) => kind === "unchecked")
  )
    return undefined;
  const outputs = outputsOf(keys).join();
  const build = frozenBuilder(variant);
  return frame(
    node,
    name,
    "",
    [
      ...children.map((member, i) => fieldCode(member, keys[i] as string, i, "true", name)),
      `at = -1; walk.work += ${keys.length};`,
      unknownKeys === "reject" ? rejectCode([variant.shape.roster.tag, ...keys], name) : "",
    ],
    `if (faults) return ${name(fail)}(walk, faults);
    return ${build ? `new ${name(build)}(${outputs})` : `${name(variant.build)}([${outputs}])`};`,
  );
}
