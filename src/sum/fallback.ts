// The variant that an unknown tag gives. If it has a member, that keeps the whole input.
import type { Node } from "../engine/node.js";
import type { Walk } from "../engine/walk.js";
import { FAIL, fail, type Branch } from "../issues/fault.js";
import { readField } from "../support/properties.js";
import { isRecord, isString } from "../support/values.js";
import { toData } from "../value/data.js";
import type { Shape } from "../value/shape.js";

/** With the fallback's own tag and just its member, an input is a plain copy of that variant. */
export function isUnknown(shape: Shape, value: unknown, given: unknown): boolean {
  const [key] = shape.keys;
  return given === shape.name && key !== undefined
    ? Object.keys(value as object).length !== 2 || !Object.hasOwn(value as object, key)
    : isString(given) && !shape.roster.positions.has(given);
}

export function keepUnknown(
  { roster, name, keys: [key] }: Shape,
  variant: Node,
  value: unknown,
  walk: Walk,
): unknown {
  const output = variant.parse(
    key === undefined ? name : { [roster.tag as string]: name, [key]: value },
    walk,
  );
  // The input has no such key.
  const fault = walk.fault as Branch;
  return output === FAIL && fault.key === key ? fail(walk, fault.inner) : output;
}

/** The JSON form of a fallback with a member: the input that it kept, if that would be kept again. */
export function writeUnknown(shape: Shape, usual: Record<string, unknown>): unknown {
  const data = toData(usual[shape.keys[0] as string]);
  const given = (isRecord(data) ? readField(data, shape.roster.tag as string) : data) as string;
  if (given !== shape.name && shape.roster.positions.has(given))
    throw new TypeError(`cannot write JSON: ${shape.label} would come back as ${given}`);
  return isUnknown(shape, data, given) ? data : usual;
}
