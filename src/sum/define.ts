import type { Node } from "../engine/node.js";
import { FAIL, failAt, refuse, refuseType } from "../issues/fault.js";
import { conversionNode } from "../kinds/conversions/conversion.js";
import { matchMethod } from "../match/arms.js";
import { Tagged } from "../match/tagged.js";
import { demand } from "../support/errors.js";
import { defineOwn, mixIn } from "../support/properties.js";
import { isRecord, type Keyed } from "../support/values.js";
import {
  createSumInfo,
  INFO,
  infoOf,
  type Instance,
  type SumInfo,
  type VariantInfo,
} from "../value/variant-info.js";
import { assembleSum, parserOf, typeWith, type CreateVariant } from "./assemble.js";
import { variantClass } from "./blueprint.js";
import { constructorOf } from "./constructor.js";
import { checkOptions } from "./declaration.js";
import { writeUnknown } from "./fallback.js";
import { memberHelpers } from "./helpers.js";
import { createMatcher } from "./matcher.js";
import { checkAdditions, readSum, type GivenOptions } from "./read-sum.js";
import type { Declarations } from "./static/members.js";
import type { Declared, Defined, EnumHint, PassedOptions, SumOptions } from "./static/sum.js";
import { variantNode } from "./variant-node.js";

function predicatesOf({ name: sum, names }: SumInfo): Keyed {
  const predicates: Keyed = {};
  for (const name of names) {
    const key = `is${name.replace(/(?:^|[-_.:/ ])+([^-_.:/ ]?)/g, (_, first: string) => first.toUpperCase())}`;
    if (key === "is") continue;
    predicates[key] = Object.hasOwn(predicates, key)
      ? () => {
          demand(false, `${sum}: ${key} could mean several variants; use is("${name}")`);
        }
      : function (this: Instance) {
          return this[INFO].name === name;
        };
  }
  return predicates;
}

/** Reads `{ coffee: { size } }`. */
const rootedNode = (sum: Node, { tag = "", positions }: SumInfo): Node =>
  conversionNode({
    original: sum,
    convert(value, walk) {
      const [entry, surplus] = isRecord(value) ? Object.entries(value) : [];
      if (!entry || surplus)
        return refuseType(walk, value, "an object with one key, the variant's name", [sum.name]);
      const [name, members] = entry;
      const output = isRecord(members)
        ? sum.parse({ ...members, [tag]: name }, walk)
        : refuse(walk, members, "object");
      return output === FAIL && positions.has(name) ? failAt(walk, name) : output;
    },
  });

/**
 * Declares a sum: its constructors, static type, predicates, `match`, validator and JSON form.
 * `variants` is a list of names, or an object that gives each name its members.
 * @example const Shape = define("Shape", { point: {}, circle: { radius: number } })
 */
export function define<
  const Variants extends Declarations | readonly string[],
  Methods = {},
  Statics = {},
  Tag extends string = "type",
  Frozen extends boolean = false,
  Given = never,
>(
  name: string,
  variants: Variants | EnumHint<Given>,
  options?:
    | SumOptions<Declared<Variants>, Methods, Statics, Tag, Frozen>
    | PassedOptions<Variants, Methods, Statics, Tag, Frozen>,
): Defined<Variants, Methods, Statics, Tag, Frozen>;
export function define(name: string, variants: unknown, given: unknown = {}): unknown {
  checkOptions(name, given, "define", ["tag", "fallback", "methods", "statics", "rules"]);
  const options = given as GivenOptions; // `readSum` checks the rest of them.
  const declaration = readSum(name, variants, options);
  const { names, tag, isEnum, fallback } = declaration;
  const { methods = {} } = options;
  const memberNames = declaration.variants.flatMap(({ keys }) => keys);
  checkAdditions(methods, `${name}, methods`, [tag, ...memberNames]);

  const sum = createSumInfo(name, names, tag, { isEnum });
  const base = Object.create(Tagged.prototype) as object;
  mixIn(base, memberHelpers, predicatesOf(sum), methods);
  const infos: VariantInfo[] = [];

  const createVariant: CreateVariant = (declared) => {
    const { name: key, nodes } = declared;
    const { Class, variant } = variantClass({
      ...declared,
      sum,
      base,
      shorten: isEnum
        ? () => key
        : key === fallback && nodes[0] && ((usual): unknown => writeUnknown(variant.info, usual)),
    });
    const { info } = variant;
    infos.push(info);
    const prototype = Class.prototype as object;
    if (!("match" in methods)) defineOwn(prototype, "match", matchMethod(info), false);
    // The checking constructor becomes the one that instances name, and that `instanceof` knows.
    const construct = constructorOf(variant, nodes);
    construct.prototype = prototype;
    defineOwn(prototype, "constructor", construct, false);
    const type = variantNode(variant, nodes);
    Object.freeze(
      typeWith(type, { [Symbol.hasInstance]: (value: unknown) => infoOf(value) === info }),
    );
    return { type, construct };
  };

  return assembleSum(sum, declaration, createVariant, (node) => ({
    [Symbol.hasInstance]: (value: unknown) => infoOf(value)?.sum === sum,
    matcher: (arms: unknown) => createMatcher(sum, infos, arms),
    fromObject: parserOf(() => rootedNode(node, sum)),
  }));
}
