// From a variant's declaration to the static types of its members.
import type { AnyType, Infer, Primitive, Type } from "../core/static.js";
import type { Failure, Just, Success } from "../result/static.js";
import type { Arguments } from "../types/guards.js";
import type { FieldInputs, FieldOutputs, Fields } from "../types/struct.js";
import type { OrJSON } from "../wire/json.js";

/** The members of one variant: by name, or in order. */
export type Declaration = Fields | readonly (string | Fields)[];

export type Declarations = Readonly<Record<string, Declaration>>;

/** Stands for what the sum accepts, until `define` knows it. */
export interface SelfInput {
  readonly "~self": "input";
}

/** Stands for the sum's variants, until `define` knows them. */
export interface SelfOutput {
  readonly "~self": "output";
}

/** A deferred handle on the type that is being declared. */
export interface Home {
  readonly input: unknown;
  readonly output: unknown;
}

/** `Value` with `self` resolved. Instances of classes and other sums' variants are left alone. */
export type Bind<Value, H extends Home> = Value extends Primitive
  ? Value
  : Value extends SelfInput | SelfOutput
    ? H[Value["~self"]]
    : Value extends readonly (infer Item)[]
      ? Item[] extends Value
        ? Value extends unknown[]
          ? Bind<Item, H>[]
          : readonly Bind<Item, H>[]
        : { [I in keyof Value]: Bind<Value[I], H> }
      : Value extends Record<string, unknown>
        ? BindEach<Value, H>
        : BindInside<Value, H>;

export type BindEach<Values, H extends Home> = { [Key in keyof Values]: Bind<Values[Key], H> } & {};

type BindInside<Value, H extends Home> = Value extends { readonly "~payloads": unknown }
  ? Value extends Just<infer Held>
    ? Just<Bind<Held, H>>
    : Value extends Success<infer Held>
      ? Success<Bind<Held, H>>
      : Value extends Failure<infer Held>
        ? Failure<Bind<Held, H>>
        : Value
  : Value extends ReadonlyMap<infer Key, infer Item>
    ? Map<Key, Item> extends Value
      ? Value extends Map<Key, Item>
        ? Map<Bind<Key, H>, Bind<Item, H>>
        : ReadonlyMap<Bind<Key, H>, Bind<Item, H>>
      : Value
    : Value extends ReadonlySet<infer Item>
      ? Set<Item> extends Value
        ? Value extends Set<Item>
          ? Set<Bind<Item, H>>
          : ReadonlySet<Bind<Item, H>>
        : Value
      : Value extends Iterable<infer Item>
        ? Iterable<Item> extends Value
          ? Iterable<Bind<Item, H>>
          : Value
        : Value;

type Unchecked = Type<{} | null, unknown>;

type TypeAt<Member> = Member extends string ? Unchecked : Member[keyof Member];

/** Either form of declaration, as an object of Types. */
type FieldsOf<D> = D extends readonly (infer Member)[]
  ? { [M in Member as M extends string ? M : keyof M]: TypeAt<M> & AnyType }
  : D extends Fields
    ? D
    : {};

export type MemberInputs<D, H extends Home> = BindEach<
  FieldInputs<Extract<FieldsOf<D>, Fields>>,
  H
>;

/** The members as plain data may hold them. */
export type MemberData<D, H extends Home> = BindEach<
  OrJSON<FieldInputs<Extract<FieldsOf<D>, Fields>>>,
  H
>;

export type MemberOutputs<D, H extends Home> = BindEach<
  FieldOutputs<Extract<FieldsOf<D>, Fields>>,
  H
>;

export type IsMemberless<D> = D extends readonly [] | null
  ? true
  : [keyof D] extends [never]
    ? true
    : false;

type OrAbsent<T> = T extends { readonly "~absent": true } ? undefined : never;

/** The members in order, as a match arm receives them. */
export type MemberList<D, H extends Home> = D extends readonly unknown[]
  ? { -readonly [I in keyof D]: Bind<Infer<TypeAt<D[I]> & AnyType>, H> | OrAbsent<TypeAt<D[I]>> }
  : MemberOutputs<D, H>[keyof MemberOutputs<D, H>][];

type Positional<D, H extends Home> = {
  -readonly [I in keyof D]: D[I] extends string
    ? {} | null
    : Bind<(TypeAt<D[I]> & AnyType)["~input"], H> | OrAbsent<TypeAt<D[I]>>;
};

/** An unchecked member takes anything, but is not thereby optional. */
type Widen<Args, D> = {
  [I in keyof Args]: I extends keyof D ? (D[I] extends string ? unknown : Args[I]) : Args[I];
};

export type ConstructorArgs<D, H extends Home> = D extends readonly unknown[]
  ? Extract<Widen<Arguments<Positional<D, H>>, D>, unknown[]>
  : {} extends MemberInputs<D, H>
    ? [members?: MemberInputs<D, H>]
    : [members: MemberInputs<D, H>];
