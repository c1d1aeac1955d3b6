// Arrays, tuples and, for a predicate, objects with open keys.
import { firstChild } from "../../engine/inspect.js";
import type { Node } from "../../engine/node.js";
import { HEAVY_CALL } from "../../engine/visit.js";
import { countItem } from "../../engine/walk.js";
import { memoize } from "../../support/memoize.js";
import { isPlain } from "../../support/values.js";
import { spend } from "../budget.js";
import { withParts } from "./parts.js";
import { branches, expectKind, isParser, isPredicate, type Site } from "./scope.js";

/** A list of cheap items is not worth remembering until it is this long. */
const SHORT = 32;
/** A longer array may be sparse, so its copy grows as it is filled. */
const MAX_PREALLOCATED = 1024;

/** Whether the cost of a Type has a bound that no value can raise, long strings aside. */
const isBounded = memoize((node: Node): boolean =>
  node.kind === "lazy" || node.kind === "jsonText"
    ? false
    : (node.role !== "container" ||
        node.kind === "record" ||
        node.kind === "variant" ||
        node.kind === "tuple") &&
      node.children.every(isBounded),
);

/** Counts a hole against `maxItems`. That takes a walk, so a predicate gives up at a hole. */
const holeGuard =
  ({ scope, input }: Site, index: string) =>
  (item: string, onFail: string) =>
    `if (${item} === undefined && !(${index} in ${input})) ` +
    (isPredicate(scope)
      ? 'throw "a hole";'
      : `{ if (!${scope.name(countItem)}(walk, ${input})) { ${onFail} } }`);

function emitLoop(node: Node, site: Site): string {
  const { scope, input } = site;
  const [length, copy] = [scope.fresh("length"), scope.fresh("copy")];
  const copies = node.converts && isParser(scope);
  scope.write(`const ${length} = ${input}.length;`);
  scope.write(isPredicate(scope) ? spend(length, input, scope.name) : `walk.work += ${length};`);
  // The outputs are kept from the start, so that a copy holds the very values that were checked.
  if (copies)
    scope.write(
      `const ${copy} = ${length} === 0 ? ${input} : ${length} > ${MAX_PREALLOCATED} ? [] : new Array(${length});`,
    );
  const { changed } = withParts(
    site,
    (position) => position,
    (parts) => {
      const index = parts.position;
      const start = isPredicate(scope) ? `let ${index} = 0` : "";
      scope.write(`for (${start}; ${index} < ${length}; ${index}++) {`);
      const item = parts.check(
        firstChild(node),
        index,
        `${input}[${index}]`,
        holeGuard(site, index),
      );
      scope.write(copies ? `${copy}[${index}] = ${item}; }` : "}");
    },
  );
  return copies ? branches(scope, [[changed, () => copy]], () => input) : input;
}

export function emitArray(node: Node, site: Site): string {
  const { scope, input, onFail } = site;
  expectKind(site, `Array.isArray(${input})`, "array");
  if (isPredicate(scope) || node === scope.root) return emitLoop(node, site);
  // In a large call the list may be one that was met before, which its own function can remember.
  const isHeavy = `walk.work > ${HEAVY_CALL} && ${input}.length > ${isBounded(firstChild(node)) ? SHORT : 0}`;
  return branches(scope, [[isHeavy, () => scope.call(node, input, onFail)]], () =>
    emitLoop(node, site),
  );
}

export function emitTuple(node: Node, site: Site): string {
  const { scope, input, onFail } = site;
  const { children } = node;
  const emitItems = () => {
    if (isParser(scope)) scope.write(`walk.work += ${children.length};`);
    let items: string[] = [];
    const { changed } = withParts(
      site,
      (position) => position,
      (parts) => {
        items = children.map((child, i) => {
          if (isParser(scope)) scope.write(`${parts.position} = ${i};`);
          return parts.check(child, String(i), `${input}[${i}]`, holeGuard(site, String(i)));
        });
      },
    );

    return isPredicate(scope) ? input : `${changed} ? [${items.join()}] : ${input}`;
  };
  const fits = `Array.isArray(${input}) && ${input}.length === ${children.length}`;
  return branches(scope, [[fits, emitItems]], () =>
    isPredicate(scope) ? (scope.write(onFail), input) : scope.callClosure(node, input, onFail),
  );
}

export function emitHash(node: Node, site: Site): string {
  const { scope, input, onFail } = site;
  const [key, item] = node.children as [Node, Node];
  if (key.kind !== "string" || isParser(scope)) return scope.callClosure(node, input, onFail);
  const [count, name, value] = [scope.fresh("count"), scope.fresh("key"), scope.fresh("item")];
  expectKind(site, `${scope.name(isPlain)}(${input})`, "object");
  scope.write(`let ${count} = 0; for (const ${name} in ${input}) { ${count}++;`);
  // `for...in` lists inherited keys too, which a hash ignores.
  scope.write(
    `if (!Object.prototype.hasOwnProperty.call(${input}, ${name})) continue;`,
    `const ${value} = ${input}[${name}];`,
  );
  // Listing the keys costs their number, however soon the loop ends.
  scope.emit(item, value, `${spend(`Object.keys(${input}).length`, input, scope.name)} ${onFail}`);
  scope.write("}", spend(count, input, scope.name));
  return input;
}
