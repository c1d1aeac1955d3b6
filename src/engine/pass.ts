import type { Kind } from "./kinds.js";
import type { Node } from "./node.js";

/**
 * A handler for each kind of node. The kinds for which there is nothing to do are named in
 * `Skipped`, where they cost a bundle nothing, so a new kind that is in neither does not compile.
 */
export type Pass<Out, Context, Skipped extends Kind = never> = {
  readonly [K in Exclude<Kind, Skipped>]: (node: Node<K>, context: Context) => Out;
};

/** The function that calls a node's handler. It gives `undefined` for a kind that is skipped. */
export const byKind =
  <Out, Context, Skipped extends Kind = never>(pass: Pass<Out, Context, Skipped>) =>
  (node: Node, context: Context): Out | undefined =>
    // The checker cannot see that a node and the handler under its kind belong together.
    (pass as Partial<Record<Kind, (node: Node, context: Context) => Out>>)[node.kind]?.(
      node,
      context,
    );
