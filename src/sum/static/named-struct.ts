// A named struct as the checker sees it.
import type { Rule } from "../../engine/rules.js";
import type { MemberOptions } from "../declaration.js";
import type { ParseOptions } from "../../issues/issue.js";
import type { ValidationError } from "../../issues/validation-error.js";
import type { Result } from "../../result/result.js";
import type { AnyType, Infer, Input, Inputs, Outputs, Type } from "../../type/static.js";
import type { JsonText } from "../../wire/json/text.js";
import type {
  ConstructorArgs,
  FieldsOf,
  FrozenOutputs,
  MemberData,
  MemberOutputs,
} from "./members.js";
import { MemberHelpers, type JsonObject, type MembersOf, type Shadowed } from "./variant.js";

declare class StructHelpers<Frozen, Known> extends MemberHelpers<Frozen, Known> {
  "~members"(): Known;
  /** The JSON form. */
  toJSON(): JsonObject;
}

/** An instance of a named struct: its members, and then the helpers. */
export type StructInstance<
  Members,
  F extends { readonly frozen: boolean; readonly members: unknown },
> = Members & Shadowed<StructHelpers<F["frozen"], F["members"]>, keyof Members>;

/** All the static types of one named struct. */
export interface StructFamily<in out D, in out Frozen extends boolean> {
  readonly frozen: Frozen;
  readonly members: MembersOf<string, D, this>;
  readonly output: StructOutput<D, Frozen>;
  readonly input: StructInput<D, Frozen>;
}

/** What a named struct gives. The name lets a declaration file print one that holds itself. */
export type StructOutput<D, Frozen extends boolean = false> = StructInstance<
  Frozen extends true
    ? FrozenOutputs<FieldsOf<D>, StructFamily<D, Frozen>>
    : MemberOutputs<FieldsOf<D>, StructFamily<D, Frozen>>,
  StructFamily<D, Frozen>
>;

/** What a named struct accepts. */
export type StructInput<D, Frozen extends boolean = false> = {
  [Key in keyof MemberData<FieldsOf<D>, StructFamily<D, Frozen>>]: MemberData<
    FieldsOf<D>,
    StructFamily<D, Frozen>
  >[Key];
};

/** Any subclass. */
interface Subclass<out In, out Out> {
  readonly "~input": In;
  readonly "~output": Out;
}

/** The methods of a Type that give the subclass. */
export interface ClassMethods<in out In, in out Out> {
  readonly "~class": true;
  readonly prototype: Out;
  /** An instance, or a thrown `ValidationError`. */
  parse<Self extends Subclass<In, Out>>(
    this: Self,
    value: unknown,
    options?: ParseOptions | number,
  ): Infer<Self>;
  /** An instance or the `ValidationError`, as a Result. */
  validate<Self extends Subclass<In, Out>>(
    this: Self,
    value: unknown,
    options?: ParseOptions | number,
  ): Result<Infer<Self>, ValidationError>;
  /** Reads the JSON form from a string or bytes, or throws a `ValidationError`. */
  fromJSON<Self extends Subclass<In, Out>>(
    this: Self,
    text: JsonText,
    options?: ParseOptions | number,
  ): Infer<Self>;
  /** The union of this and `other`. */
  or<Self extends Subclass<In, Out>, T extends AnyType>(
    this: Self,
    other: T,
  ): Type<Input<Self> | Input<T>, Infer<Self> | Infer<T>>;
  /** The intersection of this and `other`. */
  and<Self extends Subclass<In, Out>, T extends AnyType>(
    this: Self,
    other: T,
  ): Type<Input<Self> & Input<T>, Infer<Self> & Infer<T>>;
  /** The tuple of this and `others`. */
  with<Self extends Subclass<In, Out>, Others extends readonly AnyType[]>(
    this: Self,
    ...others: Others
  ): Type<[Input<Self>, ...Inputs<Others>], [Infer<Self>, ...Outputs<Others>]>;
}

interface StructClass<in out D, in out Frozen extends boolean> extends ClassMethods<
  StructFamily<D, Frozen>["input"],
  StructFamily<D, Frozen>["output"]
> {
  new (...args: ConstructorArgs<D, StructFamily<D, Frozen>>): StructFamily<D, Frozen>["output"];
}

/** What `defineStruct` gives: a class to extend, and a Type. */
export type NamedStruct<D, Frozen extends boolean = false> = StructClass<D, Frozen> &
  Type<StructFamily<D, Frozen>["input"], StructFamily<D, Frozen>["output"]>;

/** The options of `defineStruct`. */
export interface DefineStructOptions<
  D,
  Frozen extends boolean = boolean,
> extends MemberOptions<Frozen> {
  /** A rule between the members, which every way into an instance runs. */
  readonly rule?: NoInfer<Rule<FrozenOutputs<FieldsOf<D>, StructFamily<D, Frozen>>>> | undefined;
}
