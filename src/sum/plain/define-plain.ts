import type { VariantBuilder } from "../../engine/records/types.js";
import { demand } from "../../support/errors.js";
import { mixIn } from "../../support/properties.js";
import { isPlain } from "../../support/values.js";
import { createSumInfo, plainTagOf } from "../../value/variant-info.js";
import { assembleSum, typeWith, type CreateVariant } from "../assemble.js";
import { constructorOf } from "../constructor.js";
import { checkOptions } from "../declaration.js";
import { writeVariants } from "../layout/writer.js";
import { readSum, type GivenOptions } from "../read-sum.js";
import type {
  PlainDeclarations,
  PlainDefined,
  PlainFallbacks,
  PlainOptions,
} from "../static/plain-sum.js";
import type { EnumHint } from "../static/sum.js";
import { variantNode } from "../variant-node.js";
import { plainBuilder } from "./builder.js";
import { mayConvertTwice } from "./convert-twice.js";
import { matchHelpers } from "./match.js";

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

  const converting = new Set(
    declaration.variants.filter(({ nodes }) => nodes.some(mayConvertTwice)).map(({ name }) => name),
  );
  const sum = createSumInfo(name, names, tag, {
    isEnum,
    isPlain: true,
    notesConverted: converting.size > 0,
  });

  const createVariant: CreateVariant = (variant) => {
    const builder = plainBuilder(sum, tag, variant, converting.has(variant.name));
    const construct = constructorOf(alwaysNew(builder), variant.nodes);
    // It is a pattern for its tag. With no prototype it is no class, which `instanceOf` would take for a full check.
    mixIn(construct, {
      [Symbol.hasInstance]: (value: unknown) => plainTagOf(sum, value) === variant.name,
    });
    construct.prototype = undefined;
    const type = variantNode(builder, variant.nodes, { write: writeVariants });
    Object.freeze(typeWith(type));
    return { type, construct };
  };

  return assembleSum(sum, declaration, createVariant, () => matchHelpers(sum));
}
