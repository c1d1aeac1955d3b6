// Sums that hold each other.
import { lazyNode } from "../engine/lazy.js";
import { declarationRewriter } from "../engine/modifier.js";
import { createNode, findNode, nodeOf } from "../engine/node.js";
import type { Rewrite } from "../engine/rewrite.js";
import { DefinitionError, demand } from "../support/errors.js";
import { isArray, isPlain, isString, type Keyed } from "../support/values.js";
import type { Type } from "../type/static.js";
import { typeOf } from "../type/type.js";
import { define } from "./define.js";
import type { AnyGroup, Group, GroupOptions, KnownRefs } from "./static/group.js";
import type { RefInput, RefOutput } from "./static/members.js";

/**
 * Inside `defineGroup`, the sum of that name, at any depth.
 * @example defineGroup({ Expr: { block: { body: arrayOf(ref("Stmt")) } }, Stmt: { return: { value: ref("Expr") } } })
 */
export function ref<const Name extends string>(name: Name): Type<RefInput<Name>, RefOutput<Name>> {
  demand(isString(name), "ref: expected the name of a sum");
  return typeOf(
    createNode("leaf", "placeholder", {
      standsFor: "ref",
      name,
      converts: true,
      parse() {
        throw new DefinitionError(
          `ref: stands for ${name} only inside defineGroup; elsewhere, use lazy`,
        );
      },
    }),
  );
}

const mapValues = (object: Keyed, change: (value: unknown, key: string) => unknown): Keyed =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** A declaration with each of its Types rewritten. What is wrong in it is left for `define` to say. */
function rewritten(
  declaration: unknown,
  place: string,
  binder: (place: string) => Rewrite,
): unknown {
  const node = findNode(declaration, place);
  if (node) return binder(place)(node) === node ? declaration : typeOf(binder(place)(node));
  if (isArray(declaration)) return declaration.map((part) => rewritten(part, place, binder));
  return isPlain(declaration)
    ? mapValues(declaration, (part, key) => rewritten(part, `${place}.${key}`, binder))
    : declaration;
}

/**
 * Declares sums that hold each other, through `ref`. `options` has those of `define`, by sum.
 * @example const { Expr, Stmt } = defineGroup({ Expr: { run: { body: ref("Stmt") } }, Stmt: { end: {}, say: { value: ref("Expr") } } })
 */
export function defineGroup<const Sums extends AnyGroup, const Options = {}>(
  sums: Sums & NoInfer<KnownRefs<Sums>>,
  options?: Options & GroupOptions<Sums, Options>,
): Group<Sums, Options>;
export function defineGroup(declarations: unknown, options: unknown = {}): object {
  demand(isPlain(declarations), "defineGroup: expected an object with the variants of each sum");
  demand(isPlain(options), "defineGroup: expected an object with the options of each sum");
  const names = Object.keys(declarations);
  const missing = (name: string) => `the group has no sum "${name}"; it has ${names.join(", ")}`;
  for (const name of Object.keys(options))
    demand(names.includes(name), `defineGroup, options: ${missing(name)}`);

  const bound = new Map(
    names.map((name) => [name, lazyNode(() => nodeOf(sums[name], name), name)]),
  );
  let placeAtHand = "";
  const bind = declarationRewriter((node) => {
    if (node.kind !== "placeholder" || node.standsFor !== "ref") return undefined;
    demand(bound.has(node.name), `${placeAtHand}: ${missing(node.name)}`);
    return bound.get(node.name);
  });
  const binder = (place: string) => ((placeAtHand = place), bind);
  const sums: Keyed = mapValues(declarations, (variants, name) =>
    (define as (...args: unknown[]) => unknown)(
      name,
      rewritten(variants, name, binder),
      Object.hasOwn(options, name) ? options[name] : undefined,
    ),
  );
  return Object.freeze(sums);
}
