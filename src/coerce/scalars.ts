// Single values as people type them. Each reader gives the value, or refuses with the cause.
import type { Walk } from "../engine/walk.js";
import { readDate, readTime } from "../support/calendar.js";
import { readBigint } from "../wire/reading.js";
import { unclear, type Cause } from "./unclear.js";

export type Zone = "utc" | "local" | undefined;

const DECIMAL = /^[+-]?(?:(\d+)(?:\.(\d*))?|\.(\d+))(?:e([+-]?\d+))?$/i;

/** Too short to be out of range, and with nothing ambiguous in it. */
const PLAIN_WHOLE = /^-?\d{1,15}$/;
const PLAIN_DECIMAL = /^-?\d{1,15}(?:\.\d{1,30})?$/;

function whyNoNumber(text: string): Cause | undefined {
  if (/\d,\d/.test(text)) return "decimal_comma";
  if (/\d[\s'\u2019_]\d|\.\d+\./.test(text)) return "separator";
  return /\d/.test(text) ? "unit" : undefined;
}

/** A typeset minus, and the full-width forms of East Asian keyboards. NFKC alone would make 2² into 22. */
const inAscii = (text: string) =>
  text.replace("\u2212", "-").replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"));

/** Whether a number, printed to as many digits as were written, has those digits. */
function holdsDigits(number: number, written: string): boolean {
  const printed = (digits: string) =>
    Math.abs(number)
      .toExponential(digits.length - 1)
      .replace(/\.|e.*/g, "") === digits;
  // Zeros at the end may only pad a shorter number.
  let length = written.length;
  while (written[length - 1] === "0") length--;
  return printed(written) || printed(written.slice(0, length));
}

export function readNumber(entered: string, walk: Walk, mustBeWhole = false): unknown {
  if ((mustBeWhole ? PLAIN_WHOLE : PLAIN_DECIMAL).test(entered)) return Number(entered);
  const text = inAscii(entered);
  const wanted = mustBeWhole ? "integer" : "number";
  const refuseAs = (cause?: Cause) => unclear(walk, text, wanted, cause);
  const match = DECIMAL.exec(text);
  if (!match) return refuseAs(whyNoNumber(text));
  if (mustBeWhole && /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(text)) return refuseAs("thousands_point");
  const [, whole = "", fraction = match[3] ?? "", , exponent] = match;
  const number = Number(text);
  const digits = whole + fraction;
  // Past the safe integers, only an exponent says that the number is rounded, and its digits must still be held.
  const meant = digits.replace(/^0+/, "").slice(0, 101);
  const isHeld = () =>
    !/[1-9]/.test(digits.replace(/^0+/, "").slice(101)) && holdsDigits(number, meant);
  if (
    !Number.isFinite(number) ||
    (Math.abs(number) > Number.MAX_SAFE_INTEGER && (mustBeWhole || !exponent || !isHeld()))
  )
    return refuseAs("too_large");
  if (number === 0 && /[1-9]/.test(digits)) return refuseAs("too_small");
  const hasFraction = /[1-9]/.test(digits.slice(Math.max(whole.length + Number(exponent ?? 0), 0)));
  return mustBeWhole && hasFraction ? refuseAs("fraction") : number;
}

export function readWhole(entered: string, walk: Walk): unknown {
  const text = inAscii(entered);
  return /^[+-]?\d+$/.test(text)
    ? readBigint(text.replace("+", ""), walk)
    : unclear(walk, text, "integer", whyNoNumber(text));
}

export const TRUE = /^(true|1|yes|on)$/i;
export const FALSE = /^(false|0|no|off)$/i;

export function readBoolean(text: string, walk: Walk): unknown {
  if (TRUE.test(text)) return true;
  return FALSE.test(text) ? false : unclear(walk, text, "boolean");
}

const HOUR = 3_600_000;
const offsetAt = (time: number) => new Date(time).getTimezoneOffset() * 60_000;

/** The moments at which local clocks show `clock`: none or two, when they are being changed. */
function localMoments(clock: number): number[] {
  const guesses = new Set([-24, 24].map((hours) => clock + offsetAt(clock + hours * HOUR)));
  return [...guesses].filter((moment) => moment - offsetAt(moment) === clock);
}

/** Supplies what people, databases and git leave out of a time: seconds, and parts of the offset. */
const inFull = (time: string) =>
  time
    .replace(/^\d\d:\d\d(?!:)/, "$&:00")
    .replace(/ ?(?:z|utc)$/i, "Z")
    .replace(
      / ?([+-]\d\d)(?::?(\d\d))?$/,
      (_, hours: string, minutes?: string) => `${hours}:${minutes ?? "00"}`,
    );

const hasLostPlus = (text: string) => /\d\d:\d\d(?:\.\d{1,9})? \d\d(?::?\d\d)?$/.test(text);

/** A time, or a date and time, that stays text. An input of either type leaves out zero seconds. */
export function readClockText(text: string, walk: Walk): unknown {
  if (hasLostPlus(text)) return unclear(walk, text, "time", "lost_plus");
  return readString(text.replace(/^(?:[\d-]{10}t)?\d\d:\d\d(?=$|[z+-])/i, "$&:00"), walk);
}

export function readDateText(text: string, walk: Walk, zone: Zone): unknown {
  const refuseAs = (cause?: Cause) => unclear(walk, text, "date", cause);
  if (!/^\d{4}-\d\d-\d\d(?:$|[t ])/i.test(text)) {
    const isLocal = /^\d{1,2}[./-] ?\d{1,2}[./-]/.test(text);
    return refuseAs(isLocal ? "day_month_order" : undefined);
  }
  const day = readDate(text.slice(0, 10));
  if (day === undefined) return refuseAs("no_such_day");
  if (text.length === 10) return new Date(zone === "local" ? `${text}T00:00` : day);
  if (hasLostPlus(text)) return refuseAs("lost_plus");
  const time = readTime(inFull(text.slice(11).trim()));
  if (!time || time.isLeapSecond) return refuseAs("bad_time");
  if (time.hasOffset || zone === "utc") return new Date(day + time.elapsed);
  if (!zone) return refuseAs("no_zone");
  const [moment, other] = localMoments(day + time.elapsed);
  if (moment !== undefined && other === undefined) return new Date(moment);
  return refuseAs("clock_change");
}

/** Free text keeps its spaces, and loses only what a file or a form added to it. */
export function readString(text: string, walk: Walk): unknown {
  if (!/[\ufffd\ufeff\r]/.test(text)) return text;
  if (text.includes("\ufffd")) return unclear(walk, text, "text", "encoding");
  return text.replace(/^\ufeff+|\r$/g, "").replace(/\r\n?/g, "\n");
}
