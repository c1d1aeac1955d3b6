import { once } from "../support/memoize.js";
import { createNode, type Node } from "./node.js";
import { failAsSent } from "./sent-paths.js";
import { warmed } from "./tier.js";
import { descend } from "./visit.js";

let printing = false;

/** @param name How it prints, where the Type that it stands for has a name. */
export function lazyNode(resolve: () => Node, name?: string): Node {
  const force = once(resolve);
  return createNode("wrapper", "lazy", {
    force,
    // There is no telling without forcing it.
    converts: true,
    callsUser: true,
    traceBack: failAsSent,
    parse: (value, walk) => descend(warmed(force()), value, walk),
    print() {
      if (name ?? printing) return name ?? "…";
      printing = true;
      try {
        return force().print();
      } finally {
        printing = false;
      }
    },
  });
}
