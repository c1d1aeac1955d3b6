// From a variant's declaration to the static types of its members.
import type { Fields } from "../../kinds/records/struct.js";
import type { Failure, Just, Success } from "../../result/static.js";
import type { Arguments } from "../../type/guards.js";
import type { AnyType, Infer, Primitive } from "../../type/static.js";
import type { OrJSON } from "../../wire/json/json.js";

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
export type Bind<Value, H extends Home> = Value extends Primitive | { readonly "~cases": unknown }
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

/** A member declared by its name alone. It takes anything, but is not thereby optional. */
interface Unchecked extends AnyType {
  readonly "~required": true;
}

interface Absent {
  readonly "~absent": true;
}

type TypeAt<Member> = Member extends string ? Unchecked : Member[keyof Member];

/** Either form of declaration, as an object of Types. */
export type FieldsOf<D> = D extends readonly (infer Member)[]
  ? { [M in Member as M extends string ? M : keyof M]: TypeAt<M> }
  : D;

// These three take one Type, so the checker works each out once for all the members that share it.
type In<T, H extends Home> = T extends AnyType ? Bind<T["~input"], H> : never;
type Data<T, H extends Home> = T extends AnyType ? Bind<OrJSON<T["~input"]>, H> : never;
type Out<T, H extends Home> = T extends AnyType
  ? Bind<Infer<T>, H> | (T extends Absent ? undefined : never)
  : never;

/** Those of the Types whose members may be left out. */
type Omissible<T> = T extends Unchecked
  ? never
  : T extends Absent
    ? T
    : undefined extends T["~input" & keyof T]
      ? T
      : never;

/** The fields, with those that may be left out made optional. */
type Loosen<F> = [Omissible<F[keyof F]>] extends [never]
  ? F
  : Partial<F> & { [Key in keyof F as [Omissible<F[Key]>] extends [never] ? Key : never]: F[Key] };

type Inputs<F, H extends Home> = { -readonly [Key in keyof F]: In<F[Key], H> } & {};
type InputsOrJSON<F, H extends Home> = { -readonly [Key in keyof F]: Data<F[Key], H> } & {};

export type MemberInputs<F, H extends Home> = Inputs<Loosen<F>, H>;

/** The members as plain data may hold them. */
export type MemberData<F, H extends Home> = InputsOrJSON<Loosen<F>, H>;

/** Every member is present, even one that was left out. */
export type MemberOutputs<F, H extends Home> = { -readonly [Key in keyof F]: Out<F[Key], H> } & {};

export type FrozenOutputs<F, H extends Home> = { readonly [Key in keyof F]: Out<F[Key], H> } & {};

/** The members in order, as a match arm receives them. */
export type MemberList<D, H extends Home> = D extends readonly unknown[]
  ? { -readonly [I in keyof D]: Out<TypeAt<D[I]>, H> }
  : Out<D[keyof D], H>[];

type Positional<D, H extends Home> = {
  -readonly [I in keyof D]: D[I] extends string
    ? {}
    : In<TypeAt<D[I]>, H> | (TypeAt<D[I]> extends Absent ? undefined : never);
};

/** Unchecked members become `unknown` only once it is settled which arguments are optional. */
type Widen<Args, D> = {
  [I in keyof Args]: I extends keyof D ? (D[I] extends string ? unknown : Args[I]) : Args[I];
};

export type ConstructorArgs<D, H extends Home> = D extends readonly unknown[]
  ? Extract<Widen<Arguments<Positional<D, H>>, D>, unknown[]>
  : [D[keyof D]] extends [Omissible<D[keyof D]>]
    ? [members?: MemberInputs<D, H>]
    : [members: MemberInputs<D, H>];
