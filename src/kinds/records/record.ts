// The one loop that checks fields: those of a struct, and the members of a variant or named struct.
import { isOptional } from "../../engine/inspect.js";
import type { Case, Field, UnknownKeys } from "../../engine/kinds.js";
import { createNode, type Node } from "../../engine/node.js";
import { hasPrimitive } from "../../engine/primitives.js";
import { refuseUnknownKeys } from "../../engine/unknown-keys.js";
import { parseField, type Parser, type Walk } from "../../engine/walk.js";
import { branch, FAIL, fail, refuse, thrownAt, type Branch } from "../../issues/fault.js";
import { hasField, isInherited, readField, writeField } from "../../support/properties.js";
import { isRecord, type Keyed } from "../../support/values.js";
import { printKey } from "../../value/print.js";

/** Whether a value is anything but an ordinary object, such as a Proxy that refuses unknown keys. */
function isExotic(value: Keyed): boolean {
  try {
    return value.constructor !== Object;
  } catch {
    return true;
  }
}

/** A struct's output, where that cannot be `source` itself. */
export function assemble(
  fields: readonly Field[],
  source: Keyed,
  outputs: unknown[],
  keep: boolean,
) {
  const struct: Keyed = keep ? { ...source } : {};
  fields.forEach(({ key, wireKey }, i) => {
    if (outputs[i] !== undefined || hasField(source, wireKey)) writeField(struct, key, outputs[i]);
  });
  return struct;
}

function checkField({ node, presence, wireKey }: Field, item: unknown, source: Keyed, walk: Walk) {
  if (item !== undefined || presence === "byValue" || hasField(source, wireKey))
    return parseField(node, item, walk);
  return presence === "optional" ? item : refuse(walk, item, "a value");
}

function countUnknownKeys(
  source: Keyed,
  keys: readonly string[],
  isKnown: (key: string) => boolean,
) {
  let count = 0;
  let next = 0;
  for (const key in source) {
    if (key === keys[next]) next++;
    else if (!isKnown(key)) count++;
  }
  return count;
}

function recordParser(fields: readonly Field[], unknownKeys: UnknownKeys, variant?: Case): Parser {
  const keys = fields.map(({ wireKey }) => wireKey);
  const inherited = keys.some(isInherited);
  const strips = unknownKeys === "strip";
  let known: Set<string | undefined> | undefined;
  const isKnown = (key: string) =>
    (known ??= new Set([...keys, variant?.shape.roster.tag])).has(key);

  return (source, walk) => {
    if (!isRecord(source)) return refuse(walk, source, "object");
    // A stripping struct gives a plain object, so anything else is copied without listing its keys.
    const mustCopy = !!variant || (strips && isExotic(source));
    const outputs = new Array<unknown>(fields.length);
    let faults: Branch | undefined;
    let changed = false;
    let hasOtherKeys = mustCopy || inherited;
    let i = 0;
    try {
      // Keys mostly come in the declared order, and `for in` reads those without a lookup.
      if (!hasOtherKeys) {
        for (const key in source) {
          hasOtherKeys = key !== keys[i];
          if (hasOtherKeys || walk.issuesLeft <= 0) break;
          const [field, item] = [fields[i] as Field, source[key]];
          const output = hasPrimitive(field.primitives, item)
            ? item
            : checkField(field, item, source, walk);
          if (output === FAIL) faults = branch(walk, key, faults);
          changed ||= !Object.is(output, item);
          outputs[i++] = output;
        }
      }
      for (; i < fields.length && walk.issuesLeft > 0; i++) {
        const field = fields[i] as Field;
        const item = inherited ? readField(source, field.wireKey) : source[field.wireKey];
        const output = hasPrimitive(field.primitives, item)
          ? item
          : checkField(field, item, source, walk);
        if (output === FAIL) faults = branch(walk, field.wireKey, faults);
        changed ||= !Object.is(output, item);
        outputs[i] = output;
      }
      const unknownCount = hasOtherKeys && !mustCopy ? countUnknownKeys(source, keys, isKnown) : 0;
      walk.work += i + unknownCount;
      if (unknownKeys === "reject" && (unknownCount || mustCopy))
        faults = refuseUnknownKeys(source, isKnown, walk, faults);
      if (faults) return fail(walk, faults);
      if (!variant) {
        const isIntact = !mustCopy && !changed && !(strips && unknownCount);
        return isIntact ? source : assemble(fields, source, outputs, unknownKeys === "keep");
      }
    } catch (error) {
      return thrownAt(walk, error, keys[i], faults);
    }
    return variant.build(outputs);
  };
}

export const fieldOf = (key: string, node: Node): Field => ({
  key,
  wireKey: key,
  node,
  presence: isOptional(node) ? "optional" : "byValue",
  primitives: node.primitives,
});

export function recordNode(
  fields: readonly Field[],
  unknownKeys: UnknownKeys,
  variant?: Case,
): Node<"record"> {
  const keys = fields.map(({ key }) => key);
  const children = fields.map(({ node }) => node);
  return createNode("container", "record", {
    keys,
    fields,
    unknownKeys,
    variant,
    derive: structNode,
    children,
    structure: "keyed",
    converts: !!variant || unknownKeys === "strip" || children.some((child) => child.converts),
    parse: recordParser(fields, unknownKeys, variant),
    rebuild: (next) =>
      recordNode(
        keys.map((key, i) => fieldOf(key, next[i] as Node)),
        unknownKeys,
        variant,
      ),
    print() {
      const parts = fields.map(
        ({ key, node }) => `${printKey(key)}${isOptional(node) ? "?" : ""}: ${node.print()}`,
      );
      return parts.length ? `{ ${parts.join("; ")} }` : "{}";
    },
  });
}

export const structNode = (fields: ReadonlyMap<string, Node>, unknownKeys: UnknownKeys): Node =>
  recordNode(
    [...fields.keys()].map((key) => fieldOf(key, fields.get(key) as Node)),
    unknownKeys,
  );
