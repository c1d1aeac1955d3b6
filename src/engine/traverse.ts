// The one way to search a Type. Types may hold themselves, so each part is visited once.
import { partsOf } from "./inspect.js";
import type { Node } from "./node.js";

/** Says where a search goes on from a node. */
export type Edges = (node: Node) => readonly Node[];

/** A lazy Type may give a new Type each time, without end, so a search stops at this many parts. */
export const MAX_PARTS = 10_000;

/** `roots`, and then all that `edges` leads to from them, nearest first. */
export function* reachable(roots: Iterable<Node>, edges: Edges): Generator<Node, void> {
  const found = new Set(roots);
  for (const node of found) {
    yield node;
    if (found.size <= MAX_PARTS) for (const next of edges(node)) found.add(next);
  }
}

/** Whether `test` holds for `root`, or for a part that `edges` leads to. */
export function reaches(root: Node, edges: Edges, test: (node: Node) => boolean): boolean {
  for (const node of reachable([root], edges)) if (test(node)) return true;
  return false;
}

/**
 * The Types to which a node hands its input as a whole: the Type inside a wrapper, the first step of
 * a pipe, the options of a union and the sides of an intersection. It forces a lazy Type.
 */
export function receiversOf(node: Node): readonly Node[] {
  if (node.delegate) return [node.delegate];
  return node.forwards === true || node.kind === "lazy" ? partsOf(node) : [];
}
