// The closure that checks a record: the fields of a struct, or the members of a variant.
import {
  branch,
  FAIL,
  fail,
  refuse,
  refuseAbsence,
  thrownAt,
  type Branch,
} from "../../issues/fault.js";
import { hasField, isInherited, readField } from "../../support/properties.js";
import { isRecord, isSame, type Keyed } from "../../support/values.js";
import { isOptional } from "../inspect.js";
import type { Node } from "../node.js";
import { hasPrimitive } from "../primitives.js";
import { parseField } from "../visit.js";
import type { Parser, Walk } from "../walk.js";
import {
  alwaysBuilds,
  isExotic,
  isPromiseOrBuiltIn,
  objectBuilderOf,
  type BuildObject,
} from "./objects.js";
import { keysIn } from "./spelling.js";
import { refuseUnknownKeys } from "./unknown-keys.js";

/** One object, with all its fields checked. */
export interface Checked {
  readonly source: Keyed;
  /** The key under which `source` has each field. */
  readonly sentKeys: readonly string[];
  /** The output of each field, or `FAIL`. */
  readonly values: readonly unknown[];
  readonly faults: Branch | undefined;
}

/** Runs even if some fields have failed. It gives their faults, with any of its own. */
export type AfterFields = (checked: Checked, walk: Walk) => Branch | undefined;

/** Whether an unknown key is worth looking for in the next object, to learn that it needs stripping. */
export const isWorthRemembering = (key: string): boolean => key.length < 64 && !isInherited(key);

/** No input is equal to this. */
const NO_CONSTANT = /* @__PURE__ */ Symbol();

/** The value of a field such as `type: literal("open")`, which one comparison can accept. */
const constantOf = (field: Node) => (field.kind === "literal" ? field.args[0] : NO_CONSTANT);

/** What is worked out once for a record, and what its parser keeps between calls. */
interface Plan {
  readonly record: Node<"record">;
  /** For each field, the primitives that it accepts. Such a value needs no call. */
  readonly primitives: readonly number[];
  /** For each field, its `constantOf`. Only the first loop, which most inputs take, uses this short cut. */
  readonly constants: readonly unknown[];
  /** Whether a key, such as `constructor`, is one that every object inherits. */
  readonly hasInheritedKey: boolean;
  /** The wire keys, unless one is inherited. Then it is empty, so the second loop reads every field, with `readField`. */
  readonly expectedOrder: readonly string[];
  readonly strips: boolean;
  readonly alwaysBuilds: boolean;
  /** It is made when the first output is built. */
  buildObject: BuildObject | undefined;
  /** It is made when a key first comes out of order. */
  knownKeys: Set<string> | undefined;
  /** An unknown key of an earlier input. Inputs tend to be alike, so the next one probably has it too. */
  lastUnknown: string | undefined;
}

function planOf(record: Node<"record">): Plan {
  const { children: fields, spelling } = record;
  const hasInheritedKey = spelling.wireKeys.some(isInherited) || spelling.aliases.some(isInherited);
  return {
    record,
    primitives: fields.map((field) => field.primitives),
    constants: fields.map(constantOf),
    hasInheritedKey,
    expectedOrder: hasInheritedKey ? [] : spelling.wireKeys,
    strips: record.unknownKeys === "strip",
    alwaysBuilds: alwaysBuilds(record.builder),
    buildObject: undefined,
    knownKeys: undefined,
    lastUnknown: undefined,
  };
}

/** Runs the Type of the field at index `at` on `item`, which was read from `source[key]`, and gives its output. */
function runField(
  { record }: Plan,
  at: number,
  item: unknown,
  source: Keyed,
  key: string,
  walk: Walk,
) {
  const field = record.children[at] as Node; // There is a child for each key.
  if (item !== undefined) return parseField(field, item, walk);
  const isAbsent = !hasField(source, key);
  // A variant's instance gets the key either way, so for a member, `undefined` is as good as absent.
  const countsAsAbsent = isAbsent || record.builder.as !== "plain object";
  if (countsAsAbsent && isOptional(field)) return item;
  return isAbsent && field.needsKey ? refuseAbsence(walk) : parseField(field, item, walk);
}

/** The keys of the fields, and those that belong to what is around the record, as a variant's tag does. */
function knownKeysOf(plan: Plan, keys = plan.record.spelling.wireKeys): Set<string> {
  const { spelling, otherKeys } = plan.record;
  // Only the set for the usual keys is cached. An input that uses an alias has another list.
  if (keys !== spelling.wireKeys) return new Set([...keys, ...otherKeys]);
  return (plan.knownKeys ??= new Set([...keys, ...otherKeys]));
}

/** Whether `key`, which has not come at its field's turn, is unknown. The first such key of an object is remembered. */
function noteIfUnknown(plan: Plan, key: string, isFirst: boolean): boolean {
  if (knownKeysOf(plan).has(key)) return false;
  if (isFirst && isWorthRemembering(key)) plan.lastUnknown = key;
  return true;
}

