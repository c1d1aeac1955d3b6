// A node's generated functions, and which of its parts go into them.
import { isUnion } from "../engine/inspect.js";
import type { Node } from "../engine/node.js";
import { HEAVY_CALL, visit } from "../engine/visit.js";
import type { Parser, Runner } from "../engine/walk.js";
import { FAIL } from "../issues/fault.js";
import { entryOf, memoize, once } from "../support/memoize.js";
import { watching } from "./budget.js";
import { conditionOf } from "./emit/conditions.js";
import { emitNode } from "./emit/emit.js";
import { emitChecked, type Scope } from "./emit/scope.js";
import { generate, type Name } from "./source.js";

/** Engines do not optimise a function of many more parts than this. */
const MAX_INLINED = 250;
const MAX_INLINED_OPTIONS = 4;
/** A verdict remembers nothing, so a Type that repeats its parts up to this size has none. */
const MAX_TESTED = 100_000;

export const NO_VERDICT = new Error("a verdict needs no walk, and this Type does");

const sizeOf = memoize((node: Node): number =>
  node.children.reduce((sum, child) => sum + sizeOf(child), 1),
);

/** The closure that a node had before it was compiled. */
const closureOf = memoize((node: Node): Runner => ({ parse: node.parse.bind(node) }));

const isRecordWithFields = (node: Node) => node.kind === "record" && node.keys.length > 0;

/** The records that occur more than once in `root`. */
function sharedIn(root: Node): Set<Node> {
  const [seen, shared] = [new Set([root]), new Set<Node>()];
  for (const node of seen)
    for (const child of node.children) (seen.has(child) ? shared : seen).add(child);
  return shared;
}

/** For each mode, the function that each record was first written into. */
const hosts = {
  parse: new WeakMap<Node, Node>(),
  accepts: new WeakMap<Node, Node>(),
  keeps: new WeakMap<Node, Node>(),
};

/** Whether a Type accepts a value; or whether it is sure to give back that very value. */
type Question = "accepts" | "keeps";

/** Whether all that a node itself may change is to strip keys, which a verdict can rule out. */
const onlyStrips = (node: Node) =>
  !node.converts ||
  (node.kind === "record" ? !node.copies : node.kind !== "tidy" && node.kind !== "withDefault");

function functionCode(root: Node, purpose: Question | "parse", name: Name): string {
  const mode = purpose === "parse" ? purpose : "test";
  const asIs = purpose === "keeps";
  const [lines, slots] = [[] as string[], [] as string[]];
  const shared = sharedIn(root);
  const options = new Set<Node>();
  let [serial, inlined] = [0, 0];

  function noteOptions(node: Node): void {
    if (isUnion(node) && node.children.length > MAX_INLINED_OPTIONS)
      for (const option of node.children) options.add(option);
  }

  function hasOwnFunction(node: Node): boolean {
    if (node === root || !node.children.length) return false;
    if (inlined > MAX_INLINED) return conditionOf(node, { scope, value: "value" }) === undefined;
    if (!isRecordWithFields(node)) return false;
    // The options of a large union are quicker apart, where each call sees one shape of object.
    return (
      shared.has(node) || options.has(node) || entryOf(hosts[purpose], node, () => root) !== root
    );
  }

  /** In a large call, a part that was met before is not checked again. */
  const visiting = (runner: Runner, input: string) =>
    `walk.work > ${HEAVY_CALL} ? ${name(visit)}(${name(runner)}, ${input}, walk) : ${name(runner)}.parse(${input}, walk)`;

  const scope: Scope = {
    mode,
    asIs,
    name,
    root,
    write: (...statements) => lines.push(...statements),
    fresh: (stem) => `${stem}${serial++}`,
    emit(node, input, onFail) {
      inlined++;
      if (asIs && !onlyStrips(node)) throw NO_VERDICT;
      noteOptions(node);
      return hasOwnFunction(node)
        ? scope.call(node, input, onFail)
        : emitNode(node, { scope, input, onFail });
    },
    call(node, input, onFail) {
      if (purpose === "parse")
        return emitChecked({ scope, input, onFail }, visiting(prepare(node), input));
      scope.write(`if (!${name(requireVerdict(node, purpose))}(${input}, depth)) { ${onFail} }`);
      return input;
    },
    defer(node, input, onFail) {
      if (mode === "test") throw NO_VERDICT;
      const closure = closureOf(node);
      node.children.forEach(prepare);
      // Whoever calls the function has looked for the root's own result.
      return emitChecked(
        { scope, input, onFail },
        node === root ? `${name(closure)}.parse(${input}, walk)` : visiting(closure, input),
      );
    },
    later(find) {
      const slot = scope.fresh("later");
      slots.push(slot);
      const fill = () => (purpose === "parse" ? prepare(find()) : requireVerdict(find(), purpose));
      return `(${slot} ??= ${name(fill)}())`;
    },
  };
  if (asIs && !onlyStrips(root)) throw NO_VERDICT;
  noteOptions(root);
  const output = emitNode(root, {
    scope,
    input: "value",
    onFail: `return ${mode === "test" ? "false" : name(FAIL)};`,
  });
  const body = `${lines.join("\n")}\nreturn ${mode === "test" ? "true" : output};`;
  return `(() => { ${slots.map((slot) => `let ${slot};`).join(" ")} return function (value, ${mode === "test" ? "depth" : "walk"}) { ${body} }; })()`;
}

