// From a plain variant's declaration to an ordinary object type.
//
// 1. Each member gets its Type's output, with `self` bound.
// 2. A member that may be `undefined` becomes optional, because it is then left out.
// 3. The tag goes in front.
//
// So `fork: { kids: arrayOf(self), note: optional(string) }` in a sum `Tree` becomes:
//
//   1    { kids: Tree[]; note: string | undefined }
//   2    { kids: Tree[]; note?: string | undefined }
//   3    { type: "fork"; kids: Tree[]; note?: string | undefined }
import type { Layout } from "../../kinds/records/struct.js";
import type { IsGeneric } from "../../support/static/types.js";
import type { AnyType, Infer } from "../../type/static.js";
import type { HoldsSelf, OwnVariants } from "./holds-self.js";
import type { Bind, SelfTypes } from "./members.js";

export interface PlainSelfTypes extends SelfTypes, OwnVariants {}

type BindSelf<Value, S extends PlainSelfTypes> =
  HoldsSelf<Value, S> extends true ? Bind<Value, S> : Value;

type SideOf<T, Side> = Side extends "input" ? T["~input" & keyof T] : Infer<T & AnyType>;

/** A type parameter counts as required, so that a generic function can use the member. For `Wait`, see `IsGeneric`. */
type MayBeLeftOut<T, Value, Wait> =
  IsGeneric<Value, Wait> extends true
    ? false
    : T extends { readonly "~absent": true }
      ? true
      : undefined extends Value
        ? true
        : false;

type RequiredKeys<Fields, Side> = {
  [Key in keyof Fields]: MayBeLeftOut<Fields[Key], SideOf<Fields[Key], Side>, Key> extends true
    ? never
    : Key;
}[keyof Fields];

/** The keys in their declared order, each optional if it may be left out. */
type MemberKeys<Fields, Side> = Layout<Fields, RequiredKeys<Fields, Side>>;

type MemberAt<Fields, Key, Side, S extends PlainSelfTypes> = Key extends keyof Fields
  ? BindSelf<SideOf<Fields[Key], Side>, S>
  : never;

type FillMembers<Keys, Fields, S extends PlainSelfTypes> = {
  [Key in keyof Keys]: MemberAt<Fields, Key, "input", S>;
} & {};

/** What the constructor of a plain variant takes. */
export type PlainConstructorArgs<Fields, S extends PlainSelfTypes> =
  {} extends MemberKeys<Fields, "input">
    ? [members?: FillMembers<MemberKeys<Fields, "input">, Fields, S>]
    : [members: FillMembers<MemberKeys<Fields, "input">, Fields, S>];

type VariantKeys<Fields, Tag extends string> = Record<Tag, unknown> &
  (Fields extends readonly unknown[] ? unknown : MemberKeys<Fields, "output">);

/** The keys of a plain variant, with their modifiers. */
export type PlainKeys<Fields, Tag extends string, Frozen> = Frozen extends true
  ? Readonly<VariantKeys<Fields, Tag>>
  : VariantKeys<Fields, Tag>;

/** What a plain variant has under one of its keys. */
export type PlainValueAt<Key, Name, Fields, Tag, S extends PlainSelfTypes> = Key extends Tag
  ? Name
  : MemberAt<Fields, Key, "output", S>;
