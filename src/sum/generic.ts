// A sum with parameters. It is declared once, over placeholders that accept anything.
import { interned } from "../engine/intern.js";
import { printAll } from "../engine/inspect.js";
import { declarationRewriter, modifierNode, type Modifier } from "../engine/modifier.js";
import { createNode, nodeOf, nodesOf, type Node } from "../engine/node.js";
import { ANY } from "../engine/primitives.js";
import { demand } from "../support/errors.js";
import { isFunction, isPlain, isString } from "../support/values.js";
import { typeOf } from "../type/type.js";
import { outputOf } from "../wire/output.js";
import { changedVariant } from "./changed-variants.js";
import { define } from "./define.js";
import { ownLayout } from "./layout/own.js";
import type { Factory, GenericOptions, GenericSum, GenericSpec } from "./static/generic.js";
import type { Declarations } from "./static/members.js";
import type { Declared } from "./static/sum.js";
import { sumNode, variantsOf } from "./sum-node.js";
import { variantNode } from "./variant-node.js";

/** It counts as converting, so that no union or pipe is simplified on the strength of it. */
const parameter = (): Node =>
  createNode("leaf", "placeholder", {
    standsFor: "parameter",
    name: "unknown",
    converts: true,
    primitives: ANY,
    parse: (value) => value,
  });

/** The sum with `args` in the place of its parameters, and with itself in the place of `self`. */
function apply(base: Node<"sum">, parameters: readonly Node[], args: readonly Node[]): Node {
  const substitute = declarationRewriter((node) =>
    node === base ? applied : args[parameters.indexOf(node)],
  );
  const variants = variantsOf(base).map((variant) => {
    const { builder, children } = variant;
    // A constructor has checked all but the parameters. So no instance is taken on trust, and the
    // other members are checked as the outputs that they are.
    const instances = variantNode(
      {
        as: "custom",
        info: builder.info,
        unknownKeys: "strip",
        build: builder.build,
        rule: builder.rule,
      },
      children.map((member) => substitute(outputOf(member))),
    );
    return changedVariant(variant, children.map(substitute), { instances });
  });
  const { info, fallback } = base;
  const layout = ownLayout(
    info,
    variants.map((variant) => variant.info),
    fallback,
  );
  const printWith = () => `${base.name}<${printAll(args)}>`;
  const applied: Node = sumNode({ info, layout, fallback, printWith }, variants);
  return applied;
}

/**
 * Declares a sum with up to three parameters. Its variants are frozen, and `of` gives its Type for some arguments.
 * @example const Remote = defineGeneric("Remote", (Data) => ({ idle: {}, ready: { data: Data } }))
 */
export function defineGeneric<
  const Variants extends Declarations,
  Given extends (...parameters: never) => unknown,
  Methods = {},
  Tag extends string = "type",
>(
  name: string,
  variants: Given & Factory<Variants>,
  options?: GenericOptions<Declared<Variants>, Methods, Tag>,
): GenericSum<GenericSpec<Declared<Variants>, Methods, Tag>, Parameters<Given>["length"]>;
export function defineGeneric(name: string, factory: unknown, options: unknown = {}): unknown {
  demand(isString(name) && name, "defineGeneric: expected a name as the first argument");
  demand(
    isFunction(factory) && factory.length >= 1 && factory.length <= 3,
    `${name}: expected a function of one to three Types, which gives the variants`,
  );
  demand(isPlain(options), `${name}: expected an object of options`);
  for (const key of ["frozen", "statics"])
    demand(!(key in options), `${name}: a generic sum has no option "${key}"`);
  const parameters = Array.from({ length: factory.length }, parameter);
  const variants = factory(...parameters.map(typeOf));
  demand(isPlain(variants), `${name}: the function must give an object of variants`);
  demand(
    !Object.hasOwn(variants, "of"),
    `${name}: "of" gives a generic sum's Type; give that variant another name`,
  );

  // `sum` comes from `define`, below.
  const application: Modifier = {
    resolve: (...args) => apply(nodeOf(sum, name) as Node<"sum">, parameters, args),
  };
  const applyTo = interned((args) => modifierNode(application, args));
  function of(...types: unknown[]) {
    demand(
      types.length === parameters.length,
      `${name}.of: expected ${parameters.length} Types, got ${types.length}`,
    );
    return typeOf(applyTo(nodesOf(types, `${name}.of`)));
  }
  const sum = (define as (...args: unknown[]) => unknown)(name, variants, {
    ...options,
    frozen: true,
    statics: { of },
  });
  return sum;
}
