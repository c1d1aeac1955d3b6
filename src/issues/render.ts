// From faults to the issues and text that users read.
import { defineOwn } from "../support/properties.js";
import { isString } from "../support/values.js";
import { isIdentifier, print, shorten } from "../value/print.js";
import { checkOf } from "./check-of.js";
import type { Branch, Fault, Leaf } from "./fault.js";
import type { Issue, Message, PathKey } from "./issue.js";

const MAX_LINES = 10;

function toIssue(leaf: Leaf, path: PathKey[], wordings: readonly Message[]): Issue {
  const { expected, received, cause } = leaf;
  const check = checkOf(leaf);
  const mismatch =
    leaf.code === "invalid_type" || leaf.code === "invalid_value" || leaf.code === "unknown_tag";
  const code =
    mismatch && received === "undefined" && isString(path.at(-1)) ? "missing" : leaf.code;
  const another = received === "string" && expected.startsWith('"') ? "another " : "";
  const message =
    leaf.message ?? `expected ${expected}${mismatch ? `, got ${another}${received}` : ""}`;
  const issue = { code, path, message, expected, received };
  if (cause !== undefined) defineOwn(issue, "cause", cause, false);
  if (check) defineOwn(issue, "check", check, false);
  // The innermost wording that has something to say wins.
  let text: string | undefined;
  for (const wording of wordings) text ??= isString(wording) ? wording : wording(issue);
  issue.message = text ?? message;
  return issue;
}

/** The keys and wordings that lead to a fault, innermost first. */
type Trail = { readonly via: Branch; readonly outer: Trail } | undefined;

export function listIssues(root: Fault, limit: number, translate?: Message): Issue[] {
  const issues = [];
  // A loop, because faults can be as deep as the stack was. A container lists its last fault first.
  const pending: [Fault, Trail][] = [[root, undefined]];
  for (let next; issues.length < limit && (next = pending.pop());) {
    const fault = next[0];
    if (fault.inner) {
      for (let via: Branch | undefined = fault; via; via = via.before)
        pending.push([via.inner, { via, outer: next[1] }]);
      continue;
    }
    const path = [];
    const wordings = [];
    for (let trail = next[1]; trail; trail = trail.outer) {
      const { key, message } = trail.via;
      if (key !== undefined) path.push(key);
      if (message !== undefined && !fault.final) wordings.push(message);
    }
    if (translate) wordings.push(translate);
    issues.push(toIssue(fault, path.reverse(), wordings));
  }
  return issues;
}

/** A path as one would write it in code: `items[2].price`. */
function printPath(path: readonly PathKey[], text = ""): string {
  for (const key of path)
    text += isString(key) && isIdentifier(key) ? `${text && "."}${key}` : `[${print(key)}]`;
  return shorten(text);
}

export function summarize(issues: readonly Issue[], truncated: boolean, subject?: string): string {
  const lines = issues.slice(0, MAX_LINES).map(({ path, message }) => {
    const place = printPath(path, subject);
    return place ? `${place}: ${message}` : message;
  });
  if (truncated || issues.length > MAX_LINES) lines.push("and more");
  return lines.join("\n");
}
