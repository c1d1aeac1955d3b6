// Sums that hold each other, as the checker sees them.
import type { Primitive } from "../../support/values.js";
import type { AnyType } from "../../type/static.js";
import type { Declarations, RefOutput } from "./members.js";
import type { Declared, Family, NamesIn, RulesFor, Sum, SumOptions } from "./sum.js";

export type AnyGroup = Readonly<Record<string, Declarations | readonly string[]>>;

type OptionOf<Options, Name, Key extends string, Standard> = Name extends keyof Options
  ? Options[Name] extends Record<Key, infer Value>
    ? Value
    : Standard
  : Standard;

type TagIn<Options, Name> = Extract<OptionOf<Options, Name, "tag", "type">, string>;
type FrozenIn<Options, Name> = Extract<OptionOf<Options, Name, "frozen", false>, boolean>;

/** It goes where a sum's methods do, and is how a `ref` in its members finds the other sums. */
export interface InGroup<in out Sums, in out Options> {
  "~group"(): { [Name in keyof Sums]: FamilyIn<Sums, Options, Name> };
}

type MethodsIn<Sums, Options, Name> = InGroup<Sums, Options> &
  OptionOf<Options, Name, "methods", unknown>;

type FamilyIn<Sums, Options, Name extends keyof Sums> = Family<
  Declared<Sums[Name]>,
  MethodsIn<Sums, Options, Name>,
  TagIn<Options, Name>,
  FrozenIn<Options, Name>
>;

/** One sum of a group. */
export type GroupSum<Sums, Options, Name extends keyof Sums> = Sum<
  Declared<Sums[Name]>,
  MethodsIn<Sums, Options, Name>,
  OptionOf<Options, Name, "statics", {}>,
  TagIn<Options, Name>,
  FrozenIn<Options, Name>,
  NamesIn<Sums[Name], Name>
>;

/** What `defineGroup` gives. */
export type Group<Sums, Options = {}> = {
  readonly [Name in keyof Sums]: GroupSum<Sums, Options, Name>;
};

/** The options of `defineGroup`: those of `define`, by sum. */
export type GroupOptions<Sums, Options = {}> = {
  readonly [Name in keyof Sums]?: Pick<
    SumOptions<Declared<Sums[Name]>, {}, {}, string, boolean>,
    "tag" | "frozen" | "unknownKeys" | "fallback"
  > & {
    readonly rules?: RulesFor<Declared<Sums[Name]>, FamilyIn<Sums, {}, Name>>;
    readonly methods?: object & ThisType<FamilyIn<Sums, Options, Name>["output"]>;
    readonly statics?: object & ThisType<GroupSum<Sums, Options, Name>>;
  };
};

/** The names that some values refer to. Types that hold themselves need the limit on depth. */
type RefsIn<Value, Depth extends unknown[] = []> = Value extends Primitive
  ? never
  : Value extends RefOutput<infer Name>
    ? Name
    : Depth["length"] extends 6
      ? never
      : RefsIn<PartsOf<Value>, [...Depth, 0]>;

type PartsOf<Value> =
  Value extends Iterable<infer Item>
    ? Item
    : Value extends Record<string, unknown>
      ? Value[keyof Value]
      : Value extends { readonly "~payloads": unknown }
        ? Value[keyof Value & ("value" | "error")]
        : Value extends { "~arguments"(): infer Arguments }
          ? Arguments
          : never;

/** What the Types in a declaration give. */
type OutputsIn<Sums> = TypeOutputs<PartsAt<PartsAt<PartsAt<Sums>>>>;

type PartsAt<Part> = Part extends readonly unknown[]
  ? Part[number]
  : Part extends object
    ? Part[keyof Part]
    : never;

/** A positional member is one level further down. */
type TypeOutputs<Member> = Member extends AnyType
  ? Member["~output"]
  : Extract<PartsAt<Member>, AnyType>["~output"];

/** The compile error for a `ref` to no sum of its group. */
interface NoSuchSum<out Name> {
  readonly "~noSuchSum": Name;
}

/**
 * Refuses a `ref` to no sum of the group. It takes the output of each member, looks through those for
 * the names that they refer to, and takes away the group's own.
 * So `{ A: { a: { next: arrayOf(ref("B")) } } }` has the output `RefOutput<"B">[]`, and gives `NoSuchSum<"B">`.
 */
export type KnownRefs<Sums, Stray = Exclude<RefsIn<OutputsIn<Sums>>, keyof Sums>> = [
  Stray,
] extends [never]
  ? unknown
  : NoSuchSum<Stray>;
