// A class of errors as the checker sees it.
import type { Rule } from "../../engine/rules.js";
import type { Type } from "../../type/static.js";
import type { ConstructorArgs, FrozenOutputs, MemberData } from "./members.js";
import type { ClassMethods } from "./named-struct.js";
import type { JsonObject } from "./variant.js";

/** What an error's members may not be called, and what one called `message` must give. */
export type ErrorMembers = Partial<Record<"name" | "type" | "stack" | "cause", never>> & {
  readonly message?: { readonly "~output": string };
} & Record<string, unknown>;

declare class ErrorHelpers<Name, Members> {
  "~members"(): { readonly output: { readonly type: Name } & Members };
  /** Whether it is the same error, by its members. */
  equals(other: unknown): boolean;
  /** The JSON form, which has no stack and no cause. */
  toJSON(): { type: Name } & JsonObject;
}

interface Named<out Name extends string> extends Error {
  readonly name: Name;
  readonly type: Name;
}

interface ErrorFamily<in out Name extends string, in out D> {
  readonly input: ErrorInput<Name, D>;
  readonly output: ErrorInstance<Name, D>;
}

/** An instance of a class from `defineError`. */
export type ErrorInstance<Name extends string, D> = Named<Name> &
  FrozenOutputs<D, ErrorFamily<Name, D>> &
  ErrorHelpers<Name, FrozenOutputs<D, ErrorFamily<Name, D>>>;

export type ErrorInput<Name extends string, D> = { readonly type: Name } & MemberData<
  D,
  ErrorFamily<Name, D>
>;

type WithCause<Args> = Args extends [infer Members]
  ? [members: Members, options?: { readonly cause?: unknown }]
  : [members?: Args[0 & keyof Args], options?: { readonly cause?: unknown }];

interface ErrorConstruction<in out Name extends string, in out D> extends ClassMethods<
  ErrorInput<Name, D>,
  ErrorInstance<Name, D>
> {
  new (...args: WithCause<ConstructorArgs<D, ErrorFamily<Name, D>>>): ErrorInstance<Name, D>;
}

/** What `defineError` gives: a class to extend, and a Type. */
export type ErrorClass<Name extends string, D = {}> = ErrorConstruction<Name, D> &
  Type<ErrorInput<Name, D>, ErrorInstance<Name, D>>;

/** The options of `defineError`. */
export interface DefineErrorOptions<D> {
  /** The message, or what makes it of the members. The error's name by default. */
  readonly message?:
    string | ((members: FrozenOutputs<D, { input: unknown; output: Error }>) => string) | undefined;
  /** A rule between the members. */
  readonly rule?: Rule<FrozenOutputs<D, { input: unknown; output: Error }>> | undefined;
}
