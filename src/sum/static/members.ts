// From a variant's declaration to the static types of its members.
//
// 1. `FieldsOf` turns either form of declaration into an object of Types.
// 2. Each Type gives its input or its output, in which `self`, `ref` and parameters are still placeholders.
// 3. `Bind` replaces those, through lists, plain objects, Maps, Sets, Maybe and Result.
// 4. On the way in, a member that takes `undefined` may be left out. On the way out, each is there.
//
// Take `fork: [{ kids: arrayOf(self) }, { note: optional(string) }]` in a sum `Tree`:
//
//   1    { kids: Type<SelfInput[], SelfOutput[]>; note: Optional<string> }
//   2    { kids: SelfOutput[]; note: string | undefined }
//   3    { kids: Tree[]; note: string | undefined }
//   4    the constructor takes (kids, note?)
import type { Fields } from "../../kinds/records/struct.js";
import type { Failure, Just, Success } from "../../result/static.js";
import type { Arguments } from "../../type/guards.js";
import type { AnyType, HasCases, Infer, IsSettled, Primitive } from "../../type/static.js";
import type { OrJSON } from "../../wire/json/json.js";

import type { Applied, GenericVariant } from "./generic.js";

/** The members of one variant: by name, or in order. */
export type ObjectOrListOfMembers = Fields | readonly (string | Fields)[];

export type Declarations = Readonly<Record<string, ObjectOrListOfMembers>>;

/** Stands for what the sum accepts, until `define` knows it. */
export interface SelfInput {
  readonly "~self": "input";
}

/** Stands for the sum's variants, until `define` knows them. */
export interface SelfOutput {
  readonly "~self": "output";
}

/** Stands for the type that is bound to `Key`, such as a generic sum's parameter. */
export interface Placeholder<out Key> {
  readonly "~self": Key;
}

/** Stands for what another sum of the group accepts, until `defineGroup` knows it. */
export interface RefInput<out Name> {
  readonly "~ref": Name;
  readonly "~side": "input";
}

/** Stands for the variants of another sum of the group, until `defineGroup` knows them. */
export interface RefOutput<out Name> {
  readonly "~ref": Name;
  readonly "~side": "output";
}

type Referred<Value extends RefInput<unknown> | RefOutput<unknown>, S> = S extends {
  readonly methods: { "~group"(): infer Sums };
}
  ? Lookup<Lookup<Sums, Value["~ref"]>, Value["~side"]>
  : Value;

type Lookup<Table, Key> = Table[Key & keyof Table];

/** A generic sum's variant, whose arguments may hold placeholders. */
type BindApplied<Value, S extends SelfTypes> =
  Value extends Applied<infer Spec, infer A, infer B, infer C>
    ? GenericVariant<
        Value[Spec["tag"] & keyof Value] & keyof Spec["variants"],
        Spec,
        Bind<A, S>,
        Bind<B, S>,
        Bind<C, S>
      >
    : Value;

/** A deferred handle on the type that is being declared. */
export interface SelfTypes {
  readonly input: unknown;
  readonly output: unknown;
}

/** `Value` with `self` resolved. Instances of classes and other sums' variants are left alone. */
export type Bind<Value, S extends SelfTypes> =
  IsSettled<Value> extends true ? Value : BindOne<Value, S>;

type BindOne<Value, S extends SelfTypes> = Value extends Primitive
  ? Value
  : Value extends HasCases
    ? BindApplied<Value, S>
    : Value extends Placeholder<unknown>
      ? Value["~self"] extends keyof S
        ? S[Value["~self"]]
        : Value
      : Value extends RefInput<unknown> | RefOutput<unknown>
        ? Referred<Value, S>
        : Value extends readonly (infer Item)[]
          ? Item[] extends Value
            ? Value extends unknown[]
              ? Bind<Item, S>[]
              : readonly Bind<Item, S>[]
            : { [I in keyof Value]: Bind<Value[I], S> }
          : Value extends Record<string, unknown>
            ? BindEach<Value, S>
            : BindInside<Value, S>;

export type BindEach<Values, S extends SelfTypes> = {
  [Key in keyof Values]: Bind<Values[Key], S>;
} & {};