function addUnknownKeyFaults(known: Set<string>, source: Keyed, walk: Walk, faults?: Branch) {
  return refuseUnknownKeys(source, (key) => known.has(key), walk, faults);
}

function build(plan: Plan, values: unknown[], source: Keyed, keys: readonly string[], walk: Walk) {
  const { record } = plan;
  const { builder } = record;
  if (builder.as === "plain object") {
    plan.buildObject ??= objectBuilderOf(record, builder.keys);
    return plan.buildObject(values, source, walk, keys);
  }
  const output = builder.build(values, source, walk);
  // If the variant's rule has failed, its fault names declared keys. They are traced to those that were sent.
  return output === FAIL && record.traceBack ? record.traceBack(record, source, walk) : output;
}

/**
 * The parser checks each field once, in the declared order, and gives back its input if nothing has to change.
 *
 * It has two loops. The first goes through the keys of the input, to learn whether it may have an unknown
 * one. Inside `for in` a value is read with no lookup, so that loop also checks the next field whenever
 * its key comes by. The second loop looks up the fields that are left. For the fields `a`, `b` and `c`:
 *
 *   { a, b, c }     the first loop checks all three
 *   { a, c, x, b }  it checks `a`, passes over `c`, counts `x` and checks `b`; the second checks `c`
 *
 * The first loop knows only the wire keys, so it counts an alias as unknown. That is harmless: the
 * count only leads to a copy, or to an exact search for the keys to reject.
 *
 * This is the library's hottest function, and it is slower with the loops in functions of their own.
 */
export function recordParser(record: Node<"record">, afterFields?: AfterFields): Parser {
  const plan = planOf(record);
  return (source, walk) => {
    if (!isRecord(source)) return refuse(walk, source, "object");
    const { primitives, expectedOrder, strips, lastUnknown } = plan;
    // One key for each field: its wire key, or the alias that this input uses instead.
    const sentKeys = keysIn(record, source);
    // An exotic value is any but an ordinary object, such as an instance of a class.
    const isExoticSource = isExotic(source);
    // An instance of a user's class may have the fields, but a promise or a Date is there by mistake.
    if (isExoticSource && isPromiseOrBuiltIn(source, sentKeys))
      return refuse(walk, source, "object");
    // If a copy is certain, the first loop is skipped. It is certain if the builder always makes one,
    // or an exotic value must become a plain object, or an earlier input's unknown key is here again.
    const isCopyCertain =
      plan.alwaysBuilds ||
      (strips && (isExoticSource || (lastUnknown !== undefined && lastUnknown in source)));

    const values = new Array<unknown>(sentKeys.length);
    /** The index of the next field to check. It indexes `sentKeys`, `values`, `primitives` and `constants`. */
    let at = 0;
    let isChanged = false;
    let unknownCount = 0;
    let faults: Branch | undefined;
    try {
      if (!isCopyCertain)
        for (const key in source) {
          if (key !== expectedOrder[at]) {
            if (noteIfUnknown(plan, key, unknownCount === 0)) unknownCount++;
            continue;
          }
          const item = (values[at] = source[key]);
          if (!hasPrimitive(primitives[at] as number, item) && item !== plan.constants[at]) {
            const output = (values[at] = runField(plan, at, item, source, key, walk));
            if (output === FAIL) faults = branch(walk, key, faults);
            else isChanged ||= !isSame(output, item);
            if (walk.issuesLeft <= 0) break;
          }
          at++;
        }
      for (; at < sentKeys.length && walk.issuesLeft > 0; at++) {
        const key = sentKeys[at] as string;
        const item = (values[at] = plan.hasInheritedKey ? readField(source, key) : source[key]);
        if (hasPrimitive(primitives[at] as number, item)) continue;
        const output = (values[at] = runField(plan, at, item, source, key, walk));
        if (output === FAIL) faults = branch(walk, key, faults);
        else isChanged ||= !isSame(output, item);
      }
      walk.work += sentKeys.length + unknownCount;
      // If a copy was certain, the first loop was skipped, and nothing has been counted.
      const mayHaveUnknown = isCopyCertain || unknownCount > 0;
      if (mayHaveUnknown && record.unknownKeys === "reject")
        faults = addUnknownKeyFaults(knownKeysOf(plan, sentKeys), source, walk, faults);
    } catch (error) {
      return thrownAt(walk, error, sentKeys[at], faults);
    }

    if (afterFields) faults = afterFields({ source, sentKeys, values, faults }, walk);
    if (faults) return fail(walk, faults);
    const needsCopy = isCopyCertain || isChanged || (strips && unknownCount > 0);
    return needsCopy ? build(plan, values, source, sentKeys, walk) : source;
  };
}
