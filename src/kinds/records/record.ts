// How a struct reads a value.
import type { Node, UnknownKeys } from "../../engine/node.js";
import { ABSENT, passes } from "../../engine/primitives.js";
import { refuseUnknownKeys } from "../../engine/unknown-keys.js";
import { runField, type Run, type Walk } from "../../engine/walk.js";
import { branch, FAIL, fail, refuse, thrownAt, type Branch } from "../../issues/fault.js";
import { hasField, isInherited, readField, writeField } from "../../support/properties.js";
import { isRecord, type Keyed } from "../../support/values.js";

/** What went wrong or was converted so far. A value that fits as it is never needs one. */
interface Progress {
  faults?: Branch | undefined;
  /** By the position of the field; a hole where it is unchanged. */
  outputs?: unknown[];
}

/** Whether a value is anything but an ordinary object, such as a Proxy that refuses unknown keys. */
function isForeign(value: Keyed): boolean {
  try {
    return value.constructor !== Object;
  } catch {
    return true;
  }
}

/** The output for a value that cannot be given back as it is. */
export function assemble(
  keys: readonly string[],
  value: Keyed,
  outputs: readonly unknown[],
  keep: boolean,
): Keyed {
  const output = keep ? { ...value } : {};
  keys.forEach((key, i) => {
    const item = i in outputs ? outputs[i] : readField(value, key);
    if (item !== undefined || hasField(value, key)) writeField(output, key, item);
  });
  return output;
}

export function structRun(
  keys: readonly string[],
  fields: readonly Node[],
  unknownKeys: UnknownKeys,
): Run {
  const masks = fields.map((field) => field.passes);
  // A tag is the one field of its struct that a mask cannot settle.
  const tags = fields.map(({ kind, args }) => (kind === "literal" ? args[0] : NaN));
  const inherited = keys.some(isInherited);
  const strips = unknownKeys === "strip";
  let positions: Map<string, number> | undefined;
  const positionOf = (key: string) =>
    (positions ??= new Map(keys.map((name, i) => [name, i]))).get(key);

  function check(
    i: number,
    item: unknown,
    value: Keyed,
    walk: Walk,
    progress: Progress | undefined,
  ) {
    const key = keys[i] as string;
    const skipped = item === undefined && (masks[i] as number) & ABSENT && !hasField(value, key);
    const output =
      skipped || passes(masks[i] as number, item) ? item : runField(fields[i] as Node, item, walk);
    if (output === FAIL) (progress ??= {}).faults = branch(walk, key, progress.faults);
    else if (progress?.outputs ?? !Object.is(output, item))
      ((progress ??= {}).outputs ??= [])[i] = output;
    return progress;
  }

  return (value, walk) => {
    if (!isRecord(value)) return refuse(walk, value, "object");
    // A stripping struct gives a plain object, so anything else is copied as it is read.
    let progress: Progress | undefined = strips && isForeign(value) ? { outputs: [] } : undefined;
    let next = 0;
    let strangers = 0;
    try {
      // Keys mostly come in the declared order, and `for in` reads those without a lookup.
      if (!progress) {
        for (const key in value) {
          if (key !== keys[next]) {
            const position = positionOf(key);
            if (position === undefined) strangers++;
            if (position === undefined || position < next) continue;
            for (; next < position && walk.room > 0; next++) {
              progress = check(next, readField(value, keys[next] as string), value, walk, progress);
            }
          }
          if (walk.room <= 0) break;
          const item = inherited ? readField(value, key) : value[key];
          if (!passes(masks[next] as number, item) && item !== tags[next]) {
            progress = check(next, item, value, walk, progress);
          }
          next++;
        }
      }
      for (; next < keys.length && walk.room > 0; next++) {
        progress = check(next, readField(value, keys[next] as string), value, walk, progress);
      }
      walk.work += next + strangers;
      let faults = progress?.faults;
      if (strangers && unknownKeys === "reject") {
        faults = refuseUnknownKeys(value, (key) => positionOf(key) !== undefined, walk, faults);
      }
      if (faults) return fail(walk, faults);
      if (!progress && !(strips && strangers)) return value;
      return assemble(keys, value, progress?.outputs ?? [], unknownKeys === "keep");
    } catch (error) {
      return thrownAt(walk, error, keys[next], progress?.faults);
    }
  };
}
