// An error is a named struct whose first member is its `type`, and whose instances are real Errors.
import { isOptional } from "../engine/inspect.js";
import type { Rule } from "../engine/rules.js";
import type { Fields } from "../kinds/records/struct.js";
import { literalNode } from "../kinds/scalars/exact.js";
import { demand } from "../support/errors.js";
import { captureStack, trimStack } from "../support/stack.js";
import { defineOwn, mixIn } from "../support/properties.js";
import {
  isArray,
  isFunction,
  isPlain,
  isRecord,
  isString,
  prototypeOf,
  type Keyed,
} from "../support/values.js";
import { toData } from "../value/data.js";
import { equals } from "../value/equals.js";
import { byKey, DRAFTABLE, type VariantInfo } from "../value/variant-info.js";
import { classType } from "./class-type.js";
import { readMembers } from "./declaration.js";
import type { InstanceClass } from "./instances.js";
import type { DefineErrorOptions, ErrorClass, ErrorMembers } from "./static/error.js";

const RESERVED = ["name", "type", "stack", "cause"];

/** The errors that were built here, from checked members. */
const built = /* @__PURE__ */ new WeakSet();

type Wording = string | ((members: Keyed) => string);

function inheritsGetter(object: object, key: string): boolean {
  const prototype = prototypeOf(object);
  if (!prototype) return false;
  const found = Object.getOwnPropertyDescriptor(prototype, key);
  return found ? "get" in found : inheritsGetter(prototype, key);
}

/** In place of the error's own message, which would hide a subclass's getter. A logger may still replace it. */
const INHERITED_MESSAGE: PropertyDescriptor & ThisType<object> = {
  get(): unknown {
    return Reflect.get(prototypeOf(this) as Keyed, "message", this);
  },
  set(message: unknown) {
    defineOwn(this, "message", message, false);
  },
};

function errorClass({ keys }: VariantInfo, wording: Wording): InstanceClass {
  return class extends Error {
    constructor(values: unknown[], [, options]: unknown[] = []) {
      const members = byKey(keys, values);
      const message = isFunction(wording) ? wording(members) : (members.message ?? wording);
      super(message as string, options as { cause?: unknown } | undefined);
      for (const [key, value] of Object.entries(members))
        Object.defineProperty(this, key, {
          value,
          enumerable: true,
          writable: false,
          configurable: false,
        });
      built.add(this);
      // The stack's first line has the message too.
      const isReworded = !keys.includes("message") && inheritsGetter(this, "message");
      if (isReworded) Object.defineProperty(this, "message", INHERITED_MESSAGE);
      // V8 cuts a trace at `new.target`, and so leaves none if that is a stand-in.
      if (new.target !== this.constructor) captureStack(this);
      else if (isReworded) trimStack(this, new.target);
    }
  } as unknown as InstanceClass; // The caller puts the VariantInfo on its prototype.
}

function copyCause(copy: object, original: object): void {
  const cause = Object.getOwnPropertyDescriptor(original, "cause");
  // A subclass's constructor may have frozen the copy, and then it stays as that made it.
  if (cause) Reflect.defineProperty(copy, "cause", cause);
}

const errorMethods = {
  equals(other: unknown): boolean {
    return equals(this, other);
  },
  toJSON: function toJSON(): unknown {
    return toData(this, toJSON);
  },
};

function checkErrorOptions(name: string, options: unknown, keys: readonly string[]): void {
  demand(isPlain(options), `${name}: expected an object of options`);
  const { message } = options;
  const stray = Object.keys(options).find((key) => key !== "message" && key !== "rule");
  demand(
    stray === undefined,
    `${name}: there is no option "${String(stray)}"; there are message, rule`,
  );
  demand(
    message === undefined || isString(message) || isFunction(message),
    `${name}: the message must be a string, or a function that gives one`,
  );
  demand(
    message === undefined || !keys.includes("message"),
    `${name}: a member named "message" is the message, so leave out that option`,
  );
}

/**
 * Declares a class of real Errors with checked members, to extend. It is a Type, whose JSON form is
 * `{ type, ...members }`.
 * @example class NotFound extends defineError("NotFound", { id: string }, { message: ({ id }) => `no user ${id}` }) {}
 */
export function defineError<const Name extends string, Members extends Fields & ErrorMembers = {}>(
  name: Name,
  members?: Members,
  options?: DefineErrorOptions<Members>,
): ErrorClass<Name, Members>;
export function defineError(
  name: string,
  declaration: unknown = {},
  options: object = {},
): unknown {
  demand(isString(name) && name, "defineError: expected a name as the first argument");
  demand(!isArray(declaration), `${name}: an error's members are named; write { name: Type }`);
  const { keys, nodes } = readMembers(declaration, name);
  for (const key of RESERVED)
    demand(!keys.includes(key), `${name}: every error has a "${key}"; rename that member`);
  const messageNode = nodes[keys.indexOf("message")];
  demand(
    !messageNode || !isOptional(messageNode),
    `${name}: every error has a message, so that member cannot be optional; use withDefault`,
  );
  checkErrorOptions(name, options, keys);
  const { message = name, rule } = options as { message?: Wording; rule?: Rule<never> };

  const base = Object.create(Error.prototype) as object;
  mixIn(base, errorMethods, { name });
  const Class = classType(
    {
      name,
      keys: ["type", ...keys],
      nodes: [literalNode([name]), ...nodes],
      tagMember: "type",
      positional: false,
      frozen: true,
      rule,
      unknownKeys: "strip",
      base,
    },
    {
      createClass: (info) => errorClass(info, message),
      isBuilt: (value) => built.has(value),
      readArguments: (_, [members = {}]) =>
        isRecord(members) ? { ...members, type: name } : members,
      finishCopy: copyCause,
    },
  );
  // Immer's copy would be no real Error.
  defineOwn(Class.prototype as object, DRAFTABLE, false, false);
  return Class;
}
