// The Types of single values.
import { createNode, nodeOf, type Node } from "../../engine/node.js";
import { ANY, BOOLEAN, INTEGER, NULL, NUMBER, OPTIONAL, STRING } from "../../engine/primitives.js";
import { refuse } from "../../issues/fault.js";
import {
  isDate,
  isFunction,
  isObject,
  isRegExp,
  isString,
  isValidDate,
} from "../../support/values.js";
import type { Check, ExactType, Type } from "../../type/static.js";
import { typeOf } from "../../type/type.js";
import { leaf } from "./leaf.js";

/** Any string. */
export const string: ExactType<string> = /* @__PURE__ */ leaf("string", isString, {
  primitives: STRING,
});

const isFiniteNumber = (value: unknown) => Number.isFinite(value);
const isSafeInteger = (value: unknown) => Number.isSafeInteger(value);

/** A finite number: not `NaN`, not `Infinity`. */
export const number: Type<number> = /* @__PURE__ */ leaf("number", isFiniteNumber, {
  primitives: NUMBER,
});

/** A whole number that JavaScript holds exactly: within ±(2⁵³ − 1). */
export const integer: Type<number> = /* @__PURE__ */ leaf("integer", isSafeInteger, {
  primitives: INTEGER,
  within: (other) => other.kind === "number",
  parse: (value, walk) =>
    Number.isSafeInteger(value)
      ? value
      : refuse(walk, value, Number.isInteger(value) ? "safe integer" : "integer"),
});

const opaque = (
  what: Node<"opaque">["what"],
  holds: (value: unknown) => boolean,
  name: string = what,
) => leaf("opaque", holds, { what, name });

/** Any bigint. */
export const bigint: ExactType<bigint> = /* @__PURE__ */ leaf(
  "bigint",
  (value) => typeof value === "bigint",
  {},
);

/** Any symbol. */
export const symbol: ExactType<symbol> = /* @__PURE__ */ opaque(
  "symbol",
  (value) => typeof value === "symbol",
);

const isBoolean = (value: unknown) => typeof value === "boolean";

/** `true` or `false`. */
export const boolean: ExactType<boolean> = /* @__PURE__ */ leaf("boolean", isBoolean, {
  primitives: BOOLEAN,
});

const withinNil = (other: Node) => other.kind === "nil";

/** Only `null`. */
export const nullType: ExactType<null> = /* @__PURE__ */ leaf("null", (value) => value === null, {
  primitives: NULL,
  within: withinNil,
});

/** Only `undefined`. */
export const undefinedType: ExactType<undefined> = /* @__PURE__ */ leaf(
  "undefined",
  (value) => value === undefined,
  { primitives: OPTIONAL, within: withinNil },
);

/** `null` or `undefined`. */
export const nil: ExactType<null | undefined> = /* @__PURE__ */ (() =>
  leaf("nil", (value) => value === null || value === undefined, {
    name: "null | undefined",
    primitives: NULL | OPTIONAL,
  }))();

/** The Type of `unknown`. */
export interface UnknownType extends Check<unknown> {
  readonly "~exact"?: true;
}

/** Anything at all. */
export const unknown: UnknownType = /* @__PURE__ */ leaf("unknown", () => true, {
  primitives: ANY,
});

/** Nothing at all. */
export const never: Type<never> = /* @__PURE__ */ leaf("never", () => false, {
  within: () => true,
});

/** A valid `Date`. For one that arrives as text, see `json` and `coerce`. */
export const date: Type<Date> = /* @__PURE__ */ leaf("date", isValidDate, { name: "Date" });

/** A regular expression. */
export const regexp: ExactType<RegExp> = /* @__PURE__ */ opaque("regexp", isRegExp, "RegExp");

/** Any function. To check its calls, see `fn`. */
export const functionType: Type<(...args: never[]) => unknown, (...args: unknown[]) => unknown> =
  /* @__PURE__ */ opaque("function", isFunction);

/** What Node's streams and web streams have, without naming either platform's types. */
export type Stream =
  | { pipe(...args: never[]): unknown; on(...args: never[]): unknown }
  | { getReader(...args: never[]): unknown }
  | { getWriter(): unknown }
  | {
      readonly readable: { getReader(...args: never[]): unknown };
      readonly writable: { getWriter(): unknown };
    };

const has = (value: unknown, method: string) => isObject(value) && isFunction(value[method]);

const isStream = (value: unknown) =>
  (has(value, "pipe") && has(value, "on")) ||
  has(value, "getReader") ||
  has(value, "getWriter") ||
  (isObject(value) && has(value.readable, "getReader") && has(value.writable, "getWriter"));

/** A Node stream or a web stream, known by its methods. Nothing is read from it. */
export const stream: Type<Stream> = /* @__PURE__ */ opaque("stream", isStream);

/** A finite number, a bigint, or an object other than a Date whose `valueOf` gives one. Gives that number. */
export const numeric: Type<number | bigint | { valueOf(): number | bigint }, number | bigint> =
  /* @__PURE__ */ typeOf(
    /* @__PURE__ */ createNode("leaf", "numeric", {
      callsUser: true,
      converts: true,
      primitives: NUMBER,
      parse(value, walk) {
        const amount: unknown =
          has(value, "valueOf") && !isDate(value) ? (value as object).valueOf() : value;
        return Number.isFinite(amount) || typeof amount === "bigint"
          ? amount
          : refuse(walk, value, "numeric");
      },
    }),
  );

/**
 * A value that only the compiler checks. At run time this is `unknown`, so never use it on input from outside.
 * @example definePlain("Action", { signedIn: { user: unchecked<User>() } })
 */
export const unchecked = <Value>(): Type<Value> => typeOf(nodeOf(unknown, "unchecked"));
