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
import { membersOf, shapeOf, type Instance } from "./shape.js";

/** A deep copy of arrays, plain objects, Dates, Maps, Sets and variants. Anything else is shared. */
export function copy(value: unknown, copies?: Map<unknown, unknown>): unknown {
  if (!isObject(value)) return value;
  const done = copies ?? new Map<unknown, unknown>();
  if (done.has(value)) return done.get(value);
  // Whatever is met again before its copy exists is shared.
  done.set(value, value);
  const inner = (part: unknown) => copy(part, done);
  const shape = shapeOf(value);
  let result: unknown = value;
  if (shape)
    result = shape.keys.length ? shape.make(membersOf(value as Instance).map(inner), value) : value;
  else if (isArray(value) || isPlain(value)) {
    done.set(value, (result = isArray(value) ? Array(value.length) : {}));
    for (const key of ownKeys(value)) writeField(result as Keyed, key, inner(value[key]));
  } else if (isDate(value)) result = new Date(timeOf(value));
  else if (isSet(value)) result = new Set([...value].map(inner));
  else if (isMap(value))
    result = new Map([...value].map(([key, item]) => [inner(key), inner(item)]));
  done.set(value, result);
  return result;
}
