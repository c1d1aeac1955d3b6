import { memoize } from "../support/memoize.js";
import type { Node } from "./node.js";

type Entries = Map<string, { deref(): Node | undefined }>;

let serial = 0;
const idOf = /* @__PURE__ */ memoize<Node, number>(() => serial++);

// Where an engine lacks this, a Type lives as long as the operand that it is filed under.
const cleaner = /* @__PURE__ */ (() =>
  typeof FinalizationRegistry === "function" &&
  new FinalizationRegistry<[Entries, string]>(([entries, key]) => {
    if (!entries.get(key)?.deref()) entries.delete(key);
  }))();

/** Makes `build` give the identical Type for identical operands, for as long as anyone holds it. */
export function interned(build: (operands: readonly Node[]) => Node): typeof build {
  const entriesOf = memoize<object, Entries>(() => new Map());
  return (operands) => {
    const ids = operands.map(idOf);
    // The newest operand is the likeliest to go first.
    const entries = entriesOf(
      operands[ids.indexOf(ids.reduce((a, b) => Math.max(a, b), 0))] ?? build,
    );
    const key = ids.join();
    const known = entries.get(key)?.deref();
    if (known) return known;
    const node = build(operands);
    entries.set(key, cleaner ? new WeakRef(node) : { deref: () => node });
    if (cleaner) cleaner.register(node, [entries, key]);
    return node;
  };
}
