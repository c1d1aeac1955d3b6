// Unions. The usual value is handled in line, and any other by the closure.
import { unwrap } from "../../engine/inspect.js";
import type { TagTable } from "../../engine/kinds.js";
import type { Node } from "../../engine/node.js";
import { isExotic } from "../../engine/records/objects.js";
import { isRecordCode, quote } from "../source.js";
import { conditionOf, isScalar } from "./conditions.js";
import { branches, isPredicate, type Site } from "./scope.js";
import { emitSwitches, MAX_CASES, type Arm } from "./switches.js";

const startsLazy = (node: Node): boolean =>
  node.kind === "lazy" || (!!node.delegate && startsLazy(node.delegate));

/** Finding the tags would force a lazy option sooner than the closure does. */
function tagTableOf(node: Node<"union">): TagTable | undefined {
  const table = node.children.some(startsLazy) ? undefined : node.tagTable();
  return table && !table.inherited && !table.byTag.has(NaN) && table.byTag.size <= MAX_CASES
    ? table
    : undefined;
}

const mayBeStruct = ({ role, kind }: Node) => role !== "container" || kind === "record";

/** A predicate needs no choice: any option that accepts will do. */
function emitAnyOf(options: readonly Node[], { scope, input, onFail }: Site): string {
  // After a success the closure still tries later structs. One that is lazy or runs the user's code
  // may exceed a limit and so fail the whole union, which a predicate would miss.
  const rival = options.slice(1).find((option) => option.callsUser && mayBeStruct(option));
  if (rival) return scope.callClosure(rival, input, onFail);
  // If options convert, an earlier one may accept and change a value that a later one would keep.
  // So `keeps` can trust only the first.
  const triesAll = scope.purpose !== "keeps" || !options.some(({ converts }) => converts);
  if (options.length === 1) return (scope.emit(options[0] as Node, input, onFail), input);
  const found = scope.fresh("found");
  scope.write(`${found}: {`);
  for (const option of triesAll ? options : options.slice(0, 1)) {
    const next = scope.fresh("next");
    scope.write(`${next}: {`);
    scope.emit(option, input, `break ${next};`);
    scope.write(`break ${found}; }`);
  }
  scope.write(`${onFail} }`);
  return input;
}

/** Writes a union of scalars and one struct or array, where the kind of the value picks the option. */
function emitUntagged(node: Node, site: Site): string {
  const { scope, input, onFail } = site;
  const [only, rival] = node.children.filter((option) => !isScalar(option));
  const callClosure = () => scope.callClosure(node, input, onFail);
  if (!only || rival || (only.kind !== "record" && only.kind !== "arrayOf")) return callClosure();
  const scalars = node.children
    .filter(isScalar)
    .map((option) => conditionOf(option, { scope, value: input }));
  const isMeant =
    only.kind === "record"
      ? `${isRecordCode(input)} && !${scope.name(isExotic)}(${input})`
      : `Array.isArray(${input})`;
  return branches(
    scope,
    [
      [scalars.join(" || "), () => input],
      [isMeant, () => scope.emit(only, input, onFail)],
    ],
    callClosure,
  );
}

export function emitUnion(node: Node<"union">, site: Site): string {
  const { scope, input, onFail } = site;
  const table = tagTableOf(node);
  // The closure calls `Array.isArray` first, which throws on a revoked Proxy. This must fail alike.
  if (!table) scope.write(`Array.isArray(${input});`);
  if (!table) return isPredicate(scope) ? emitAnyOf(node.children, site) : emitUntagged(node, site);
  const arms = [...table.byTag].flatMap(([tag, options]): Arm[] => {
    if (isPredicate(scope)) return [[tag, () => emitAnyOf(options, site)]];
    return options.length > 1 ? [] : [[tag, () => scope.emit(options[0] as Node, input, onFail)]];
  });
  return emitSwitches(
    node,
    site,
    [{ guard: isRecordCode(input), subject: `${input}[${quote(table.key)}]`, arms }],
    () =>
      isPredicate(scope) ? emitAnyOther(node, table, site) : scope.callClosure(node, input, onFail),
  );
}

/** A value with no known tag may still fit a tagged option, as `null` fits a nullable struct. */
function emitAnyOther({ children }: Node, { untagged }: TagTable, site: Site): string {
  return emitAnyOf(
    children.filter((option) => untagged.includes(option) || unwrap(option).kind !== "record"),
    site,
  );
}
