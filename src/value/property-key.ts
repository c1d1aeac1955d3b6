import { shapeOf } from "./shape.js";

/**
 * A converted key as that of an object. An enum's variant is its name. What has no such form, as a
 * Date has none, stays as it was given.
 */
export function propertyKey(converted: unknown, given: unknown): unknown {
  const shape = shapeOf(converted);
  if (shape?.roster.tag !== undefined && !shape.keys.length) return shape.name;
  const type = typeof converted;
  if (type === "number" || type === "bigint" || type === "boolean") return String(converted);
  return type === "string" || type === "symbol" ? converted : given;
}
