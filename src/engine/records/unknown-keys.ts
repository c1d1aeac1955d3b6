import { branch, refuse, type Branch } from "../../issues/fault.js";
import type { Keyed } from "../../support/values.js";
import { shorten } from "../../value/print.js";
import type { Walk } from "../walk.js";

/** Adds a fault to `faults` for each own key of `value` that is not known. */
export function refuseUnknownKeys(
  value: Keyed,
  isKnown: (key: string) => boolean,
  walk: Walk,
  faults?: Branch,
): Branch | undefined {
  const keys = Object.keys(value);
  walk.work += keys.length;
  for (const key of keys) {
    if (walk.issuesLeft <= 0) break;
    if (isKnown(key)) continue;
    refuse(walk, value[key], "no such key", "unknown_key", "unknown key");
    faults = branch(walk, shorten(key), faults);
  }
  return faults;
}
