// A named struct's instances must come out of the subclass's own constructor, with its fields.
import type { Case } from "../engine/kinds.js";
import type { Node } from "../engine/node.js";
import { memoize } from "../support/memoize.js";
import type { Instance, Shape } from "../value/shape.js";
import { checkMembers, listingNode, sourceOf, type Constructor } from "./blueprint.js";
import type { Builder } from "./instances.js";

/** Checked members on their way past a subclass's constructor, so that no Type runs twice. */
let handoff: readonly [Constructor, unknown[]] | undefined;

export function instantiate(
  Class: Constructor,
  { keys, positional }: Shape,
  values: unknown[],
): Instance {
  // The constructor sees the arguments that a caller would have passed.
  const args = positional ? values : [Object.fromEntries(keys.map((key, i) => [key, values[i]]))];
  const outer = handoff;
  handoff = [Class, values];
  try {
    return new Class(...args) as Instance; // Its prototype has the shape.
  } finally {
    handoff = outer;
  }
}

/** The class that users extend, whose constructor checks its arguments. */
export function extensible(
  Base: Builder,
  { shape, unknownKeys }: Case,
  nodesOf: (Class: Constructor) => readonly Node[],
): Constructor {
  const listingOf = memoize((Subclass: Constructor) =>
    listingNode(shape, unknownKeys, nodesOf(Subclass)),
  );
  const Class = class extends Base {
    constructor(...args: unknown[]) {
      const handed = handoff?.[0] === new.target ? handoff[1] : undefined;
      if (handed) handoff = undefined;
      super(handed ?? checkMembers(listingOf(new.target), sourceOf(shape, args), shape));
    }
  };
  return Object.defineProperty(Class, "name", { value: shape.label });
}
