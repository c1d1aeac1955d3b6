import { withoutExtrasOfMap } from "../engine/arguments.js";
import { parseWith } from "../engine/execute.js";
import type { VariantBuilder } from "../engine/records/types.js";
import type { Node } from "../engine/node.js";
import type { Rule } from "../engine/rules.js";
import { createWalk } from "../engine/walk.js";
import { FAIL, failAt, refuse, refuseType } from "../issues/fault.js";
import { conversionNode } from "../kinds/conversions/conversion.js";
import { matchMethod } from "../match/arms.js";
import { Tagged } from "../match/tagged.js";
import { demand } from "../support/errors.js";
import { once } from "../support/memoize.js";
import { defineOwn, mixIn, readField } from "../support/properties.js";
import { isArray, isFunction, isPlain, isRecord, type Keyed } from "../support/values.js";
import { TypeMethods, typeOf } from "../type/type.js";
import { createSumInfo, INFO, infoOf, type Instance, type SumInfo } from "../value/variant-info.js";
import { jsonTextNode } from "../wire/json/text.js";
import { sourceOf, variantClass } from "./blueprint.js";
import {
  binder,
  checkNames,
  checkOptions,
  readMembers,
  type MemberOptions,
} from "./declaration.js";
import { writeUnknown } from "./fallback.js";
import { memberHelpers } from "./helpers.js";
import { createMatcher } from "./matcher.js";
import { asDeclared, membersNode } from "./members.js";
import { ownLayout } from "./layout/own.js";
import type { Declarations } from "./static/members.js";
import type { Declared, Defined, PassedOptions, SumOptions } from "./static/sum.js";
import { sumNode } from "./sum-node.js";
import { variantNode } from "./variant-node.js";

interface Options extends MemberOptions {
  readonly tag?: string;
  readonly fallback?: string;
  readonly methods?: object;
  readonly statics?: object;
  readonly rules?: Record<string, Rule<never> | undefined>;
}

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

function checkAdditions(additions: unknown, place: string, taken: readonly string[]): void {
  demand(isPlain(additions), `${place}: expected an object`);
  checkNames(Object.keys(additions), place, taken);
  demand(!("then" in additions), `${place}: "then" would make a thenable; choose another name`);
}

/** A Type with more properties, which `instanceof` can ask about. */
function typeWith(node: Node, isInstance: (value: unknown) => boolean, ...additions: object[]) {
  const type = new TypeMethods(node);
  mixIn(type, { [Symbol.hasInstance]: isInstance }, ...additions);
  return (node.type = type);
}

/** Makes the checking constructor the one that instances name, and that `instanceof` knows. */
function constructorOf(
  { prototype }: { prototype: object },
  variant: VariantBuilder,
  nodes: readonly Node[],
): object {
  const { info } = variant;
  let members: Node | undefined;
  // Named members come as one argument.
  const parameters = info.positional ? nodes : nodes.slice(0, 1);
  function construct(...given: unknown[]): unknown {
    const args = withoutExtrasOfMap(given, parameters);
    members ??= membersNode(variant, nodes, asDeclared(info, variant.unknownKeys));
    return parseWith(members, sourceOf(info, args, construct), construct, undefined, info.label);
  }
  construct.prototype = prototype;
  defineOwn(prototype, "constructor", construct, false);
  return Object.defineProperty(construct, "name", { value: info.label });
}

/** A `parse` for a node that is made at the first call. */
function parserOf(makeNode: () => Node) {
  const node = once(makeNode);
  return function parse(value: unknown, options?: unknown): unknown {
    return parseWith(node(), value, parse, options);
  };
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
>(
  name: string,
  variants: Variants,
  options?:
    | SumOptions<Declared<Variants>, Methods, Statics, Tag, Frozen>
    | PassedOptions<Variants, Methods, Statics, Tag, Frozen>,
): Defined<Variants, Methods, Statics, Tag, Frozen>;
export function define(name: string, variants: unknown, given: unknown = {}): unknown {
  checkOptions(name, given, "define", ["tag", "fallback", "methods", "statics", "rules"]);
  const {
    tag = "type",
    fallback,
    frozen = false,
    unknownKeys = "strip",
    methods = {},
    statics = {},
    rules = {},
  } = given as Options;
  const bare = isArray(variants);
  demand(bare || isPlain(variants), `${name}: expected a list of names, or an object of variants`);
  const names = bare ? [...variants] : Object.keys(variants);
  checkNames(names, name);
  checkNames([tag], `${name}, tag`, ["toJSON"]);
  demand(names.length, `${name}: needs at least one variant`);
  const declared = names.map((key) =>
    readMembers(bare ? [] : variants[key], `${name}.${key}`, tag),
  );
  checkAdditions(methods, `${name}, methods`, [tag, ...declared.flatMap(({ keys }) => keys)]);
  checkAdditions(statics, `${name}, statics`, names);
  const sizeOf = (key: string) => declared[names.indexOf(key)]?.keys.length as number;
  demand(
    !sizeOf("then"),
    `${name}: a constructor named "then" would make the sum a thenable; choose another name`,
  );
  demand(
    fallback === undefined || sizeOf(fallback) < 2,
    `${name}: the fallback must name a variant with at most one member`,
  );
  demand(
    isPlain(rules) && Object.keys(rules).every((key) => sizeOf(key) && isFunction(rules[key])),
    `${name}, rules: expected a function for a variant with members`,
  );

  const sumInfo = createSumInfo(name, names, tag, { isEnum: bare });
  const base = Object.create(Tagged.prototype) as object;
  mixIn(base, memberHelpers, predicatesOf(sumInfo), methods);
  const bind = binder(name, () => node);
  const cases = declared.map((members, i) => {
    const key = names[i] as string;
    const nodes = members.nodes.map(bind);
    const { Class, variant } = variantClass({
      ...members,
      sum: sumInfo,
      name: key,
      label: `${name}.${key}`,
      frozen,
      unknownKeys,
      rule: readField(rules, key) as Rule<never> | undefined,
      shorten: bare
        ? () => key
        : key === fallback && nodes[0] && ((usual): unknown => writeUnknown(variant.info, usual)),
      base,
      nodes,
    });
    const type = variantNode(variant, nodes);
    if (!("match" in methods))
      defineOwn(Class.prototype as object, "match", matchMethod(variant.info), false);
    const construct = constructorOf(Class, variant, nodes);
    Object.freeze(typeWith(type, (value) => infoOf(value) === variant.info));
    return { key, type, entry: nodes.length ? construct : variant.build([], {}, createWalk()) };
  });
  const types = cases.map(({ type }) => type);
  const infos = types.map(({ info }) => info);
  const layout = ownLayout(sumInfo, infos, fallback);
  const node: Node = sumNode({ info: sumInfo, layout, fallback }, types);

  const helpers = {
    // The engine reads a frozen array slowly, so the SumInfo has its own.
    names: Object.freeze([...names]),
    values: Object.freeze(cases.map(({ entry }) => entry).filter((entry) => !isFunction(entry))),
    variants: Object.freeze(Object.fromEntries(cases.map(({ key, type }) => [key, typeOf(type)]))),
    matcher: (arms: unknown) => createMatcher(sumInfo, infos, arms),
    fromJSON: parserOf(() => jsonTextNode(node)),
    fromObject: parserOf(() => rootedNode(node, sumInfo)),
  };
  const sum = typeWith(node, (value) => infoOf(value)?.sum === sumInfo, helpers, statics);
  for (const { key, entry } of cases) defineOwn(sum, key, entry);
  return Object.freeze(sum);
}
