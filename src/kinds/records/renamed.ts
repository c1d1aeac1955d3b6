// Records whose fields are sent under other keys.
import type { Naming, UnknownKeys } from "../../engine/kinds.js";
import type { Node, Spec } from "../../engine/node.js";
import { failAt, refuse } from "../../issues/fault.js";
import { demand } from "../../support/errors.js";
import { once } from "../../support/memoize.js";
import { hasField, writeField } from "../../support/properties.js";
import { isRecord, type Keyed } from "../../support/values.js";
import { printKey } from "../../value/print.js";
import { recordNode, recordParser } from "./record.js";
import { fieldsOf, printRecord } from "./struct.js";

export const SAME_KEYS: Naming = { given: /* @__PURE__ */ new Map() };

/**
 * The keys as they are sent. None may be that of another field, as sent or as declared, because a
 * record reads both.
 * @param taken Keys that are no fields.
 */
export function wireKeysOf(
  keys: readonly string[],
  { given, style }: Naming,
  place: string,
  taken: readonly unknown[] = [],
): string[] {
  const wireKeys = keys.map((key) => given.get(key) ?? style?.(key) ?? key);
  wireKeys.forEach((sent, i) => {
    const rival = keys.find((key, j) => j !== i && (key === sent || wireKeys[j] === sent));
    const other = rival === undefined ? "the tag" : printKey(rival);
    demand(
      rival === undefined && !taken.includes(sent),
      `${place}: ${printKey(keys[i] as string)} and ${other} would both be ${printKey(sent)}; give one another key`,
    );
  });
  return wireKeys;
}

/**
 * Makes a record take its fields under their declared keys too, which is how its output has them.
 * @param declared The record that reads those.
 */
export function readingBoth(
  spec: Spec<"record">,
  declared: () => Node,
  naming: Naming,
): Node<"record"> {
  const { keys, wireKeys } = spec;
  const [own, sent] = [keys, wireKeys].map((list) =>
    list.filter((_, i) => keys[i] !== wireKeys[i]),
  ) as [string[], string[]];
  const isDeclared = (source: Keyed) =>
    !sent.some((key) => hasField(source, key)) && own.some((key) => hasField(source, key));
  const [forSent, forDeclared] = [once(() => recordParser(node)), once(declared)];
  const node: Node<"record"> = recordNode({
    ...spec,
    renamed: { naming, isDeclared },
    parse: (value, walk) =>
      isRecord(value) && isDeclared(value)
        ? forDeclared().parse(value, walk)
        : forSent()(value, walk),
  });
  return node;
}

/** A struct that reads `wireKeys` and gives `keys`. */
function translating(
  keys: readonly string[],
  wireKeys: readonly string[],
  children: readonly Node[],
  unknownKeys: UnknownKeys,
): Spec<"record"> {
  const known = new Set(wireKeys);
  return {
    keys,
    wireKeys,
    children,
    unknownKeys,
    copies: true,
    converts: true,
    structure: "keyed",
    print: printRecord,
    build(values, source, walk) {
      const output: Keyed = {};
      for (const key of unknownKeys === "keep" ? Object.keys(source) : []) {
        if (known.has(key)) continue;
        if (keys.includes(key)) {
          refuse(walk, source[key], "no key that a renamed field takes", "conflict");
          return failAt(walk, key);
        }
        writeField(output, key, source[key]);
      }
      keys.forEach((key, i) => {
        if (values[i] !== undefined || hasField(source, wireKeys[i] as string))
          writeField(output, key, values[i]);
      });
      return output;
    },
  };
}

export function renamedStruct(
  fields: ReadonlyMap<string, Node>,
  unknownKeys: UnknownKeys,
  naming: Naming,
): Node {
  const [keys, children] = [[...fields.keys()], [...fields.values()]];
  const wireKeys = wireKeysOf(keys, naming, "withKeys");
  const withFields = (others: ReadonlyMap<string, Node>, policy: UnknownKeys) =>
    renamedStruct(others, policy, naming);
  return readingBoth(
    {
      ...translating(keys, wireKeys, children, unknownKeys),
      withFields,
      // The writer goes the other way.
      copying: (writers) => recordNode(translating(wireKeys, keys, writers, unknownKeys)),
      rebuild: (next) => withFields(fieldsOf({ keys, children: next }), unknownKeys),
    },
    () => recordNode(translating(keys, keys, children, unknownKeys)),
    naming,
  );
}
