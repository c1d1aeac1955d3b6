// A rule, or a later step of a pipe, sees an output, and so names its parts as they were declared.
// The issue must name them as they were sent. With `withKeys` and `coerce`, the output's
// `["lineItems", 1]` may have been sent as `["line_items", 3]`.
//
// Nothing is recorded while a value is checked. Once there is an issue, its path is traced back
// through the Type and the input.
import { branch, FAIL, fail, type Branch, type Fault } from "../issues/fault.js";
import type { PathKey } from "../issues/issue.js";
import { readField } from "../support/properties.js";
import { isObject } from "../support/values.js";
import type { Node } from "./node.js";
import { reachable, receiversOf } from "./traverse.js";
import type { Walk } from "./walk.js";

/** Where one part of an output was in the input. */
export interface SentPart {
  /** Usually one key. An envelope adds one, and a part that was the whole input has none. */
  readonly path: readonly PathKey[];
  /** The Type that read it, and what that was given, to trace the rest of a path. */
  readonly type?: Node | undefined;
  readonly input?: unknown;
}

/** Finds the part of `input` that a node's output has under `key`. It runs none of the user's steps. */
export type Locate = (key: PathKey, input: unknown, walk: Walk) => SentPart | undefined;

/** The part that `type` read from `input[key]`. */
export const partAt = (key: PathKey, type: Node | undefined, input: unknown): SentPart => ({
  path: [key],
  type,
  input: isObject(input) ? readField(input, key) : undefined,
});

/** A part that is one key further down, because the input has an envelope around it. */
export const below = (key: PathKey, part: SentPart | undefined): SentPart | undefined =>
  part && { ...part, path: [key, ...part.path] };

/** A collection leaves its items under their keys. */
function locateItem({ kind, role, children }: Node, key: PathKey, input: unknown) {
  if (role !== "container" || kind === "sequence" || kind === "entries") return undefined;
  return partAt(key, kind === "tuple" ? children[Number(key)] : children.at(-1), input);
}

/** Where several Types may have read the input, the first that finds a value there is taken to be the one that did. */
export function findSent(types: readonly Node[], key: PathKey, input: unknown, walk: Walk) {
  let absent: SentPart | undefined;
  for (const node of reachable(types, (each) => (each.locate ? [] : receiversOf(each)))) {
    const part = node.locate ? node.locate(key, input, walk) : locateItem(node, key, input);
    if (part?.input !== undefined) return part;
    absent ??= part;
  }
  return absent;
}

type Finder = (key: PathKey) => SentPart | undefined;

/** `fault`, with the first key of each path replaced by what `find` gives, and the rest traced from there. */
export function relocated(fault: Fault, find: Finder, walk: Walk): Fault {
  if (!fault.inner) return fault;
  const branches: Branch[] = [];
  for (let each: Branch | undefined = fault; each; each = each.before) branches.unshift(each);
  let result: Branch | undefined;
  for (const each of branches) {
    const part = each.key === undefined ? undefined : (find(each.key) ?? { path: [each.key] });
    const [key, ...deeper] = part?.path ?? [];
    let inner = part ? tracedThrough(part, each.inner, walk) : relocated(each.inner, find, walk);
    for (const next of deeper.reverse()) inner = branch({ fault: inner }, next);
    result = { ...each, before: result, key, inner };
  }
  return result ?? fault;
}

const tracedThrough = ({ type, input }: Omit<SentPart, "path">, fault: Fault, walk: Walk): Fault =>
  type?.converts ? relocated(fault, (key) => findSent([type], key, input, walk), walk) : fault;

/** Fails with the walk's fault, which is about the output that `type` gave for `input`, at the paths of that input. */
export function failAsSent(type: Node, input: unknown, walk: Walk): typeof FAIL {
  try {
    // Tracing repeats some conversions, whose faults and work must not count.
    return fail(walk, tracedThrough({ type, input }, walk.fault, { ...walk }));
  } catch {
    // A getter may throw when it is read again. The paths then stay as they were declared.
    return FAIL;
  }
}
