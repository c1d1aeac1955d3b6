// The object that `define` and `definePlain` give. They differ in how a variant is built, and in a few helpers.
import { parseWith } from "../engine/execute.js";
import type { Node } from "../engine/node.js";
import { createWalk } from "../engine/walk.js";
import { once } from "../support/memoize.js";
import { defineOwn, mixIn } from "../support/properties.js";
import { isFunction, type Callable } from "../support/values.js";
import { TypeMethods, typeOf } from "../type/type.js";
import type { SumInfo } from "../value/variant-info.js";
import { jsonTextNode } from "../wire/json/text.js";
import { binder } from "./declaration.js";
import { ownLayout } from "./layout/own.js";
import type { SumDeclaration, VariantDeclaration } from "./read-sum.js";
import { sumNode } from "./sum-node.js";

/** Gives the Type and the constructor of one variant. Its members come with `self` bound. */
export type CreateVariant = (variant: VariantDeclaration) => {
  readonly type: Node<"variant">;
  readonly construct: Callable;
};

/** The public object of a node, with more properties. Loops see none of them, and no `~node`. */
export function typeWith(node: Node, ...additions: object[]): object {
  const type = new TypeMethods(node);
  mixIn(type, { "~node": node }, ...additions);
  return (node.type = type);
}

/** A `parse` for a node that is made at the first call. */
export function parserOf(makeNode: () => Node) {
  const node = once(makeNode);
  return function parse(value: unknown, options?: unknown): unknown {
    return parseWith(node(), value, parse, options);
  };
}

/** @param helpersOf Gives the helpers that only this kind of sum has. It is called after `createVariant`. */
export function assembleSum(
  info: SumInfo,
  { variants, fallback, statics }: SumDeclaration,
  createVariant: CreateVariant,
  helpersOf: (sum: Node) => object,
): object {
  const bind = binder(info.name, () => node);
  const cases = variants.map((variant) => {
    const { type, construct } = createVariant({ ...variant, nodes: variant.nodes.map(bind) });
    const entry = variant.keys.length ? construct : type.builder.build([], {}, createWalk());
    return { key: variant.name, type, entry };
  });
  const types = cases.map(({ type }) => type);
  const signatures = types.map((type) => type.info);
  const node: Node = sumNode(
    { info, layout: ownLayout(info, signatures, fallback), fallback },
    types,
  );

  const helpers = {
    // The engine reads a frozen array slowly, so the SumInfo has its own.
    names: Object.freeze([...info.names]),
    values: Object.freeze(cases.map(({ entry }) => entry).filter((entry) => !isFunction(entry))),
    variants: Object.freeze(Object.fromEntries(cases.map(({ key, type }) => [key, typeOf(type)]))),
    fromJSON: parserOf(() => jsonTextNode(node)),
  };
  const sum = typeWith(node, helpers, helpersOf(node), statics);
  for (const { key, entry } of cases) defineOwn(sum, key, entry);
  return Object.freeze(sum);
}
