import type { Node } from "../../engine/node.js";
import type { VariantBuilder } from "../../engine/records/types.js";
import { reaches } from "../../engine/traverse.js";
import { demand } from "../../support/errors.js";
import { mixIn } from "../../support/properties.js";
import { isPlain } from "../../support/values.js";
import { createSumInfo, plainTagOf } from "../../value/variant-info.js";
import { assembleSum, type CreateVariant } from "../assemble.js";
import { constructorOf } from "../constructor.js";
import { checkOptions } from "../declaration.js";
import { writeVariants } from "../layout/writer.js";
import { readSum, type GivenOptions, type VariantDeclaration } from "../read-sum.js";
import type {
  PlainDeclarations,
  PlainDefined,
  PlainFallbacks,
  PlainOptions,
} from "../static/plain-sum.js";
import type { EnumHint } from "../static/sum.js";
import { variantNode } from "../variant-node.js";
import { plainBuilder } from "./builder.js";
import { matchHelpers } from "./match.js";

/** These may refuse their own output, or change it again. A lazy Type may turn out to hold one. */
const UNREPEATABLE: readonly Node["kind"][] = [
  "step",
  "standard",
  "jsonText",
  "withFallback",
  "lazy",
];

/** Whether parsing an output of the variant again could change or refuse it. Another sum sees to itself. */
const hasUnrepeatableMember = ({ nodes }: VariantDeclaration): boolean =>
  nodes.some((member) =>
    reaches(
      member,
      (part) => (part.sealed ? [] : part.children),
      (part) => UNREPEATABLE.includes(part.kind),
    ),
  );

/** The builder for a constructor, which never gives back its argument. */
const alwaysNew = (builder: VariantBuilder): VariantBuilder => ({
  ...builder,
  build: (values, _, walk) => builder.build(values, undefined, walk),
});

/**
 * Declares a sum whose values are plain data: strings for a list of names, and otherwise `{ type, ...members }`.
 * They go into a database, a store or a URL as they are.
 * @example const Pay = definePlain("Pay", { cash: {}, card: { last4: string } })
 */
export function definePlain<
  const Variants extends PlainDeclarations | readonly string[],
  Statics = {},
  Tag extends string = "type",
  Frozen extends boolean = false,
  Fallback extends PlainFallbacks<Variants> = never,
  Given = never,
>(
  name: string,
  variants: Variants | EnumHint<Given>,
  options?: PlainOptions<Variants, Statics, Tag, Frozen, Fallback>,
): PlainDefined<Variants, Statics, Tag, Frozen, Fallback>;
export function definePlain(name: string, variants: unknown, given: unknown = {}): unknown {
  demand(
    !isPlain(given) || !("methods" in given),
    `${name}: a plain variant can have no methods; use statics, or declare the sum with define`,
  );
  checkOptions(name, given, "definePlain", ["tag", "fallback", "statics", "rules"]);
  const declaration = readSum(name, variants, given as GivenOptions); // It checks the rest of them.
  const { names, tag, isEnum } = declaration;
  for (const { label, positional, keys } of declaration.variants)
    demand(
      !positional || !keys.length,
      `${label}: a plain variant has no positional members; write { name: Type }, or declare the sum with define`,
    );

  const remembered = declaration.variants.filter(hasUnrepeatableMember).map(({ name }) => name);
  const converted = remembered.length ? new WeakMap() : undefined;
  const sum = createSumInfo(name, names, tag, { isEnum, isPlain: true, converted });

  const createVariant: CreateVariant = (variant) => {
    const builder = plainBuilder(sum, tag, variant, remembered.includes(variant.name));
    const construct = constructorOf(alwaysNew(builder), variant.nodes);
    // This makes the constructor a pattern.
    mixIn(construct, {
      [Symbol.hasInstance]: (value: unknown) => plainTagOf(sum, value) === variant.name,
    });
    return { type: variantNode(builder, variant.nodes, { write: writeVariants }), construct };
  };

  return assembleSum(sum, declaration, createVariant, () => matchHelpers(sum));
}
