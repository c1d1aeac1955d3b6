import type { Primitive } from "../support/values.js";

/** The built-in checks and formats that have no arguments. */
type BareCheck =
  | ("required" | "nonEmpty" | "positive" | "negative" | "nonNegative" | "nonPositive")
  | ("email" | "hostname" | "e164" | "ipv4" | "ipv6" | "cidrv4" | "cidrv6")
  | ("uuid" | "guid" | "cuid" | "cuid2" | "ulid" | "nanoid")
  | ("base64" | "base64url" | "hex" | "jwt" | "digits")
  | ("isoDate" | "isoTime" | "isoDateTime" | "isoLocalDateTime" | "isoDuration")
  | ("refine" | "encode" | "intersection");

/** The arguments of each built-in check, by its name. */
export interface CheckArgs extends Record<BareCheck, []> {
  /** The names of the types that would have fitted, such as `"string"`, `"Date"` or that of a sum. */
  type: string[];
  literal: Primitive[];
  tag: Primitive[];
  /** What the options of a union wanted. */
  union: IssueCheck[];
  not: [type: string];
  length: [count: number];
  minLength: [count: number];
  maxLength: [count: number];
  maxBytes: [count: number];
  maxDigits: [count: number];
  maxArguments: [count: number];
  min: [bound: number | bigint | Date];
  max: [bound: number | bigint | Date];
  gt: [bound: number | bigint | Date];
  lt: [bound: number | bigint | Date];
  multipleOf: [divisor: number | bigint];
  pattern: [pattern: RegExp];
  startsWith: [text: string];
  endsWith: [text: string];
  includes: [text: string];
  template: [template: string];
  /** The schemes. */
  url: string[];
  urlWith: string[];
  /** The media types and extensions of a `file`. */
  types: string[];
  /** For `"syntax"`, the line and the column follow. */
  jsonText: [cause: "empty" | "encoding"] | [cause: "syntax", line: number, column: number];
  coerce: [
    wanted: "number" | "integer" | "boolean" | "date" | "time" | "text" | "choice",
    cause?:
      | ("decimal_comma" | "separator" | "unit" | "thousands_point" | "fraction")
      | ("too_large" | "too_small" | "encoding" | "several_choices")
      | ("day_month_order" | "no_such_day" | "bad_time" | "no_zone" | "lost_plus" | "clock_change"),
  ];
}

export type BuiltInCheck = {
  [Name in keyof CheckArgs]: { readonly name: Name; readonly args: Readonly<CheckArgs[Name]> };
}[keyof CheckArgs];

/**
 * A `format` of the user's, which has no arguments. It may have any name, so a test of the name never rules it out.
 * With `never` as its arguments, it then adds nothing to those of the built-in check.
 */
interface OwnFormatCheck {
  readonly name: string;
  readonly args: readonly [never, ...never[]];
}

/**
 * What an issue's value failed. A test of its `name` gives its `args` their types.
 * @example check.name === "minLength" ? `mindestens ${check.args[0]} Zeichen` : undefined
 */
export type IssueCheck = BuiltInCheck | OwnFormatCheck;
