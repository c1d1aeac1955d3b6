// What `compile(T)` does beyond warming a Type: it generates now what would otherwise wait for data.
import type { Node } from "../engine/node.js";
import { installParser, prepare } from "./parsers.js";
import { predicateOf } from "./predicates.js";

/** A lazy Type may give a new Type at each level, and so have no end of parts. */
const MAX_PARTS = 10_000;

/** The nodes that a node hands its input to, but that are made on demand and are not its children. */
function targetsOf(node: Node): Node[] {
  if (node.kind === "lazy") return [node.force()];
  if (node.kind === "variant") return [node.record()];
  if (node.kind === "sum") return node.sentVariants().map((sent) => sent.reader());
  return "reader" in node ? [node.reader()] : [];
}

/** Whether generated code reaches the targets through `scope.later`, which would prepare them. */
const callsTargetsLater = ({ kind }: Node) =>
  kind === "lazy" || kind === "variant" || kind === "sum";

/** Generates every function that a call of `root` could come to need. It forces lazy Types. */
export function generateAll(root: Node): void {
  const parts = new Set([root]);
  for (const part of parts) {
    if (parts.size > MAX_PARTS) return;
    const targets = targetsOf(part);
    for (const next of [...part.children, ...targets]) parts.add(next);
    // Any other part that needs a parser is prepared while that of its holder is written.
    if (callsTargetsLater(part)) for (const target of targets) installParser(prepare(target));
    if (part.kind === "lazy") {
      predicateOf(part.force(), "accepts");
      predicateOf(part.force(), "keeps");
    }
    installParser(part);
  }
  // A shared part may have been prepared by a holder that came after it.
  for (const part of parts) installParser(part);
}
