import { ownKeys, writeField } from "../support/properties.js";
import {
  isArray,
  isDate,
  isMap,
  isObject,
  isPlain,
  isSet,
  timeOf,
  type Keyed,
} from "../support/values.js";
import { convertedLike } from "./converted.js";
import { membersOf, infoOf, type Instance } from "./variant-info.js";

/** `Buffer` has a `slice` of its own, which shares the memory. */
const copyBytes = (view: ArrayBufferView) =>
  "length" in view
    ? Uint8Array.prototype.slice.call(view)
    : new DataView(view.buffer.slice(view.byteOffset, view.byteOffset + view.byteLength));

function copyWhole(value: object): unknown {
  if (isDate(value)) return new Date(timeOf(value));
  if (ArrayBuffer.isView(value)) return copyBytes(value);
  return value instanceof ArrayBuffer ? value.slice(0) : value;
}

/** A deep copy of arrays, plain objects, Dates, Maps, Sets, bytes and variants. Anything else is shared. */
export const copy = (value: unknown): unknown => copyContainers(value, copyWhole);

/** @param copyOther Copies an object that is no array, plain object, Map, Set or variant. */
export function copyContainers(
  value: unknown,
  copyOther?: (value: object) => unknown,
  copies?: Map<unknown, unknown>,
): unknown {
  if (!isObject(value)) return value;
  const done = copies ?? new Map<unknown, unknown>();
  if (done.has(value)) return done.get(value);
  // Whatever is met again before its copy exists is shared.
  done.set(value, value);
  const inner = (part: unknown) => copyContainers(part, copyOther, done);
  const info = infoOf(value);
  let result: unknown = value;
  if (info)
    result = info.keys.length ? info.make(membersOf(value as Instance).map(inner), value) : value;
  else if (isArray(value) || isPlain(value)) {
    done.set(value, (result = isArray(value) ? Array(value.length) : convertedLike(value, {})));
    for (const key of ownKeys(value)) writeField(result as Keyed, key, inner(value[key]));
  } else if (isSet(value)) result = new Set([...value].map(inner));
  else if (isMap(value))
    result = new Map([...value].map(([key, item]) => [inner(key), inner(item)]));
  else if (copyOther) result = copyOther(value);
  done.set(value, result);
  return result;
}
