import { readDate, readTime } from "../../../support/calendar.js";
import type { Check } from "../../../type/static.js";
import { formatOf, spelledAs } from "./format.js";

const isFullDate = (text: string) => text.length === 10 && readDate(text) !== undefined;

/** A day that exists, as RFC 3339 writes it: `2026-04-30`. */
export const isoDate: Check<string> = /* @__PURE__ */ formatOf(
  "isoDate",
  "a date as YYYY-MM-DD",
  isFullDate,
);

/** A time of RFC 3339, with or without an offset: `09:30:00`, `09:30:00.5+02:00`. */
export const isoTime: Check<string> = /* @__PURE__ */ formatOf(
  "isoTime",
  "a time as hh:mm:ss",
  (text) => !!readTime(text),
);

/** A date and time of RFC 3339, which has an offset: `2026-04-30T09:30:00Z`. */
export const isoDateTime: Check<string> = /* @__PURE__ */ formatOf(
  "isoDateTime",
  "a date and time as YYYY-MM-DDThh:mm:ss, with Z or an offset",
  (text) =>
    isFullDate(text.slice(0, 10)) &&
    /^t/i.test(text.slice(10)) &&
    readTime(text.slice(11))?.hasOffset === true,
);

const LOCAL_DATE_TIME = /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?$/;

/** What `<input type="datetime-local">` sends: no offset, and seconds or none, as in `2026-04-30T09:30`. */
export const isoLocalDateTime: Check<string> = /* @__PURE__ */ formatOf(
  "isoLocalDateTime",
  "a date and time as YYYY-MM-DDThh:mm, with no offset",
  (text) => LOCAL_DATE_TIME.test(text) && isFullDate(text.slice(0, 10)),
  [],
  LOCAL_DATE_TIME,
);

/** A duration of ISO 8601, with designators: `P1Y2M`, `PT1.5H`, `P3W`. Only its last number may have a fraction. */
export const isoDuration: Check<string> = /* @__PURE__ */ spelledAs(
  "isoDuration",
  "a duration such as P1DT2H",
  /^P(?:\d+(?:[.,]\d+)?W|(?=[\dT])(?:\d+(?:[.,]\d+(?=Y$))?Y)?(?:\d+(?:[.,]\d+(?=M$))?M)?(?:\d+(?:[.,]\d+(?=D$))?D)?(?:T(?=\d)(?:\d+(?:[.,]\d+(?=H$))?H)?(?:\d+(?:[.,]\d+(?=M$))?M)?(?:\d+(?:[.,]\d+)?S)?)?)$/,
);
