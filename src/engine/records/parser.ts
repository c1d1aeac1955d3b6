// The closure that checks a record: the fields of a struct, or the members of a variant.
import { branch, FAIL, fail, refuse, thrownAt, type Branch } from "../../issues/fault.js";
import { hasField, isInherited, readField } from "../../support/properties.js";
import { isRecord, isSame, type Keyed } from "../../support/values.js";
import { isOptional } from "../inspect.js";
import type { Node } from "../node.js";
import { hasPrimitive } from "../primitives.js";
import { parseField } from "../visit.js";
import type { Parser, Walk } from "../walk.js";
import { alwaysBuilds, isExotic, isPromiseOrBuiltIn, objectBuilderOf } from "./objects.js";
import { keysIn } from "./spelling.js";
import { refuseUnknownKeys } from "./unknown-keys.js";

/** What one call has found out about one object. */
export interface Progress {
  readonly source: Keyed;
  /** The key under which `source` has each field. */
  readonly keys: readonly string[];
  /** The output of each field that has been checked, or `FAIL`. */
  readonly values: unknown[];
  /** How many fields have been checked. They are always checked in their declared order. */
  done: number;
  /** Whether the output of some field is not its input. */
  isChanged: boolean;
  /** How many unknown keys were seen. It stays 0 if the keys were not scanned. */
  unknownCount: number;
  faults: Branch | undefined;
}

/** Runs once the fields have been checked, even if some have failed, and may add to the faults. */
export type AfterFields = (progress: Progress, walk: Walk) => void;

/** Whether an unknown key is worth looking for in the next object, to learn that it needs stripping. */
export const isWorthRemembering = (key: string): boolean => key.length < 64 && !isInherited(key);

/** The value of a field such as `type: literal("open")`, which one comparison can accept. */
const constantOf = (field: Node) => (field.kind === "literal" ? field.args[0] : undefined);

export function recordParser(record: Node<"record">, afterFields?: AfterFields): Parser {
  const { children: fields, spelling, otherKeys, unknownKeys, builder } = record;
  const { wireKeys } = spelling;
  const { length: count } = fields;
  const masks = fields.map((field) => field.primitives);
  const constants = fields.map(constantOf);
  const isStruct = builder.as === "plain object";
  const build = isStruct ? objectBuilderOf(record, builder.keys) : builder.build;
  const neverKeepsInput = alwaysBuilds(builder);
  const strips = unknownKeys === "strip";
  const hasInheritedKey = [...wireKeys, ...spelling.aliases].some(isInherited);
  // `otherKeys` belong to what is around the record, as a variant's tag does.
  const knownKeys = new Set([...wireKeys, ...otherKeys]);
  /** An unknown key of an earlier input. Inputs tend to be alike, so the next one probably has it too. */
  let lastUnknown: string | undefined;

  // In the functions below, `at` is the index of a field, so each list has an entry there.

  /** Most fields hold a primitive that their Type gives back as it is, which takes no call to see. */
  const fitsAtAGlance = (at: number, item: unknown) =>
    hasPrimitive(masks[at] as number, item) || (item === constants[at] && item !== undefined);

  /** Runs the Type of the field at `at`, and gives its output. */
  function runField(at: number, item: unknown, progress: Progress, walk: Walk): unknown {
    const field = fields[at] as Node;
    const key = progress.keys[at] as string;
    const isAbsent = item === undefined && !hasField(progress.source, key);
    // An instance has all its members, so for a variant `undefined` is as good as absent.
    if ((isStruct ? isAbsent : item === undefined) && isOptional(field)) return item;
    const output =
      isAbsent && field.needsKey ? refuse(walk, item, "a value") : parseField(field, item, walk);
    if (output === FAIL) progress.faults = branch(walk, key, progress.faults);
    else if (!isSame(output, item)) progress.isChanged = true;
    return output;
  }

  /**
   * Goes through the object's keys, and counts the unknown ones. On the way it checks the fields that
   * come in their declared order, because inside `for in` reading a value takes no lookup.
   * The builder of a record with renamed keys always copies, so here the sent keys are the `wireKeys`.
   */
  function scanKeys(progress: Progress, walk: Walk): void {
    const { source, values } = progress;
    for (const key in source) {
      const at = progress.done;
      if (key === wireKeys[at] && !hasInheritedKey) {
        const item = source[key];
        values[at] = fitsAtAGlance(at, item) ? item : runField(at, item, progress, walk);
        progress.done = at + 1;
        if (walk.issuesLeft <= 0) return;
      } else if (!knownKeys.has(key)) {
        if (progress.unknownCount === 0 && isWorthRemembering(key)) lastUnknown = key;
        progress.unknownCount++;
      }
    }
  }

  /** Looks up and checks the fields that `scanKeys` has not. */
  function checkRemaining(progress: Progress, walk: Walk): void {
    const { source, keys, values } = progress;
    for (let at = progress.done; at < count && walk.issuesLeft > 0; progress.done = ++at) {
      const key = keys[at] as string;
      const item = hasInheritedKey ? readField(source, key) : source[key];
      values[at] = fitsAtAGlance(at, item) ? item : runField(at, item, progress, walk);
    }
  }

  function rejectUnknownKeys(progress: Progress, walk: Walk): void {
    const { source, keys, faults } = progress;
    const known = keys === wireKeys ? knownKeys : new Set([...keys, ...otherKeys]);
    progress.faults = refuseUnknownKeys(source, (key) => known.has(key), walk, faults);
  }

  return (source, walk) => {
    if (!isRecord(source)) return refuse(walk, source, "object");
    const keys = keysIn(record, source);
    const hasOtherClass = isExotic(source);
    // An instance of a user's class may have the fields, but a promise or a Date is there by mistake.
    if (hasOtherClass && isPromiseOrBuiltIn(source, keys)) return refuse(walk, source, "object");
    // A scan shows whether there are keys to strip. It is of no use if a copy is certain anyway, as it
    // is for an instance, whose class is stripped too.
    const isCopyCertain =
      neverKeepsInput ||
      (strips && (hasOtherClass || (lastUnknown !== undefined && lastUnknown in source)));
    const progress: Progress = {
      source,
      keys,
      values: new Array<unknown>(count),
      done: 0,
      isChanged: false,
      unknownCount: 0,
      faults: undefined,
    };
    try {
      if (!isCopyCertain) scanKeys(progress, walk);
      if (progress.done < count) checkRemaining(progress, walk);
      walk.work += count + progress.unknownCount;
      const scanFoundNone = !isCopyCertain && progress.unknownCount === 0;
      if (unknownKeys === "reject" && !scanFoundNone) rejectUnknownKeys(progress, walk);
    } catch (error) {
      return thrownAt(walk, error, keys[progress.done], progress.faults);
    }
    afterFields?.(progress, walk);
    if (progress.faults) return fail(walk, progress.faults);
    const hasKeysToStrip = strips && progress.unknownCount > 0;
    const needsCopy = isCopyCertain || progress.isChanged || hasKeysToStrip;
    if (!needsCopy) return source;
    const output = build(progress.values, source, walk, keys);
    if (output !== FAIL || isStruct) return output;
    // The variant's rule has failed. Its fault names declared keys, so trace them to those that were sent.
    return record.traceBack?.(record, source, walk) ?? FAIL;
  };
}