type BindInside<Value, S extends SelfTypes> = Value extends { readonly "~payloads": unknown }
  ? Value extends Just<infer Held>
    ? Just<Bind<Held, S>>
    : Value extends Success<infer Held>
      ? Success<Bind<Held, S>>
      : Value extends Failure<infer Held>
        ? Failure<Bind<Held, S>>
        : Value
  : Value extends ReadonlyMap<infer Key, infer Item>
    ? Map<Key, Item> extends Value
      ? Value extends Map<Key, Item>
        ? Map<Bind<Key, S>, Bind<Item, S>>
        : ReadonlyMap<Bind<Key, S>, Bind<Item, S>>
      : Value
    : Value extends ReadonlySet<infer Item>
      ? Set<Item> extends Value
        ? Value extends Set<Item>
          ? Set<Bind<Item, S>>
          : ReadonlySet<Bind<Item, S>>
        : Value
      : Value extends Iterable<infer Item>
        ? Iterable<Item> extends Value
          ? Iterable<Bind<Item, S>>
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
export type FieldsOf<D> = D extends readonly unknown[] ? ByName<D[number]> : D;

type ByName<Member> = { [M in Member as M extends string ? M : keyof M]: TypeAt<M> };

// These three take one Type, so the checker works each out once for all the members that share it.
type In<T, S extends SelfTypes> = T extends AnyType ? Bind<T["~input"], S> : never;
type Data<T, S extends SelfTypes> = T extends AnyType ? Bind<OrJSON<T["~input"]>, S> : never;
type Out<T, S extends SelfTypes> = T extends AnyType
  ? T extends PlainSumType
    ? T["~output"]
    : Bind<Infer<T>, S> | (T extends Absent ? undefined : never)
  : never;

/** It has bound its own `self`. A copy of its output would lose the name by which that is printed. */
interface PlainSumType extends AnyType {
  readonly "~family": { readonly union: unknown };
}

/** Those of the Types whose members may be left out. */
type OmissibleMember<T> = T extends Unchecked
  ? never
  : T extends Absent
    ? T
    : undefined extends T["~input" & keyof T]
      ? T
      : never;

/** The fields, with those that may be left out made optional. */
type LoosenMembers<F, Loose = OmissibleMember<F[keyof F]>> = [Loose] extends [never]
  ? F
  : Partial<F> & {
      [Key in keyof F as [OmissibleMember<F[Key]>] extends [never] ? Key : never]: F[Key];
    };

type FieldwiseInputs<F, S extends SelfTypes> = { -readonly [Key in keyof F]: In<F[Key], S> } & {};
type InputsOrJSON<F, S extends SelfTypes> = { -readonly [Key in keyof F]: Data<F[Key], S> } & {};

export type MemberInputs<F, S extends SelfTypes> = FieldwiseInputs<LoosenMembers<F>, S>;

/** The members as plain data may hold them. */
export type MemberData<F, S extends SelfTypes> = InputsOrJSON<LoosenMembers<F>, S>;

/** Every member is present, even one that was left out. */
export type MemberOutputs<F, S extends SelfTypes> = {
  -readonly [Key in keyof F]: Out<F[Key], S>;
} & {};

export type FrozenOutputs<F, S extends SelfTypes> = {
  readonly [Key in keyof F]: Out<F[Key], S>;
} & {};

/** The members in order, as a match arm receives them. */
export type MemberList<D, S extends SelfTypes> = D extends readonly unknown[]
  ? { -readonly [I in keyof D]: Out<TypeAt<D[I]>, S> }
  : Out<D[keyof D], S>[];

type Positional<D, S extends SelfTypes> = {
  -readonly [I in keyof D]: D[I] extends string
    ? {}
    : In<TypeAt<D[I]>, S> | (TypeAt<D[I]> extends Absent ? undefined : never);
};

/** Unchecked members become `unknown` only once it is settled which arguments are optional. */
type Widen<Args, D> = {
  [I in keyof Args]: I extends keyof D ? (D[I] extends string ? unknown : Args[I]) : Args[I];
};

/** `{}` would take any argument, even a message or a `{ cause }`, which belongs in the second. */
type NoMembers = object & { readonly cause?: never };

export type ConstructorArgs<D, S extends SelfTypes> = D extends readonly unknown[]
  ? Extract<Widen<Arguments<Positional<D, S>>, D>, unknown[]>
  : [D[keyof D]] extends [OmissibleMember<D[keyof D]>]
    ? [members?: [keyof D] extends [never] ? NoMembers : MemberInputs<D, S>]
    : [members: MemberInputs<D, S>];
