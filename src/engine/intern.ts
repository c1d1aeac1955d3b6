import { memoize } from "../support/memoize.js";
import type { Node } from "./node.js";

/** An engine that cannot say when a Type is gone forgets them all at this many. */
const MAX_HELD = 1000;

let serial = 0;
const idOf = /* @__PURE__ */ memoize<Node, number>(() => serial++);

/** Makes `build` give the identical Type for identical operands, for as long as anyone holds it. */
export function interned(build: (operands: readonly Node[]) => Node): typeof build {
  const entries = new Map<string, Pick<WeakRef<Node>, "deref">>();
  const cleaner =
    typeof FinalizationRegistry === "function" &&
    new FinalizationRegistry<string>((key) => entries.get(key)?.deref() ?? entries.delete(key));
  return (operands) => {
    const key = operands.map(idOf).join();
    const known = entries.get(key)?.deref();
    if (known) return known;
    const node = build(operands);
    if (cleaner) cleaner.register(node, key);
    else if (entries.size > MAX_HELD) entries.clear();
    entries.set(key, cleaner ? new WeakRef(node) : { deref: () => node });
    return node;
  };
}
