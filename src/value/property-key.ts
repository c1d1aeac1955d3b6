import { infoOf } from "./variant-info.js";

/**
 * A converted key as that of an object. An enum's variant is its name. What has no such form, as a
 * Date has none, stays as it was given.
 */
export function propertyKey(converted: unknown, given: unknown): unknown {
  const info = infoOf(converted);
  if (info?.sum.tag !== undefined && !info.keys.length) return info.name;
  const type = typeof converted;
  if (type === "number" || type === "bigint" || type === "boolean") return String(converted);
  return type === "string" || type === "symbol" ? converted : given;
}
