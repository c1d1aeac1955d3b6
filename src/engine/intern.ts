import type { Node } from "./node.js";

interface Trie {
  node?: Node;
  next?: WeakMap<Node, Trie>;
}

/** Makes `build` give the identical Type for identical operands, for as long as they all live. */
export function interned(build: (operands: readonly Node[]) => Node): typeof build {
  const root: Trie = {};
  return (operands) => {
    let trie = root;
    for (const operand of operands) {
      const next = (trie.next ??= new WeakMap());
      next.set(operand, (trie = next.get(operand) ?? {}));
    }
    return (trie.node ??= build(operands));
  };
}
