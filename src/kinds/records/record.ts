// The one loop that checks fields: those of a struct, and the members of a variant or named struct.
import { isOptional } from "../../engine/inspect.js";
import { createNode, type Node, type Spec } from "../../engine/node.js";
import { hasPrimitive } from "../../engine/primitives.js";
import { failAsSent, partAt } from "../../engine/sent-paths.js";
import type { PathKey } from "../../issues/issue.js";
import { refuseUnknownKeys } from "../../engine/unknown-keys.js";
import { parseField } from "../../engine/visit.js";
import type { Parser, Walk } from "../../engine/walk.js";
import { branch, FAIL, fail, refuse, thrownAt, type Branch } from "../../issues/fault.js";
import { hasField, isInherited, readField } from "../../support/properties.js";
import { isFunction, isPlain, isRecord, isSame, type Keyed } from "../../support/values.js";

/** What went wrong so far. It exists once a field has failed or changed. */
type Progress = { faults?: Branch } | undefined;

/** Whether a value is anything but an ordinary object, such as a Proxy that refuses unknown keys. */
export function isExotic(value: Keyed): boolean {
  try {
    return value.constructor !== Object;
  } catch {
    return true;
  }
}

/**
 * Whether an exotic value is there by mistake: a promise that was not awaited, or a built-in object,
 * such as a Date, that has none of the fields. An error is as good as any instance of a class.
 */
export function isMistaken(value: Keyed, keys: readonly string[]): boolean {
  try {
    const kind = {}.toString.call(value).slice(8, -1);
    if (isPlain(value) || kind === "Error" || value instanceof Error) return false;
    const isPromise = isFunction(value.then) && !keys.includes("then");
    return isPromise || (kind !== "Object" && !keys.some((key) => hasField(value, key)));
  } catch {
    return false;
  }
}

/** Whether an unknown key is worth looking for in the next object, to learn that it needs stripping. */
export const isWorthRemembering = (key: string): boolean => key.length < 64 && !isInherited(key);

export function recordParser(record: Node<"record">): Parser {
  const { wireKeys: keys, children: fields, unknownKeys, build, variant, copies } = record;
  const masks = fields.map((field) => field.primitives);
  // A tag is the one field that a mask cannot settle. Any other has its node here, as no input does.
  const tags = fields.map((field) => (field.kind === "literal" ? field.args[0] : field));
  const inherited = keys.some(isInherited);
  const [order, count, strips] = [inherited ? [] : keys, keys.length, unknownKeys === "strip"];
  let lastUnknown: string | undefined;
  let known: Set<string | undefined> | undefined;
  const isKnown = (key: string) => (known ??= new Set([...keys, record.tagKey])).has(key);

  /** Replaces the value at `at` with its output. */
  function check(at: number, values: unknown[], source: Keyed, walk: Walk, progress: Progress) {
    const field = fields[at] as Node;
    const item = values[at];
    const isAbsent = item === undefined && !hasField(source, keys[at] as string);
    // A variant has all its members, so to it one that is `undefined` is as good as absent.
    if ((variant ? item === undefined : isAbsent) && isOptional(field)) return progress;
    const output =
      isAbsent && field.needsKey ? refuse(walk, item, "a value") : parseField(field, item, walk);
    values[at] = output;
    if (output === FAIL) return { faults: branch(walk, keys[at], progress?.faults) };
    return progress ?? (isSame(output, item) ? undefined : {});
  }

  return (source, walk) => {
    if (!isRecord(source)) return refuse(walk, source, "object");
    const exotic = isExotic(source);
    if (exotic && isMistaken(source, keys)) return refuse(walk, source, "object");
    // What is sure to be stripped is copied without listing its keys.
    const mustCopy = copies ?? (strips && (exotic || (!!lastUnknown && lastUnknown in source)));
    const values = new Array<unknown>(count);
    let progress: Progress;
    let unknownCount = 0;
    let next = 0;
    try {
      // `for in` reads without a lookup, for as long as the keys come in the declared order.
      if (!mustCopy)
        for (const key in source) {
          if (key !== order[next]) {
            if (!isKnown(key) && !unknownCount++ && isWorthRemembering(key)) lastUnknown = key;
            continue;
          }
          const item = (values[next] = source[key]);
          if (!hasPrimitive(masks[next] as number, item) && item !== tags[next]) {
            progress = check(next, values, source, walk, progress);
            if (walk.issuesLeft <= 0) break;
          }
          next++;
        }
      for (; next < count && walk.issuesLeft > 0; next++) {
        values[next] = inherited
          ? readField(source, keys[next] as string)
          : source[keys[next] as string];
        if (!hasPrimitive(masks[next] as number, values[next]))
          progress = check(next, values, source, walk, progress);
      }
      walk.work += count + unknownCount;
      let faults = progress?.faults;
      if ((unknownCount || mustCopy) && unknownKeys === "reject")
        faults = refuseUnknownKeys(source, isKnown, walk, faults);
      if (faults) return fail(walk, faults);
      if (!mustCopy && !progress && !(unknownCount && strips)) return source;
    } catch (error) {
      return thrownAt(walk, error, keys[next], progress?.faults);
    }
    const output = build(values, source, walk);
    return output === FAIL && variant ? failAsSent(record, source, walk) : output;
  };
}

/** Most records of a program are never run, so the parser is made at the first call. */
function firstParse(this: Node<"record">, source: unknown, walk: Walk): unknown {
  return (this.parse = recordParser(this))(source, walk);
}

function locateField(this: Node<"record">, key: PathKey, input: unknown) {
  const at = this.keys.indexOf(String(key));
  const isDeclared = isRecord(input) && this.renamed?.isDeclared(input);
  const sent = (isDeclared ? this.keys : this.wireKeys)[at];
  return sent === undefined ? undefined : partAt(sent, this.children[at], input);
}

export const recordNode = (spec: Spec<"record">): Node<"record"> =>
  createNode("container", "record", { parse: firstParse, locate: locateField, ...spec });
