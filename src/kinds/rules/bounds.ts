// Checks on the magnitude of numbers, bigints and dates.
import { demand } from "../../support/errors.js";
import { isValidDate, timeOf } from "../../support/values.js";
import type { Check } from "../../type/static.js";
import { ruleType } from "./rule.js";

type Amount = number | bigint;

/** A date bounds dates; a number or a bigint bounds both of those. */
type Bounded<Bound> = Check<Bound extends Date ? Date : Amount>;

const isAmount = (value: unknown): value is Amount =>
  Number.isFinite(value) || typeof value === "bigint";

/** @param isSign Whether the bound is the zero in the name, and not an argument. */
function bounded(
  name: string,
  bound: unknown,
  side: "minimum" | "maximum",
  inclusive: boolean,
  isSign = false,
): never {
  const dated = isValidDate(bound);
  demand(dated || isAmount(bound), `${name}: expected a finite number, a bigint or a valid Date`);
  const limit = dated ? timeOf(bound) : bound;
  const text = dated ? bound.toISOString() : String(bound);
  const isMinimum = side === "minimum";
  const words = (isMinimum ? ["more than", "at least"] : ["less than", "at most"])[+inclusive];
  const args = isSign ? [] : [dated ? new Date(timeOf(bound)) : bound];
  const print = () => (isSign ? name : `${name}(${text})`);
  // Any number strictly between these holds.
  const plain = dated || typeof limit !== "number" ? NaN : limit;
  const [floor, ceiling] = isMinimum ? [plain, Infinity] : [-Infinity, plain];
  return ruleType<"bound", Amount | Date>(
    "bound",
    { name, args, print, limit, side, inclusive, builtIn: dated ? "date" : undefined },
    {
      applies: dated ? isValidDate : isAmount,
      kinds: dated ? "Date" : "number",
      shortcut: (check) => (value, walk) =>
        typeof value === "number" && value > floor && value < ceiling ? value : check(value, walk),
      holds(value) {
        const amount = typeof value === "object" ? timeOf(value) : value;
        if (isMinimum) return inclusive ? amount >= limit : amount > limit;
        return inclusive ? amount <= limit : amount < limit;
      },
      broken: () => [isMinimum ? "below_minimum" : "above_maximum", `${String(words)} ${text}`],
    },
  );
}

const sign = (name: string, side: "minimum" | "maximum", inclusive: boolean) =>
  bounded(name, 0, side, inclusive, true);

/** A number or bigint above zero. */
export const positive: Check<number | bigint> = /* @__PURE__ */ sign("positive", "minimum", false);

/** A number or bigint below zero. */
export const negative: Check<number | bigint> = /* @__PURE__ */ sign("negative", "maximum", false);

/** A number or bigint that is zero or less. */
export const nonPositive: Check<number | bigint> = /* @__PURE__ */ sign(
  "nonPositive",
  "maximum",
  true,
);

/** A number or bigint that is zero or more. */
export const nonNegative: Check<number | bigint> = /* @__PURE__ */ sign(
  "nonNegative",
  "minimum",
  true,
);

/**
 * A number, bigint or Date that is at least `bound`.
 * @example integer.pipe(min(18))
 */
export const min = <Bound extends number | bigint | Date>(bound: Bound): Bounded<Bound> =>
  bounded("min", bound, "minimum", true);

/**
 * A number, bigint or Date that is at most `bound`.
 * @example number.pipe(max(100))
 */
export const max = <Bound extends number | bigint | Date>(bound: Bound): Bounded<Bound> =>
  bounded("max", bound, "maximum", true);

/**
 * A number, bigint or Date that is more than `bound`.
 * @example date.pipe(gt(new Date("2020-01-01")))
 */
export const gt = <Bound extends number | bigint | Date>(bound: Bound): Bounded<Bound> =>
  bounded("gt", bound, "minimum", false);

/**
 * A number, bigint or Date that is less than `bound`.
 * @example number.pipe(lt(1))
 */
export const lt = <Bound extends number | bigint | Date>(bound: Bound): Bounded<Bound> =>
  bounded("lt", bound, "maximum", false);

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
  const spec = {
    name: "multipleOf",
    args: [divisor] as const,
    print: () => `multipleOf(${divisor})`,
  };
  return ruleType("multipleOf", spec, {
    applies: isAmount,
    kinds: "number",
    holds: (value) => divides(divisor, value),
    broken: () => ["invalid_value", `a multiple of ${divisor}`],
  });
}
