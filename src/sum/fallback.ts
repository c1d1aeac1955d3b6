// The variant that an unknown tag gives. If it has a member, that keeps the whole input.
import type { Node } from "../engine/node.js";
import type { Walk } from "../engine/walk.js";
import { FAIL, fail, type Branch } from "../issues/fault.js";
import { readField } from "../support/properties.js";
import { isRecord, isString } from "../support/values.js";
import { toData } from "../value/data.js";
import type { VariantSignature } from "../value/variant-info.js";

/**
 * Whether an input with the tag `given` is one for the fallback to keep. With the fallback's own tag and
 * just its member, it is not: it is a plain copy of that variant.
 */
export function isUnknown(info: VariantSignature, value: unknown, given: unknown): boolean {
  const [key] = info.keys;
  return given === info.name && key !== undefined
    ? Object.keys(value as object).length !== 2 || !Object.hasOwn(value as object, key)
    : isString(given) && !info.sum.positions.has(given);
}

export function keepUnknown(variant: Node<"variant">, value: unknown, walk: Walk): unknown {
  const { sum, name, keys } = variant.info;
  const [key] = keys;
  const output = variant.parse(
    key === undefined ? name : { [sum.tag as string]: name, [key]: value },
    walk,
  );
  // An issue inside the member is at the top of the input, which has no key for that member.
  const fault = walk.fault as Branch;
  return output === FAIL && fault.key === key ? fail(walk, fault.inner) : output;
}

/** The JSON form of a fallback with a member: the input that it kept, if that would be kept again. */
export function writeUnknown(info: VariantSignature, usual: Record<string, unknown>): unknown {
  const data = toData(usual[info.keys[0] as string]);
  const given = (isRecord(data) ? readField(data, info.sum.tag as string) : data) as string;
  if (given !== info.name && info.sum.positions.has(given))
    throw new TypeError(`cannot write JSON: ${info.label} would come back as ${given}`);
  return isUnknown(info, data, given) ? data : usual;
}
