// What a match must cover: by name, each variant and the arguments of its arm.
//
// 1. The variants of one sum bring their cases with them, as do a Maybe and a Result.
// 2. In a union of plain values, a case is a tag, and its arm gets the members that have that tag.
// 3. In any other union, each member's cases become entries, and entries with one name are joined.
//
// So `Maybe<Date> | { type: "cup" } | "none"` has these:
//
//   name      arguments
//   nothing   []
//   just      [Date]
//   cup       [{ type: "cup" }]
//   none      ["none"]

import type { IsUnion, Unbranded } from "../../support/static/types.js";
import type { Cases } from "./form.js";

export type Tag = string | number;

/** A branded tag is no key. One whose brand cannot be taken off is left, and can have no arm. */
type AsKey<Name> = Unbranded<Name> extends infer Bare extends Tag ? Bare : Name & Tag;

type TagOf<Value, Key extends string> = Value extends Tag
  ? AsKey<Value>
  : Value extends Record<Key, infer Name extends Tag>
    ? AsKey<Name>
    : never;

type WithTag<Value, Key extends string, Name> = Value extends unknown
  ? Name extends TagOf<Value, Key>
    ? Value
    : never
  : never;

export interface PlainCases<Value, Key extends string> {
  readonly plain: true;
  readonly variants: { [Name in TagOf<Value, Key>]: WithTag<Value, Key, Name> };
  readonly args: { [Name in TagOf<Value, Key>]: [value: WithTag<Value, Key, Name>] };
}

type PayloadOf<Value, Name, Key> = Value extends { readonly type: Name }
  ? Value[Key & keyof Value]
  : never;

/** Maybe and Result say which key holds each arm's argument; its type is in the value. */
export interface WrapperCases<Value, Keys> {
  readonly variants: { [Name in keyof Keys]: Extract<Value, { type: Name }> };
  readonly args: {
    [Name in keyof Keys]: Keys[Name] extends string
      ? [value: PayloadOf<Value, Name, Keys[Name]>]
      : [];
  };
}

export interface Matchable {
  "~cases"(): { readonly args: unknown; readonly variants: unknown };
}

interface Wrapper<Keys = unknown> {
  readonly "~payloads": Keys;
}

type CaseEntries<C extends Cases> = {
  [Name in keyof C["args"]]: [Name, C["variants"][Name & keyof C["variants"]], C["args"][Name]];
}[keyof C["args"]];

/** A variant brings all those of its sum, because the run time asks for each. */
type EntriesOf<Value, All> = Value extends Matchable
  ? CaseEntries<ReturnType<Value["~cases"]>>
  : Value extends Wrapper<infer Keys>
    ? CaseEntries<WrapperCases<Extract<All, Wrapper<Keys>>, Keys>>
    : CaseEntries<PlainCases<Value, "type">>;

/** Members that share a name share an arm, which must take the arguments of each. */
interface MixedCases<All extends [PropertyKey, unknown, unknown]> {
  readonly plain: true;
  readonly variants: { [Entry in All as Entry[0]]: Entry[1] };
  readonly args: { [Entry in All as Entry[0]]: Entry[2] };
}

type Mixed<Value> = MixedCases<Extract<EntriesOf<Value, Value>, [PropertyKey, unknown, unknown]>>;

export type CasesOf<Value> = [Value] extends [Matchable]
  ? true extends IsUnion<ReturnType<Value["~cases"]>>
    ? Mixed<Value>
    : ReturnType<Value["~cases"]>
  : [Value] extends [Wrapper<infer Keys>]
    ? true extends IsUnion<Keys>
      ? Mixed<Value>
      : WrapperCases<Value, Keys>
    : [Extract<Value, Matchable | Wrapper>] extends [never]
      ? PlainCases<Value, "type">
      : Mixed<Value>;
