// The `check` of an issue. Most faults are never read, so theirs is worked out only here.
import type { Primitive } from "../support/values.js";
import type { IssueCheck } from "./check.js";
import type { Leaf } from "./fault.js";

export function checkOf({ check, code, expected, message }: Leaf): IssueCheck | undefined {
  if (check) return typeof check === "function" ? check() : check;
  // A fault that names the types in words, and not as TypeScript does, brings a check of its own.
  if (code === "invalid_type")
    return { name: "type", args: expected.includes(" | ") ? expected.split(" | ") : [expected] };
  // A message here is the user's, and needs no translation.
  return code === "custom" && message === undefined ? { name: "refine", args: [] } : undefined;
}

/** What the options of a union wanted, with all their literals in one check and all their types in another. */
export function checkOfOptions(faults: readonly Leaf[]): IssueCheck {
  const checks = faults
    .flatMap((fault) => checkOf(fault) ?? [])
    .flatMap<IssueCheck>((check) => (check.name === "union" ? check.args : check));
  const values = checks.flatMap<Primitive>((check) => (check.name === "literal" ? check.args : []));
  const types = checks.flatMap((check) => (check.name === "type" ? check.args : []));
  const merged = checks.filter(({ name }) => name !== "literal" && name !== "type");
  if (types.length) merged.unshift({ name: "type", args: [...new Set(types)] });
  if (values.length) merged.unshift({ name: "literal", args: [...new Set(values)] });
  const [only, other] = merged;
  return only && !other ? only : { name: "union", args: merged };
}
