import type { Callee } from "../support/stack.js";
import { writeField } from "../support/properties.js";
import {
  isArray,
  isFunction,
  isMap,
  isObject,
  isPlain,
  isSet,
  isStackOverflow,
  type Keyed,
} from "../support/values.js";
import { infoOf, type Instance } from "./variant-info.js";

/** Data that `JSON.stringify` writes without loss. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

function convert(value: unknown, done: Map<unknown, unknown>, callee: Callee | undefined): unknown {
  if (typeof value === "bigint") return String(value);
  if (!isObject(value)) return value;
  if (done.has(value)) return done.get(value);
  const info = infoOf(value);
  let data: unknown = value;
  if (info) data = convert(info.encode(value as Instance, callee), done, callee);
  else if (isArray(value) || (value.constructor !== Object && (isSet(value) || isMap(value)))) {
    // Such an array takes no memory until each of its holes is written.
    if (isArray(value) && value.length > 1e7 && value.findIndex((_, i) => !(i in value)) >= 0)
      throw new TypeError("cannot write JSON: an array with holes is too long");
    const items = [];
    for (const item of value) items.push(convert(item, done, callee) ?? null);
    data = items;
  } else if (isPlain(value)) {
    const fields: Keyed = (data = {});
    for (const key of Object.keys(value)) {
      const item = value[key];
      if (item !== undefined) writeField(fields, key, convert(item, done, callee));
    }
  } else if (isFunction(value.toJSON)) data = value.toJSON();
  done.set(value, data);
  return data;
}

/** The JSON form of whatever needs no Type to find it. What has none is left as it is. */
export function toData(value: unknown, callee?: Callee): unknown {
  try {
    return convert(value, new Map(), callee);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
  }
  throw new TypeError("cannot write JSON: the value is nested too deeply, or contains itself");
}

/** Whether JSON has no way to write a primitive. */
export const hasNoForm = (value: unknown): boolean =>
  typeof value === "symbol" || (typeof value === "number" && !Number.isFinite(value));
