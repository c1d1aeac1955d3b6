// The issues for text that `coerce` cannot read.
import type { Walk } from "../engine/walk.js";
import type { CheckArgs } from "../issues/check.js";
import { refuseBy } from "../issues/fault.js";

type Wanted = CheckArgs["coerce"][0];
export type Cause = NonNullable<CheckArgs["coerce"][1]>;

const EXPECTED: Record<Wanted, string> = {
  number: "a number",
  integer: "a whole number",
  boolean: "true or false (or 1/0, yes/no, on/off)",
  date: "a date as YYYY-MM-DD, with or without a time",
  time: "a time",
  text: "text in UTF-8",
  choice: "one of the choices, spelled exactly",
};

const EXPLANATIONS: Record<Cause, string> = {
  decimal_comma: "a comma is ambiguous, so write a decimal point and no thousands separator",
  separator: "write it with no thousands separator",
  unit: "write the digits alone, with no unit or symbol",
  thousands_point: "the point could be a thousands separator, so leave it out",
  fraction: "it has a fraction",
  too_large: "it is too large to hold exactly",
  too_small: "it is too small to hold",
  encoding: "some characters were lost to another encoding",
  several_choices: "this could mean several",
  day_month_order: "the order of day and month is ambiguous",
  no_such_day: "that day does not exist",
  bad_time: "write the time as hh:mm or hh:mm:ss, then Z or an offset such as +02:00",
  no_zone: "the time has no offset, and coerce was given no zone",
  lost_plus:
    "a + in the offset became a space, as it does in a query string; write the time as hh:mm:ss%2B02:00",
  clock_change: "the clocks change at that local time, so add an offset",
};

export function unclear(walk: Walk, text: string, wanted: Wanted, cause?: Cause) {
  const expected = EXPECTED[wanted];
  const message = cause && `expected ${expected}; ${EXPLANATIONS[cause]}`;
  const args: CheckArgs["coerce"] = cause ? [wanted, cause] : [wanted];
  return refuseBy(walk, text, expected, "invalid_text", { name: "coerce", args }, message);
}
