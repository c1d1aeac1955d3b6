// A rule, or a later step of a pipe, sees an output, and so names its parts as they were declared.
// The issue must name them as they were sent. With `withKeys` and `coerce`, the output's
// `["lineItems", 1]` may have been sent as `["line_items", 3]`.
//
// Nothing is recorded while a value is checked. Once there is an issue, its path is traced back
// through the Type and the input.
import { branch, FAIL, fail, type Branch, type Fault } from "../issues/fault.js";
import type { PathKey } from "../issues/issue.js";
import { readField } from "../support/properties.js";
import { isObject, isRecord } from "../support/values.js";
import type { Node } from "./node.js";
import { keysIn } from "./records/spelling.js";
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

/** Fails with the walk's fault, which is about the output that `type` gave for `input`, at the paths of that input. */
export type TraceBack = (type: Node, input: unknown, walk: Walk) => typeof FAIL;

/** The part that `type` read from `input[key]`. */
export const partAt = (key: PathKey, type: Node | undefined, input: unknown): SentPart => ({
  path: [key],
  type,
  input: isObject(input) ? readField(input, key) : undefined,
});

/** A part that is one key further down, because the input has an envelope around it. */
export const below = (key: PathKey, part: SentPart | undefined): SentPart | undefined =>
  part && { ...part, path: [key, ...part.path] };

/** Where the kinds that say nothing themselves have the part under `key`. */
function locateByKind(node: Node, key: PathKey, input: unknown, walk: Walk): SentPart | undefined {
  const { children } = node;
  switch (node.kind) {
    case "record": {
      const at = node.keys.indexOf(String(key));
      const sent = (isRecord(input) ? keysIn(node, input) : node.spelling.wireKeys)[at];
      return sent === undefined ? undefined : partAt(sent, children[at], input);
    }
    case "rest":
      return findSent(children.slice(0, 1), key, input, walk) ?? partAt(key, children[1], input);
    case "compose": {
      const converting = children.filter(({ converts }) => converts);
      const mover = converting.find(({ traceBack }) => traceBack);
      // What an earlier step made of the input is not known without running it.
      return mover && findSent([mover], key, mover === converting[0] ? input : undefined, walk);
    }
    case "withFallback":
      return findSent(children, key, input, walk);
    case "tuple":
      return partAt(key, children[Number(key)], input);
    default:
      return node.role === "container" ? partAt(key, children.at(-1), input) : undefined;
  }
}

/** A wrapper or a union moves nothing itself, so the search goes on inside it. */
const passesOn = (node: Node) =>
  (node.locate ?? (node.kind === "rest" || node.kind === "compose")) ? [] : receiversOf(node);

/** Where several Types may have read the input, the first that finds a value there is taken to be the one that did. */
export function findSent(types: readonly Node[], key: PathKey, input: unknown, walk: Walk) {
  let absent: SentPart | undefined;
  for (const node of reachable(types, passesOn)) {
    const part = node.locate ? node.locate(key, input, walk) : locateByKind(node, key, input, walk);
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
  return result as Branch; // There is at least one branch: `fault` itself.
}

const tracedThrough = ({ type, input }: Omit<SentPart, "path">, fault: Fault, walk: Walk): Fault =>
  type?.traceBack ? relocated(fault, (key) => findSent([type], key, input, walk), walk) : fault;

/** The one `TraceBack`. */
export function failAsSent(type: Node, input: unknown, walk: Walk): typeof FAIL {
  try {
    // Tracing repeats some conversions, whose faults and work must not count.
    return fail(walk, tracedThrough({ type, input }, walk.fault, { ...walk }));
  } catch {
    // A getter may throw when it is read again. The paths then stay as they were declared.
    return FAIL;
  }
}
