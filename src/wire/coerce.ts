// The walk that makes a Type accept values as people type them.
import { FAIL, failAt } from "../core/fault.js";
import { demand, firstChild, leadOf, nodeOf, withChildren, type Node } from "../core/node.js";
import { rewriter, type Rewrite } from "../core/rewrite.js";
import type { AnyType, Infer, Type } from "../core/static.js";
import { enter } from "../core/tier.js";
import { typeOf } from "../core/type.js";
import { findPlan, type Plan } from "../core/union-plan.js";
import { choiceNode } from "../core/union.js";
import type { Walk } from "../core/walk.js";
import { arrayNode } from "../types/arrays.js";
import { wrapperNode } from "../types/wrapper.js";
import { readField } from "../variant/properties.js";
import { shapeOf } from "../variant/shape.js";
import { isArray, isPlain, isSet, isString } from "../variant/values.js";
import { adapter, classOf, standIn } from "./adapter.js";
import { isBlank, regroup, toList, toRecord } from "./form-data.js";
import { anything } from "./output.js";
import { viaForm } from "./reader.js";
import {
  readBoolean,
  readChoice,
  readNumber,
  readString,
  readTypedDate,
  readWhole,
  type Zone,
} from "./typed-text.js";

const fromText = (node: Node, read: (text: string, walk: Walk) => unknown): Node =>
  adapter(node, (value, walk) => (isString(value) ? read(value.trim(), walk) : value));

/** `value` with its tag spelled as it was declared. */
function withTag(value: unknown, key: string, tags: readonly unknown[], walk: Walk): unknown {
  const record = toRecord(value);
  if (!isPlain(record)) return record;
  const given = readField(record, key);
  const tag = isBlank(given) ? undefined : readChoice(tags, given, walk);
  return tag === FAIL ? failAt(walk, key) : tag === given ? record : { ...record, [key]: tag };
}

/** A coerced tag is no longer a literal, so the declared options say which one is meant. */
function coerceUnion(node: Node, coerced: Rewrite): Node {
  const all = choiceNode(node.children.map(coerced));
  const byOptions = new Map<readonly Node[], Node>();
  let plan: Plan | false | undefined;
  return standIn(node, (value, walk) => {
    const source = toRecord(value);
    if (!isPlain(source)) return all.run(source, walk);
    plan ??= findPlan(node.children) ?? false;
    if (!plan) return all.run(source, walk);
    const record = withTag(source, plan.key, [...plan.table.keys()], walk);
    if (!isPlain(record)) return FAIL;
    const options = plan.table.get(readField(record, plan.key)) ?? plan.untagged;
    if (!options.length) return node.run(record, walk);
    if (!byOptions.has(options)) byOptions.set(options, choiceNode(options.map(coerced)));
    return (byOptions.get(options) as Node).run(record, walk);
  });
}

/** Blank items are absent. A list with holes is left for the Type to count them. */
function toItems(value: unknown, walk: Walk): unknown {
  const list = toList(value);
  if (!isArray(list) || Object.keys(list).length < list.length) return list;
  walk.work += list.length;
  return list.filter((item) => !isBlank(item));
}

function regrouping(isHead: (name: string) => boolean, isKey?: (name: string) => boolean) {
  return (value: unknown, walk: Walk) => {
    const record = shapeOf(value) ? value : toRecord(value);
    if (!isPlain(record)) return record;
    walk.work += Object.keys(record).length;
    return regroup(record, isHead, isKey);
  };
}

const hasParts = (node: Node): boolean => {
  const { kind, children } = leadOf(node);
  return (
    /^(struct|namedStruct|sum|variant|tuple|(array|hash|map|set)Of)$/.test(kind) ||
    children.some(hasParts)
  );
};

