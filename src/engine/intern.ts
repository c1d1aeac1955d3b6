import { entryOf, memoize } from "../support/memoize.js";
import type { Node } from "./node.js";

/** An engine that cannot say when a Type is gone forgets them all at this many. */
const MAX_HELD = 1000;

type First = [key: string, node: Node];

let serial = 0;
const idOf = /* @__PURE__ */ memoize<Node, number>(() => serial++);

/**
 * Makes `build` give the identical Type for identical operands, for as long as anyone holds it. A
 * `WeakRef` keeps its target until the running task ends, which a long loop would feel. So the first
 * Type that is built on an operand goes without one, and lives as long as that operand.
 */
export function interned(build: (operands: readonly Node[]) => Node): typeof build {
  const firsts = new WeakMap<object, First>();
  const entries = new Map<string, Pick<WeakRef<Node>, "deref">>();
  const cleaner =
    typeof FinalizationRegistry === "function" &&
    new FinalizationRegistry<string>((key) => entries.get(key)?.deref() ?? entries.delete(key));
  return (operands) => {
    const key = operands.map(idOf).join();
    const [newest] = [...operands].sort((a, b) => idOf(b) - idOf(a));
    const first = entryOf(firsts, newest ?? build, (): First => [key, build(operands)]);
    const known = first[0] === key ? first[1] : entries.get(key)?.deref();
    if (known) return known;
    const node = build(operands);
    if (cleaner) cleaner.register(node, key);
    else if (entries.size > MAX_HELD) entries.clear();
    entries.set(key, cleaner ? new WeakRef(node) : { deref: () => node });
    return node;
  };
}
