// Checks on the magnitude of numbers, bigints and dates.
import type { IssueCode } from "../../issues/issue.js";
import { demand } from "../../support/errors.js";
import { isDate, isValidDate, timeOf } from "../../support/values.js";
import type { Check } from "../../type/static.js";
import { rule } from "../leaf.js";

type Amount = number | bigint;
type Compare = (value: Amount, bound: Amount) => boolean;

/** A date bounds dates; a number or a bigint bounds both of those. */
type Bounded<Bound> = Check<Bound extends Date ? Date : Amount>;

const isAmount = (value: unknown): value is Amount =>
  Number.isFinite(value) || typeof value === "bigint";

function bounded(
  name: string,
  bound: unknown,
  words: string,
  code: IssueCode,
  compare: Compare,
  isSign = false,
): never {
  const dated = isValidDate(bound);
  demand(dated || isAmount(bound), `${name}: expected a finite number, a bigint or a valid Date`);
  const limit = dated ? timeOf(bound) : bound;
  const text = dated ? bound.toISOString() : String(bound);
  return rule<Amount | Date>({
    name,
    args: isSign ? [] : [dated ? new Date(timeOf(bound)) : bound],
    applies: dated ? isValidDate : isAmount,
    kinds: dated ? "Date" : "number",
    holds: (value) => compare(isDate(value) ? timeOf(value) : value, limit),
    broken: () => [code, `${words} ${text}`],
    print: () => (isSign ? name : `${name}(${text})`),
  });
}

const atLeast = (name: string, bound: unknown, isSign?: boolean) =>
  bounded(name, bound, "at least", "below_minimum", (a, b) => a >= b, isSign);
const atMost = (name: string, bound: unknown, isSign?: boolean) =>
  bounded(name, bound, "at most", "above_maximum", (a, b) => a <= b, isSign);
const above = (name: string, bound: unknown, isSign?: boolean) =>
  bounded(name, bound, "more than", "below_minimum", (a, b) => a > b, isSign);
const below = (name: string, bound: unknown, isSign?: boolean) =>
  bounded(name, bound, "less than", "above_maximum", (a, b) => a < b, isSign);

/** A number or bigint above zero. */
export const positive: Check<number | bigint> = /* @__PURE__ */ above("positive", 0, true);

/** A number or bigint below zero. */
export const negative: Check<number | bigint> = /* @__PURE__ */ below("negative", 0, true);

/** A number or bigint that is zero or less. */
export const nonPositive: Check<number | bigint> = /* @__PURE__ */ atMost("nonPositive", 0, true);

/** A number or bigint that is zero or more. */
export const nonNegative: Check<number | bigint> = /* @__PURE__ */ atLeast("nonNegative", 0, true);

/**
 * A number, bigint or Date that is at least `bound`.
 * @example integer.pipe(min(18))
 */
export const min = <Bound extends number | bigint | Date>(bound: Bound): Bounded<Bound> =>
  atLeast("min", bound);

/**
 * A number, bigint or Date that is at most `bound`.
 * @example number.pipe(max(100))
 */
export const max = <Bound extends number | bigint | Date>(bound: Bound): Bounded<Bound> =>
  atMost("max", bound);

/**
 * A number, bigint or Date that is more than `bound`.
 * @example date.pipe(gt(new Date("2020-01-01")))
 */
export const gt = <Bound extends number | bigint | Date>(bound: Bound): Bounded<Bound> =>
  above("gt", bound);

/**
 * A number, bigint or Date that is less than `bound`.
 * @example number.pipe(lt(1))
 */
export const lt = <Bound extends number | bigint | Date>(bound: Bound): Bounded<Bound> =>
  below("lt", bound);

/** An amount as it is written: whole digits, and a power of ten. */
function decimal(amount: Amount): [digits: bigint, exponent: number] {
  const [mantissa = "", exponent = "0"] = String(amount).split("e");
  const [whole = "", fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** Compares decimal digits, because in binary 19.99 is no multiple of 0.01. */
function divides(divisor: Amount, value: Amount): boolean {
  if (Number.isSafeInteger(divisor) && Number.isSafeInteger(value))
    return Number(value) % Number(divisor) === 0;
  const [[a, aExponent], [b, bExponent]] = [
    typeof value === "bigint" ? ([value, 0] as const) : decimal(value),
    decimal(divisor),
  ];
  const scale = 10n ** BigInt(Math.abs(aExponent - bExponent));
  return (aExponent > bExponent ? (a * scale) % b : a % (b * scale)) === 0n;
}

/**
 * A number or bigint that, as written in decimal, is a whole multiple of `divisor`.
 * @example number.pipe(multipleOf(0.01))
 */
export function multipleOf(divisor: number | bigint): Check<number | bigint> {
  demand(isAmount(divisor) && divisor > 0, "multipleOf: expected a number or bigint above zero");
  return rule({
    name: "multipleOf",
    args: [divisor],
    applies: isAmount,
    kinds: "number",
    holds: (value) => divides(divisor, value),
    broken: () => ["invalid_value", `a multiple of ${divisor}`],
    print: () => `multipleOf(${divisor})`,
  });
}
