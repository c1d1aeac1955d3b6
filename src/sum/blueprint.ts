// The class of one variant or named struct, and the VariantInfo through which the library works on it.
import { draftRemoverFor } from "../engine/drafts.js";
import { parseWith } from "../engine/execute.js";
import type { UnknownKeys, VariantBuilder } from "../engine/records/types.js";
import type { Node } from "../engine/node.js";
import { reportingRule, type Rule } from "../engine/rules.js";
import { createWalk } from "../engine/walk.js";
import { FAIL } from "../issues/fault.js";
import { errorOf } from "../issues/validation-error.js";
import type { Callee } from "../support/stack.js";
import { memoize } from "../support/memoize.js";
import { prototypeOf, type Keyed } from "../support/values.js";
import {
  byKey,
  setInfo,
  type Instance,
  type SumInfo,
  type VariantInfo,
} from "../value/variant-info.js";
import { Structural } from "../value/structural.js";
import { writerOf } from "../wire/json/writer.js";
import type { Members } from "./declaration.js";
import { frozenClass, mutableClass, type InstanceClass } from "./instances.js";
import { breaksRule, listingNode } from "./members.js";

export type Constructor = new (...args: unknown[]) => object;

/** The builder of a variant whose instances lead to a VariantInfo. */
export interface ClassBuilder extends VariantBuilder {
  readonly info: VariantInfo;
}

export interface Blueprint extends Members {
  readonly sum: SumInfo;
  readonly name: string;
  readonly label: string;
  readonly frozen: boolean;
  readonly unknownKeys: UnknownKeys;
  /** The helpers, predicates and methods. */
  readonly base: object;
  readonly rule?: Rule<never> | undefined;
  readonly tagMember?: string | undefined;
  /** Gives its JSON form from the usual one, where they differ. */
  readonly shorten?: ((usual: Keyed) => unknown) | false | undefined;
  /** For a named struct, whose subclasses each build their own instances and have their own `self`. */
  readonly subclasses?: {
    readonly nodesOf: (Class: Constructor) => readonly Node[];
    readonly make: (Class: Constructor, values: unknown[], original: object) => Instance;
  };
}

export const checkMembers = (
  listing: Node,
  source: unknown,
  { label }: VariantInfo,
  callee?: Callee,
): unknown[] => parseWith(listing, source, callee, undefined, label) as unknown[]; // As its `build` gives.

const classOf = (instance: object) => prototypeOf(instance)?.constructor as Constructor;

export function variantClass(
  blueprint: Blueprint,
  createClass = blueprint.frozen ? frozenClass : mutableClass,
): {
  Class: InstanceClass;
  variant: ClassBuilder;
} {
  const {
    sum,
    name,
    label,
    keys,
    nodes,
    positional,
    frozen,
    unknownKeys,
    subclasses,
    tagMember,
    shorten,
  } = blueprint;
  const { tag } = sum;
  const rule = blueprint.rule && reportingRule(blueprint.rule);
  const nodesOf = (instance: object) => subclasses?.nodesOf(classOf(instance)) ?? nodes;

  const removeDrafts = draftRemoverFor(frozen);

  const info: VariantInfo = {
    sum,
    name,
    position: sum.positions.get(name) as number,
    label,
    keys,
    positional,
    tagMember,
    make(given, like) {
      // The members of a real frozen instance hold no drafts.
      const values = like && Structural.isBuilt(like) ? given : removeDrafts(given, createWalk());
      return like && subclasses ? subclasses.make(classOf(like), values, like) : new Class(values);
    },
    accept(instance, position, value, callee) {
      const setter = settersOf(nodesOf(instance))[position] as Node;
      return removeDrafts(
        checkMembers(setter, { [keys[position] as string]: value }, info, callee),
        createWalk(),
      )[0];
    },
    enforce:
      rule &&
      ((values, callee) => {
        const walk = createWalk();
        if (breaksRule(rule, keys, values, walk))
          throw errorOf(walk.fault, callee, undefined, label);
      }),
    encode(instance, callee) {
      const usual = info.encodeInFull(instance, callee);
      return shorten ? shorten(usual) : usual;
    },
    encodeInFull(instance, callee) {
      const writer = writerFor(nodesOf(instance));
      const members = byKey(keys, checkMembers(writer, instance, info, callee));
      return tag === undefined ? members : { [tag]: name, ...members };
    },
  };

  const writerFor = memoize((own: readonly Node[]) =>
    listingNode(info, "strip", own.map(writerOf)),
  );
  const settersOf = memoize((own: readonly Node[]) =>
    keys.map((key, i) => listingNode(info, "strip", [own[i] as Node], [key])),
  );

  const Class = createClass(info, nodes);
  const prototype = Class.prototype as object;
  setInfo(prototype, info, blueprint.base);
  let singleton: unknown;
  const variant: ClassBuilder = {
    as: frozen ? "frozen class" : "mutable class",
    info,
    unknownKeys,
    owns: Structural.isBuilt,
    rule,
    build: keys.length
      ? (values, _, walk) =>
          breaksRule(rule, keys, values, walk) ? FAIL : new Class(removeDrafts(values, walk))
      : (values) => (singleton ??= Object.freeze(new Class(values))),
    prototype,
  };
  return { Class, variant };
}
