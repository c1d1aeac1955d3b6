// Dates and times as RFC 3339, section 5.6, writes them.

const DATE = /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)$/;
const TIME = /^(\d\d):(\d\d):(\d\d)(?:\.(\d+))?(?:(z)|([+-])(\d\d):(\d\d))?$/i;

const MINUTE = 60_000;
const DAY = 86_400_000;

/** The start of that day in UTC, in milliseconds. A year may have the six digits of `toISOString`. */
export function readDate(text: string): number | undefined {
  const [, year, month, day] = DATE.exec(text) ?? [];
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  // A day that the month lacks rolls over into another month.
  return date.getUTCMonth() === Number(month) - 1 ? date.getTime() : undefined;
}

export interface Time {
  /** Milliseconds since midnight in UTC, or in no zone if there was no offset. */
  readonly elapsed: number;
  readonly hasOffset: boolean;
  readonly isLeapSecond: boolean;
}

export function readTime(text: string): Time | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [hour, minute, second, offsetHour, offsetMinute] = [1, 2, 3, 7, 8].map((group) =>
    Number(match[group] ?? 0),
  ) as [number, number, number, number, number];
  if (hour > 23 || minute > 59 || second > 60 || offsetHour > 23 || offsetMinute > 59)
    return undefined;
  const offset = (offsetHour * 60 + offsetMinute) * (match[6] === "-" ? -1 : 1);
  const start = (hour * 60 + minute - offset) * MINUTE;
  // A leap second can only end a day in UTC.
  if (second === 60 && (start + MINUTE) % DAY) return undefined;
  const milliseconds = Number((match[4] ?? "").slice(0, 3).padEnd(3, "0"));
  return {
    elapsed: start + second * 1000 + milliseconds,
    hasOffset: !!(match[5] ?? match[6]),
    isLeapSecond: second === 60,
  };
}

const MOMENT =
  /^(?:\d\d\d\d|[+-]\d{6})-(?:0[1-9]|1[0-2])-(?!00)\d\dt(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/i;

const twoDigits = (text: string, at: number) =>
  text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;

const minutesAt = (text: string, at: number) => twoDigits(text, at) * 60 + twoDigits(text, at + 3);

/** The days from 1970 to the start of a month, or of month 13. */
export function daysBefore(year: number, month: number): number {
  // Years start in March, so that a leap day comes last, and 700 cycles of 400 early, so that none is negative.
  const years = year + (month > 2 ? 280_000 : 279_999);
  const centuries = (years / 100) | 0;
  const inYear = ((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0;
  return years * 365 + (years >> 2) - centuries + (centuries >> 2) + inYear - 102_987_368;
}

/** The moment that a date-time with an offset names. A Date cannot hold a leap second. */
export function readMoment(text: string): Date | undefined {
  if (!MOMENT.test(text)) return undefined;
  const at = text.indexOf("-", 1);
  const year = Number(text.slice(0, at));
  const month = twoDigits(text, at + 1);
  const day = twoDigits(text, at + 4);
  const days = daysBefore(year, month) + day - 1;
  if (days >= daysBefore(year, month + 1)) return undefined;
  const hasOffset = text.at(-3) === ":"; // With Z, a digit is there.
  const zone = text.length - (hasOffset ? 6 : 1);
  const offset = hasOffset ? minutesAt(text, zone + 1) * (text[zone] === "-" ? -1 : 1) : 0;
  let time =
    ((days * 1440 + minutesAt(text, at + 7) - offset) * 60 + twoDigits(text, at + 13)) * 1000;
  for (let i = at + 16, unit = 100; i < zone && unit >= 1; unit /= 10)
    time += (text.charCodeAt(i++) - 48) * unit;
  return Math.abs(time) > 8.64e15 ? undefined : new Date(time);
}