/** Whether it does so before any lazy part, which is looked into only when data reaches it. */
const runsUserCode = memoize(
  (node: Node): boolean =>
    node.callsUser &&
    node.kind !== "lazy" &&
    (node.children.some(runsUserCode) || !node.children.some(({ callsUser }) => callsUser)),
);

const verdictsFor = (question: Question) =>
  memoize((node: Node): unknown => {
    const isPossible = !runsUserCode(node) && sizeOf(node) <= MAX_TESTED;
    return (isPossible && watching((name) => functionCode(node, question, name))) || false;
  });

const verdicts = { accepts: verdictsFor("accepts"), keeps: verdictsFor("keeps") };

/**
 * The function that answers a question about a node, if that takes no walk and no code of the
 * user's. For a node that converts nothing, the two questions are one.
 */
export const verdictOf = (node: Node, question: Question): unknown =>
  verdicts[node.converts ? question : "accepts"](node);

function requireVerdict(node: Node, question: Question): unknown {
  const verdict = verdictOf(node, question);
  if (!verdict) throw NO_VERDICT;
  return verdict;
}

/** For each node that is to have a generated `parse`, what generates that. It does so once. */
const installers = new WeakMap<Node, () => void>();

/** Gives a node a generated `parse` from its next call on, so what data never reaches costs nothing. */
export function prepare(node: Node): Node {
  // A leaf's closure is as quick as a call can be.
  if (
    installers.has(node) ||
    (!node.children.length && node.kind !== "lazy" && node.kind !== "record")
  )
    return node;
  const closure = closureOf(node);
  const install = once(() => {
    // `functionCode` writes a function with the signature of a parser.
    const generated = generate((name) => functionCode(node, "parse", name)) as Parser | undefined;
    node.parse = generated ?? closure.parse;
  });
  installers.set(node, install);
  node.parse = (value, walk) => {
    install();
    return node.parse(value, walk);
  };
  return node;
}

/** A lazy Type may never repeat. */
const MAX_PARTS = 10_000;

/** Generates now every function that a call of `root` could come to need. It forces lazy Types. */
export function generateAll(root: Node): void {
  const parts = new Set([root]);
  for (const part of parts) {
    if (parts.size > MAX_PARTS) return;
    const hidden = part.kind === "variant" ? part.record() : "reader" in part && part.reader();
    const targets = [
      ...(part.kind === "lazy" ? [part.force()] : []),
      ...(part.kind === "laidOut" ? [...part.bodies.values()].map(part.reading) : []),
      ...(hidden ? [hidden] : []),
    ];
    for (const next of [...part.children, ...targets]) parts.add(next);
    // These are called by name; any other part that needs a function was prepared by its holder's.
    if (part.kind === "lazy" || part.kind === "variant" || part.kind === "laidOut")
      for (const target of targets) installers.get(prepare(target))?.();
    if (part.kind === "lazy")
      for (const question of ["accepts", "keeps"] as const) verdictOf(part.force(), question);
    installers.get(part)?.();
  }
  // A part that was passed by may have been prepared by a later holder.
  for (const part of parts) installers.get(part)?.();
}
