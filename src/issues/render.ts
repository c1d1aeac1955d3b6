// From faults to the issues and text that users read.
import { defineOwn } from "../support/properties.js";
import { isString } from "../support/values.js";
import { isIdentifier, print, shorten } from "../value/print.js";
import type { Fault, Leaf } from "./fault.js";
import type { Issue, Message, PathKey } from "./issue.js";

const MAX_LINES = 10;

function toIssue(leaf: Leaf, path: PathKey[], wordings: readonly Message[]): Issue {
  const { expected, received, cause, check } = leaf;
  const mismatch = ["invalid_type", "invalid_value", "unknown_tag"].includes(leaf.code);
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

export function listIssues(root: Fault, limit: number, translate?: Message): Issue[] {
  const issues = [];
  // A loop, because faults can be as deep as the stack was.
  const pending: [Fault, PathKey[], Message[]][] = [[root, [], []]];
  for (let next; issues.length < limit && (next = pending.pop());) {
    let [fault, , wording] = next;
    const path = next[1];
    for (; fault.inner && !fault.before; fault = fault.inner) {
      if (fault.key !== undefined) path.push(fault.key);
      if (fault.message !== undefined) wording = [fault.message, ...wording];
    }
    if (fault.inner) {
      pending.push([{ ...fault, before: undefined }, [...path], wording]);
      pending.push([fault.before as Fault, path, wording]);
    } else
      issues.push(
        toIssue(fault, path, [...(fault.final ? [] : wording), ...(translate ? [translate] : [])]),
      );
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
