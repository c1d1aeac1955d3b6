// Unions, sums and variants. The usual value is handled in line, and any other by the closure.
import { unwrap } from "../../engine/inspect.js";
import type { Layout } from "../../engine/kinds.js";
import type { Node } from "../../engine/node.js";
import { createWalk } from "../../engine/walk.js";
import { isExotic } from "../../engine/records/objects.js";
import { isInherited } from "../../support/properties.js";
import { INFO } from "../../value/variant-info.js";
import { isRecordCode, operand, quote } from "../source.js";
import { conditionOf, isScalar } from "./conditions.js";
import { branches, emitChecked, isPredicate, type Site } from "./scope.js";

/** A `switch` on strings tries its cases in turn, so a larger table stays with the closure. */
const MAX_CASES = 48;

const startsLazy = (node: Node): boolean =>
  node.kind === "lazy" || (!!node.delegate && startsLazy(node.delegate));

/** Finding a layout would force a lazy option sooner than the closure does. */
function layoutOf(node: Node<"choice">): Layout | undefined {
  const layout = node.children.some(startsLazy) ? undefined : node.layout();
  return layout && !layout.inherited && !layout.table.has(NaN) && layout.table.size <= MAX_CASES
    ? layout
    : undefined;
}

type Arm = [label: unknown, write: () => string];

interface Dispatch {
  /** When the `switch` applies. */
  readonly guard: string;
  readonly subject: string;
  readonly arms: readonly Arm[];
}

function emitSwitches(
  node: Node,
  { scope }: Site,
  switches: readonly Dispatch[],
  otherwise: () => string,
): string {
  const [output, done] = [scope.fresh("output"), scope.fresh("done")];
  const isLast = isPredicate(scope) && node === scope.root;
  scope.write(`let ${output}; ${done}: {`);
  for (const { guard, subject, arms } of switches.filter(({ arms }) => arms.length)) {
    scope.write(`if (${guard}) switch (${subject}) {`);
    for (const [label, write] of arms) {
      scope.write(`case ${operand(label, scope.name)}: {`);
      const result = write();
      scope.write(isLast ? "return true; }" : `${output} = ${result}; break ${done}; }`);
    }
    scope.write("}");
  }
  scope.write(`${output} = ${otherwise()}; }`);
  return output;
}

const mayBeStruct = ({ role, kind }: Node) => role !== "container" || kind === "record";

/** A predicate needs no choice: any option that accepts will do. */
function emitAnyOf(options: readonly Node[], { scope, input, onFail }: Site): string {
  // After a success the closure still tries later structs. One that is lazy or runs the user's code
  // may exceed a limit and so fail the whole union, which a predicate would miss.
  const rival = options.slice(1).find((option) => option.callsUser && mayBeStruct(option));
  if (rival) return scope.defer(rival, input, onFail);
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
  const defer = () => scope.defer(node, input, onFail);
  if (!only || rival || (only.kind !== "record" && only.kind !== "arrayOf")) return defer();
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
    defer,
  );
}

function emitUnion(node: Node<"choice">, site: Site): string {
  const { scope, input, onFail } = site;
  const layout = layoutOf(node);
  // The closure calls `Array.isArray` first, which throws on a revoked Proxy. This must fail alike.
  if (!layout) scope.write(`Array.isArray(${input});`);
  if (!layout)
    return isPredicate(scope) ? emitAnyOf(node.children, site) : emitUntagged(node, site);
  const arms = [...layout.table].flatMap(([tag, options]): Arm[] => {
    if (isPredicate(scope)) return [[tag, () => emitAnyOf(options, site)]];
    return options.length > 1 ? [] : [[tag, () => scope.emit(options[0] as Node, input, onFail)]];
  });
  return emitSwitches(
    node,
    site,
    [{ guard: isRecordCode(input), subject: `${input}[${quote(layout.key)}]`, arms }],
    () =>
      isPredicate(scope) ? emitAnyOther(node, layout, site) : scope.defer(node, input, onFail),
  );
}

/** A value with no known tag may still fit a tagged option, as `null` fits a nullable struct. */
function emitAnyOther({ children }: Node, { untagged }: Layout, site: Site): string {
  return emitAnyOf(
    children.filter((option) => untagged.includes(option) || unwrap(option).kind !== "record"),
    site,
  );
}

const isData = ({ scope, input }: Site) =>
  `${isRecordCode(input)} && ${input}[${scope.name(INFO)}] === undefined`;

/** A variant's record is made, and compiled, when data first names that variant. */
const emitMembers = (variant: Node<"variant">, site: Site) =>
  emitChecked(site, `${site.scope.later(variant.record)}.parse(${site.input}, walk)`);

function emitVariants(node: Node, variants: readonly Node[], tag: string, site: Site): string {
  const { scope, input, onFail } = site;
  // A fallback with a member may have to store the whole input, so its tag is left to the closure.
  const own = variants
    .filter((variant) => variant.kind === "variant")
    .filter(
      ({ info, keys }) => !keys.length || !("fallback" in node) || info.name !== node.fallback,
    );
  const defer = () => scope.defer(node, input, onFail);
  if (isPredicate(scope) || isInherited(tag) || own.length > MAX_CASES) return defer();
  const memberless = own
    .filter(({ keys }) => !keys.length)
    .map((variant) => {
      const instance = variant.parse(variant.info.name, createWalk());
      return { name: variant.info.name, instance, write: () => scope.name(instance) };
    });
  const switches: Dispatch[] = [
    {
      guard: `typeof ${input} === "string"`,
      subject: input,
      arms: memberless.map(({ name, write }) => [name, write]),
    },
    {
      guard: isData(site),
      subject: `${input}[${quote(tag)}]`,
      arms: own.map((variant) => [variant.info.name, () => emitMembers(variant, site)]),
    },
    {
      guard: `typeof ${input} === "object"`,
      subject: input,
      arms: memberless.map(({ instance, write }) => [instance, write]),
    },
  ];
  return emitSwitches(node, site, switches, defer);
}

export function emitLayout(node: Node<"laidOut">, site: Site): string {
  const { scope, input, onFail } = site;
  const { tag } = node.arrangement.envelope;
  const defer = () => scope.defer(node, input, onFail);
  if (isPredicate(scope) || tag === undefined || isInherited(tag) || node.bodies.size > MAX_CASES)
    return defer();
  const arms = [...node.bodies].map(([label, body]): Arm => [
    label,
    () => emitChecked(site, `${scope.later(() => node.reading(body))}.parse(${input}, walk)`),
  ]);
  return emitSwitches(
    node,
    site,
    [{ guard: isData(site), subject: `${input}[${quote(tag)}]`, arms }],
    defer,
  );
}

export function emitChoice(node: Node<"choice">, site: Site): string {
  const tag = node.info?.sum.tag;
  return tag === undefined ? emitUnion(node, site) : emitVariants(node, node.children, tag, site);
}

export function emitVariant(node: Node<"variant">, site: Site): string {
  const { scope, input, onFail } = site;
  const { tag } = node.info.sum;
  if (tag !== undefined) return emitVariants(node, [node], tag, site);
  const defer = () => scope.defer(node, input, onFail);
  return isPredicate(scope)
    ? defer()
    : branches(scope, [[isData(site), () => emitMembers(node, site)]], defer);
}
