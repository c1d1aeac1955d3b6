// A named struct as the checker sees it.
import type { ParseOptions } from "../core/issues.js";
import type { AnyType, Infer, Input, Inputs, Outputs, Type } from "../core/static.js";
import type { ValidationError } from "../core/validation-error.js";
import type { Result } from "../result/result.js";
import type { JsonText } from "../wire/json-text.js";
import type { ConstructorArgs, MemberData, MemberOutputs } from "./static-members.js";
import type { MembersOf } from "./static-sum.js";
import type { JsonObject, MemberHelpers, Shadowed } from "./static-variant.js";

/** All the static types of one named struct. */
export interface StructFamily<in out D, in out Frozen extends boolean> {
  readonly output: (Frozen extends true
    ? Readonly<MemberOutputs<D, this>>
    : MemberOutputs<D, this>) &
    Shadowed<
      MemberHelpers<MembersOf<string, D, this>> & { toJSON(): JsonObject },
      keyof MemberOutputs<D, this>
    >;
  readonly input: MemberData<D, this>;
}

/** What `defineStruct` gives: a class to extend, and a Type. Its methods give the subclass. */
export interface NamedStruct<in out D, in out Frozen extends boolean = false> extends Omit<
  Type<StructFamily<D, Frozen>["input"], StructFamily<D, Frozen>["output"]>,
  "parse" | "validate" | "or" | "and" | "with"
> {
  new (...args: ConstructorArgs<D, StructFamily<D, Frozen>>): StructFamily<D, Frozen>["output"];
  readonly "~class": true;
  readonly prototype: StructFamily<D, Frozen>["output"];
  /** An instance, or a thrown `ValidationError`. */
  parse<Self extends AnyType>(this: Self, value: unknown, options?: ParseOptions): Infer<Self>;
  /** An instance or the `ValidationError`, as a Result. */
  validate<Self extends AnyType>(
    this: Self,
    value: unknown,
    options?: ParseOptions,
  ): Result<Infer<Self>, ValidationError>;
  /** Reads the JSON form from a string or bytes, or throws a `ValidationError`. */
  fromJSON<Self extends AnyType>(this: Self, text: JsonText, options?: ParseOptions): Infer<Self>;
  /** The union of this and `other`. */
  or<Self extends AnyType, T extends AnyType>(
    this: Self,
    other: T,
  ): Type<Input<Self> | Input<T>, Infer<Self> | Infer<T>>;
  /** The intersection of this and `other`. */
  and<Self extends AnyType, T extends AnyType>(
    this: Self,
    other: T,
  ): Type<Input<Self> & Input<T>, Infer<Self> & Infer<T>>;
  /** The tuple of this and `others`. */
  with<Self extends AnyType, Others extends readonly AnyType[]>(
    this: Self,
    ...others: Others
  ): Type<[Input<Self>, ...Inputs<Others>], [Infer<Self>, ...Outputs<Others>]>;
}