function coerceNode(node: Node, coerced: Rewrite, zone: Zone): Node | undefined {
  const { children, keys = [], shape } = node;
  const inside = () => withChildren(node, children.map(coerced));
  switch (classOf(node)) {
    case "string":
    case "tidy":
      return adapter(node, (value, walk) => (isString(value) ? readString(value, walk) : value));
    case "format":
      return fromText(node, readString);
    case "check":
      return /^(min|max|gt|lt|multipleOf|.*(ositive|egative))$/.test(node.name)
        ? fromText(node, readNumber)
        : node;
    case "number":
    case "numeric":
      return fromText(node, readNumber);
    case "integer":
      return fromText(node, (text, walk) => readNumber(text, walk, true));
    case "bigint":
      return fromText(node, readWhole);
    case "boolean":
      return fromText(node, readBoolean);
    case "date":
      return fromText(node, (text, walk) => readTypedDate(text, walk, zone));
    case "literal":
      return adapter(node, (value, walk) => readChoice(node.args, value, walk));
    case "null":
    case "nullable":
      return adapter(inside(), (value) => value ?? null);
    case "union":
      return coerceUnion(node, coerced);
    case "array":
    case "arrayOf":
    case "sequence":
      return adapter(inside(), toItems);
    case "tuple":
      return adapter(inside(), (value) => {
        const list = toList(value);
        return isArray(list) && list.length === children.length
          ? list.map((item) => (isBlank(item) ? undefined : item))
          : list;
      });
    case "set":
    case "setOf": {
      const list = arrayNode([children.length ? coerced(firstChild(node)) : anything]);
      return standIn(node, (value, walk) => {
        const items = list.run(toItems(isSet(value) ? [...value] : value, walk), walk);
        return isArray(items) ? new Set(items) : FAIL;
      });
    }
    case "object":
      return adapter(node, toRecord);
    case "hashOf":
    case "mapOf": {
      // A dot belongs to the key, unless the values have parts of their own.
      const group = regrouping(
        () => true,
        () => !hasParts(children[1] as Node),
      );
      return adapter(inside(), (value, walk) => {
        const record = group(value, walk);
        return node.kind === "mapOf" && isPlain(record) ? new Map(Object.entries(record)) : record;
      });
    }
    case "struct":
    case "namedStruct":
    case "variant": {
      const names = new Set(keys);
      const group = regrouping((name) => names.has(name));
      const tag = shape?.roster.tag;
      return adapter(inside(), (value, walk) => {
        const record = group(value, walk);
        return tag === undefined
          ? record
          : withTag(readChoice([shape?.name], record, walk), tag, [shape?.name], walk);
      });
    }
    case "sum": {
      const { names, tag = "" } = (shape as NonNullable<typeof shape>).roster;
      return adapter(inside(), (value, walk) =>
        withTag(readChoice(names, value, walk), tag, names, walk),
      );
    }
    case "withJSON":
      return viaForm(node, coerced(children[1] as Node));
    case "json":
    case "devOnly":
      return coerced(firstChild(node));
    case "not":
    case "containerOf":
    case "jsonText":
    case "coerce":
      return node;
    default:
      return undefined;
  }
}

/** The options of `coerce`. */
export interface CoerceOptions {
  /** Where a time with no offset is meant. Without it, such a time is refused. */
  readonly zone?: "utc" | "local" | undefined;
}

/**
 * The Type, which also accepts its values as people type them, from an object, `URLSearchParams`,
 * `FormData` or `process.env`. A blank is absent; what is ambiguous or lossy is refused.
 * @example coerce(struct({ page: integer })).parse(new URLSearchParams("page=2"))
 */
export function coerce<T extends AnyType>(
  type: T,
  options?: CoerceOptions,
): Type<unknown, Infer<T>> {
  const zone = options?.zone;
  demand([undefined, "utc", "local"].includes(zone), 'coerce: zone must be "utc" or "local"');
  return typeOf(
    wrapperNode("coerce", nodeOf(type, "coerce"), (inner) => {
      let reader: Node | undefined;
      return {
        converts: true,
        run(value, walk) {
          reader ??= rewriter((node, coerced) => coerceNode(node, coerced, zone))(inner);
          return enter(reader, isBlank(value) ? undefined : value, walk);
        },
      };
    }),
  );
}
